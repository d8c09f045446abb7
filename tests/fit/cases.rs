//! Ranges of radii, and the paths of the centres.

use std::ops::{Bound, RangeBounds};

use bezout::fit::{Between, Branch, Case, LocusKind};
use bezout::{Point, Real};
use proptest::prelude::*;

use crate::seeded;
use crate::shapes::{Sketch, any_sketch, radius};

fn limits(case: &Case) -> impl Iterator<Item = Real> {
    [case.radii().start_bound(), case.radii().end_bound()].into_iter().filter_map(|end| match end {
        Bound::Included(limit) | Bound::Excluded(limit) => Some(limit.clone()),
        Bound::Unbounded => None,
    })
}

/// The number of circles that the case promises for `radius`, where two branches are apart.
fn promised(case: &Case, radius: f64, is_mirrored: bool) -> usize {
    let is_limit = limits(case).any(|limit| limit == crate::exactly(radius).into());
    match case.locus() {
        Some(_) if case.radii().holds(&radius) => 1 + usize::from(is_mirrored && !is_limit),
        _ => 0,
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_count_changes_just_at_the_limits(a in any_sketch(), b in any_sketch(), other in radius()) {
        let (a, b) = (a.curve(), b.curve());
        let between = Between::new(&a, &b).unwrap();
        let cases = between.cases();
        let is_mirrored = |case: &Case| case.locus().is_some_and(|locus| {
            locus.sample(Branch::Left, 1e3, 2) != locus.sample(Branch::Right, 1e3, 2)
        });
        let mirrored: Vec<_> = cases.iter().map(is_mirrored).collect();
        let nearest = cases.iter().flat_map(limits).map(|limit| limit.to_f64()).filter(|&limit| limit > 0.0);
        for radius in nearest.flat_map(|limit| [limit.next_down(), limit, limit.next_up()]).chain([1e-9, other, 1e9]) {
            let fits = between.circles(radius).unwrap();
            let counts: Vec<_> = cases.iter().zip(&mirrored).map(|(case, &two)| promised(case, radius, two)).collect();
            let found = cases.iter().map(|case| fits.iter().filter(|fit| fit.sides() == case.sides()).count());
            prop_assert_eq!(&found.collect::<Vec<_>>(), &counts, "radius {}", radius);
            prop_assert_eq!(fits.len(), counts.iter().sum::<usize>());
            let has_family = cases.iter().any(|case| case.locus().is_none() && case.radii().holds(&radius));
            prop_assert_eq!(fits.is_infinite(), has_family);
        }
    }

    #[test]
    fn samples_are_centres_on_a_curve_of_the_named_kind(a in any_sketch(), b in any_sketch()) {
        let curves = [a.curve(), b.curve()];
        let between = Between::new(&curves[0], &curves[1]).unwrap();
        for case in between.cases() {
            let Some(locus) = case.locus() else { continue };
            let samples = locus.sample(Branch::Right, 1e3, 2);
            for &(radius, center) in &samples {
                prop_assert_eq!(between.circle(radius, case.sides(), Branch::Right).unwrap().unwrap().center(), center);
            }
            let [p, q, r] = [0, 1, 2].map(|index| samples[index].1);
            let is_straight = ((q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)).abs() < 1e-6;
            let kind = match (a, b) {
                _ if is_straight => LocusKind::Line,
                (Sketch::Line(..), _) | (_, Sketch::Line(..)) => LocusKind::Parabola,
                (Sketch::Point(f) | Sketch::Circle(f, _), Sketch::Point(g) | Sketch::Circle(g, _)) => {
                    let sum = |at: Point| (at.x - f[0]).hypot(at.y - f[1]) + (at.x - g[0]).hypot(at.y - g[1]);
                    if (sum(p) - sum(q)).abs() < 1e-9 { LocusKind::Ellipse } else { LocusKind::Hyperbola }
                }
            };
            prop_assert_eq!(locus.kind(), kind);
        }
    }
}
