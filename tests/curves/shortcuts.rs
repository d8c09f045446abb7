//! The float tier's shortcuts against algebra, on the seeded cases of `close_calls`.

use crate::close_calls::Family;
use crate::for_seeded_bytes;

macro_rules! families {
    ($($name:ident: $family:ident, $cases:literal;)+) => {
        $(#[test]
        fn $name() {
            for_seeded_bytes($cases, |bytes| Family::$family.check(bytes));
        })+

        const _: () = assert!([$(Family::$family),+].len() == Family::ALL.len());
    };
}

families! {
    shared_ends_agree_with_algebra: Joint, 250;
    copies_agree_with_algebra: Copy, 250;
    tangencies_agree_with_algebra: Tangent, 250;
    ends_on_curves_agree_with_algebra: Abutting, 200;
    lines_and_arcs_agree_with_algebra: Round, 250;
}
