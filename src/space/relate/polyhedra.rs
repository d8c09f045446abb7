//! Two convex polyhedra, by a walk among separating axes.
//!
//! The solids meet if the origin is in their difference `M = A - B`, whose faces are normal to the
//! classic axes: a face's normal, or the cross product of two edges. Only one of those matters:
//! that of the face through which a ray from a centre of `M` toward the origin leaves. The simplex
//! method finds it without building `M`. It keeps a triangle of points of `M` that the ray passes
//! through, and swaps in the point that is farthest along the triangle's normal.
//!
//! It is Minkowski portal refinement (Snethen, "XenoCollide: complex collision made simple", Game
//! Programming Gems 7, 2008), in exact arithmetic.

use super::evidence::{Evidence, ExactVector, Number, sign};
use crate::number::{Scalar, Sign};
use crate::space::Polyhedron;

/// A point of `M`, from the centre, and the point of `A` that it comes from, from `A`'s centre.
#[derive(Clone)]
struct SupportPoint {
    whole: ExactVector,
    in_a: ExactVector,
}

/// A polyhedron as seen from a point of its relative interior.
struct Centered {
    center: ExactVector,
    vertices: Vec<ExactVector>,
    /// The spokes to a simplex around the centre.
    simplex: Vec<ExactVector>,
}

impl Centered {
    fn new<S: Scalar>(polyhedron: &Polyhedron<S>) -> Self {
        // Halving gives each corner a positive weight, and brings in no denominator.
        let (corners, half) = (Vec::from_iter(polyhedron.simplex().map(|p| p.load())), Number::load(&0.5));
        let center: ExactVector =
            corners[1..].iter().fold(corners[0].clone(), |center, corner| (center + corner) * &half);
        let vertices = polyhedron.vertices().iter().map(|vertex| vertex.load() - &center).collect();
        Self { vertices, simplex: corners.iter().map(|corner| corner - &center).collect(), center }
    }

    fn farthest(&self, direction: &ExactVector) -> &ExactVector {
        let first = (self.vertices[0].dot(direction), &self.vertices[0]);
        let others = self.vertices[1..].iter().map(|vertex| (vertex.dot(direction), vertex));
        others.fold(first, |best, next| if sign(&(&next.0 - &best.0)) == Sign::Positive { next } else { best }).1
    }
}

/// Three independent spokes. A vector's product with a row is its weight on that spoke, times `volume`.
struct Basis {
    spokes: [SupportPoint; 3],
    rows: [ExactVector; 3],
    volume: Number,
}

impl Basis {
    fn new(spokes: [SupportPoint; 3]) -> Self {
        let [a, b, c] = spokes.each_ref().map(|spoke| &spoke.whole);
        let rows = [b.cross(c), c.cross(a), a.cross(b)];
        let volume = rows[0].dot(a);
        let way = sign(&volume);
        Self { rows: rows.map(|row| row * Number::one().signed(way)), volume: volume.signed(way), spokes }
    }

    /// The first three of `spokes` that are independent and have `target` in their cone.
    fn around(target: &ExactVector, spokes: &[SupportPoint]) -> Option<Self> {
        let triples = (0..spokes.len()).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| [i, j, k])));
        triples.map(|triple| Self::new(triple.map(|index| spokes[index].clone()))).find(|basis| {
            !sign(&basis.volume).is_zero() && basis.rows.iter().all(|row| sign(&row.dot(target)) != Sign::Negative)
        })
    }

    /// Swaps `entering` in so that `targets[0]` stays in the cone. The other targets break ties as
    /// ever smaller nudges to it would, so that no basis comes twice.
    fn pivot(self, entering: SupportPoint, targets: [&ExactVector; 4]) -> Self {
        let rates = self.rows.each_ref().map(|row| row.dot(&entering.whole));
        let leaving = (0..3).filter(|&index| sign(&rates[index]) == Sign::Positive).min_by(|&i, &j| {
            let contrast = &self.rows[i] * &rates[j] - &self.rows[j] * &rates[i];
            let mut orders = targets.iter().map(|target| sign(&contrast.dot(target)));
            orders.find(|order| !order.is_zero()).unwrap_or(Sign::Zero).into()
        });
        let mut spokes = self.spokes;
        // The rates sum to more than the volume, so one is positive.
        spokes[leaving.unwrap_or_default()] = entering;
        Self::new(spokes)
    }
}

pub fn evidence<S: Scalar>(a: &Polyhedron<S>, b: &Polyhedron<S>) -> Evidence {
    let have_interiors = a.dimension() == 3 && b.dimension() == 3;
    let (a, b) = (Centered::new(a), Centered::new(b));
    let target = &b.center - &a.center;
    let mut spokes: Vec<_> = (a.simplex.iter().map(|spoke| SupportPoint { whole: spoke.clone(), in_a: spoke.clone() }))
        .chain(b.simplex.iter().map(|spoke| SupportPoint { whole: -spoke.clone(), in_a: triple([0; 3]) }))
        .collect();
    // If `M` is flat, its normals either separate the solids or fill up the basis, with no weight.
    for normal in if have_interiors { Vec::new() } else { normals(&spokes) } {
        match sign(&normal.dot(&target)) {
            Sign::Zero => spokes.push(SupportPoint { whole: normal, in_a: triple([0; 3]) }),
            way => return Evidence::Axis(normal * Number::one().signed(way)),
        }
    }
    let mut basis = Basis::around(&target, &spokes).expect("the spokes' cone is the space that holds the target");
    let [first, second, third] = basis.spokes.clone().map(|spoke| spoke.whole);
    loop {
        // Heights along the triangle's normal. The triangle's own is the volume.
        let normal = &basis.rows[0] + &basis.rows[1] + &basis.rows[2];
        let height = normal.dot(&target);
        match sign(&(&height - &basis.volume)) {
            Sign::Negative if have_interiors => {
                // The centres keep a positive weight, so this point is interior to both solids.
                let parts = basis.spokes.iter().zip(&basis.rows).map(|(spoke, row)| &spoke.in_a * row.dot(&target));
                return Evidence::Point(parts.fold(&a.center * &basis.volume, |sum, part| sum + part), basis.volume);
            }
            Sign::Negative => return Evidence::Touching,
            _ => {}
        }
        let in_a = a.farthest(&normal).clone();
        let whole = &in_a - b.farthest(&-normal.clone());
        let top = normal.dot(&whole);
        if sign(&(height - &top)) == Sign::Positive {
            return Evidence::Axis(normal);
        }
        if sign(&(top - &basis.volume)) != Sign::Positive {
            return Evidence::Touching;
        }
        basis = basis.pivot(SupportPoint { whole, in_a }, [&target, &first, &second, &third]);
    }
}

/// A basis of the directions that are perpendicular to all the spokes.
fn normals(spokes: &[SupportPoint]) -> Vec<ExactVector> {
    let mut normals = vec![triple([1, 0, 0]), triple([0, 1, 0]), triple([0, 0, 1])];
    for SupportPoint { whole, .. } in spokes {
        if let Some(index) = normals.iter().position(|normal| !sign(&normal.dot(whole)).is_zero()) {
            let lost = normals.remove(index);
            normals = normals.iter().map(|normal| normal * lost.dot(whole) - &lost * normal.dot(whole)).collect();
        }
    }
    normals
}

fn triple([x, y, z]: [i32; 3]) -> ExactVector {
    ExactVector::new(Number::load(&x), Number::load(&y), Number::load(&z))
}
