//! Packed wires, checked in plain rational arithmetic.

use bezout::fit::{Duct, MOST_WIRES, Packing, pack, smallest_hole};
use bezout::{BigRational, Circle, Error, Point};
use num_traits::Signed;
use proptest::prelude::*;

use crate::{exactly, seeded};

fn step(from: &Point, to: &Point) -> [BigRational; 2] {
    [exactly(to.x) - exactly(from.x), exactly(to.y) - exactly(from.y)]
}

fn norm([x, y]: &[BigRational; 2]) -> BigRational {
    x * x + y * y
}

/// Gives the number of placed wires.
#[track_caller]
fn assert_valid(packing: &Packing, radii: &[f64]) -> usize {
    assert_eq!(packing.wires().len(), radii.len());
    assert!(packing.wires().iter().zip(radii).all(|(wire, radius)| wire.is_none_or(|wire| wire.radius() == radius)));
    let (duct, wires) = (packing.duct(), packing.wires().iter().flatten());
    let discs: Vec<_> = wires.clone().chain(duct.core()).collect();
    for (index, disc) in discs.iter().enumerate() {
        let radius = exactly(*disc.radius());
        for other in &discs[..index] {
            assert!(norm(&step(disc.center(), other.center())) >= (&radius + exactly(*other.radius())).pow(2));
        }
        if let Some(hole) = duct.hole() {
            let room = exactly(*hole.radius()) - &radius;
            assert!(!room.is_negative() && norm(&step(disc.center(), hole.center())) <= room.pow(2));
        }
        for (start, end) in duct.corners().iter().zip(duct.corners().iter().cycle().skip(1)) {
            let (edge, [x, y]) = (step(start, end), step(start, disc.center()));
            let height = &edge[0] * y - &edge[1] * x;
            assert!(height.is_positive() && height.pow(2) >= radius.pow(2) * norm(&edge));
        }
    }
    wires.count()
}

fn hole(radius: f64) -> Duct {
    Duct::round(Circle::new([0.0; 2], radius).unwrap())
}

fn placed(radii: &[f64], duct: &Duct) -> usize {
    assert_valid(&pack(radii, duct).unwrap(), radii)
}

fn least_hole(radii: &[f64], core: Option<f64>) -> f64 {
    let packing = smallest_hole(radii, core).unwrap();
    assert_eq!(assert_valid(&packing, radii), radii.len());
    let radius = *packing.duct().hole().unwrap().radius();
    assert!(core.is_some() || placed(radii, &hole(radius.next_down())) < radii.len());
    radius
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn wires_never_overlap_nor_leave_the_duct(
        tenths in prop::collection::vec(1..=12, 1..20),
        scale in prop::sample::select(&[1.0, 1.0, 1.0, 1e-30, 1e30][..]),
        shift in prop::sample::select(&[0.0, 1e7, 1e13][..]),
        is_round: bool,
        has_core: bool,
    ) {
        let at = |point: [f64; 2]| point.map(|value| (value + shift) * scale);
        let mut duct = Duct::round(Circle::new(at([0.0, 0.0]), 3.0 * scale).unwrap());
        if !is_round {
            duct = Duct::polygon([[-3.0, -2.0], [-2.5, 2.1], [0.3, 3.0], [4.0, -2.0]].map(at)).unwrap();
        }
        if has_core {
            duct = duct.with_core(Circle::new(at([0.4, 0.1]), 0.5 * scale).unwrap()).unwrap();
        }
        let radii: Vec<_> = tenths.into_iter().map(|size| f64::from(size) / 10.0 * scale).collect();
        prop_assert!(placed(&radii, &duct) >= radii.len().min(2));
    }
}

#[test]
fn the_smallest_holes_for_few_equal_wires_are_the_best_possible() {
    let (root_two, root_three) = (2_f64.sqrt(), 3_f64.sqrt());
    for (count, best) in [(1, 1.0), (2, 2.0), (3, 1.0 + 2.0 / root_three), (4, 1.0 + root_two), (7, 3.0)] {
        for radius in [1.0, 0.35] {
            let found = least_hole(&vec![radius; count], None);
            assert!((found / radius - best).abs() < 1e-13, "{count} wires of {radius} need {found}");
        }
    }
    assert!((least_hole(&[1.0; 6], Some(1.0)) - 3.0).abs() < 1e-13);
}

#[test]
fn the_search_works_at_the_ends_of_the_range() {
    assert_eq!(least_hole(&[5e-324; 2], None), 1e-323);
    assert_eq!(least_hole(&[f64::MAX], None), f64::MAX);
    assert_eq!(smallest_hole(&[1e308; 2], None).err(), Some(Error::NotRepresentable));
}

#[test]
fn a_fit_with_no_room_to_spare_is_found() {
    let square = Duct::polygon([[0.0, 0.0], [0.0, 6.0], [6.0, 6.0], [6.0, 0.0], [0.0, 0.0]]).unwrap();
    let packing = pack(&[1.0; 10], &square).unwrap();
    assert_eq!((assert_valid(&packing, &[1.0; 10]), packing.fill_ratio()), (9, std::f64::consts::FRAC_PI_4));
    assert_eq!(placed(&[2.0, 3.0, 1.0], &hole(2.0)), 1);
    assert_eq!(placed(&[1.0; 3], &hole(2.0)), 2);
}

#[test]
fn small_wires_fill_the_gaps_between_large_ones() {
    // Beside two wires of half the hole's radius there is room for two of a third of it.
    assert_eq!(placed(&[1.99, 3.0, 1.99, 3.0, 1.99], &hole(6.0)), 4);
    let square = Duct::polygon([[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]]).unwrap();
    assert_eq!(placed(&[1.0, 0.5, 0.18, 0.17, 0.17, 0.17, 0.17], &square), 5);
}

#[test]
fn wires_thinner_than_an_ulp_of_the_duct_find_room() {
    assert_eq!(placed(&[1.0; 12], &hole(1e20)), 12);
    assert_eq!(placed(&[1.0, 1e-30, 1e-30, 1e-30, 1e-300], &hole(1.5)), 5);
}

#[test]
fn bad_input_is_refused() {
    let star = [[0.0, 3.0], [2.0, -3.0], [-3.0, 1.0], [3.0, 1.0], [-2.0, -3.0]];
    let triangle = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];
    for corners in [&star[..], &triangle.repeat(2), &triangle[..2], &[], &[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]]] {
        assert_eq!(Duct::polygon(corners.iter().copied()), Err(Error::NotConvex));
    }
    assert_eq!(hole(1.0).with_core(Circle::new([0.0; 2], 2.0).unwrap()), Err(Error::CoreOutsideDuct));
    assert_eq!(pack(&[1.0, -1.0], &hole(1.0)), Err(Error::RadiusNotPositive));
    assert_eq!(smallest_hole(&[f64::NAN], None), Err(Error::NotFinite));
    assert_eq!(smallest_hole(&[], None), Err(Error::RadiusNotPositive));
    assert!(matches!(pack(&vec![1.0; MOST_WIRES + 1], &hole(1.0)), Err(Error::Limit { .. })));
}
