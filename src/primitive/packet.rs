//! A few boxes side by side, so that another is tested against them all at once.

use super::bounds::Bounds;

/// A set of a packet's boxes, one bit each.
pub type Mask = u8;

pub const PACKET_SIZE: usize = Mask::BITS as usize;

/// Boxes in `D` dimensions.
#[derive(Clone, Debug)]
pub struct BoxPacket<const D: usize> {
    min: [[f64; PACKET_SIZE]; D],
    max: [[f64; PACKET_SIZE]; D],
}

impl<const D: usize> BoxPacket<D> {
    /// NaN overlaps nothing.
    pub const EMPTY: Self = Self { min: [[f64::NAN; PACKET_SIZE]; D], max: [[f64::NAN; PACKET_SIZE]; D] };

    #[inline(always)]
    pub fn set(&mut self, lane: usize, [min, max]: [[f64; D]; 2]) {
        for axis in 0..D {
            (self.min[axis][lane], self.max[axis][lane]) = (min[axis], max[axis]);
        }
    }

    /// The least and the greatest corner.
    #[inline(always)]
    pub fn corners(&self, lane: usize) -> [[f64; D]; 2] {
        [std::array::from_fn(|axis| self.min[axis][lane]), std::array::from_fn(|axis| self.max[axis][lane])]
    }

    /// The boxes that overlap the one with these corners.
    #[inline(always)]
    pub fn overlapping_corners(&self, corners: [[f64; D]; 2]) -> Mask {
        // The compiler does not vectorise the plain loop. Every x86-64 has SSE2, so nothing is left to detect.
        #[cfg(target_arch = "x86_64")]
        if const { !cfg!(feature = "portable") } {
            return self.in_lanes(corners);
        }
        let [min, max] = corners;
        let overlaps = |lane: usize| {
            (0..D)
                .fold(true, |all, axis| all & (self.min[axis][lane] <= max[axis]) & (min[axis] <= self.max[axis][lane]))
        };
        (0..PACKET_SIZE).fold(0, |mask, lane| mask | Mask::from(overlaps(lane)) << lane)
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn in_lanes(&self, [min, max]: [[f64; D]; 2]) -> Mask {
        use safe_arch::{cmp_le_mask_m128d as at_most, m128d, move_mask_m128d};

        let mut mask = 0;
        for lane in [0, 2, 4, 6] {
            let pair = |row: &[f64; PACKET_SIZE]| m128d::from([row[lane], row[lane + 1]]);
            let mut all = m128d::from_bits([u64::MAX; 2]);
            for axis in 0..D {
                all &= at_most(pair(&self.min[axis]), [max[axis]; 2].into());
                all &= at_most([min[axis]; 2].into(), pair(&self.max[axis]));
            }
            mask |= move_mask_m128d(all) << lane;
        }
        mask as Mask
    }
}

impl BoxPacket<2> {
    #[inline(always)]
    pub fn new(boxes: impl Iterator<Item = Bounds>) -> Self {
        let mut packet = Self::EMPTY;
        for (lane, Bounds { min, max }) in (0..PACKET_SIZE).zip(boxes) {
            packet.set(lane, [min.into(), max.into()]);
        }
        packet
    }

    #[inline(always)]
    pub fn overlapping(&self, &Bounds { min, max }: &Bounds) -> Mask {
        self.overlapping_corners([min.into(), max.into()])
    }
}

/// The lanes in which any of the `rows` has any of the `numbers`.
#[inline(always)]
pub fn equal_lanes<const N: usize>(rows: &[[u32; PACKET_SIZE]; N], numbers: [u32; N]) -> Mask {
    #[cfg(target_arch = "x86_64")]
    if const { !cfg!(feature = "portable") } {
        use safe_arch::{cast_to_m128_from_m128i, cmp_eq_mask_i32_m128i, m128i, move_mask_m128};

        let mut mask = 0;
        for lane in [0, 4] {
            let mut any = m128i::default();
            for row in rows {
                let four = m128i::from([row[lane], row[lane + 1], row[lane + 2], row[lane + 3]]);
                for number in numbers {
                    any |= cmp_eq_mask_i32_m128i(four, [number; 4].into());
                }
            }
            mask |= move_mask_m128(cast_to_m128_from_m128i(any)) << lane;
        }
        return mask as Mask;
    }
    let has_one = |lane: usize| rows.iter().any(|row| numbers.contains(&row[lane]));
    (0..PACKET_SIZE).fold(0, |mask, lane| mask | Mask::from(has_one(lane)) << lane)
}

/// The numbers of the set bits, from the lowest.
#[inline(always)]
pub fn members(mask: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits = mask.into();
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

/// For up to a packet's worth of masks, each one's number with each of its members. One loop whose length cannot
/// be predicted costs less than one for each mask.
#[inline(always)]
pub fn all_members(masks: impl DoubleEndedIterator<Item = Mask>) -> impl Iterator<Item = [usize; 2]> {
    let all = masks.rfold(0, |all, mask| all << PACKET_SIZE | u64::from(mask));
    members(all).map(|bit| [bit / PACKET_SIZE, bit % PACKET_SIZE])
}

#[test]
fn a_packet_overlaps_as_its_boxes_do() {
    use super::point::Point;

    let ranges = [[0.0, 1.0], [1.0, 1.0], [2.0, 5.0], [f64::NEG_INFINITY, -0.0], [f64::NEG_INFINITY, f64::INFINITY]];
    let of = |x: [f64; 2], y: [f64; 2]| Bounds { min: Point::new(x[0], y[0]), max: Point::new(x[1], y[1]) };
    let all: Vec<_> = ranges.iter().flat_map(|&x| ranges.map(|y| of(x, y))).collect();
    for (boxes, other) in all.chunks(PACKET_SIZE).flat_map(|boxes| all.iter().map(move |other| (boxes, other))) {
        let found = members(BoxPacket::new(boxes.iter().copied()).overlapping(other));
        assert!(found.eq((0..boxes.len()).filter(|&lane| boxes[lane].overlaps(other))));
    }
}

#[test]
fn lanes_are_equal_where_a_row_has_one_of_the_numbers() {
    let rows = [[1, 2, 3, 4, 5, 6, 7, u32::MAX], [0, 0, 1, 9, 9, 2, 1 << 31, 0]];
    assert_eq!(equal_lanes(&rows, [1, 4]), 0b0000_1101);
    assert_eq!(equal_lanes(&rows, [u32::MAX, 2]), 0b1010_0010);
    assert_eq!(equal_lanes(&rows, [8, 1 << 31]), 0b0100_0000);
    assert_eq!(equal_lanes(&rows, [8, u32::MAX - 1]), 0);
}
