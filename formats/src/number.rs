//! Numbers as text.

use bezout::{BigInt, BigRational};
use num_traits::{Pow, Zero};

use crate::error::{ErrorCode, InputError, Result};
use crate::limits;
use crate::scalar::InputScalar;
use crate::text::quote;

/// What a decimal such as `0.1` stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimals {
    /// The nearest f64, which is what the program that wrote it held.
    #[default]
    Nearest,
    /// One tenth.
    Exact,
}

impl Decimals {
    /// Reads a decimal, with an optional sign, fraction and exponent.
    pub fn parse<S: InputScalar>(self, text: &str) -> Result<S> {
        check_length(text)?;
        match self {
            Self::Nearest => held(S::from_float(nearest(text)?), text),
            Self::Exact => held(S::from_rational(&positional(text, DECIMAL)?.reduced()), text),
        }
    }
}

/// Reads exactly the number that a decimal, a fraction `p/q` or a hexadecimal float denotes.
pub fn parse_exact<S: InputScalar>(text: &str) -> Result<S> {
    check_length(text)?;
    let text = text.trim_ascii();
    let value = match text.split_once('/') {
        Some((numerator, denominator)) => fraction(numerator, denominator, text)?,
        None if text.contains(['x', 'X']) => positional(text, HEXADECIMAL)?.reduced(),
        None => positional(text, DECIMAL)?.reduced(),
    };
    held(S::from_rational(&value), text)
}

/// Reads a number as it is typed on a command line: a decimal is the nearest f64, and a fraction is exact.
pub fn plain(text: &str) -> Result<BigRational> {
    if text.contains('/') { parse_exact(text) } else { Decimals::Nearest.parse(text.trim()) }
}

/// The f64 nearest to a decimal or a fraction.
pub fn rounded(text: &str) -> Result<f64> {
    Some(bezout::Scalar::nearest_f64(&plain(text)?)).filter(|value| value.is_finite()).ok_or_else(|| not_a_number(text))
}

/// Reads a decimal as a numerator and a power of ten to divide it by.
pub(crate) fn decimal(text: &str) -> Result<(BigInt, BigInt)> {
    check_length(text)?;
    match short_decimal(text) {
        Some((digits, scale)) => Ok((digits.into(), scale.into())),
        None => Ok(positional(text, DECIMAL)?.into_raw()),
    }
}

/// As [`decimal`], for the usual one that has no exponent and fits machine words.
fn short_decimal(text: &str) -> Option<(i64, u64)> {
    let (sign, unsigned) = split_sign(text);
    let (whole, places) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let mut digits = whole.chars().chain(places.chars()).map(|c| c.to_digit(10).map(i64::from));
    let value = digits
        .next()?
        .and_then(|first| digits.try_fold(first, |value, digit| value.checked_mul(10)?.checked_add(digit?)))?;
    Some((sign * value, 10_u64.checked_pow(places.len().try_into().ok()?)?))
}

/// The shortest decimal that reads back as `value`, with no point if it is whole.
pub fn shortest(value: f64) -> String {
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format(value);
    text.strip_suffix(".0").unwrap_or(text).into()
}

fn check_length(text: &str) -> Result<()> {
    if text.len() <= limits::NUMBER_LENGTH {
        return Ok(());
    }
    let (number, limit) = (quote(text), limits::NUMBER_LENGTH);
    Err(InputError::limit(format!("the number {number} is longer than the limit of {limit} characters")))
}

fn held<S: InputScalar>(value: Option<S>, text: &str) -> Result<S> {
    value.ok_or_else(|| {
        let message = format!("the scalar {} cannot hold {} exactly", S::NAME, quote(text));
        InputError::new(ErrorCode::ScalarTooNarrow, message)
    })
}

fn not_a_number(text: &str) -> InputError {
    InputError::syntax(format!("{} is not a finite number", quote(text)))
}

fn nearest(text: &str) -> Result<f64> {
    match text.parse::<f64>() {
        // Adding zero turns -0 into 0, which is all that the other scalars have.
        Ok(value) if value.is_finite() => Ok(value + 0.0),
        Ok(_) if text.contains(|c: char| c.is_ascii_digit()) => Err(InputError::limit(format!(
            "the number {} is past the range of f64, which ends near 1.8e308",
            quote(text)
        ))),
        _ => Err(not_a_number(text)),
    }
}

fn fraction(numerator: &str, denominator: &str, text: &str) -> Result<BigRational> {
    let integer = |part: &str| {
        let (sign, digits) = split_sign(part.trim_ascii());
        Ok::<_, InputError>(natural(digits, 10).ok_or_else(|| not_a_number(text))? * sign)
    };
    let (numerator, denominator) = (integer(numerator)?, integer(denominator)?);
    if denominator.is_zero() {
        return Err(InputError::syntax(format!("the fraction {} divides by zero", quote(text))));
    }
    Ok(BigRational::new(numerator, denominator))
}

/// A way to write digits, a point and an exponent.
struct Notation {
    prefix: &'static str,
    radix: u32,
    exponent_marks: [char; 2],
    exponent_base: u32,
    /// The power of `exponent_base` that one digit is worth.
    digit_exponent: i64,
    exponent_limit: u32,
}

const DECIMAL: &Notation = &Notation {
    prefix: "",
    radix: 10,
    exponent_marks: ['e', 'E'],
    exponent_base: 10,
    digit_exponent: 1,
    exponent_limit: limits::DECIMAL_EXPONENT,
};

const HEXADECIMAL: &Notation = &Notation {
    prefix: "0x",
    radix: 16,
    exponent_marks: ['p', 'P'],
    exponent_base: 2,
    digit_exponent: 4,
    exponent_limit: limits::BINARY_EXPONENT,
};

/// The fraction is not reduced.
fn positional(text: &str, notation: &Notation) -> Result<BigRational> {
    let (sign, unsigned) = split_sign(text);
    let (_, body) = unsigned
        .split_at_checked(notation.prefix.len())
        .filter(|(prefix, _)| prefix.eq_ignore_ascii_case(notation.prefix))
        .ok_or_else(|| not_a_number(text))?;
    let (mantissa, exponent) = body.split_once(notation.exponent_marks).unwrap_or((body, "0"));
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (exponent_sign, exponent) = split_sign(exponent);
    let (digits, exponent) = natural(&[whole, places].concat(), notation.radix)
        .zip(natural(exponent, 10))
        .ok_or_else(|| not_a_number(text))?;

    let limit = notation.exponent_limit;
    let exponent = u32::try_from(exponent)
        .ok()
        .filter(|&size| size <= limit)
        .ok_or_else(|| InputError::limit(format!("the exponent of {} is past the limit of ±{limit}", quote(text))))?;
    let exponent = exponent_sign * i64::from(exponent) - notation.digit_exponent * places.len() as i64;
    let scale = Pow::pow(BigInt::from(notation.exponent_base), exponent.unsigned_abs());
    Ok(match exponent {
        0.. => BigRational::from_integer(digits * sign * scale),
        _ => BigRational::new_raw(digits * sign, scale),
    })
}

fn split_sign(text: &str) -> (i64, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// One or more digits and nothing else: `BigInt` alone would also take a sign and underscores.
fn natural(digits: &str, radix: u32) -> Option<BigInt> {
    let plain = digits.chars().all(|c| c.is_digit(radix));
    plain.then(|| BigInt::parse_bytes(digits.as_bytes(), radix))?
}
