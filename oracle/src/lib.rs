//! Exact answers to geometry queries in JSON, and a judge of other code that answers them.
//!
//! An [`Oracle`] answers queries in the wire format of the [`bezout`] kernel, which
//! `docs/wire-format.md` in the repository describes. A [`Campaign`] gives queries to an
//! [`Implementation`], such as a closure, judges its replies, and shrinks an example of each kind of flaw.
//!
//! ```
//! use std::time::Duration;
//!
//! use bezout::generate::Generator;
//! use bezout_oracle::{Campaign, FlawKind, Oracle, Query, Tolerance};
//!
//! // The code under test holds that no three points are on a line.
//! let mut naive = |query: &str| Oracle::new().answer(query).replace(r#""sign":0"#, r#""sign":1"#);
//!
//! let generator = Generator::new("orient2d".parse()?);
//! let queries: Vec<_> = (0..100).map(|index| Query::from(&generator.case(0, index))).collect();
//! let mut campaign = Campaign::new(Tolerance::EXACT);
//! campaign.check(&mut naive, &queries)?;
//! campaign.shrink(&mut naive, Duration::from_millis(100))?;
//! assert!(campaign.flaws().map(|group| group.kind()).eq([FlawKind::WrongSign]));
//! println!("{campaign}");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Nothing here opens a file or starts a process. The feature `rug` adds GMP and MPFR as scalars.

// Each module imports only from those above it.
mod wire;

mod check;

pub use bezout_formats::{InputError, ScalarChoice};
pub use check::campaign::{Campaign, FlawGroup, VerdictCounts};
pub use check::counterexample::Counterexample;
pub use check::implementation::{Implementation, Reply};
pub use check::judge::judge;
pub use check::query::Query;
pub use check::recorded::RecordedAnswers;
pub use check::verdict::{Flaw, FlawKind, Tolerance, Verdict};
pub use wire::forms::NumberForms;
pub use wire::oracle::{Oracle, Outcome};

/// What the command and the bindings share with this package. It may change in any release, so they depend on
/// one exact version.
#[doc(hidden)]
pub mod internal {
    pub use crate::check::query::write_case;
    pub use crate::check::saved::{restore, save};
    pub use crate::wire::hit::{class_name, write as write_hit};
    pub use crate::wire::ops::fit::read_guide;
    pub use crate::wire::ops::space::pairs::write_triangle_hit;
    pub use crate::wire::oracle::refuse_line;
}

/// Keeps the example in the README true.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
