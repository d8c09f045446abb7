//! Triangles for a face with more corners: a fan from the first where that covers it, and else by cutting
//! ears (Meisters, "Polygons have ears", American Mathematical Monthly 82, 1975).

use bezout::{Sign, orient2d};

use crate::error::{InputError, Result};
use crate::limits;

/// Replaces the `triangles` of a fan, unless they all turn as the face does.
pub fn refine_fan(vertices: &[[f64; 3]], triangles: &mut [[u32; 3]]) -> Result<()> {
    let corners: Vec<u32> =
        triangles[0][..2].iter().copied().chain(triangles.iter().map(|corners| corners[2])).collect();
    let [u, v] = view(corners.iter().map(|&corner| vertices[corner as usize]));
    let points = corners.iter().map(|&corner| [vertices[corner as usize][u], vertices[corner as usize][v]]).collect();
    let mut ring = EarRing { points, neighbours: Vec::new() };
    let count = corners.len();
    if (2..count).all(|corner| ring.turn([0, corner - 1, corner]) == Sign::Positive) {
        return Ok(());
    }
    if count > limits::FACE_CORNERS {
        let limit = limits::FACE_CORNERS;
        return Err(InputError::limit(format!(
            "a face that is not convex has {count} corners, past the limit of {limit}"
        )));
    }
    ring.neighbours = (0..count).map(|corner| [(corner + count - 1) % count, (corner + 1) % count]).collect();
    let mut is_ear: Vec<bool> = (0..count).map(|corner| ring.is_ear(corner)).collect();
    let mut cursor = 1;
    for (cut, triangle) in triangles.iter_mut().enumerate() {
        // A face that crosses itself, or has no area, may have no ear. Any corner will do then.
        let tip = ring.from(cursor).take(count - cut).find(|&corner| is_ear[corner]).unwrap_or(cursor);
        let [before, after] = ring.neighbours[tip];
        *triangle = [corners[before], corners[tip], corners[after]];
        (ring.neighbours[before][1], ring.neighbours[after][0]) = (after, before);
        (is_ear[before], is_ear[after]) = (ring.is_ear(before), ring.is_ear(after));
        cursor = after;
    }
    Ok(())
}

/// The two coordinates in which the face is largest, in the order in which it turns counter-clockwise.
fn view(points: impl Iterator<Item = [f64; 3]> + Clone) -> [usize; 2] {
    let origin = points.clone().next().unwrap_or_default();
    let steps = points.map(|point| [0, 1, 2].map(|axis| 0.5 * point[axis] - 0.5 * origin[axis]));
    let size = steps.clone().flatten().fold(f64::MIN_POSITIVE, |size, step| size.max(step.abs()));
    let steps = steps.map(|step| step.map(|part| part / size));
    let area =
        |[u, v]: [usize; 2]| steps.clone().zip(steps.clone().skip(1)).map(|(a, b)| a[u] * b[v] - a[v] * b[u]).sum();
    let areas = [[0, 1], [1, 2], [2, 0]].map(|view| (area(view), view));
    let largest = areas.into_iter().max_by(|a: &(f64, _), b| a.0.abs().total_cmp(&b.0.abs()));
    largest.map_or([0, 1], |(area, [u, v])| if area < 0.0 { [v, u] } else { [u, v] })
}

/// The corners that are left.
struct EarRing {
    points: Vec<[f64; 2]>,
    neighbours: Vec<[usize; 2]>,
}

impl EarRing {
    #[inline(never)]
    fn turn(&self, [a, b, c]: [usize; 3]) -> Sign {
        orient2d(self.points[a], self.points[b], self.points[c]).unwrap_or(Sign::Zero)
    }

    fn from(&self, corner: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(corner), |&corner| Some(self.neighbours[corner][1]))
    }

    /// Whether the corner is convex, and its triangle holds no other point. A slit to a hole repeats points.
    fn is_ear(&self, tip: usize) -> bool {
        let [before, after] = self.neighbours[tip];
        let holds = |other: usize| {
            [[after, before], [before, tip], [tip, after]].iter().all(|&[from, to]| {
                self.points[other] != self.points[from] && self.turn([from, to, other]) != Sign::Negative
            })
        };
        self.turn([before, tip, after]) == Sign::Positive
            && !self.from(after).take_while(|&other| other != before).any(holds)
    }
}
