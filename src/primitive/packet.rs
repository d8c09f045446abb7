//! A few boxes side by side, so that another is tested against them all at once.

use super::bounds::Bounds;

/// A set of a packet's boxes, one bit each.
pub type Mask = u8;

pub struct BoxPacket([[f64; BoxPacket::SIZE]; 4]);

impl BoxPacket {
    pub const SIZE: usize = Mask::BITS as usize;

    #[inline(always)]
    pub fn new(boxes: impl Iterator<Item = Bounds>) -> Self {
        // NaN overlaps nothing.
        let mut sides = [[f64::NAN; Self::SIZE]; 4];
        for (index, Bounds { min, max }) in (0..Self::SIZE).zip(boxes) {
            [sides[0][index], sides[1][index], sides[2][index], sides[3][index]] = [min.x, min.y, max.x, max.y];
        }
        Self(sides)
    }

    #[inline(always)]
    pub fn overlapping(&self, Bounds { min, max }: &Bounds) -> Mask {
        let [left, bottom, right, top] = &self.0;
        let mut mask = 0_u64;
        for index in 0..Self::SIZE {
            let overlaps =
                (left[index] <= max.x) & (bottom[index] <= max.y) & (min.x <= right[index]) & (min.y <= top[index]);
            mask |= if overlaps { 1 << index } else { 0 };
        }
        mask as Mask
    }
}

#[inline(always)]
pub fn members(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lowest
    })
}
