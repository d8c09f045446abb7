//! Serialising shapes. Each is written as the arguments of its constructor, and read through that
//! constructor, so no input gives an invalid shape. Plain data derives its traits where it is defined.

mod coordinates;
mod plane;
mod space;
mod via;
