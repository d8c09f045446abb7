//! The shapes of the wire format, as JSON, and files of them.

mod circular;
mod free_form;
mod linear;
pub mod parts;
pub mod plane;
pub mod read;
pub mod space;
