//! The operations. Each is a function from a [`Query`] to the members of its answer.

mod algebraic;
mod clip;
mod closest;
pub mod fit;
mod intersect;
mod predicates;
mod space;

use bezout::Curve;

use super::{Forms, shapes};
use crate::fault::{Fault, Result};
use crate::json::{Json, JsonWriter, Object};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

/// What an operation wrote is discarded if it fails, so it may fail at any point.
type Operation = fn(Query<'_>, &mut JsonWriter<'_>) -> Result<()>;

fn operations<S: InputScalar>() -> &'static [(&'static str, Operation)] {
    &[
        ("intersect", |query, json| {
            space::by_dimension(query, json, intersect::answer::<S>, space::intersect::answer::<S>)
        }),
        ("closest", |query, json| {
            space::by_dimension(query, json, closest::answer::<S>, space::distance::closest::<S>)
        }),
        ("clip", clip::answer::<S>),
        ("fit_circle", fit::circle::<S>),
        ("fit_cases", fit::cases::<S>),
        ("self_intersect", algebraic::self_intersect::<S>),
        ("implicitize", algebraic::implicitize::<S>),
        ("bezout_count", algebraic::bezout_count::<S>),
        ("orient2d", predicates::orient2d::<S>),
        ("orient3d", predicates::orient3d::<S>),
        ("incircle", predicates::incircle::<S>),
        ("insphere", predicates::insphere::<S>),
        ("relate", space::relate::answer::<S>),
        ("separates", space::relate::separates::<S>),
        ("project", space::project::answer::<S>),
        ("distance", space::distance::distance::<S>),
        ("side", space::distance::side::<S>),
    ]
}

/// A query, and how its numbers are wanted.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub members: &'a Object<'a>,
    pub forms: Forms,
}

impl<'a> Query<'a> {
    /// Reads the value of `key`, and names the key in any fault.
    fn read<T>(self, key: &str, read: impl FnOnce(Json<'a>) -> Result<T>) -> Result<T> {
        read(self.members.require(key)?).map_err(|fault| fault.within(format_args!("in \"{key}\"")))
    }

    fn curve<S: InputScalar>(self, key: &str) -> Result<Curve<S>> {
        self.read(key, |shape| shapes::curve(&shape.object()?, Decimals::Nearest))
    }
}

/// Runs the operation that `query` names.
pub fn answer<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let op = query.members.require("op")?;
    let name = op.string()?;
    let operations = operations::<S>();
    match operations.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name)) {
        Some((_, operation)) => operation(query, json),
        None => {
            let known = operations.iter().map(|(known, _)| *known).collect::<Vec<_>>().join(", ");
            let message = format!("unknown operation {}; the operations are {known}", quote(&name));
            Err(Fault::unsupported(message).at(op.text()))
        }
    }
}
