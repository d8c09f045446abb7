//! Regions and lines as path data, and as a plain document.

mod commands;
mod document;
mod read_back;
mod reshape;

pub use commands::{write_lines, write_path};
pub use document::{Paint, document};
pub use read_back::{Written, valid_path};
