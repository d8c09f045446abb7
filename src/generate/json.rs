//! The JSON of the wire format.

use std::fmt::{self, Formatter};

use crate::json::JsonWriter;

/// A value in the wire format.
pub trait Json {
    fn write(&self, json: &mut JsonWriter<'_>);
}

/// Implements [`Json`] by a method of the writer, and the format of the text that it takes.
macro_rules! json {
    ($($type:ty => $method:ident $format:literal,)+) => {
        $(impl Json for $type {
            fn write(&self, json: &mut crate::json::JsonWriter<'_>) {
                json.$method(&format!($format, self));
            }
        })+
    };
}
pub(super) use json;

json! {
    // The fewest digits that read back as the same float.
    f64 => raw "{:?}",
    usize => raw "{}",
    u32 => raw "{}",
    &str => string "{}",
}

impl Json for (u32, u32, f64) {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.array([&self.0 as &dyn Json, &self.1, &self.2], |json, item| item.write(json));
    }
}

impl<T: Json, const N: usize> Json for [T; N] {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.array(self, |json, item| item.write(json));
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.array(self, |json, item| item.write(json));
    }
}

/// The members of an object.
pub struct Members<'a>(pub &'a [(&'static str, &'a dyn Json)]);

impl Json for Members<'_> {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.object(|json| self.0.iter().for_each(|(key, value)| value.write(json.key(key))));
    }
}

impl fmt::Display for Members<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&JsonWriter::text(|json| self.write(json)))
    }
}

/// Writes a shape: one value, or an object whose keys are the names of the variables.
macro_rules! write_shape {
    ($f:ident, $name:literal => $value:expr) => {
        std::fmt::Display::fmt(&super::json::Members(&[($name, $value)]), $f)
    };
    ($f:ident, $name:literal, $($key:ident),+) => {
        write_shape!($f, $name => &super::json::Members(&[$((stringify!($key), $key)),+]))
    };
}
pub(super) use write_shape;
