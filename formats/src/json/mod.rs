//! JSON in and out.
//!
//! A [`JsonValue`] is a checked slice of the input that is taken apart on request. So a number keeps its
//! digits until it is known how to read them, and every error knows its place.

mod object;
mod split;
mod syntax;
mod value;

pub use bezout::JsonWriter;
pub use object::JsonObject;
pub use value::JsonValue;
