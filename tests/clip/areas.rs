//! Areas against closed forms. Each constant is the nearest f64 to the form beside it.

use std::f64::consts::PI;

use bezout::clip::{Operation, Region, Ring, clip};
use bezout::{Arc, Curve, Segment};

use crate::scenes::{circle, polygon, rectangle, region};

#[test]
fn lenses() {
    let [a, b] = [0.0, 1.0].map(|x| Region::from(circle([x, 0.0], 1.0)));
    // 2 pi / 3 - sqrt 3 / 2, and the two discs less that.
    assert_eq!(clip(Operation::Intersection, &a, &b).area(), 1.2283696986087569);
    assert_eq!(clip(Operation::Union, &a, &b).area(), 5.05481560857083);
    // 2 acos(d / 2) - (d / 2) sqrt(4 - d^2) for d = 2 - 2^-50, whose terms agree to 15 digits.
    assert_eq!(
        clip(Operation::Intersection, &a, &circle([2.0 - 2_f64.powi(-50), 0.0], 1.0).into()).area(),
        3.529303946892918e-23
    );
}

#[test]
fn annuli() {
    let ring = |outer, inner| region([[circle([1e9, -1e9], outer), circle([1e9, -1e9], inner)]]).area();
    assert_eq!(ring(3.0, 1.0), 8.0 * PI);
    // 2^-50 pi, since (1 + e)^2 - (1 - e)^2 = 4 e.
    assert_eq!(ring(1.0 + f64::EPSILON, 1.0 - f64::EPSILON), 4.0 * f64::EPSILON * PI);
}

#[test]
fn the_lune_of_hippocrates_has_a_rational_area() {
    let lune =
        Ring::new([Arc::through([5, 0], [5, 5], [0, 5]).unwrap(), Arc::through([0, 5], [3, 4], [5, 0]).unwrap()]);
    assert_eq!(Region::from(lune.unwrap()).area(), 12.5);
}

#[test]
fn a_flat_arc_is_a_parabola() {
    let arc = Curve::from(Arc::through([0.0, 0.0], [1.5, 2_f64.powi(-600)], [3.0, 0.0]).unwrap());
    let ring = Ring::new([arc, Segment::new([3.0, 0.0], [0.0, 0.0]).unwrap().into()]).unwrap();
    assert_eq!(Region::from(ring).area(), 2_f64.powi(-599));
}

#[test]
fn every_magnitude() {
    for (power, area) in
        [(500, PI * 2_f64.powi(1000)), (-500, PI * 2_f64.powi(-1000)), (600, f64::INFINITY), (-600, 0.0)]
    {
        assert_eq!(Region::from(circle([0.0; 2], 2_f64.powi(power))).area(), area);
    }
}

#[test]
fn a_tie_goes_to_the_even_float() {
    // Each pair of triangles crosses at thirds, and has an xor of 5/3. Three of them add 5 to two
    // rectangles, of 2^53 or 2^53 + 2 in all, where floats are 2 apart.
    let at = |x: i32| [polygon(&[[x, 0], [x + 2, 0], [x, 1]]), polygon(&[[x, 0], [x + 2, 0], [x + 2, 2]])];
    for (extra, area) in [(0.0, 4.0), (2.0, 8.0)] {
        let base = rectangle([-1.0, -1.0], [-2.0, -1.0 - 2_f64.powi(52)]);
        let more = rectangle([-3.0, 0.0], [-4.0, 2_f64.powi(52) + extra]);
        let scene = region([at(0).to_vec(), at(3).to_vec(), at(6).to_vec(), vec![base], vec![more]]);
        assert_eq!(scene.area(), 2_f64.powi(53) + area);
    }
}
