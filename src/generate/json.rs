//! The JSON of the wire format.

use std::fmt::{self, Formatter};

/// A value in the wire format.
pub trait Json {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result;
}

/// Implements [`Json`] by a format string.
macro_rules! json {
    ($($type:ty => $format:literal,)+) => {
        $(impl Json for $type {
            fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write!(f, $format, self)
            }
        })+
    };
}
pub(super) use json;

json! {
    // The fewest digits that read back as the same float.
    f64 => "{:?}",
    usize => "{}",
    &str => "\"{}\"",
}

impl Json for (u32, u32, f64) {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "[{},{},{:?}]", self.0, self.1, self.2)
    }
}

impl<T: Json, const N: usize> Json for [T; N] {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_list(f, ["[", ",", "]"], self, T::write)
    }
}

impl<T: Json> Json for Vec<T> {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_list(f, ["[", ",", "]"], self, T::write)
    }
}

/// The members of an object.
pub struct Members<'a>(pub &'a [(&'a str, &'a dyn Json)]);

impl Json for Members<'_> {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_list(f, ["{", ",", "}"], self.0, |(key, value), f| {
            write!(f, "\"{key}\":")?;
            value.write(f)
        })
    }
}

pub fn write_list<T>(
    f: &mut Formatter<'_>,
    [open, between, close]: [&str; 3],
    items: &[T],
    write: impl Fn(&T, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    f.write_str(open)?;
    for (index, item) in items.iter().enumerate() {
        f.write_str(if index == 0 { "" } else { between })?;
        write(item, f)?;
    }
    f.write_str(close)
}

/// Writes a shape: one value, or an object whose keys are the names of the variables.
macro_rules! write_shape {
    ($f:ident, $name:literal => $value:expr) => {
        super::json::Json::write(&super::json::Members(&[($name, $value)]), $f)
    };
    ($f:ident, $name:literal, $($key:ident),+) => {
        write_shape!($f, $name => &super::json::Members(&[$((stringify!($key), $key)),+]))
    };
}
pub(super) use write_shape;
