#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> libfuzzer_sys::Corpus {
    bezout_fuzz::if_quick(bezout_fuzz::shortcuts, bytes)
});
