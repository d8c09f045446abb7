//! Shapes in space through the public API. One binary, so that the formulas are compiled once.

mod cylinders;
mod every_pair;
mod examples;
mod hits;
mod meshes;
mod mixed;
mod polyhedra;
mod proofs;
mod solids;
mod transform;
mod triangles;

use bezout::space::Point3;
use bezout::{BigRational, Scalar};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

type Triple = [f64; 3];

/// Seeded, so that a run can be repeated. `PROPTEST_CASES` asks for a longer one.
fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|text| text.parse().ok()).unwrap_or(cases);
    let max_global_rejects = 10 * cases;
    Config { cases, max_global_rejects, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() }
}

/// Points of a small lattice, where degenerate positions are common.
fn lattice(reach: i32) -> impl Strategy<Value = Triple> + Clone {
    prop::array::uniform3((-reach..=reach).prop_map(f64::from))
}

fn direction(reach: i32) -> impl Strategy<Value = Triple> + Clone {
    lattice(reach).prop_filter("zero", |vector| *vector != [0.0; 3])
}

fn along(point: Triple, step: Triple, t: f64) -> Triple {
    [0, 1, 2].map(|axis| point[axis] + t * step[axis])
}

/// The same point in the scalar that has no float filter.
fn unfiltered(point: impl Into<Point3>) -> Point3<BigRational> {
    point.into().map(|value| value.to_rational().unwrap())
}

/// A rotation with a scaling, which is exact on small whole numbers.
#[derive(Clone, Copy, Debug)]
struct Motion {
    /// With real part 1, the quaternion that turns and scales by its norm.
    axis: Triple,
    zoom: f64,
}

impl Motion {
    const NONE: Self = Self { axis: [0.0; 3], zoom: 1.0 };

    /// At magnitudes from subnormal to near the largest float.
    fn any() -> impl Strategy<Value = Self> {
        let zooms = vec![1.0, 1.0, 1.0, f64::from_bits(1), 0.5_f64.powi(270), 2_f64.powi(60), 2_f64.powi(1010)];
        (lattice(2), prop::sample::select(zooms)).prop_map(|(axis, zoom)| Self { axis, zoom })
    }

    fn point(self, p: Triple) -> Triple {
        let [x, y, z] = self.axis;
        let (cross, dot) =
            ([y * p[2] - z * p[1], z * p[0] - x * p[2], x * p[1] - y * p[0]], x * p[0] + y * p[1] + z * p[2]);
        [0, 1, 2].map(|i| (p[i] * (2.0 - self.norm()) + 2.0 * (self.axis[i] * dot + cross[i])) * self.zoom)
    }

    fn length(self, length: f64) -> f64 {
        length * self.norm() * self.zoom
    }

    fn norm(self) -> f64 {
        1.0 + self.axis.iter().map(|part| part * part).sum::<f64>()
    }
}
