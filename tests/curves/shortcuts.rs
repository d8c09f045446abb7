//! The float tier's shortcuts against algebra, on the seeded cases of `close_calls`.

use bezout::{Bezier, BigRational, Circle, Class, Segment, intersect};

use crate::close_calls::Family;
use crate::for_seeded_bytes;

macro_rules! families {
    ($($name:ident: $family:ident, $cases:literal;)+) => {
        $(#[test]
        fn $name() {
            for_seeded_bytes($cases, |bytes| Family::$family.check(bytes));
        })+

        const _: () = assert!([$(Family::$family),+].len() == Family::ALL.len());
    };
}

families! {
    shared_ends_agree_with_algebra: Joint, 250;
    nearly_shared_ends_agree_with_algebra: LooseJoint, 250;
    copies_agree_with_algebra: Copy, 250;
    tangencies_agree_with_algebra: Tangent, 250;
    ends_on_curves_agree_with_algebra: Abutting, 200;
    lines_and_arcs_agree_with_algebra: Round, 250;
}

/// Far below what double-doubles can tell from zero.
const HAIR: f64 = 1e-40;

#[test]
fn a_touch_that_is_off_by_a_hair_is_no_touch() {
    let bowl = Bezier::new([[-1.0, 1.0], [0.0, -1.0], [1.0, 1.0]]).unwrap();
    let count = |y| intersect(&bowl, &Segment::new([-1.0, y], [1.0, y]).unwrap()).count();
    assert_eq!([-HAIR, 0.0, HAIR].map(count), [0, 1, 2]);
}

#[test]
fn an_end_that_is_off_a_line_by_a_hair_is_not_on_it() {
    let floor = Segment::new([-0.7, 0.0], [1.9, 0.0]).unwrap();
    let class = |y| {
        let stem = Bezier::new([[0.3, y], [0.4, 1.0], [1.0, 2.0]]).unwrap();
        intersect(&stem, &floor).points().next().map(|hit| hit.class())
    };
    assert_eq!([-HAIR, 0.0, HAIR].map(class), [Some(Class::X), Some(Class::T), None]);
}

#[test]
fn a_root_of_long_numbers_rounds_to_its_side_of_a_tie() {
    let (whole, power) =
        (|value: i32| BigRational::from_integer(value.into()), |bits| BigRational::new(1.into(), 2.into()).pow(bits));
    let ruler = Segment::new([whole(0), power(4000)], [whole(2), power(4000)]).unwrap();
    let x = |side| {
        let circle = Circle::new([whole(0), whole(0)], whole(1) + power(53) + whole(side) * power(3000)).unwrap();
        intersect(&ruler, &circle).points().next().unwrap().point().x
    };
    assert_eq!([-1, 0, 1].map(x), [1.0, 1.0, 1.0 + f64::EPSILON]);
}
