//! The laws of `invariance`, on seeded cases.

use crate::for_seeded_bytes;
use crate::invariance::Law;

macro_rules! laws {
    ($($name:ident: $law:ident, $cases:literal;)+) => {
        $(#[test]
        fn $name() {
            for_seeded_bytes($cases, |bytes| Law::$law.check(bytes));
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
