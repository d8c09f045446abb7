//! Many edges at once, with the hits as arrays.

use bezout::{Bounds, Contact, EdgeIndex, Hit, Hits, Operand, Pairs, Point, Segment, Shape, intersect};
use bezout_formats::InputScalar;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::curve::{SharedCurve, curves};
use crate::failure::{Result, reserve};
use crate::names::Named;
use crate::number::any_scalar;
use crate::rows::{Column, Rows, common_length, in_row};
use crate::work::{Abandoned, in_blocks, run_stoppable};

exports!(intersect_segments, crossings, edges_in_boxes);

const NOWHERE: [f64; 2] = [f64::NAN; 2];

/// One row of the arrays. What is missing is NaN.
struct HitRow {
    /// The letter of a point's class, `O` for an overlap, and 0 for a miss.
    kind: u8,
    is_tangent: bool,
    ends: [[f64; 2]; 2],
    parameters: [f64; 2],
}

impl HitRow {
    const MISS: Self = Self { kind: 0, is_tangent: false, ends: [NOWHERE; 2], parameters: NOWHERE };

    fn of<S: InputScalar>(hit: Hit<'_, S>) -> Self {
        let or_nan = |parameter: Option<f64>| parameter.unwrap_or(f64::NAN);
        match hit {
            Hit::Point(hit) => Self {
                kind: hit.class().name().as_bytes()[0],
                is_tangent: hit.contact() == Contact::Tangent,
                ends: [hit.point().into(); 2],
                parameters: hit.parameters().map(or_nan),
            },
            Hit::Overlap(overlap) => Self {
                kind: b'O',
                is_tangent: true,
                ends: overlap.points().map(|point| point.map_or(NOWHERE, Into::into)),
                parameters: [Operand::A, Operand::B].map(|operand| or_nan(overlap.parameters(operand)[0])),
            },
        }
    }
}

#[derive(Default, IntoPyObject)]
struct HitColumns {
    pairs: Column<i64>,
    kinds: Column<u32>,
    is_tangent: Column<u8>,
    ends: Column<f64>,
    parameters: Column<f64>,
}

impl HitColumns {
    fn add(&mut self, HitRow { kind, is_tangent, ends: [[x, y], [end_x, end_y]], parameters }: HitRow) -> Result<()> {
        self.kinds.extend([kind.into()])?;
        self.is_tangent.extend([is_tangent.into()])?;
        self.ends.extend([x, y, end_x, end_y])?;
        self.parameters.extend(parameters)
    }
}

fn segment<S: InputScalar>(starts: &Rows<2>, ends: &Rows<2>, row: usize) -> Result<Segment<S>> {
    Segment::new(starts.row::<S>(row)?, ends.row::<S>(row)?).map_err(|error| in_row(row, error))
}

/// `ends` are the starts and ends of the first segments, and then of the second.
#[pyfunction]
fn intersect_segments(py: Python<'_>, ends: [Rows<2>; 4]) -> Result<HitColumns> {
    let (count, [a, b, c, d]) = (common_length(&ends)?, &ends);
    let mut columns = HitColumns { ends: Column::with_capacity(count.saturating_mul(4))?, ..HitColumns::default() };
    let hit =
        |row| any_scalar!(S => Ok(intersect(&segment::<S>(a, b, row)?, &segment(c, d, row)?).next().map(HitRow::of)));
    in_blocks(py, count, 64, |mut rows| rows.try_for_each(|row| columns.add(hit(row)?.unwrap_or(HitRow::MISS))))?;
    Ok(columns)
}

/// A tuple of starts and ends, or a list of curves.
enum Edges {
    Segments([Rows<2>; 2]),
    Curves(Vec<SharedCurve>),
}

impl<'py> FromPyObject<'_, 'py> for Edges {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if object.is_instance_of::<PyTuple>() {
            object.extract().map(Self::Segments)
        } else {
            object.extract().map(Self::Curves)
        }
    }
}

fn segments<S: InputScalar>(ends: &[Rows<2>; 2]) -> Result<Vec<Segment<S>>> {
    let (count, mut all) = (common_length(ends)?, Vec::new());
    reserve(&mut all, count)?;
    (0..count).try_for_each(|row| segment(&ends[0], &ends[1], row).map(|segment| all.push(segment)))?;
    Ok(all)
}

/// Evaluates a body on edges as a slice. Plain floats have their own, faster, code.
macro_rules! on_edges {
    ($first:ident, $second:ident => $body:expr) => {
        match (&$first, &$second) {
            (Edges::Segments(own), None | Some(Edges::Segments(_))) if own.iter().chain($second.iter().flat_map(Edges::ends)).all(|rows| matches!(rows, Rows::View(_))) => {
                let $first = &segments::<f64>(own)?[..];
                let $second = if let Some(Edges::Segments(other)) = &$second { Some(segments::<f64>(other)?) } else { None };
                $body
            }
            _ => any_scalar!(S => {
                let held = ($first.as_curves::<S>()?, $second.as_ref().map(Edges::as_curves::<S>).transpose()?);
                let $first = &$first.borrow(&held.0)?[..];
                let $second = $second.as_ref().zip(held.1.as_ref()).map(|(edges, held)| edges.borrow(held)).transpose()?;
                $body
            }),
        }
    };
}

impl Edges {
    fn ends(&self) -> &[Rows<2>] {
        if let Self::Segments(ends) = self { ends } else { &[] }
    }

    /// The curves that must be made, for [`Self::borrow`].
    fn as_curves<S: InputScalar>(&self) -> Result<Vec<bezout::Curve<S>>> {
        let Self::Segments(ends) = self else { return Ok(Vec::new()) };
        Ok(segments(ends)?.into_iter().map(Into::into).collect())
    }

    fn borrow<'a, S: InputScalar>(&'a self, made: &'a [bezout::Curve<S>]) -> Result<Vec<&'a bezout::Curve<S>>> {
        if let Self::Curves(handles) = self { curves(handles) } else { Ok(made.iter().collect()) }
    }
}

#[pyfunction]
fn crossings(py: Python<'_>, edges: Edges, others: Option<Edges>) -> Result<HitColumns> {
    run_stoppable(py, move |abandoned| on_edges!(edges, others => all_hits(edges, others.as_deref(), abandoned)))
}

fn all_hits<S: InputScalar, E: Shape<S> + Sync>(
    edges: &[E],
    others: Option<&[E]>,
    abandoned: &Abandoned,
) -> Result<HitColumns> {
    let visit = |i: usize, j: usize, mut hits: Hits<'_, S>| {
        Some(([i, j], HitRow::of(hits.next()?), hits.map(HitRow::of).collect::<Vec<_>>()))
    };
    let (index, other) = (EdgeIndex::new(edges), others.map(EdgeIndex::new));
    let mut pairs: Pairs<'_, _> = match &other {
        Some(other) => index.pairs_with(other, visit),
        None => index.pairs(visit),
    };
    let mut columns = HitColumns::default();
    while let Some(batch) = pairs.next_batch() {
        abandoned.check()?;
        for (pair, first, rest) in batch {
            for row in [first].into_iter().chain(rest) {
                columns.pairs.extend(pair.map(|index| index as i64))?;
                columns.add(row)?;
            }
        }
    }
    Ok(columns)
}

/// Pairs of a box and an edge. `corners` are floats that may be infinite.
#[pyfunction]
fn edges_in_boxes(py: Python<'_>, edges: Edges, corners: [Rows<2>; 2]) -> Result<Column<i64>> {
    let (count, no_others) = (common_length(&corners)?, None::<Edges>);
    run_stoppable(py, move |abandoned| {
        on_edges!(edges, no_others => {
            debug_assert!(no_others.is_none());
            let (index, mut pairs) = (EdgeIndex::new(edges), Column::default());
            for row in 0..count {
                abandoned.check()?;
                let window = Bounds { min: Point::from(corners[0].row(row)?), max: Point::from(corners[1].row(row)?) };
                let found = index.query(&window).map_err(|error| in_row(row, error))?;
                found.into_iter().try_for_each(|edge| pairs.extend([row as i64, edge as i64]))?;
            }
            Ok(pairs)
        })
    })
}
