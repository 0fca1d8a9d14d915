//! Rewrite rules, one to a line, each applied to the output of the one before.
//!
//! ```text
//! line    = "alphabet:" list | NAME "=" list | rule
//! list    = names | "[" names "]" | "{" names "}"
//! names   = (name ("," | "|")?)*
//! name    = CLASS | SYMBOL | '"' TEXT '"' | "0"
//! set     = name | "[" "^"? names "]"
//! rule    = rewrite ("&" rewrite)* (";" ("ltr" | "rtl" | "simultaneous" | "optional"))*
//! rewrite = set+ "->" set+ ("/" context "_" context)?
//! context = (item ("*" | "+")?)*
//! item    = "#" | set | "(" choices ")" | "{" choices "}"
//! choices = context (("," | "|") context)*
//! ```
//!
//! Begin at `read`, which goes through the lines. `rule` parses a rule, and `changes` spells out what its two sides mean.
//! `sets` parses names and sets, and holds the classes. The engine's `transducer::rules` makes a machine of a rule.

mod changes;
mod read;
mod rule;
mod sets;

pub(super) use read::read;
