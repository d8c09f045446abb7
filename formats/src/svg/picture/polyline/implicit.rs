//! Implicit curves, from where they cross the lines of a grid. The crossings are exact, so a curve
//! is found even where its polynomial does not change sign, or cancels badly in floats.

use std::collections::BTreeMap;

use bezout::parallel::tasks;
use bezout::{BigInt, BigRational, Curve, Hit, Implicit, Line, Scalar, Segment, Shape, intersect};

use crate::svg::picture::points::{Vertices, Xy, exactly, xy};
use crate::svg::picture::viewport::{SIDE, Viewport};

/// The side of a cell of the grid, in pixels.
const CELL: f64 = 4.0;
/// Keeps the grid off the round coordinates at which curves tend to have their special points.
const SHIFT: f64 = 0.37;
/// Above this degree, the extreme points cost more than the rest of the picture.
const EXTREMES_DEGREE: u32 = 6;

/// Where the curve is level, upright or singular, or else where it crosses an axis or a diagonal.
pub fn landmarks<S: Scalar>(curve: &Curve<S>) -> Vec<Xy> {
    let Ok(Curve::Implicit(curve)) = curve.cast::<BigRational>() else { return Vec::new() };
    let mut points = Vec::new();
    if curve.terms().iter().all(|(i, j, _)| i + j <= EXTREMES_DEGREE) {
        for slope in [[1, 0], [0, 1]].into_iter().filter_map(|along| derivative(&curve, along)) {
            points.extend(crossings(&curve, &slope));
        }
    }
    if points.len() < 3 {
        let lines = [[1, 0], [0, 1], [1, 1], [1, -1]].into_iter().filter_map(|direction| {
            let [origin, direction] = [[0, 0], direction].map(|pair| pair.map(|x| BigRational::from(BigInt::from(x))));
            Line::new(origin, direction).ok()
        });
        lines.for_each(|line| points.extend(crossings(&curve, &line)));
    }
    // An open curve needs some room round its points, to show where it goes.
    let Some(&[x, y]) = points.first() else { return points };
    let size = points.iter().map(|point| (point[0] - x).abs().max((point[1] - y).abs())).fold(0.0, f64::max);
    let room = if size > 0.0 { size / 4.0 } else { 1.0 };
    points.into_iter().flat_map(|[x, y]| [[x - room, y - room], [x + room, y + room]]).collect()
}

fn derivative(curve: &Implicit<BigRational>, [di, dj]: [u32; 2]) -> Option<Implicit<BigRational>> {
    let terms = curve.terms().iter().filter_map(|(i, j, coefficient)| {
        Some((i.checked_sub(di)?, j.checked_sub(dj)?, coefficient * BigInt::from(i * di + j * dj)))
    });
    Implicit::new(terms.collect::<Vec<_>>()).ok()
}

fn crossings<S: Scalar>(curve: &impl Shape<S>, other: &impl Shape<S>) -> Vec<Xy> {
    let points =
        intersect(other, curve).filter_map(|hit| if let Hit::Point(hit) = hit { Some(xy(&hit.point())) } else { None });
    points.collect()
}

/// In each cell, the crossings of its sides are joined: two directly, and more at their middle.
pub fn strokes<S: Scalar>(curve: &Curve<S>, viewport: &Viewport) -> Option<Vec<Vertices>> {
    let size = [SIDE, viewport.height];
    let lines: Vec<_> =
        (0..2).flat_map(|axis| (0..=(size[axis] / CELL) as i32).map(move |index| (axis, index))).collect();
    let cross = |&(axis, index): &(usize, i32)| {
        let end = |along: f64| {
            let mut pixel = [along; 2];
            pixel[axis] = f64::from(index) * CELL + SHIFT;
            exactly::<S>(viewport.point(pixel))
        };
        Some(crossings(curve, &Segment::new(end(0.0)?, end(size[1 - axis])?).ok()?))
    };
    let found: Vec<_> = tasks(lines.len(), &|line| cross(&lines[line])).into_iter().collect::<Option<_>>()?;

    let mut cells = BTreeMap::<[i32; 2], Vec<Xy>>::new();
    for ((axis, index), points) in lines.into_iter().zip(found) {
        for pixel in points.into_iter().filter_map(|point| viewport.pixel(point)) {
            let mut cell = pixel.map(|coordinate| ((coordinate - SHIFT) / CELL).floor() as i32);
            for side in [index - 1, index] {
                cell[axis] = side;
                cells.entry(cell).or_default().push(pixel);
            }
        }
    }
    Some(cells.into_values().flat_map(join).collect())
}

fn join(pixels: Vec<Xy>) -> Vec<Vertices> {
    if pixels.len() == 2 {
        return vec![pixels];
    }
    let middle = [0, 1].map(|i| pixels.iter().map(|pixel| pixel[i]).sum::<f64>() / pixels.len() as f64);
    pixels.into_iter().map(|pixel| vec![pixel, middle]).collect()
}
