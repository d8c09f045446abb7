//! Cases whose answers are known by heart.

use bezout::fit::{Between, Branch, Side, fit_circle};
use bezout::{Circle, Error, Line, Point, Segment, Shape, Vector};

fn cases(a: &impl Shape<i32>, b: &impl Shape<i32>) -> Vec<String> {
    let cases = Between::new(a, b).unwrap().cases();
    let describe = |case: &bezout::fit::Case<i32>| {
        let [a, b] = case.sides();
        format!("{a} {b}: {}, {}", case.radii(), case.locus().map_or("family", |locus| locus.kind().name()))
    };
    cases.iter().map(describe).collect()
}

#[test]
fn a_fillet_in_a_sharp_corner_moves_faster_than_the_sum_of_the_normals() {
    let (floor, ramp) = (Line::through([0, 0], [1, 0]).unwrap(), Line::from_coefficients(3, -4, 0).unwrap());
    let fillet = Between::new(&floor, &ramp).unwrap().circle(5, [Side::Left; 2], Branch::Left).unwrap().unwrap();
    assert_eq!((fillet.center(), fillet.velocity()), (Point::new(15.0, 5.0), Some(Vector::new(3.0, 1.0))));
    assert_eq!(fillet.touches(), [Point::new(15.0, 0.0), Point::new(12.0, 9.0)]);
}

#[test]
fn two_crossing_circles_have_eight() {
    let (a, b) = (Circle::new([0, 0], 5).unwrap(), Circle::new([6, 0], 5).unwrap());
    assert_eq!([1, 2, 3, 5, 8, 9].map(|radius| fit_circle(&a, &b, radius).unwrap().len()), [8, 7, 4, 2, 3, 4]);
}

#[test]
fn families_are_told_from_nothing() {
    let (inner, outer) = (Circle::new([1, 1], 2).unwrap(), Circle::new([1, 1], 6).unwrap());
    assert_eq!(cases(&inner, &outer), ["outside inside: r = 2, family", "around inside: r = 4, family"]);
    assert_eq!(
        cases(&inner, &inner),
        ["outside outside: 0 < r, family", "inside inside: 0 < r < 2, family", "around around: 2 < r, family"]
    );
    let (lower, upper) = (Line::from_coefficients(3, 4, 0).unwrap(), Line::from_coefficients(-6, -8, 20).unwrap());
    assert_eq!(cases(&lower, &upper), ["left left: r = 1, family"]);
    assert_eq!([1, 2].map(|radius| fit_circle(&lower, &upper, radius).unwrap().is_infinite()), [true, false]);
}

#[test]
fn a_line_and_a_circle_apart() {
    let (floor, pipe) = (Line::through([0, 0], [1, 0]).unwrap(), Circle::new([0, 5], 2).unwrap());
    assert_eq!(cases(&pipe, &floor), ["outside left: 1.5 <= r, parabola", "around left: 3.5 <= r, parabola"]);
}

#[test]
fn bad_input_is_refused() {
    let (point, segment) = (Point::new(0.0, 0.0), Segment::new([0.0, 0.0], [1.0, 0.0]).unwrap());
    assert_eq!(fit_circle(&point, &segment, 1.0).err(), Some(Error::NotWholeLineOrCircle));
    assert_eq!(fit_circle(&point, &Point::new(f64::NAN, 0.0), 1.0).err(), Some(Error::NotFinite));
    assert_eq!(fit_circle(&point, &point, 0.0).err(), Some(Error::RadiusNotPositive));
    assert_eq!(fit_circle(&point, &point, f64::INFINITY).err(), Some(Error::NotFinite));
    assert_eq!(Between::new(&point, &point).unwrap().pick(1.0, [f64::NAN, 0.0]).err(), Some(Error::NotFinite));
}
