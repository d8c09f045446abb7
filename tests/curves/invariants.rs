//! The laws of `invariance`, on seeded cases.

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::invariance::Law;
use crate::seeded;

fn holds(law: Law, cases: u32) {
    let config = ProptestConfig { max_global_rejects: u32::MAX, ..seeded(cases) };
    let check = |bytes: Vec<u8>| law.check(&bytes).ok_or(TestCaseError::reject("the law does not apply"));
    TestRunner::new(config).run(&prop::collection::vec(any::<u8>(), 128), check).unwrap();
}

macro_rules! laws {
    ($($name:ident: $law:ident, $cases:literal;)+) => {
        $(#[test]
        fn $name() {
            holds(Law::$law, $cases);
        })+

        const _: () = assert!([$(Law::$law),+].len() == Law::ALL.len());
    };
}

laws! {
    swapping_keeps_the_hits: Swap, 300;
    reversing_keeps_the_hits: Reverse, 300;
    another_parameter_keeps_the_hits: Reparametrize, 600;
    splitting_keeps_the_hits: Split, 300;
    raising_the_degree_keeps_the_hits: RaiseDegree, 200;
    starting_elsewhere_keeps_the_hits: Restart, 150;
    a_symmetry_of_the_plane_moves_the_hits: Symmetry, 300;
    another_form_keeps_the_hits: OtherForm, 300;
    the_equation_keeps_the_hits: Implicitize, 300;
}
