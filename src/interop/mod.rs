//! Conversions to and from other crates' types, each under a feature of that crate's name.

#[cfg(feature = "kurbo")]
mod kurbo;

#[cfg(feature = "serde")]
mod serde;
