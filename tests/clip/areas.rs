//! Areas against closed forms. Each constant is the nearest f64 to the form beside it.

use std::f64::consts::PI;

use bezout::clip::{Operation, Region, Ring, clip};
use bezout::{Arc, Bezier, Curve, Ellipse, Segment};

use crate::scenes::{circle, outline, polygon, rectangle, region};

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

#[test]
fn parabolas() {
    // Between y = x^2 and y = 2, which is 8 sqrt(2) / 3.
    let bowl = Region::from(outline(&[&[[-2.0, 4.0], [0.0, -4.0]], &[[2.0, 4.0]]]));
    assert_eq!(bowl.area(), 32.0 / 3.0);
    assert_eq!(
        clip(Operation::Intersection, &bowl, &rectangle([-9.0; 2], [9.0, 2.0]).into()).area(),
        3.7712361663282534
    );
}

#[test]
fn conics() {
    let oval = Region::from(Ring::new([Ellipse::new([7.0, 1.0], [4.0, 0.0], [1.0, 2.0]).unwrap()]).unwrap());
    assert_eq!(oval.area(), 8.0 * PI);
    // Every line through the centre halves it.
    assert_eq!(clip(Operation::Difference, &oval, &polygon(&[[-23, -9], [37, 11], [7, 50]]).into()).area(), 4.0 * PI);
    // A quarter of the unit circle, which runs along the circle itself.
    let arc = Curve::from(Bezier::rational([[1.0, 0.0], [1.0, 1.0], [0.0, 1.0]], [1.0, 1.0, 2.0]).unwrap());
    let radii =
        [[[0.0, 1.0], [0.0; 2]], [[0.0; 2], [1.0, 0.0]]].map(|[from, to]| Curve::from(Segment::new(from, to).unwrap()));
    let quarter = Region::from(Ring::new([arc].into_iter().chain(radii)).unwrap());
    assert_eq!(clip(Operation::Difference, &circle([0.0; 2], 1.0).into(), &quarter).area(), 2.356194490192345);
}
