//! The overlay engine, which is the same for every kind of edge and every scalar type.
//!
//! | Stage | File | Gives |
//! |---|---|---|
//! | find | `meet`, through `tree` | every point that two edges share |
//! | node | `node` | edges cut there, with equal vertices and equal edges merged |
//! | link | `link`, by `departure` | half-edges in order round each vertex and each face |
//! | label | `label`, by `ray` | faces and their winding numbers |
//! | extract | `extract` | the shells and holes of the chosen faces |
//!
//! The subdivision is a doubly connected edge list, as in de Berg, Cheong, van Kreveld and Overmars,
//! "Computational Geometry: Algorithms and Applications", 2008, chapter 2. `cascade` runs the stages
//! over a tree of many regions.

// Each module imports only from those above it.
pub mod id;

pub mod support;

pub mod linework;

pub mod kernel;
pub mod shortcut;

mod envelope;

pub mod tree;

mod copies;
mod departure;
mod meet;
pub mod ray;

pub mod node;

pub mod label;
mod link;

pub mod arrangement;

pub mod cascade;
pub mod extract;
