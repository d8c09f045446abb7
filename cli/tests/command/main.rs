//! The command, run as a user runs it.

mod bad_files;
mod clip;
mod curves;
mod dxf;
mod files;
mod fitting;
mod numbers;
mod query;
mod query_stream;
mod reports;
mod run;
mod space;
mod svg;
