//! The command, run as a user runs it.

mod areas;
mod bad_files;
mod check;
mod clip;
mod clip_lines;
mod clip_paths;
mod curves;
mod dxf;
mod files;
mod fitting;
mod generate;
mod layers;
mod meshes;
mod query;
mod query_stream;
mod released;
mod reports;
mod run;
mod space;
mod svg;
