//! What the judge says of an answer, and what it lets pass.

/// The kinds of flaw. An answer with several counts under the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FlawKind {
    /// The implementation failed.
    Crash,
    /// It was silent for too long.
    Hang,
    /// No line, or one with none of the answer's keys.
    NoAnswer,
    /// Not a JSON object, a value of the wrong type, another `id`, or extra lines.
    Garbage,
    /// An error for a valid query.
    Refusal,
    /// No error for a bad query.
    MissedError,
    /// Too few hits or circles.
    MissedHit,
    /// Too many hits or circles.
    PhantomHit,
    /// The right hits in another order.
    WrongOrder,
    /// A predicate's sign.
    WrongSign,
    /// Any other word or count.
    WrongClass,
    /// A region that differs from the exact one as a set of points.
    WrongRegion,
    /// An axis that does not separate the solids.
    WrongWitness,
    /// A number that is off by more than the [`Tolerance`].
    Inexact,
}

impl FlawKind {
    /// What a report calls it: `missed hit`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Crash => "crash",
            Self::Hang => "hang",
            Self::NoAnswer => "no answer",
            Self::Garbage => "garbage",
            Self::Refusal => "refusal",
            Self::MissedError => "missed error",
            Self::MissedHit => "missed hit",
            Self::PhantomHit => "phantom hit",
            Self::WrongOrder => "wrong order",
            Self::WrongSign => "wrong sign",
            Self::WrongClass => "wrong class",
            Self::WrongRegion => "wrong region",
            Self::WrongWitness => "wrong witness",
            Self::Inexact => "inexact number",
        }
    }

    /// Its name as a key, or as that of a file: `missed_hit`.
    pub fn slug(self) -> String {
        self.name().replace(' ', "_")
    }

    pub(super) fn flaw(self, detail: impl Into<String>) -> Flaw {
        Flaw { kind: self, detail: detail.into(), ulps: 0 }
    }
}

/// What is wrong with one answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaw {
    /// The first kind that applies.
    pub kind: FlawKind,
    /// Which value is wrong, and how.
    pub detail: String,
    /// How far an inexact number is off, and 0 for any other kind.
    pub ulps: u64,
}

/// How an answer compares with the exact one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Every key that it has is right.
    Agrees,
    /// One side or the other does not support the query.
    Declined,
    /// It has a flaw.
    Wrong(Flaw),
}

/// How far a number may be off: by either measure. A decision is always judged exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tolerance {
    pub(super) ulps: u64,
    pub(super) distance: f64,
}

impl Tolerance {
    /// Only the nearest `f64` will do, except that an angle may be 8 ulps off.
    pub const EXACT: Self = Self { ulps: 0, distance: 0.0 };

    /// Accepts a number that is at most `ulps` floats from the nearest one.
    #[must_use]
    pub const fn with_ulps(self, ulps: u64) -> Self {
        Self { ulps, ..self }
    }

    /// Accepts a number that is off by at most `distance`, which is the measure to use near zero.
    #[must_use]
    pub const fn with_distance(self, distance: f64) -> Self {
        Self { distance, ..self }
    }
}
