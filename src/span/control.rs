//! A rational curve's polynomials, and its exact control points.

use num_bigint::BigInt;

use super::reparametrization::affine;
use crate::algebra::{IntPoly, binomials};
use crate::number::{Fraction, Scalar, Sign, content};
use crate::primitive::{Bounds, Point};

pub fn degree(polys: &[IntPoly; 3]) -> usize {
    polys.iter().map(IntPoly::degree).max().unwrap_or(0)
}

pub fn without_common_factor(polys: [IntPoly; 3]) -> [IntPoly; 3] {
    let [x, y, w] = &polys;
    let common = if w.degree() == 0 { IntPoly::of([1]) } else { w.gcd(x).gcd(y) };
    let common = common.scaled(&content(polys.iter().rev().flat_map(IntPoly::terms)));
    if common == IntPoly::of([1]) { polys } else { polys.map(|poly| &poly / &common) }
}

/// A control point in homogeneous coordinates.
pub fn weighted<S: Scalar>(x: &S, y: &S, weight: Option<&S>) -> [Fraction; 3] {
    let weight = weight.map_or(Fraction::whole(1), Fraction::of);
    [&Fraction::of(x) * &weight, &Fraction::of(y) * &weight, weight]
}

pub fn from_control(control: Vec<[Fraction; 3]>) -> [IntPoly; 3] {
    let whole = Fraction::numerators(control.as_flattened());
    let column = |axis: usize| {
        whole.iter().skip(axis).step_by(3).zip(binomials(control.len() - 1)).map(|(term, binomial)| term * binomial)
    };
    [0, 1, 2].map(|axis| IntPoly::from_scaled_bernstein(column(axis).collect()))
}

/// The control points in homogeneous coordinates.
pub fn to_control(polys: &[IntPoly; 3]) -> Vec<[Fraction; 3]> {
    let [x, y, w] = polys.each_ref().map(|poly| poly.scaled_bernstein(degree(polys)));
    let rows = x.into_iter().zip(y).zip(w).zip(binomials(degree(polys)));
    rows.map(|(((x, y), w), binomial): (_, BigInt)| [x, y, w].map(|term| Fraction::new(term, binomial.clone())))
        .collect()
}

/// The rounded control points and weights, if the weights have one sign.
pub fn control(polys: &[IntPoly; 3]) -> Option<Vec<(Point, f64)>> {
    let control = to_control(polys);
    let first = &control[0][2];
    let rounded = |[x, y, w]: &[Fraction; 3]| {
        (w.sign() * first.sign() == Sign::Positive)
            .then(|| (Point::new((x / w).to_f64(), (y / w).to_f64()), (w / first).to_f64()))
    };
    control.iter().map(rounded).collect()
}

/// As [`control`], if the weights are normal floats. Where they are not, a change of parameter that
/// keeps both ends and makes their weights alike may help: it multiplies weight `i` by `2^(shift i)`.
pub fn balanced_control(polys: [IntPoly; 3]) -> Option<Vec<(Point, f64)>> {
    let is_normal = |control: &Vec<(Point, f64)>| control.iter().all(|(_, weight)| weight.is_normal());
    let plain = control(&polys)?;
    if is_normal(&plain) {
        return Some(plain);
    }
    let degree = degree(&polys);
    let terms = polys.map(|poly| poly.scaled_bernstein(degree));
    let shift = (terms[2][0].bits() as i64 - terms[2][degree].bits() as i64) / degree as i64;
    let scaled = |(term, index): (BigInt, i64)| term << (shift * index - shift.min(0) * degree as i64);
    control(&terms.map(|terms| IntPoly::from_scaled_bernstein(terms.into_iter().zip(0..).map(scaled).collect())))
        .filter(is_normal)
}

/// The same curve with `from` and `to` at 0 and 1.
pub fn restricted(polys: &[IntPoly; 3], from: &Fraction, to: &Fraction) -> [IntPoly; 3] {
    let [numerator, denominator] = affine(from, to);
    polys.each_ref().map(|poly| poly.substitute([&numerator, &denominator], degree(polys)))
}

pub fn hull(polys: &[IntPoly; 3], depth: u32) -> Bounds {
    if let Some(control) = control(polys) {
        return control.iter().fold(Bounds::EMPTY, |bounds, &(point, _)| bounds.union(&Bounds::at(point))).widened();
    }
    if depth == 0 {
        return Bounds::ALL;
    }
    let half = |from, to| hull(&restricted(polys, &Fraction::binary(from, 1), &Fraction::binary(to, 1)), depth - 1);
    half(0.into(), 1.into()).union(&half(1.into(), 2.into()))
}
