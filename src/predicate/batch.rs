//! `orient2d` over slices, in loops without branches that compile to SIMD.

use super::orientation::{area, orient2d};
use crate::error::Error;
use crate::number::tier::with_best_product;
use crate::number::{DoubleDouble, Filter, Fused, Grid, Product, RingNumber, Sign, Split};
use crate::primitive::Point;

/// Small enough to stay in the first-level cache between the passes.
const BLOCK: usize = 64;

/// With fewer doubts than this in a block, the later tiers are cheaper one at a time.
const DOUBTS_WORTH_A_PASS: usize = BLOCK / 8;

/// Writes [`orient2d`]`(a[i], b[i], c[i])` to `signs[i]`, several at a time.
///
/// The four slices must have one length. After an error, `signs` is only partly written.
///
/// ```
/// use bezout::{Point, Sign, orient2d_batch};
///
/// let (a, b) = ([Point::new(0.0, 0.0); 2], [Point::new(2.0, 2.0); 2]);
/// let mut signs = [Sign::Zero; 2];
/// orient2d_batch(&a, &b, &[Point::new(0.0, 1.0), Point::new(1.0, 1.0)], &mut signs)?;
/// assert_eq!(signs, [Sign::Positive, Sign::Zero]);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn orient2d_batch(a: &[Point], b: &[Point], c: &[Point], signs: &mut [Sign]) -> Result<(), Error> {
    if [a.len(), b.len(), c.len()] != [signs.len(); 3] {
        return Err(Error::LengthsDiffer);
    }
    let signs = std::cell::Cell::from_mut(signs).as_slice_of_cells();
    with_best_product(
        #[inline(always)]
        || blocks::<Fused>(a, b, c, signs),
        #[inline(always)]
        || blocks::<Split>(a, b, c, signs),
    )
}

#[inline(always)]
fn blocks<P: Product>(a: &[Point], b: &[Point], c: &[Point], signs: &[std::cell::Cell<Sign>]) -> Result<(), Error> {
    for (((a, b), c), signs) in a.chunks(BLOCK).zip(b.chunks(BLOCK)).zip(c.chunks(BLOCK)).zip(signs.chunks(BLOCK)) {
        let mut found = [None; BLOCK];
        let found = &mut found[..signs.len()];
        let mut doubts = pass::<Filter>(a, b, c, found);
        // Where one triple is of integers, the rest tend to be.
        if doubts >= DOUBTS_WORTH_A_PASS && area::<Grid, f64>(&a[0], &b[0], &c[0]).sign().is_ok() {
            doubts = pass::<Grid>(a, b, c, found);
        }
        if doubts >= DOUBTS_WORTH_A_PASS {
            doubts = pass::<DoubleDouble<P>>(a, b, c, found);
        }
        for (sign, found) in signs.iter().zip(&*found) {
            sign.set(found.unwrap_or(Sign::Zero));
        }
        if doubts > 0 {
            for (index, _) in found.iter().enumerate().filter(|(_, found)| found.is_none()) {
                signs[index].set(orient2d(a[index], b[index], c[index])?);
            }
        }
    }
    Ok(())
}

/// Runs one tier over a block, and counts what it leaves in doubt.
#[inline(always)]
fn pass<R: RingNumber>(a: &[Point], b: &[Point], c: &[Point], found: &mut [Option<Sign>]) -> usize {
    for (((a, b), c), found) in a.iter().zip(b).zip(c).zip(&mut *found) {
        *found = area::<R, f64>(a, b, c).sign().ok();
    }
    found.iter().map(|found| u8::from(found.is_none())).sum::<u8>().into()
}
