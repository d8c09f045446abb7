//! Generated cases, answered in every scalar.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use bezout::generate::{Case, Figure, Generator, Kind, Magnitude};
use bezout_oracle::{Oracle, Outcome, ScalarChoice};

use crate::region_laws;

/// The answer to `query`, as the command writes it.
pub fn answer(scalar: ScalarChoice, query: &[u8]) -> (Outcome, String) {
    let mut answer = Vec::new();
    let outcome = Oracle::new().with_scalar(scalar).answer_line(query, 1, &mut answer);
    (outcome, String::from_utf8(answer).expect("an answer is UTF-8"))
}

/// Every scalar must write the same bytes as the rationals, which have no filter.
fn compare(generators: &[Generator], bytes: &[u8]) {
    let mut input = Unstructured::new(bytes);
    let Ok(case) = input.choose(generators).and_then(|generator| generator.arbitrary(&mut input)) else { return };
    let query = case.to_string();
    let (outcome, exact) = answer(ScalarChoice::Rational, query.as_bytes());
    // A clipped region can reach past the range of f64, and then has no WKT.
    let may_be_refused =
        matches!(case, Case::Clip { .. } | Case::ClipMany { .. }) && exact.contains(r#""code":"limit""#);
    assert!(outcome == Outcome::Answered || may_be_refused, "{query}\n{exact}");
    if let Case::Clip { a, b, .. } = &case {
        region_laws::check(a, b);
    }
    for scalar in [ScalarChoice::F64, ScalarChoice::Gmp, ScalarChoice::Mpfr] {
        if scalar.is_built() {
            let (_, found) = answer(scalar, query.as_bytes());
            assert!(found == exact, "{scalar:?} differs on\n{query}\n{scalar:?}: {found}Rational: {exact}");
        }
    }
}

/// The highest degree of two plane shapes: 1 for linear, 2 for circular, 3 for any other.
fn degree(case: &Case) -> Option<u8> {
    let of = |figure: &Figure| match figure.curve() {
        Ok(bezout::Curve::Segment(_) | bezout::Curve::Ray(_) | bezout::Curve::Line(_)) => 1,
        Ok(bezout::Curve::Circle(_) | bezout::Curve::Arc(_)) => 2,
        _ => 3,
    };
    if let Case::Intersect(a, b) | Case::Closest(a, b) = case { Some(of(a).max(of(b))) } else { None }
}

/// Numbers from both ends of the range in one shape make algebra ten times as slow, and more.
const EVEN: &[Magnitude] = &[Magnitude::Unit, Magnitude::Far, Magnitude::Tiny, Magnitude::Huge];

/// Defines a target for the kinds whose cases fit a pattern, at some magnitudes.
macro_rules! targets {
    ($($(#[$doc:meta])* $name:ident: $pattern:pat => $magnitudes:expr,)+) => {
        $($(#[$doc])*
        pub fn $name(bytes: &[u8]) {
            static GENERATORS: LazyLock<Vec<Generator>> = LazyLock::new(|| {
                let fits = |case: Case| matches!((degree(&case), case), $pattern);
                Kind::all().map(|kind| Generator::new(kind).magnitudes($magnitudes)).filter(|generator| fits(generator.case(0, 0))).collect()
            });
            assert!(!GENERATORS.is_empty());
            compare(&GENERATORS, bytes);
        })+
    };
}

targets! {
    /// The four signs.
    predicates: (_, Case::Orient2d(_) | Case::Orient3d(_) | Case::Incircle(_) | Case::Insphere(_)) => Magnitude::ALL,
    /// Points, segments, rays and lines.
    linear: (Some(1), _) => Magnitude::ALL,
    /// Circles and arcs, against each other and linear shapes.
    circular: (Some(2), _) => Magnitude::ALL,
    /// Every other pair in the plane.
    curves: (Some(3), _) => EVEN,
    /// Every pair that meets in space, and nearest points.
    space: (_, Case::IntersectInSpace(..) | Case::ClosestInSpace(..)) => Magnitude::ALL,
    /// Contact between solids, with its witness.
    solids: (_, Case::Relate(..)) => Magnitude::ALL,
    /// Tangent circles.
    fitting: (_, Case::FitCircle { .. }) => Magnitude::ALL,
    /// The clipper's operations, on segments, arcs and Bézier curves.
    clipping: (_, Case::Clip { .. } | Case::ClipMany { .. } | Case::ClipLines { .. } | Case::Node(_) | Case::Polygonize(_)
        | Case::Locate { .. } | Case::RelateRegions(..) | Case::Validate(_) | Case::HasOverlaps(_)) => EVEN,
    /// What `curves` and `clipping` leave out.
    extremes: (Some(3), _) | (_, Case::Clip { .. }) => &[Magnitude::Mixed],
}
