//! The commands that need more than one pane can see. A pane's own are in its `commands.rs`.
//!
//! Each answers with a request, such as a message to show. None runs another command itself.

pub(super) mod appearance;
pub(super) mod documents;
pub(super) mod editing;
pub(super) mod exporting;
pub(super) mod files;
pub(super) mod help;
pub(super) mod limits;
pub(super) mod making;
pub(super) mod moving;
pub(super) mod outside;
pub(super) mod session_list;
pub(super) mod sessions;
pub(super) mod stepping;
