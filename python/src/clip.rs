//! Operations on several regions, and on lines.

use bezout::clip::{Input, Lines, Location, Operation, Region, Rounding, Validity};
use bezout::{BigRational, Curve, Path};
use bezout_formats::{InputScalar, svg, wkb, wkt};
use pyo3::prelude::*;

use crate::curve::{CurveHandle, SharedCurve, copies, cost_of_all};
use crate::failure::Result;
use crate::given::GivenRounding;
use crate::names::Named;
use crate::number::any_scalar;
use crate::region::{RegionHandle, SharedRegion, SourceFields, or_flatten, source_fields};
use crate::work::{Cost, run};

exports!(combine, relate, clip_lines, node, polygonize, lines_wkt, lines_wkb, lines_path_data);

pub fn inputs<S: InputScalar>(operands: &[SharedRegion]) -> Result<Vec<Input<'_, S>>> {
    operands.iter().map(|operand| operand.get().input()).collect()
}

#[pyfunction]
fn combine(py: Python<'_>, operation: &str, operands: Vec<SharedRegion>, in_rationals: bool) -> Result<RegionHandle> {
    fn of<S: InputScalar>(operation: Operation, operands: &[SharedRegion]) -> Result<RegionHandle> {
        Ok(RegionHandle::of_result(&bezout::clip::combine(operation, inputs::<S>(operands)?), operands))
    }
    let operation = Operation::named(operation)?;
    run(py, if in_rationals { Cost::Long } else { RegionHandle::cost_of_all(&operands) }, move || {
        if in_rationals {
            of::<BigRational>(operation, &operands)
        } else {
            any_scalar!(S => of::<S>(operation, &operands))
        }
    })
}

/// Whether the first intersects, touches, contains, is within and equals the second.
#[pyfunction]
fn relate(py: Python<'_>, pair: [SharedRegion; 2]) -> Result<[bool; 5]> {
    run(py, RegionHandle::cost_of_all(&pair), move || {
        let found = any_scalar!(S => Ok(bezout::clip::relate(pair[0].get().input::<S>()?, pair[1].get().input()?)))?;
        Ok([found.intersects(), found.touches(), found.contains(), found.is_within(), found.is_equal()])
    })
}

/// Each line as its edges.
#[derive(FromPyObject)]
struct GivenLines(Vec<Vec<SharedCurve>>);

impl GivenLines {
    fn cost(&self) -> Cost {
        Cost::most(self.0.iter().map(|line| cost_of_all(line))).times(10 * self.0.iter().map(Vec::len).sum::<usize>())
    }

    fn edges<S: InputScalar>(&self) -> Result<Vec<Vec<Curve<S>>>> {
        self.0.iter().map(|line| copies(line)).collect()
    }
}

/// The rounded lines, the sources of the exact ones, and whether rounding mended them.
type LinesFields = (Vec<CurveHandle>, Vec<Vec<SourceFields>>, bool);

fn fields<S: InputScalar>(lines: &Lines<'_, S>, rounding: &Rounding) -> Result<LinesFields> {
    let rounded = lines.round_with(rounding)?;
    let shape = |edges: Vec<Curve>| match <[Curve; 1]>::try_from(edges) {
        Ok([only]) => Ok(CurveHandle::of(only)),
        Err(edges) => Ok(CurveHandle::of(Curve::from(Path::new(edges)?))),
    };
    let sources = lines.sources().map(|line| line.map(source_fields).collect()).collect();
    Ok((rounded.lines.into_iter().map(shape).collect::<Result<_>>()?, sources, rounded.validity == Validity::Mended))
}

#[pyfunction]
fn clip_lines(
    py: Python<'_>,
    lines: GivenLines,
    region: SharedRegion,
    keep: Vec<String>,
    how: GivenRounding,
) -> Result<LinesFields> {
    let (keep, rounding) =
        (keep.iter().map(|name| Location::named(name)).collect::<Result<Vec<_>>>()?, how.rounding()?);
    run(py, Cost::most([lines.cost(), region.get().cost(), how.cost()]), move || {
        any_scalar!(S => {
            let (region, lines) = (region.get().input::<S>()?, lines.edges::<S>()?);
            fields(&bezout::clip::clip_lines(lines.iter().map(Vec::as_slice), region, &keep)?, &rounding)
        })
    })
}

#[pyfunction]
fn node(py: Python<'_>, lines: GivenLines, how: GivenRounding) -> Result<LinesFields> {
    let rounding = how.rounding()?;
    run(
        py,
        lines.cost().max(how.cost()),
        move || any_scalar!(S => fields(&bezout::clip::node(lines.edges::<S>()?.iter().map(Vec::as_slice))?, &rounding)),
    )
}

/// The faces, and whether rounding mended them.
#[pyfunction]
fn polygonize(py: Python<'_>, lines: GivenLines, how: GivenRounding) -> Result<(Vec<RegionHandle>, bool)> {
    let rounding = how.rounding()?;
    run(py, lines.cost().max(how.cost()), move || {
        let found =
            any_scalar!(S => Ok(bezout::clip::polygonize(lines.edges::<S>()?.iter().map(Vec::as_slice), &rounding)?))?;
        let faces = found.faces.into_iter().map(|face| RegionHandle::of_rings(Region::from(face)));
        Ok((faces.collect(), found.validity == Validity::Mended))
    })
}

/// The edges of lines that were rounded here.
fn rounded_edges(lines: &[SharedCurve]) -> Result<Vec<Vec<Curve>>> {
    let edges = |line: Curve| if let Curve::Path(path) = line { path.pieces().to_vec() } else { vec![line] };
    Ok(copies(lines)?.into_iter().map(edges).collect())
}

#[pyfunction]
fn lines_wkt(lines: Vec<SharedCurve>) -> Result<String> {
    wkt::write_lines(&rounded_edges(&lines)?).map_err(or_flatten)
}

#[pyfunction]
fn lines_wkb(lines: Vec<SharedCurve>) -> Result<Vec<u8>> {
    wkb::write_lines(&rounded_edges(&lines)?, None).map_err(or_flatten)
}

#[pyfunction]
fn lines_path_data(lines: Vec<SharedCurve>) -> Result<String> {
    svg::write_lines(&rounded_edges(&lines)?).map_err(or_flatten)
}
