#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| bezout_fuzz::meshes(bytes));
