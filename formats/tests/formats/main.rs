//! The readers and writers, through the public API.

mod drawings;
mod dxf;
mod edges;
mod numbers;
mod svg;
mod writing;
