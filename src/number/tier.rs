//! Runs one formula through the rings, from the cheapest to the one that always decides.

use std::convert::Infallible;

use multiversion::multiversion;
use multiversion::target::target_cfg_f;

use super::ring::Unsure;
use super::scalar::{Engine, Scalar};

/// Evaluates `$formula`, a [`Maybe`](super::Maybe) that names its ring `$ring`, for input of scalar
/// type `$scalar`, and gives the first result that is not in doubt.
///
/// The formula and all that it calls must be `#[inline(always)]`: that is what folds the error
/// bounds into constants, and what compiles the second tier for FMA. Large parts go in `scoped!`.
///
/// With `known`, a constant that is true where the formula has no branches on kinds of shape, it
/// runs in [`Sparse`](super::Sparse) rings, and tries [`Grid`](super::Grid) too. What floats leave in doubt then goes
/// to the expression after `else`, if there is one, so that all kinds can share their exact tiers.
macro_rules! decide {
    ($scalar:ty, known $known:expr, $ring:ident => $formula:expr) => {
        $crate::number::decide!($scalar, known $known, $ring => $formula, else $crate::number::exactly!($scalar, $ring => $formula))
    };
    ($scalar:ty, known $known:expr, $ring:ident => $formula:expr, else $rest:expr) => {{
        use $crate::number::tier::{self, Tier, instance};
        use $crate::number::{Filter, Sparse, construct};
        if const { !tier::is_tiered::<$scalar>() } {
            $rest
        } else if const { $known } {
            match tier::counted(Tier::Filter, tier::run(instance!($ring = Sparse<Filter>, $formula))) {
                Some(result) => result,
                None => {
                    tier::cold_path();
                    construct!($scalar, grid, $ring => $formula, else $rest)
                }
            }
        } else {
            match tier::counted(Tier::Filter, tier::run(instance!($ring = Filter, $formula))) {
                Some(result) => result,
                None => tier::outlined(move || construct!($scalar, $ring => $formula, else $rest)),
            }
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

/// As [`decide!`], without the filter: for formulas that round or take roots, and for close calls.
///
/// `grid` is for known kinds of shape, and tries [`Grid`](super::Grid) before double-doubles.
macro_rules! construct {
    // The float tiers share one dispatch on the processor.
    (@floats $scalar:ty, $ring:ident => $formula:expr, $($tier:ident: $fused:ty | $split:ty),+) => {{
        use $crate::number::tier::{self, Tier, instance};
        use $crate::number::{Fused, Split};
        if const { tier::is_tiered::<$scalar>() } {
            tier::with_best_product(
                #[inline(always)]
                move || {
                    let mut result = None;
                    $(if result.is_none() {
                        result = tier::counted(Tier::$tier, tier::run(instance!($ring = $fused, $formula)));
                    })+
                    result
                },
                move || None$(.or_else(|| tier::counted(Tier::$tier, tier::run(instance!($ring = $split, $formula)))))+,
            )
        } else {
            None
        }
    }};
    (@through $scalar:ty, $ring:ident => $formula:expr, $rest:expr, $($tiers:tt)+) => {
        match $crate::number::construct!(@floats $scalar, $ring => $formula, $($tiers)+) {
            Some(result) => result,
            None => $crate::number::tier::outlined(move || $rest),
        }
    };
    ($scalar:ty, grid, $ring:ident => $formula:expr) => {
        $crate::number::construct!($scalar, grid, $ring => $formula, else $crate::number::exactly!($scalar, $ring => $formula))
    };
    ($scalar:ty, grid, $ring:ident => $formula:expr, else $rest:expr) => {{
        use $crate::number::{Grid, DoubleDouble, Sparse};
        $crate::number::construct!(@through $scalar, $ring => $formula, $rest,
            Grid: Sparse<Grid> | Sparse<Grid>, Pair: Sparse<DoubleDouble<Fused>> | DoubleDouble<Split>)
    }};
    ($scalar:ty, known $known:expr, $ring:ident => $formula:expr, else $rest:expr) => {{
        use $crate::number::{DoubleDouble, Sparse};
        if const { $known && $crate::number::tier::is_tiered::<$scalar>() } {
            $crate::number::construct!(@through $scalar, $ring => $formula, $rest, Pair: Sparse<DoubleDouble<Fused>> | DoubleDouble<Split>)
        } else {
            $crate::number::construct!($scalar, $ring => $formula, else $rest)
        }
    }};
    ($scalar:ty, $ring:ident => $formula:expr) => {
        $crate::number::construct!($scalar, $ring => $formula, else $crate::number::exactly!($scalar, $ring => $formula))
    };
    ($scalar:ty, $ring:ident => $formula:expr, else $rest:expr) => {{
        use $crate::number::DoubleDouble;
        $crate::number::construct!(@through $scalar, $ring => $formula, $rest, Pair: DoubleDouble<Fused> | DoubleDouble<Split>)
    }};
}

/// As [`decide!`], in the exact tiers alone.
macro_rules! exactly {
    ($scalar:ty, $ring:ident => $formula:expr) => {
        'tiers: {
            use $crate::number::tier::{self, instance};
            #[cfg(feature = "rug")]
            if const { tier::is_gmp::<$scalar>() } {
                break 'tiers tier::exact(instance!($ring = $crate::number::Radical<rug::Rational>, $formula));
            }
            if const { tier::is_tiered::<$scalar>() } {
                if let Some(result) = tier::wide(instance!($ring = $crate::number::Wide, $formula)) {
                    break 'tiers result;
                }
            }
            tier::exact(instance!($ring = $crate::number::Exact, $formula))
        }
    };
}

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
pub(crate) use {construct, decide, exactly, instance};

/// An arithmetic that can decide a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tier {
    /// Plain floats with an error bound.
    Filter,
    /// Plain floats on integer input, where they are exact.
    Grid,
    /// Double-double arithmetic, good to about 100 bits.
    Pair,
    /// Triple-double arithmetic, good to about 150 bits.
    Triple,
    /// Exact numbers of up to 768 bits, on the stack.
    Wide,
    /// Exact numbers of any size, on the heap.
    Exact,
}

#[cfg(any(test, feature = "tier-counts"))]
thread_local! {
    static DECIDED: std::cell::Cell<[u64; 6]> = const { std::cell::Cell::new([0; 6]) };
}

/// Runs `work`, and counts the evaluations that each tier decided for it on this thread.
#[cfg(any(test, feature = "tier-counts"))]
pub fn count_tiers(work: impl FnOnce()) -> Vec<(Tier, u64)> {
    let before = DECIDED.get();
    work();
    let after = DECIDED.get();
    [Tier::Filter, Tier::Grid, Tier::Pair, Tier::Triple, Tier::Wide, Tier::Exact]
        .map(|tier| (tier, after[tier as usize] - before[tier as usize]))
        .into()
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

/// Marks a branch as unlikely.
#[cold]
#[inline]
pub const fn cold_path() {}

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
    if const { cfg!(feature = "portable") } { outlined(split) } else { by_processor(fused, split) }
}

/// From inside the `fused` of [`with_best_product`], calls a function that is compiled likewise.
#[inline(never)]
pub fn call_fused<T>(part: impl FnOnce() -> T) -> T {
    if const { cfg!(any(target_arch = "x86", target_arch = "x86_64")) } {
        by_processor(part, || unreachable!("the caller has FMA"))
    } else {
        part()
    }
}

/// Compiled once plainly and once for these features. The condition is constant, so each copy holds only one closure.
#[multiversion(targets("x86_64+avx2+bmi1+bmi2+fma+lzcnt+popcnt", "x86+avx2+bmi1+bmi2+fma+lzcnt+popcnt"))]
#[inline(always)]
fn by_processor<T>(fused: impl FnOnce() -> T, split: impl FnOnce() -> T) -> T {
    if const { target_cfg_f!(any(target_feature = "fma", target_arch = "aarch64")) } {
        fused()
    } else {
        outlined(split)
    }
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
