//! The floating-point mode that the error bounds assume: round to nearest, keep subnormals, never trap.
//!
//! A C program may be in another. Linking with `-ffast-math` flushes subnormals in the whole process,
//! and interval arithmetic changes the rounding.

/// Runs `work`, which must not unwind, in the default mode. The caller's mode is the same afterwards.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub fn with_default<T>(work: impl Fn() -> T) -> T {
    if mxcsr::is_default() { work() } else { mxcsr::switched(&work) }
}

#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
pub fn with_default<T>(work: impl Fn() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
mod mxcsr {
    use std::arch::asm;
    use std::hint::black_box;

    const DEFAULT: u32 = 0x1f80;

    /// These record exceptions, and change no result.
    const FLAGS: u32 = 0x3f;

    #[inline(always)]
    fn read() -> u32 {
        let mut mode = 0;
        // SAFETY: this writes four bytes, to `mode`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mode, options(nostack, preserves_flags)) };
        mode
    }

    #[inline(always)]
    pub fn is_default() -> bool {
        read() & !FLAGS == DEFAULT
    }

    #[cold]
    #[inline(never)]
    pub fn switched<T>(work: &dyn Fn() -> T) -> T {
        let callers = read();
        // SAFETY: this is the mode that Rust assumes.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &DEFAULT, options(nostack)) };
        // No arithmetic can be moved out of a call that the compiler cannot see into.
        let result = black_box(work)();
        // SAFETY: this is the mode that C called in, and no arithmetic follows before the return to it.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &callers, options(nostack)) };
        result
    }
}
