//! From bytes to text and lines, and from users' text back to a terminal.

mod lines;
mod message;
mod unicode;

pub use lines::LineReader;
pub use message::{counted, excerpt, quote};
pub use unicode::{BOM, is_utf16, not_utf8, utf8_reader};
