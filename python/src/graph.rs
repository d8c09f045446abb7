//! The clipper's labelled graph, as plain data.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use bezout::BigRational;
use bezout::clip::{FaceId, Graph};
use bezout_formats::InputScalar;
use pyo3::prelude::*;

use crate::clip::inputs;
use crate::failure::Result;
use crate::number::{Xy, any_scalar, xy};
use crate::region::{RegionHandle, SharedRegion, SourceFields, source_fields};
use crate::work::{Cost, run};

exports!(graph, select);

/// For each operand, its winding number round a face, and whether it holds the face.
type Label = (Vec<i32>, Vec<bool>);

/// The origin, twin, next, face and sources.
type HalfEdgeFields = (usize, usize, usize, usize, Vec<SourceFields>);

/// Each vertex with the half-edges that leave it, the half-edges, and the faces.
type GraphFields = (Vec<(Xy, Vec<usize>)>, Vec<HalfEdgeFields>, Vec<Label>);

fn label<S: InputScalar>(graph: &Graph<'_, S>, face: FaceId) -> Label {
    let windings = graph.windings(face).to_vec();
    let inside = (0..windings.len()).map(|operand| graph.is_inside(face, operand)).collect();
    (windings, inside)
}

/// The kernel's ids have gaps, and Python's indices have none.
fn indices<T: Eq + Hash>(ids: impl Iterator<Item = T>) -> HashMap<T, usize> {
    ids.zip(0..).collect()
}

#[pyfunction]
fn graph(py: Python<'_>, operands: Vec<SharedRegion>) -> Result<GraphFields> {
    run(py, RegionHandle::cost_of_all(&operands), move || {
        any_scalar!(S => {
            let graph = Graph::new(inputs::<S>(&operands)?);
            let (vertices, halves, faces) = (indices(graph.vertices()), indices(graph.half_edges()), indices(graph.faces()));
            let vertex = |id| (xy(graph.point(id)), graph.leaving(id).map(|half| halves[&half]).collect());
            let half_edges = graph.half_edges().map(|id| {
                let sources = graph.sources(id).map(source_fields).collect();
                (vertices[&graph.origin(id)], halves[&id.twin()], halves[&graph.next(id)], faces[&graph.face(id)], sources)
            });
            Ok((graph.vertices().map(vertex).collect(), half_edges.collect(), graph.faces().map(|id| label(&graph, id)).collect()))
        })
    })
}

/// The union of the bounded faces that have one of these labels.
#[pyfunction]
fn select(
    py: Python<'_>,
    labels: HashSet<Label>,
    operands: Vec<SharedRegion>,
    in_rationals: bool,
) -> Result<RegionHandle> {
    fn of<S: InputScalar>(labels: &HashSet<Label>, operands: &[SharedRegion]) -> Result<RegionHandle> {
        let graph = Graph::new(inputs::<S>(operands)?);
        Ok(RegionHandle::of_result(&graph.select(|face| labels.contains(&label(&graph, face))), operands))
    }
    run(py, if in_rationals { Cost::Long } else { RegionHandle::cost_of_all(&operands) }, move || {
        if in_rationals { of::<BigRational>(&labels, &operands) } else { any_scalar!(S => of::<S>(&labels, &operands)) }
    })
}
