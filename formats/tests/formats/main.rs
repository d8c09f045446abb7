//! The readers and writers, through the public API.

mod binary;
mod css;
mod drawings;
mod dxf;
mod edges;
mod meshes;
mod numbers;
mod svg;
mod tables;
mod writing;
