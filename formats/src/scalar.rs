//! Choosing the number type at run time.

use bezout::{BigRational, Scalar};

/// A scalar that input can be read into: `f64`, [`BigRational`], and with the feature `rug`, its
/// `Rational` and `Float`.
pub trait InputScalar: Scalar {
    /// What messages call it.
    const NAME: &'static str;

    /// The finite `value`, if this type holds it exactly.
    fn from_float(value: f64) -> Option<Self> {
        Self::from_rational(&BigRational::from_float(value)?)
    }
}

impl InputScalar for f64 {
    const NAME: &'static str = "f64";

    fn from_float(value: f64) -> Option<Self> {
        Some(value)
    }
}

impl InputScalar for BigRational {
    const NAME: &'static str = "rational";
}

#[cfg(feature = "rug")]
impl InputScalar for bezout::rug::Rational {
    const NAME: &'static str = "gmp";
}

#[cfg(feature = "rug")]
impl InputScalar for bezout::rug::Float {
    const NAME: &'static str = "mpfr";
}

/// Work that can be done on any scalar.
pub trait ScalarTask {
    /// What the work gives.
    type Output;

    /// Does the work on `S`.
    fn run<S: InputScalar>(&mut self) -> Self::Output;

    /// Whether `output` says only that the scalar could not hold the input.
    fn needs_wider_scalar(output: &Self::Output) -> bool;
}

/// A number type to read into and compute with. All that can hold an input give the same answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScalarChoice {
    /// `f64` where every number is one, and otherwise rationals.
    #[default]
    Auto,
    /// Double-precision floats.
    F64,
    /// Fractions of big integers.
    Rational,
    /// GMP fractions. Needs the feature `rug`.
    Gmp,
    /// MPFR floats, as wide as each number needs. Needs the feature `rug`.
    Mpfr,
}

impl ScalarChoice {
    /// Runs `task` on the chosen scalar, or gives `None` if this build lacks it.
    #[doc(hidden)]
    pub fn run<T: ScalarTask>(self, mut task: T) -> Option<T::Output> {
        Some(match self {
            Self::Auto => match task.run::<f64>() {
                output if T::needs_wider_scalar(&output) => task.run::<BigRational>(),
                output => output,
            },
            Self::F64 => task.run::<f64>(),
            Self::Rational => task.run::<BigRational>(),
            #[cfg(feature = "rug")]
            Self::Gmp => task.run::<bezout::rug::Rational>(),
            #[cfg(feature = "rug")]
            Self::Mpfr => task.run::<bezout::rug::Float>(),
            #[cfg(not(feature = "rug"))]
            Self::Gmp | Self::Mpfr => return None,
        })
    }

    /// Whether this build has the scalar.
    pub fn is_built(self) -> bool {
        cfg!(feature = "rug") || !matches!(self, Self::Gmp | Self::Mpfr)
    }
}

/// What to say of a scalar that this build lacks.
pub const NOT_BUILT: &str = "the scalars gmp and mpfr need the feature `rug`: install m4, then \
    build with `cargo install --path cli --features rug`";
