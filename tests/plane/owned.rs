//! An owned hit says all that the borrowed one did, once its shapes are gone.

use bezout::{BigRational, Hit, Operand, OwnedHit, Place, intersect};
use proptest::prelude::*;

use crate::every_kind::any_curve;
use crate::seeded;

fn describe(place: Place<'_, BigRational>) -> String {
    format!("{:?}", (place.exact_point(), place.exact_parameter(), place.is_start(), place.is_end()))
}

/// Both kinds of hit have these methods.
macro_rules! everything {
    ($kind:ident, $hit:expr) => {
        [Operand::A, Operand::B].map(|operand| match &$hit {
            $kind::Point(hit) => {
                let numbers = (hit.point(), hit.exact_point(), hit.parameters(), describe(hit.place(operand)));
                format!(
                    "{:?}",
                    (numbers, hit.contact(), hit.multiplicity(), hit.ends(), hit.class(), hit.sides(operand))
                )
            }
            $kind::Overlap(hit) => {
                let places = hit.places(operand).map(|place| place.map(describe));
                format!("{:?}", (places, hit.points(), hit.parameters(operand), hit.direction(), hit.curve()))
            }
        })
    };
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn an_owned_hit_says_the_same_on_another_thread(a in any_curve(), b in any_curve(), is_same in prop::bool::weighted(0.2)) {
        let b = if is_same { a.clone() } else { b };
        let expected: Vec<_> = intersect(&a, &b).map(|hit| everything!(Hit, hit)).collect();
        let owned = std::sync::Arc::new(intersect(&a, &b).map(Hit::into_owned).collect::<Vec<_>>());
        for (owned, hit) in owned.iter().zip(intersect(&a, &b)) {
            if let (OwnedHit::Point(owned), Hit::Point(hit)) = (owned, hit) {
                prop_assert!(owned.place(Operand::A) == hit.place(Operand::A));
            }
        }
        drop((a, b));
        let found = std::thread::spawn(move || owned.iter().map(|hit| everything!(OwnedHit, hit)).collect::<Vec<_>>());
        prop_assert_eq!(found.join().unwrap(), expected);
    }
}
