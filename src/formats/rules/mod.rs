//! Rewrite rules, one to a line, each applied to the output of the one before.
//!
//! ```text
//! line    = ("alphabet:" members | NAME "=" members | rule) comment?
//! members = list (("-" | "&") list)*
//! list    = (set ("," | "|")?)*
//! set     = CLASS | SYMBOL | '"' TEXT '"' | "0" | "^" set | "[" "^"? members "]" | "{" members "}"
//! rule    = rewrite ("&" rewrite)* (";" ("ltr" | "rtl" | "simultaneous" | "optional"))*
//! rewrite = side ARROW side ("/" context "_" context)?
//! side    = ((set | "{" side ("," side)* "}") (INDEX | "{" NUMBER "}")?)+
//! context = (item COUNT?)*
//! item    = "#" | set | "(" choices ")" | "{" choices "}"
//! choices = context (("," | "|") context)*
//! ```
//!
//! Text that has two readings gets one of them and a note, or an error. It never gets one in silence.
//!
//! | file | what it holds |
//! | --- | --- |
//! | `read` | the passes over the lines; begin here |
//! | `comments`, `arrows`, `counts` | how each of these is written |
//! | `members` | sets of symbols, with complements and differences |
//! | `vocabulary` | the classes and symbols of a file, and what a name stands for |
//! | `sets` | the parser of sets, in declarations and in rules |
//! | `rule` | the parser of a rule, which calls on `sides` and `context` |
//! | `changes` | the strings that the two sides of an arrow stand for |
//!
//! The engine's `transducer::rules` makes a machine of a rule.

mod arrows;
mod changes;
mod comments;
mod context;
mod counts;
mod members;
mod read;
mod rule;
mod sets;
mod sides;
#[cfg(test)]
mod tests;
mod vocabulary;

pub(super) use comments::is_comment_line;
pub(super) use read::read;
