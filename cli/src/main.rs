//! The `bezout` command.

fn main() {}
