//! Wires in a duct.

mod duct;
mod placer;
mod position;

pub use duct::{Duct, MOST_CORNERS};
use placer::Placer;

use super::between::check_radius;
use crate::error::Error;
use crate::shape::Circle;
use crate::sort::sort_by;

/// The most wires in one packing. Each is tested against every other.
pub const MOST_WIRES: usize = 10_000;

/// The factor between the holes that [`smallest_hole`] tries before it bisects.
const GROWTH: f64 = 1.01;

/// Wires in a duct. See [`pack`].
#[derive(Clone, Debug, PartialEq)]
pub struct Packing {
    duct: Duct,
    wires: Vec<Option<Circle>>,
}

impl Packing {
    /// The duct.
    pub fn duct(&self) -> &Duct {
        &self.duct
    }

    /// Each wire in the order of the given radii, or `None` for one that found no room.
    pub fn wires(&self) -> &[Option<Circle>] {
        &self.wires
    }

    /// The area of the placed wires over that of the duct less its core, good to a few ulps.
    pub fn fill_ratio(&self) -> f64 {
        self.duct.share_of(self.wires.iter().flatten())
    }
}

/// Places wires greedily: the largest first, each against two things that are already there, and
/// from the duct's walls inward. A wire that finds no room might fit in another arrangement.
///
/// # Laws
///
/// - Exact predicates prove of the returned `f64` circles that no two overlap, that none overlaps
///   the core, and that all lie within the duct. They may touch.
/// - The result is the same on every machine.
///
/// ```
/// use bezout::fit::{Duct, pack};
///
/// let duct = Duct::polygon([[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [0.0, 2.0]])?;
/// let packing = pack(&[1.0, 1.0, 1.0, 0.2], &duct)?;
/// let placed: Vec<_> = packing.wires().iter().map(Option::is_some).collect();
/// assert_eq!(placed, [true, true, false, true]);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn pack(radii: &[f64], duct: &Duct) -> Result<Packing, Error> {
    let bundle = Bundle::new(radii)?;
    let mut wires = vec![None; radii.len()];
    for (index, wire) in bundle.place(duct) {
        wires[index] = wire;
    }
    Ok(Packing { duct: duct.clone(), wires })
}

/// Searches for the smallest round hole about the origin in which [`pack`] places every wire, with
/// a core of `core_radius` at its centre if one is given.
///
/// It grows the hole in steps of 1% from a lower bound until all fit, and then bisects. So the next
/// smaller `f64` does not do; but a greedy placement may by luck fit a still smaller hole. With
/// neither wire nor core there is no smallest hole, and the error is [`Error::RadiusNotPositive`].
///
/// ```
/// let packing = bezout::fit::smallest_hole(&[1.0; 7], None)?;
/// assert!((3.0..3.0 + 1e-12).contains(packing.duct().hole().unwrap().radius()));
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn smallest_hole(radii: &[f64], core_radius: Option<f64>) -> Result<Packing, Error> {
    let bundle = Bundle::new(radii)?;
    let about_origin = |radius| Circle::new([0.0; 2], radius);
    let core = core_radius.map(about_origin).transpose()?;
    let duct = |radius| {
        let duct = Duct::round(about_origin(radius)?);
        core.into_iter().try_fold(duct, Duct::with_core)
    };
    let holds_all = |radius| match duct(radius) {
        Err(Error::CoreOutsideDuct) => Ok(false),
        duct => Ok::<_, Error>(bundle.place(&duct?).all(|(_, wire)| wire.is_some())),
    };

    // The hole must have the area of all that is in it. One step less is too small, however this rounds.
    let by_area = radii.iter().copied().chain(core_radius).fold(0.0, libm::hypot).min(f64::MAX);
    let (mut too_small, mut enough) = ((by_area / GROWTH).next_down().max(0.0), by_area);
    while !holds_all(enough)? {
        if enough == f64::MAX {
            return Err(Error::NotRepresentable);
        }
        (too_small, enough) = (enough, (enough * GROWTH).max(enough.next_up()).min(f64::MAX));
    }
    debug_assert!(too_small < enough, "the bisection starts from a bracket");
    while too_small.next_up() < enough {
        let middle = too_small.midpoint(enough);
        *if holds_all(middle)? { &mut enough } else { &mut too_small } = middle;
    }
    pack(radii, &duct(enough)?)
}

/// Checked radii, in the order of their placement.
struct Bundle {
    /// Each radius with its index in the input, largest first.
    wires: Vec<(usize, f64)>,
    sizes: Vec<f64>,
}

impl Bundle {
    fn new(radii: &[f64]) -> Result<Self, Error> {
        if radii.len() > MOST_WIRES {
            return Err(Error::Limit { what: "the number of wires", most: MOST_WIRES });
        }
        radii.iter().try_for_each(check_radius)?;
        let mut wires: Vec<_> = radii.iter().copied().enumerate().collect();
        sort_by(&mut wires, |(_, first), (_, second)| second.total_cmp(first));
        let mut sizes: Vec<_> = wires.iter().map(|&(_, radius)| radius).collect();
        sizes.dedup();
        Ok(Self { wires, sizes })
    }

    /// Places each wire as it is asked for.
    fn place(&self, duct: &Duct) -> impl Iterator<Item = (usize, Option<Circle>)> {
        let mut placer = Placer::new(duct, &self.sizes);
        self.wires.iter().map(move |&(index, radius)| (index, placer.place(radius)))
    }
}
