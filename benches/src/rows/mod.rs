//! The table of rows.

pub mod all_pairs;
mod circular;
pub mod clip;
mod cubic;
mod fit;
mod linear;
pub mod real;
mod solids;
mod space;

use std::hint::black_box;

use bezout::{Hit, Hits};

use crate::{CASES, Contest, Cost, Family, Row};

type Prepare = fn(Family) -> Contest;

/// Every row, with its targets for the random, grid and near families.
pub fn rows() -> Vec<Row> {
    let light: [(_, _, Prepare, &[f64]); _] = [
        ("orient2d", "robust", linear::orient2d, &[4.0, 2.0, 2.0]),
        ("orient2d-batch", "robust", linear::orient2d_batch, &[6.0, 4.0, 2.5]),
        ("segment-segment", "geo", linear::segment_segment, &[1.4, 1.6, 1.1]),
        ("segment-circle", "cavalier", circular::segment_circle, &[0.75, 0.2, 0.2]),
        ("circle-circle", "cavalier", circular::circle_circle, &[0.4, 0.1, 0.2]),
        ("arc-arc", "cavalier", circular::arc_arc, &[0.8, 0.2, 0.2]),
        ("fit-circle", "floats", fit::circles, &[0.1]),
        ("fit-circle-line", "floats", fit::line_and_circle, &[0.1]),
        ("fit-circle-two-lines", "floats", fit::lines, &[0.1]),
        ("ray-triangle", "moller-trumbore", space::ray_triangle, &[0.85, 0.17, 0.2]),
        ("triangle-triangle", "floats", solids::triangle_triangle, &[0.5, 0.1, 0.1]),
        ("box-cylinder", "parry", solids::box_cylinder, &[1.0, 1.0, 1.0]),
        ("cylinder-cylinder", "parry", space::cylinder_cylinder, &[3.0, 4.0, 5.0]),
    ];
    let heavy: [(_, _, Prepare, &[f64]); _] =
        [("all-pairs", "geo", all_pairs::all_pairs, &[16.0]), ("clip", "i_overlay", clip::clip, &[1.0, 1.0])];
    let sized = light.map(|row| (row, CASES, Cost::Light)).into_iter().chain(heavy.map(|row| (row, 1, Cost::Heavy)));
    let cubics: [((_, _, Prepare, &[f64]), _, _); _] = [
        (("cubic-cubic", "lyon", cubic::cubic_cubic, &[1.0, 1.0, 1.0]), cubic::CASES, Cost::Light),
        (("cubic-joint", "lyon", cubic::cubic_joint, &[0.05, 0.05, 0.04]), cubic::CASES, Cost::Light),
        (("cubic-along", "lyon", cubic::cubic_along, &[0.04, 20.0, 15.0]), cubic::FEW_CASES, Cost::Heavy),
    ];
    sized
        .chain(cubics)
        .flat_map(|((name, peer, prepare, targets), calls, cost)| {
            let families = [Family::Random, Family::Grid, Family::Near].into_iter().zip(targets);
            families.map(move |(family, &target)| Row { name, family, peer, target, calls, cost, prepare })
        })
        .chain(real::rows())
        .collect()
}

/// Reads the class and every rounded point of each hit.
#[inline(always)]
fn read(hits: Hits) {
    for hit in hits {
        match hit {
            Hit::Point(hit) => _ = black_box((hit.point(), hit.class(), hit.contact())),
            Hit::Overlap(overlap) => _ = black_box(overlap.points()),
        }
    }
}
