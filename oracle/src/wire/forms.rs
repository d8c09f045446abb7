//! The numbers in an answer, in each form that was asked for.

use bezout::{Place, Point, Real, Scalar};
use bezout_formats::internal::json::JsonWriter;

/// What an answer gives beside the nearest f64 of each number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct NumberForms {
    /// The exact value, under the key `exact`.
    pub exact: bool,
    /// The value to this many decimals, under the key `digits`.
    pub digits: Option<u16>,
}

/// One way to write a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberForm {
    Nearest,
    Exact,
    Digits(usize),
}

impl NumberForms {
    /// The nearest `f64` alone.
    pub const NEAREST: Self = Self { exact: false, digits: None };

    /// With or without the exact value.
    #[must_use]
    pub const fn with_exact(self, exact: bool) -> Self {
        Self { exact, ..self }
    }

    /// With the value to so many decimals, or without.
    #[must_use]
    pub const fn with_digits(self, digits: Option<u16>) -> Self {
        Self { digits, ..self }
    }

    /// Writes an answer's numeric `members`, and then again inside an object for each further form.
    pub(crate) fn write(self, json: &mut JsonWriter<'_>, members: impl Fn(&mut JsonWriter<'_>, NumberForm)) {
        members(json, NumberForm::Nearest);
        if self.exact {
            json.key("exact").object(|json| members(json, NumberForm::Exact));
        }
        if let Some(places) = self.digits {
            json.key("digits").object(|json| members(json, NumberForm::Digits(places.into())));
        }
    }
}

impl NumberForm {
    /// Computes and writes a number in this form alone, or `null` if it has no such form.
    pub fn number(
        self,
        json: &mut JsonWriter<'_>,
        nearest: impl FnOnce() -> Option<f64>,
        exact: impl FnOnce() -> Option<Real>,
    ) {
        match self {
            Self::Nearest => json.optional(nearest(), JsonWriter::float),
            _ => json.optional(exact(), |json, value| self.real(json, value)),
        }
    }

    /// As [`Self::number`], for a point.
    pub fn point(
        self,
        json: &mut JsonWriter<'_>,
        nearest: impl FnOnce() -> Point,
        exact: impl FnOnce() -> Point<Real>,
    ) {
        if self == Self::Nearest {
            let Point { x, y } = nearest();
            json.array([x, y], JsonWriter::float);
        } else {
            let Point { x, y } = exact();
            json.array([x, y], |json, value| self.real(json, value));
        }
    }

    pub fn point_of<S: Scalar>(self, json: &mut JsonWriter<'_>, place: Option<&Place<'_, S>>) {
        json.optional(place, |json, place| self.point(json, || place.point(), || place.exact_point()));
    }

    pub fn parameter_of<S: Scalar>(self, json: &mut JsonWriter<'_>, place: Option<&Place<'_, S>>) {
        self.number(json, || place?.parameter(), || place?.exact_parameter());
    }

    pub fn real(self, json: &mut JsonWriter<'_>, value: Real) {
        match self {
            Self::Nearest => json.float(value.to_f64()),
            Self::Exact => json.string(&value.to_string()),
            Self::Digits(places) => json.string(&value.to_decimal(places)),
        }
    }
}
