//! The check that every test of two solids goes through.

use bezout::Scalar;
use bezout::space::{Relation, Solid, Witness, is_inside, relate, separates, witness};

/// The relation, once it is the same in both orders and its witnesses hold.
#[track_caller]
pub fn proven<'a, S: Scalar>(a: impl Into<Solid<'a, S>>, b: impl Into<Solid<'a, S>>) -> Relation {
    let (a, b) = (a.into(), b.into());
    let relation = relate(a, b).unwrap();
    assert_eq!(relate(b, a), Ok(relation), "{a:?} {b:?}");
    for (a, b) in [(a, b), (b, a)] {
        let witness = witness(a, b).unwrap();
        assert_eq!(witness.relation(), relation);
        match witness {
            Witness::Disjoint { axis } => assert_eq!(separates(axis, a, b), Ok(true)),
            Witness::Touching => {}
            Witness::Overlapping { point } => {
                assert_eq!([is_inside(&point, a), is_inside(&point, b)], [Ok(true), Ok(true)])
            }
        }
    }
    relation
}
