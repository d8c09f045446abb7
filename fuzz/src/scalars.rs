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
    // Regions take ten times as long in rationals, and their laws find more, so few are compared.
    let is_compared = !is_on_regions(&case) || bytes.iter().fold(0, |sum, byte| sum ^ byte) % 32 == 0;
    let (outcome, exact) =
        answer(if is_compared { ScalarChoice::Rational } else { ScalarChoice::F64 }, query.as_bytes());
    // A clipped region can reach past the range of f64, and then has no WKT.
    let may_be_refused =
        matches!(case, Case::Clip { .. } | Case::ClipMany { .. }) && exact.contains(r#""code":"limit""#);
    assert!(outcome == Outcome::Answered || may_be_refused, "{query}\n{exact}");
    if let Case::Clip { a, b, .. } = &case {
        region_laws::check(a, b);
    }
    for scalar in [ScalarChoice::F64, ScalarChoice::Gmp, ScalarChoice::Mpfr] {
        if is_compared && scalar.is_built() {
            let (_, found) = answer(scalar, query.as_bytes());
            assert!(found == exact, "{scalar:?} differs on\n{query}\n{scalar:?}: {found}Rational: {exact}");
        }
    }
}

fn is_on_regions(case: &Case) -> bool {
    matches!(
        case,
        Case::Clip { .. }
            | Case::ClipMany { .. }
            | Case::ClipLines { .. }
            | Case::Node(_)
            | Case::Polygonize(_)
            | Case::Locate { .. }
            | Case::RelateRegions(..)
            | Case::Validate(_)
            | Case::HasOverlaps(_)
    )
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

/// Numbers from the ends of the range go to algebra, and make that ten times as slow.
const MILD: &[Magnitude] = &[Magnitude::Unit, Magnitude::Far];

/// Defines a target for the kinds whose cases fit a pattern, at some magnitudes.
macro_rules! targets {
    ($($(#[$doc:meta])* $name:ident: $pattern:pat $(if $guard:expr)? => $magnitudes:expr,)+) => {
        $($(#[$doc])*
        pub fn $name(bytes: &[u8]) {
            static GENERATORS: LazyLock<Vec<Generator>> = LazyLock::new(|| {
                let fits = |case: Case| matches!((degree(&case), &case), $pattern $(if $guard)?);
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
    curves: (Some(3), _) => MILD,
    /// Every pair that meets in space, and nearest points.
    space: (_, Case::IntersectInSpace(..) | Case::ClosestInSpace(..)) => Magnitude::ALL,
    /// Contact between solids, with its witness.
    solids: (_, Case::Relate(..)) => Magnitude::ALL,
    /// Tangent circles.
    fitting: (_, Case::FitCircle { .. }) => Magnitude::ALL,
    /// The clipper's operations, on segments, arcs and Bézier curves.
    clipping: (_, case) if is_on_regions(case) => MILD,
    /// What `curves` and `clipping` leave out.
    extremes: (degree, case) if degree == Some(3) || is_on_regions(case) => &[Magnitude::Tiny, Magnitude::Huge, Magnitude::Mixed],
}
