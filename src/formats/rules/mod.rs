//! Rewrite rules, one to a line, each applied to the output of the one before.
//!
//! ```text
//! line    = ("alphabet:" members | "features:" PATH | NAME "=" members | (TEXT ":")? rule) comment?
//! members = list (("-" | "&") list)*
//! list    = (set ("," | "|")?)*
//! set     = CLASS | SYMBOL | '"' TEXT '"' | "0" | "^" set | matrix | "[" "^"? members "]" | "{" members "}"
//! matrix  = "[" CLASS? (("+" | "-" | "0" | "-"? VARIABLE) FEATURE ","?)+ "]"
//! rule    = rewrite ("&" rewrite)* (";" ("ltr" | "rtl" | "simultaneous" | "optional"))*
//! rewrite = side ARROW side ("/" context "_" context)?
//! side    = ((set | "{" side ("," side)* "}") (INDEX | "{" NUMBER "}")? | INDEX)+
//! context = (item (COUNT | INDEX)?)*
//! item    = "#" | set | "(" choices ")" | "{" choices "}"
//! choices = context (("," | "|") context)*
//! ```
//!
//! Text that has two readings gets one of them and a note, or an error. It never gets one in silence.
//!
//! | file | what it holds |
//! | --- | --- |
//! | `read` | the passes over the lines; begin here |
//! | `comments`, `names`, `arrows`, `counts`, `matrix` | how each of these is written |
//! | `declarations`, `inventory` | the classes and the alphabet; the feature table |
//! | `members` | sets of symbols, with complements and differences |
//! | `vocabulary` | the classes and symbols of a file, and what a name stands for |
//! | `sets` | the parser of sets, in declarations and in rules |
//! | `rule` | the parser of a rule, which calls on `sides` and `context` |
//! | `variables` | α, β and γ |
//! | `slot`, `changes` | the strings that the two sides of an arrow stand for |
//! | `matrix_partners`, `realise` | which segment a matrix changes, and into what |
//! | `warnings` | notes on rules that can never apply |
//! | `picked` | the segments of the matrix at the caret, for an editor |
//!
//! The engine's `transducer::rules` makes a machine of a rule.

mod arrows;
mod changes;
mod comments;
mod context;
mod counts;
mod declarations;
#[cfg(test)]
mod feature_tests;
mod inventory;
mod matrix;
mod matrix_partners;
mod members;
mod names;
mod picked;
mod read;
mod realise;
mod rule;
mod sets;
mod sides;
mod slot;
#[cfg(test)]
mod tests;
mod variables;
mod vocabulary;
mod warnings;

pub(super) use comments::is_comment_line;
pub(crate) use inventory::included;
pub(crate) use picked::{Picked, picked_at};
pub(super) use read::read;
