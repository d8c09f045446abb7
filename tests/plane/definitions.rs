//! Exact points against the shapes' textbook equations, which share no code with the library.

use bezout::{
    ArcDefinition, BigInt, BigRational as Q, Curve, Hit, LineDefinition, Operand, Place, Point, Shape, intersect,
};
use num_traits::{Signed, Zero};
use proptest::prelude::*;

use crate::lattice::{exact_curve, pair, point};
use crate::{ratio, seeded, unfiltered};

/// The point `base + lean * sqrt(radicand)`.
struct ExactPoint {
    base: [Q; 2],
    lean: [Q; 2],
    radicand: Q,
}

impl ExactPoint {
    fn parse(point: &Point<bezout::Real>) -> Self {
        let [(x, x_lean, x_root), (y, y_lean, y_root)] = [&point.x, &point.y].map(|value| {
            let text = value.to_string();
            let Some((terms, root)) = text.split_once("*sqrt(") else {
                return (text.parse().unwrap(), Q::zero(), BigInt::zero());
            };
            let (base, lean) = terms.split_once(' ').unwrap();
            (
                base.parse::<Q>().unwrap(),
                lean.replace([' ', '+'], "").parse().unwrap(),
                root.trim_end_matches(')').parse().unwrap(),
            )
        });
        let radicand = (&x_root).max(&y_root).max(&1.into()).clone();
        // The two radicands differ by a square factor.
        let rebased = |lean: Q, root: BigInt| lean * Q::new((root * &radicand).sqrt(), radicand.clone());
        Self { base: [x, y], lean: [rebased(x_lean, x_root), rebased(y_lean, y_root)], radicand: radicand.into() }
    }

    /// The sign of `normal . (self - origin)`, as a number.
    fn side(&self, origin: &[Q; 2], normal: &[Q; 2]) -> Q {
        let (fixed, lean) = (dot(normal, &sub(&self.base, origin)), dot(normal, &self.lean));
        (&fixed * fixed.abs() + &lean * lean.abs() * &self.radicand).signum()
    }

    fn is_on_circle(&self, center: &[Q; 2], radius_squared: &Q) -> bool {
        let offset = sub(&self.base, center);
        dot(&offset, &self.lean).is_zero()
            && &(dot(&offset, &offset) + dot(&self.lean, &self.lean) * &self.radicand) == radius_squared
    }

    fn is_on_segment(&self, p: &[Q; 2], q: &[Q; 2]) -> bool {
        if p == q {
            return self.is_on_circle(p, &Q::zero());
        }
        let step = sub(q, p);
        self.side(p, &left(&step)).is_zero() && !self.side(p, &step).is_negative() && !self.side(q, &step).is_positive()
    }

    /// On the arc whose centre is `rise` chords left of the chord's middle.
    fn is_on_arc(&self, p: &[Q; 2], q: &[Q; 2], rise: &Q, turn: &Q) -> bool {
        let normal = left(&sub(q, p));
        let center = [0, 1].map(|axis| (&p[axis] + &q[axis]) * ratio(1, 2) + &normal[axis] * rise);
        self.is_on_circle(&center, &dot(&sub(p, &center), &sub(p, &center)))
            && !(self.side(p, &normal) * turn).is_positive()
    }

    fn is_on(&self, curve: &Curve<Q>) -> bool {
        let xy = |point: &Point<Q>| <[Q; 2]>::from(point.clone());
        let is_along = |origin: &Point<Q>, direction: [Q; 2]| self.side(&xy(origin), &left(&direction)).is_zero();
        match curve {
            Curve::Segment(segment) => self.is_on_segment(&xy(&segment.ends()[0]), &xy(&segment.ends()[1])),
            Curve::Ray(ray) => {
                let direction = ray.direction().clone().into();
                !self.side(&xy(ray.origin()), &direction).is_negative() && is_along(ray.origin(), direction)
            }
            Curve::Line(line) => match line.definition().clone() {
                LineDefinition::Along(ray) => is_along(ray.origin(), ray.direction().clone().into()),
                LineDefinition::Through([p, q]) => is_along(&p, sub(&xy(&q), &xy(&p))),
                LineDefinition::Coefficients([a, b, c]) => {
                    let normal = [a, b];
                    (dot(&normal, &self.base) + c).is_zero() && dot(&normal, &self.lean).is_zero()
                }
                other => panic!("{other:?}"),
            },
            Curve::Circle(circle) => self.is_on_circle(&xy(circle.center()), &circle.radius().pow(2)),
            Curve::Arc(arc) => match arc.definition() {
                ArcDefinition::Bulge([p, q], bulge) if bulge.is_zero() || p == q => self.is_on_segment(&xy(p), &xy(q)),
                ArcDefinition::Bulge([p, q], bulge) => {
                    self.is_on_arc(&xy(p), &xy(q), &((bulge.recip() - bulge) * ratio(1, 4)), bulge)
                }
                ArcDefinition::Through([p, m, q]) if p == q => self.is_on_arc(&xy(p), &xy(m), &Q::zero(), &Q::zero()),
                ArcDefinition::Through([p, m, q]) => {
                    let (before, after) = (sub(&xy(m), &xy(p)), sub(&xy(q), &xy(m)));
                    match dot(&left(&before), &after) {
                        turn if turn.is_zero() => self.is_on_segment(&xy(p), &xy(q)),
                        turn => self.is_on_arc(&xy(p), &xy(q), &(dot(&before, &after) / &turn * ratio(1, 2)), &turn),
                    }
                }
                ArcDefinition::Around(circle, [from, to]) => {
                    let (center, from, to) = (xy(circle.center()), from.clone().into(), to.clone().into());
                    let (is_after, is_before) = (
                        !self.side(&center, &left(&from)).is_negative(),
                        !self.side(&center, &left(&to)).is_positive(),
                    );
                    let turn = dot(&left(&from), &to);
                    let is_minor = turn.is_positive() || (turn.is_zero() && dot(&from, &to).is_negative());
                    self.is_on_circle(&center, &circle.radius().pow(2))
                        && if is_minor { is_after && is_before } else { is_after || is_before }
                }
                other => panic!("{other:?}"),
            },
            other => panic!("{other:?}"),
        }
    }
}

fn sub(a: &[Q; 2], b: &[Q; 2]) -> [Q; 2] {
    [&a[0] - &b[0], &a[1] - &b[1]]
}

fn dot(a: &[Q; 2], b: &[Q; 2]) -> Q {
    &a[0] * &b[0] + &a[1] * &b[1]
}

fn left([x, y]: &[Q; 2]) -> [Q; 2] {
    [-y, x.clone()]
}

fn places<'a>(a: &'a Curve, b: &'a Curve) -> Vec<Place<'a>> {
    let of_hit = |hit| match hit {
        Hit::Point(hit) => [Some(hit.place(Operand::A)), None],
        Hit::Overlap(overlap) => overlap.places(Operand::A),
    };
    intersect(a, b).flat_map(of_hit).flatten().collect()
}

fn check_points(a: &Curve, b: &Curve) {
    for place in places(a, b) {
        let exact = place.exact_point();
        let point = ExactPoint::parse(&exact);
        assert!(point.is_on(&unfiltered(a)) && point.is_on(&unfiltered(b)), "{exact:?}");
        assert_eq!(exact.map(bezout::Real::to_f64), place.point());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn exact_points_of_disturbed_shapes_lie_on_both([a, b] in pair()) {
        check_points(&a, &b);
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn exact_points_lie_on_both_shapes(a in exact_curve(), b in exact_curve()) {
        check_points(&a, &b);
    }

    #[test]
    fn a_common_lattice_point_is_in_some_hit(a in exact_curve(), b in exact_curve(), [x, y] in point()) {
        let exact = ExactPoint { base: [x, y].map(|part| ratio(part as i64, 1)), lean: [Q::zero(), Q::zero()], radicand: Q::zero() };
        let [is_on_a, is_on_b] = [&a, &b].map(|curve| exact.is_on(&unfiltered(curve)));
        prop_assert_eq!(a.contains([x, y]), Ok(is_on_a));
        let point = Point::new(x, y);
        let is_covered = a.place_of(&point).unwrap().is_some_and(|place| intersect(&a, &b).any(|hit| match hit {
            Hit::Point(hit) => hit.place(Operand::A) == place,
            Hit::Overlap(overlap) => match overlap.places(Operand::A) {
                [Some(from), Some(to)] if to <= from => from <= place || place <= to,
                [from, to] => {
                    let is_at_seam = place.is_end() && to.as_ref().is_some_and(Place::is_end);
                    is_at_seam || (from.is_none_or(|from| from <= place) && to.is_none_or(|to| place <= to))
                }
            },
        }));
        prop_assert_eq!(is_covered, is_on_a && is_on_b);
    }
}
