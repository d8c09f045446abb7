//! The operations. Each is a function from a [`Request`] to the members of its answer, and has a
//! row in [`operations`].

mod algebraic;
mod clip;
mod closest;
pub mod fit;
mod intersect;
mod predicates;
pub mod space;

use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::text::quote;
use bezout_formats::{InputError, InputScalar, Result};

use super::request::Handler;
use crate::wire::request::Request;

fn operations<S: InputScalar>() -> &'static [(&'static str, Handler)] {
    &[
        ("intersect", |request, json| {
            space::by_dimension(request, json, intersect::answer::<S>, space::intersect::answer::<S>)
        }),
        ("closest", |request, json| {
            space::by_dimension(request, json, closest::answer::<S>, space::distance::closest::<S>)
        }),
        ("clip", clip::answer::<S>),
        ("clip_lines", clip::clip_lines::<S>),
        ("node", clip::node::<S>),
        ("polygonize", clip::polygonize::<S>),
        ("locate", clip::locate::<S>),
        ("relate_regions", clip::relate::<S>),
        ("validate", clip::validate::<S>),
        ("has_overlaps", clip::has_overlaps::<S>),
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

/// Runs the operation that `query` names.
pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let op = request.members.require("op")?;
    let name = op.string()?;
    let operations = operations::<S>();
    match operations.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name)) {
        Some((_, operation)) => operation(request, json),
        None => {
            let known = operations.iter().map(|(known, _)| *known).collect::<Vec<_>>().join(", ");
            let message = format!("unknown operation {}; the operations are {known}", quote(&name));
            Err(InputError::unsupported(message).at(op.text()))
        }
    }
}
