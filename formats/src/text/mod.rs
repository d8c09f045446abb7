//! From bytes to text and lines, and from users' text back to a terminal.

mod code_page;
mod lines;
mod message;
mod rows;
mod unicode;

pub use code_page::code_page;
pub use lines::LineReader;
pub use message::{counted, excerpt, quote};
pub use rows::{DELIMITERS, rows};
pub use unicode::{BOM, is_utf16, not_utf8, utf8_reader};
