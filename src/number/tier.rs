//! Runs one formula through the rings, from the cheapest to the one that always decides.

use std::convert::Infallible;

use super::ring::Unsure;
use super::scalar::{Engine, Scalar};

/// Evaluates `$formula`, a [`Maybe`](super::Maybe) that names its ring `$ring`, for input of scalar
/// type `$scalar`, and gives the first result that is not in doubt.
///
/// The formula and all that it calls must be `#[inline(always)]`: that is what folds the error
/// bounds into constants, and what compiles the second tier for FMA. Large parts go in `scoped!`.
///
/// With `known`, a constant that is true where the formula has no branches on kinds of shape, it
/// runs in [`Sparse`](super::Sparse) rings, and tries [`Grid`](super::Grid) too.
macro_rules! decide {
    ($scalar:ty, known $known:expr, $ring:ident => $formula:expr) => {{
        use $crate::number::tier::{self, Tier, instance};
        use $crate::number::{Filter, Grid, Sparse};
        if const { $known && tier::is_tiered::<$scalar>() } {
            match tier::counted(Tier::Filter, tier::run(instance!($ring = Sparse<Filter>, $formula))) {
                Some(result) => result,
                None => tier::outlined(move || match tier::counted(Tier::Grid, tier::run(instance!($ring = Sparse<Grid>, $formula))) {
                    Some(result) => result,
                    None => tier::outlined(move || $crate::number::construct!(@in Sparse, $scalar, $ring => $formula)),
                }),
            }
        } else {
            $crate::number::decide!($scalar, $ring => $formula)
        }
    }};
    ($scalar:ty, $ring:ident => $formula:expr) => {{
        use $crate::number::tier::{self, Tier, instance};
        let filtered = if const { tier::is_tiered::<$scalar>() } {
            tier::counted(Tier::Filter, tier::run(instance!($ring = $crate::number::Filter, $formula)))
        } else {
            None
        };
        match filtered {
            Some(result) => result,
            None => tier::outlined(move || $crate::number::construct!($scalar, $ring => $formula)),
        }
    }};
}

/// As [`decide!`], from the second tier on: for formulas that round or take roots.
macro_rules! construct {
    (@in $wrapper:ident, $scalar:ty, $ring:ident => $formula:expr) => {{
        use $crate::number::tier::{self, Tier, instance};
        use $crate::number::{Exact, Fused, Pair, Split, Wide};
        let paired = if const { tier::is_tiered::<$scalar>() } {
            let result = tier::with_best_product(
                instance!($ring = $wrapper<Pair<Fused>>, $formula),
                instance!($ring = Pair<Split>, $formula),
            );
            tier::counted(Tier::Pair, result)
        } else {
            None
        };
        match paired {
            Some(result) => result,
            None => tier::outlined(move || {
                #[cfg(feature = "rug")]
                if const { tier::is_gmp::<$scalar>() } {
                    return tier::exact(instance!($ring = $crate::number::Radical<rug::Rational>, $formula));
                }
                if const { tier::is_tiered::<$scalar>() } {
                    if let Some(result) = tier::wide(instance!($ring = Wide, $formula)) {
                        return result;
                    }
                }
                tier::exact(instance!($ring = Exact, $formula))
            }),
        }
    }};
    ($scalar:ty, known $known:expr, $ring:ident => $formula:expr) => {{
        use $crate::number::Sparse;
        if const { $known && $crate::number::tier::is_tiered::<$scalar>() } {
            $crate::number::construct!(@in Sparse, $scalar, $ring => $formula)
        } else {
            $crate::number::construct!($scalar, $ring => $formula)
        }
    }};
    ($scalar:ty, $ring:ident => $formula:expr) => {{
        use $crate::number::tier::Plain;
        $crate::number::construct!(@in Plain, $scalar, $ring => $formula)
    }};
}

pub type Plain<R> = R;

/// The formula as a closure, with its ring fixed.
macro_rules! instance {
    ($ring:ident = $type:ty, $formula:expr) => {
        #[inline(always)]
        move || -> $crate::number::Maybe<$type, _> {
            type $ring = $type;
            $formula
        }
    };
}
pub(crate) use {construct, decide, instance};

/// An arithmetic that can decide a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tier {
    /// Plain floats with an error bound.
    Filter,
    /// Plain floats on integer input, where they are exact.
    Grid,
    /// Pairs of floats, good to about 100 bits.
    Pair,
    /// Exact numbers of up to 768 bits, on the stack.
    Wide,
    /// Exact numbers of any size, on the heap.
    Exact,
}

#[cfg(any(test, feature = "tier-counts"))]
thread_local! {
    static DECIDED: std::cell::Cell<[u64; 5]> = const { std::cell::Cell::new([0; 5]) };
}

/// Runs `work`, and counts the evaluations that each tier decided for it on this thread.
#[cfg(any(test, feature = "tier-counts"))]
pub fn count_tiers(work: impl FnOnce()) -> [(Tier, u64); 5] {
    let before = DECIDED.get();
    work();
    let after = DECIDED.get();
    [Tier::Filter, Tier::Grid, Tier::Pair, Tier::Wide, Tier::Exact]
        .map(|tier| (tier, after[tier as usize] - before[tier as usize]))
}

#[inline(always)]
#[cfg_attr(not(any(test, feature = "tier-counts")), expect(unused_variables))]
pub fn counted<T, Doubt>(tier: Tier, result: Result<T, Doubt>) -> Option<T> {
    #[cfg(any(test, feature = "tier-counts"))]
    if result.is_ok() {
        let mut decided = DECIDED.get();
        decided[tier as usize] += 1;
        DECIDED.set(decided);
    }
    result.ok()
}

/// Counts a decision that was made outside the macros.
#[inline(always)]
pub fn count(tier: Tier) {
    counted(tier, Ok::<(), Infallible>(()));
}

/// Keeps the rare path out of the caller's code.
#[cold]
#[inline(never)]
pub fn outlined<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg_attr(debug_assertions, inline(never))]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<T>(formula: impl FnOnce() -> T) -> T {
    formula()
}

/// Runs `fused`, compiled for FMA and wide SIMD, if this processor has them, and else `split`.
#[inline(always)]
pub fn with_best_product<T>(fused: impl FnOnce() -> T, split: impl FnOnce() -> T) -> T {
    if !cfg!(feature = "portable") {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if let Some(avx2) = fearless_simd::Level::new().as_avx2() {
            return fearless_simd::Simd::vectorize(avx2, fused);
        }
        if cfg!(target_arch = "aarch64") {
            return fused();
        }
    }
    outlined(split)
}

#[inline(never)]
pub fn wide<T>(formula: impl FnOnce() -> Result<T, Unsure>) -> Option<T> {
    counted(Tier::Wide, formula())
}

#[inline(never)]
pub fn exact<T>(formula: impl FnOnce() -> Result<T, Infallible>) -> T {
    count(Tier::Exact);
    let Ok(result) = formula();
    result
}

pub const fn is_tiered<S: Scalar>() -> bool {
    matches!(S::ENGINE, Engine::Tiered)
}

#[cfg(feature = "rug")]
pub const fn is_gmp<S: Scalar>() -> bool {
    matches!(S::ENGINE, Engine::Gmp)
}
