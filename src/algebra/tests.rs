//! The algebra against its definitions.

use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::number::{Exact, Fraction, Num, Surd, content};

fn integer() -> impl Strategy<Value = BigInt> {
    prop::collection::vec(any::<i64>(), 0..5)
        .prop_map(|factors| factors.into_iter().fold(BigInt::ZERO, |sum, next| (sum << 61) + next))
}

fn poly() -> impl Strategy<Value = IntPoly> {
    prop::collection::vec(integer(), 1..6).prop_map(IntPoly::new).prop_filter("not zero", |poly| !poly.is_zero())
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_integer_gcd_is_num_bigints(a in integer(), b in integer(), common in integer()) {
        let (a, b) = (a * &common, b * &common);
        prop_assert_eq!(content([&a, &b]), a.gcd(&b));
    }

    #[test]
    fn the_polynomial_gcd_finds_a_planted_factor(a in poly(), common in poly()) {
        let coprime = &a * &IntPoly::of([3, 1]) + IntPoly::of([1]);
        prop_assert_eq!((&a * &common).gcd(&(&coprime * &common)), common.primitive());
    }

    #[test]
    fn the_bernstein_form_goes_back(poly in poly(), extra in 0_usize..3) {
        prop_assert_eq!(IntPoly::from_scaled_bernstein(poly.scaled_bernstein(poly.degree() + extra)), poly);
    }

    #[test]
    fn planted_roots_are_found(planted in prop::collection::btree_map(-40_i64..40, 1_u32..4, 0..6), denominator in prop::sample::select(vec![1, 16, 21, 1 << 60])) {
        let factors = planted.iter().map(|(&numerator, &count)| IntPoly::of([-numerator, denominator]).power(count as usize));
        let poly = factors.fold(IntPoly::of([1, 0, 7]), |product, factor| &product * &factor);
        for range in [RootRange::All, RootRange::Unit] {
            let mut found = poly.roots(range);
            found.sort();
            let wanted = planted.iter().filter(|&(numerator, _)| range == RootRange::All || (0..=denominator).contains(numerator));
            prop_assert_eq!(found, wanted.map(|(&numerator, &count)| (Algebraic::Rational(Fraction::new(numerator.into(), denominator.into())), count)).collect::<Vec<_>>());
        }
    }

    #[test]
    fn roots_round_as_the_hardware_does(value in prop::num::f64::POSITIVE | prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL) {
        let Fraction { numerator, denominator } = Fraction::of(&value);
        let root = IntPoly::new(vec![-numerator, BigInt::ZERO, denominator]).distinct_roots(RootRange::All).remove(1);
        prop_assert_eq!(root.to_f64(), value.sqrt());
        prop_assert_eq!(root.through([&IntPoly::of([0, 0, 3]), &IntPoly::of([2])]).to_f64(), value * 1.5);
    }
}

proptest! {
    #![proptest_config(Config { cases: 30, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() })]

    #[test]
    fn residues_give_the_last_subresultants([a, b, common] in [4, 3, 2].map(|rows| prop::collection::vec(poly(), 1..=rows)), is_even: bool) {
        // Only even powers make every other subresultant vanish.
        let spread = |rows: Vec<IntPoly>| rows.into_iter().flat_map(|row| [Some(row), is_even.then(IntPoly::default)]).flatten().collect();
        let [a, b, common] = [a, b, common].map(|rows| Bivariate::new(spread(rows)));
        let (a, b) = (&a * &common, &b * &common);
        if a.degree() > 0 && b.degree() > 0 {
            let chain = super::subresultant::subresultants(&a, &b);
            if chain.len() > 1 {
                prop_assert_eq!(&super::modular::last_subresultants(&a, &b).unwrap(), &chain[chain.len() - 2..]);
            }
        }
    }

    #[test]
    fn bezouts_matrix_gives_the_last_subresultants([a, b] in [(); 2].map(|()| prop::collection::vec(poly(), 4))) {
        let (a, b) = (Bivariate::new(a), Bivariate::new(b));
        let (chain, last) = (super::subresultant::subresultants(&a, &b), super::subresultant::last_of_cubics(&a, &b));
        for (minor, wanted) in last.unwrap().into_iter().zip(&chain[chain.len() - 2..]) {
            prop_assert!(minor == *wanted || -minor == *wanted);
        }
    }

    #[test]
    fn words_narrow_a_root_as_far_as_they_are_sure(factor in poly(), bits in 0_u32..200, count in 0_usize..4, index in 1_u32..1001) {
        // Beside the root is a cluster of complex ones, which makes the values small.
        let root = Fraction::new(index.into(), 1001.into());
        let cluster = IntPoly::with_root(&root).power(2).scaled(&(BigInt::from(1) << bits)) + IntPoly::unit();
        let poly = &(&cluster.power(count) * &(&factor * &factor + IntPoly::unit())) * &IntPoly::with_root(&root);
        let cell = super::fixed::narrowed(&poly, &super::cell::Cell { index: 0.into(), depth: 0 }, 124);
        prop_assert!(cell.iter().map(|cell| cell.ends()).all(|[low, high]| low < root && root < high));
        if count == 0 && factor.degree() == 0 {
            prop_assert_eq!(cell.unwrap().depth, 124);
        }
    }

    #[test]
    fn signs_at_a_value_of_high_degree_are_those_of_its_composition(factor in poly(), top in poly(), gap in -2_i64..=2, bits in 0_u32..700) {
        let root = IntPoly::of([-2, 0, 1]).distinct_roots(RootRange::All).remove(1);
        // An even numerator makes the value rational, so that a root can be planted on it or just beside it.
        let even = top.substitute([&IntPoly::of([0, 0, 1]), &IntPoly::unit()], top.degree());
        let ratio = [even, IntPoly::of([0, 0, -1]).power(9) + IntPoly::of([3])];
        let value = Fraction::new(top.numerator_at(&Fraction::whole(2), top.degree()), BigInt::from(-509));
        let beside = &value + &Fraction::binary(gap.into(), bits.into());
        let poly = &(&factor * &IntPoly::of([1, 0, 1])) * &IntPoly::with_root(&beside);
        prop_assert_eq!(root.through(ratio.each_ref()).sign_of(&poly), poly.sign_at(&value));
    }

    #[test]
    fn clustered_roots_are_told_apart(center in prop::sample::select(vec![0_u32, 1, 2, 3]), bits in 100_u32..900, gaps in prop::collection::btree_set(-50_i64..50, 2..5)) {
        let denominator = BigInt::from(3) << bits;
        let planted: Vec<_> = gaps.iter().map(|&gap| Fraction::new((BigInt::from(center) << bits) + gap, denominator.clone())).collect();
        let poly = planted.iter().fold(IntPoly::of([1, 0, 7]), |product, root| &product * &IntPoly::with_root(root));
        let inside = planted.into_iter().filter(|root| (Fraction::whole(0)..=Fraction::whole(1)).contains(root));
        prop_assert_eq!(poly.distinct_roots(RootRange::Unit), inside.map(Algebraic::Rational).collect::<Vec<_>>());
    }
}

#[test]
fn equal_numbers_from_different_roots_are_equal() {
    let largest = |poly: IntPoly| poly.distinct_roots(RootRange::All).pop().unwrap();
    let square = largest(IntPoly::of([-2, 0, 0, 0, 1])).through([&IntPoly::of([0, 0, 1]), &IntPoly::of([1])]);
    let half = largest(IntPoly::of([-8, 0, 1])).through([&IntPoly::of([0, 1]), &IntPoly::of([2])]);
    assert_eq!(square, half);
    assert_eq!(Real::from_algebraic(square).to_string(), "0 + 1*sqrt(2)");
}

#[test]
fn several_square_roots_print_as_a_polynomial() {
    let show = |radicands: [i32; 2]| {
        let [Ok(first), Ok(second)] = radicands.map(|radicand| Num::<Exact>::load(&radicand).sqrt());
        Real::components(&Surd::whole(first + second))[0].to_string()
    };
    assert_eq!(show([2, 3]), "root of 1*x^4 - 10*x^2 + 1 in (2, 4)");
    assert_eq!(show([4, 9]), "5");
}

#[test]
fn a_symmetric_system_needs_a_shear() {
    let quadric =
        |[a, b, c]: [i32; 3]| Bivariate::from_monomials([(2, 0, a.into()), (0, 2, b.into()), (0, 0, c.into())]);
    let solutions = System::new(quadric([1, 1, -5]), quadric([1, -1, 3])).solve(RootRange::All, [&IntPoly::unit(); 2]);
    let mut points: Vec<_> =
        solutions.iter().map(|solution| solution.at.each_ref().map(|part| part.to_f64() as i32)).collect();
    points.sort_unstable();
    assert_eq!(points, [[-1, -2], [-1, 2], [1, -2], [1, 2]]);
}
