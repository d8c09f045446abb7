//! Which tier decides what.

use crate::number::tier::{Tier, count_tiers};
use crate::{Bezier, intersect};

fn algebraic_solves(a: [[f64; 2]; 4], b: [[f64; 2]; 4]) -> u64 {
    let [a, b] = [a, b].map(|points| Bezier::new(points).unwrap());
    let counts = count_tiers(|| {
        intersect(&a, &b).points().for_each(|hit| _ = std::hint::black_box((hit.point(), hit.parameters())))
    });
    counts[Tier::Exact as usize].1
}

#[test]
fn ordinary_pairs_need_no_algebra() {
    let mut state = 1_u64;
    let mut cubic = || {
        [(); 4].map(|()| {
            [(); 2].map(|()| {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                (state >> 11) as f64 / (1_u64 << 53) as f64
            })
        })
    };
    assert!((0..2000).map(|_| algebraic_solves(cubic(), cubic())).sum::<u64>() <= 2);
}

#[test]
fn a_shared_end_needs_none_but_a_touch_does() {
    let arch = [[0.0, 0.0], [1.0, 4.0], [2.0, 4.0], [3.0, 0.0]];
    assert_eq!(algebraic_solves(arch, [[3.0, 0.0], [3.1, -0.4], [5.0, -1.0], [6.0, 0.0]]), 0);
    assert_eq!(algebraic_solves(arch, arch.map(|[x, y]| [x, 6.0 - y])), 1);
}
