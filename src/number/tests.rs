//! Each ring against exact rationals on random formulas, and which tier decides what.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::tier::{Tier, count_tiers};
use super::*;

/// A sum of products of differences, less a float near its value: a close call by construction.
#[derive(Clone, Debug)]
struct Formula {
    terms: Vec<Vec<(f64, f64)>>,
}

impl Formula {
    fn term<R: RingNumber>(factors: &[(f64, f64)]) -> Num<R> {
        factors.iter().map(|(a, b)| Num::difference(a, b)).reduce(|product, factor| product * factor).unwrap()
    }

    fn value<R: RingNumber>(&self) -> Num<R> {
        self.terms.iter().map(|factors| Self::term(factors)).reduce(|sum, term| sum + term).unwrap()
    }

    /// The value less its `count` leading floats.
    fn residue<R: RingNumber>(&self, count: usize) -> Num<R> {
        let (mut exact, mut residue) = (self.value::<Exact>(), self.value::<R>());
        for _ in 0..count {
            let Ok([leading]) = Surd::whole(exact.clone()).round();
            if leading.is_finite() {
                (exact, residue) = (exact - Num::load(&leading), residue - Num::load(&leading));
            }
        }
        residue
    }

    /// A quotient, and one with a root.
    fn surds<R: RingNumber>(&self) -> [Surd<R>; 2] {
        let [first, last] = [&self.terms[0], &self.terms[self.terms.len() - 1]].map(|factors| Self::term::<R>(factors));
        let with_root = Surd::quotient([self.value()], first.squared() + Num::load(&5e-324))
            .with_root([last.clone()], last.squared() + first.squared());
        [Surd::quotient([self.value()], Num::load(&3)), with_root]
    }
}

fn formula() -> impl Strategy<Value = Formula> {
    let number = || prop_oneof![-1.0..1.0, (-9..9).prop_map(f64::from), (-9..9).prop_map(|n| f64::from(n) / 3.0)];
    let scale =
        prop_oneof![Just(0), -1074..1020, -370..-330, -540..-500].prop_map(|exponent| libm::scalbn(1.0, exponent));
    (1_usize..4, scale).prop_flat_map(move |(degree, scale)| {
        let factor = (number(), number()).prop_map(move |(a, b)| (a * scale, b * scale));
        prop::collection::vec(prop::collection::vec(factor, degree), 1..4).prop_map(|terms| Formula { terms })
    })
}

/// Integers whose products are on either side of `2^53`.
fn whole_formula() -> impl Strategy<Value = Formula> {
    (1_usize..4).prop_flat_map(|degree| {
        let size = 1_i64 << (54 / degree);
        let factor = (-size..size, -9..9).prop_map(|(a, b)| (a as f64, f64::from(b)));
        prop::collection::vec(prop::collection::vec(factor, degree), 1..4).prop_map(|terms| Formula { terms })
    })
}

fn check<R: RingNumber>(formula: &Formula) {
    for count in 0..4 {
        let Ok(expected) = formula.residue::<Exact>(count).sign();
        assert!(
            formula.residue::<R>(count).sign().ok().is_none_or(|sign| sign == expected),
            "{}",
            std::any::type_name::<R>()
        );
    }
    for (exact, surd) in formula.surds::<Exact>().iter().zip(formula.surds::<R>()) {
        let Ok([expected]) = exact.round();
        assert!(surd.round().ok().is_none_or(|[nearest]| nearest.to_bits() == expected.to_bits()));
    }
}

proptest! {
    #![proptest_config(Config { cases: 6000, rng_seed: RngSeed::Fixed(1730), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_ring_is_ever_wrong(formula in prop_oneof![9 => formula(), 1 => whole_formula()]) {
        check::<Filter>(&formula);
        check::<Grid>(&formula);
        check::<DoubleDouble<Fused>>(&formula);
        check::<Sparse<DoubleDouble<Split>>>(&formula);
        check::<TripleDouble<Fused>>(&formula);
        check::<Sparse<TripleDouble<Split>>>(&formula);
        check::<Wide>(&formula);
    }

    #[test]
    fn rounding_agrees_with_hardware(a in prop::num::f64::POSITIVE | prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL, b in prop::num::f64::NORMAL) {
        let Ok([quotient]) = Surd::<Exact>::quotient([Num::load(&a)], Num::load(&b)).round();
        let Ok([root]) = Surd::<Exact>::whole(Num::zero()).with_root([Num::one()], Num::load(&a)).round();
        prop_assert_eq!((quotient.to_bits(), root), ((a / b).to_bits(), a.sqrt()));
    }
}

fn deciding_tier<S: Scalar>([a, b, c, d]: [S; 4]) -> Tier {
    let (a, b, c, d) = (&a, &b, &c, &d);
    let counts = count_tiers(|| {
        decide!(S, known true, R => (Num::<R>::load(a) * Num::load(a) * Num::load(b) - Num::load(c) * Num::load(c) * Num::load(d)).sign());
    });
    counts.into_iter().find(|&(_, count)| count == 1).unwrap().0
}

#[test]
fn each_tier_decides_what_it_is_for() {
    assert_eq!(deciding_tier([0.1, 0.2, 0.3, 0.4]), Tier::Filter);
    assert_eq!(deciding_tier([6.0, 1.0, 3.0, 4.0]), Tier::Grid);
    assert_eq!(deciding_tier([0.1, 0.9, 0.3, 0.1]), Tier::Pair);
    assert_eq!(deciding_tier([0.75, 1.0, 0.375, 4.0]), Tier::Pair);
    assert_eq!(deciding_tier([0.1, 0.7, 0.1, 0.7]), Tier::Wide);
    assert_eq!(deciding_tier([1e300, 2.0, 1e300, 3.0]), Tier::Wide);
    assert_eq!(deciding_tier([1e300, 1.0, 1e-300, 1.0]), Tier::Exact);
    assert_eq!(deciding_tier([1, 2, 3, 4].map(|n| num_rational::BigRational::from_integer(n.into()))), Tier::Exact);
}

#[test]
fn three_floats_round_a_crossing_at_an_angle_of_an_ulp() {
    fn crossing<S: Scalar>(number: impl Fn(f64) -> S) -> crate::Point {
        let [a, b] = [[[0.1, 0.3], [0.7, 0.9]], [[0.1, 0.3_f64.next_up()], [0.7, 0.9_f64.next_down()]]]
            .map(|[start, end]| crate::Segment::new(start.map(&number), end.map(&number)).unwrap());
        crate::intersect(&a, &b).points().next().unwrap().point()
    }
    let expected = crossing(|number| num_rational::BigRational::from_float(number).unwrap());
    let counts = count_tiers(|| assert_eq!(crossing(|number| number), expected));
    assert_eq!(counts[Tier::Triple as usize..], [(Tier::Triple, 1), (Tier::Wide, 0), (Tier::Exact, 0)]);
}

#[test]
fn a_touch_on_integers_stays_in_plain_floats() {
    let [a, b] = [([0, 0], 1), ([3, 4], 4)].map(|(center, radius)| crate::Circle::new(center, radius).unwrap());
    let touch = || crate::intersect(&a, &b).points().next().unwrap().point();
    let counts = count_tiers(|| assert_eq!(touch(), crate::Point::new(0.6, 0.8)));
    assert!(counts[Tier::Pair as usize..].iter().all(|&(_, count)| count == 0), "{counts:?}");
}

#[test]
fn a_pair_keeps_the_error_that_it_is_given() {
    let one = Num::<DoubleDouble<Split>>::load(&1.0);
    for start in [one.clone(), (0..20).fold(one.clone(), |product, _| product * &one)] {
        let sign = |gap: f64| (Num(start.0.give_or_take(1e-20)) - &one + Num::load(&gap)).sign().ok();
        assert_eq!([-1e-18, -1e-20, 1e-20, 1e-18].map(sign), [Some(Sign::Negative), None, None, Some(Sign::Positive)]);
    }
}

#[test]
fn enclosures_of_long_radicals_decide_only_what_they_can() {
    let power = |bits| Num::<Exact>::load(&num_rational::BigRational::new(1.into(), 2.into()).pow(bits));
    // A long number just above one, less the root of its square moved a little.
    let long = Num::one() + power(5000);
    let sign = |nudge: Num<Exact>| {
        let Ok(root) = (long.squared() + nudge).sqrt();
        let Ok(sign) = (&long - root).sign();
        sign
    };
    let nudges = [power(3), power(3000), power(20_000), -power(20_000), -power(3000), -power(3)];
    assert_eq!(nudges.map(sign).map(|sign| sign as i8), [-1, -1, -1, 1, 1, 1]);
}

#[test]
fn a_long_fraction_rounds_to_its_side_of_a_tie() {
    let long = Fraction::whole(num_bigint::BigInt::from(3).pow(200));
    for low in [1.0, 1.0_f64.next_down(), -0.3, 7e-290, 1e-310, 3e300, -5e20] {
        let ends = [low, low.next_up()].map(|end| Fraction::of(&end));
        for (bits, side) in (2..140).flat_map(|bits| [(bits, -1), (bits, 1)]) {
            let value = &ends[0].midpoint(&ends[1]) + &(&(&ends[1] - &ends[0]) * &Fraction::binary(side.into(), bits));
            assert_eq!(
                (&(&value * &long) / &long).to_f64(),
                if side < 0 { low } else { low.next_up() },
                "{low} {bits}"
            );
        }
    }
}
