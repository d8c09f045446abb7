//! Boolean operations on regions, lines against regions, and tests of regions.

mod operand;

use bezout::clip::{DefectKind, Lines, Location, Operation, PreparedRegion, Region, Rounding, Source, combine};
use bezout::{Curve, Heading};
use bezout_formats::internal::clipped::Clipped;
use bezout_formats::internal::json::{JsonValue, JsonWriter};
use bezout_formats::internal::region::rounding_error;
use bezout_formats::{Decimals, InputError, InputScalar, Result};

use crate::wire::request::Request;
use operand::{choice, flag, is_path, optional};

const OPERATIONS: [(&[&str], Operation); 4] = [
    (&["intersection"], Operation::Intersection),
    (&["union"], Operation::Union),
    (&["difference"], Operation::Difference),
    (&["xor"], Operation::Xor),
];

const LOCATIONS: [(&[&str], Location); 3] =
    [(&["inside"], Location::Inside), (&["boundary"], Location::Boundary), (&["outside"], Location::Outside)];

/// How a query's result is rounded and written.
struct Manner {
    rounding: Rounding,
    is_on_grid: bool,
    has_path: bool,
    has_sources: bool,
}

impl Manner {
    fn new(request: Request<'_>, operands: &[JsonValue<'_>]) -> Result<Self> {
        let ((rounding, is_on_grid), has_path) =
            (operand::rounding(request.members)?, operands.iter().copied().any(is_path));
        let rounding = if has_path { rounding.keeping_starts() } else { rounding };
        Ok(Self { rounding, is_on_grid, has_path, has_sources: flag(request.members, "sources")? })
    }

    fn of(request: Request<'_>, keys: &[&str]) -> Result<Self> {
        Self::new(request, &keys.iter().map(|key| request.members.require(key)).collect::<Result<Vec<_>>>()?)
    }

    fn write(&self, json: &mut JsonWriter<'_>, mut result: Clipped, area: Option<f64>) -> Result<()> {
        match result.wkt() {
            Ok(text) => json.key("wkt").string(&text),
            Err(_) if self.has_path => {}
            Err(error) => return Err(error),
        }
        if self.has_path {
            json.key("svg").string(&result.path_data(self.is_on_grid)?);
        }
        result.describe(json, area);
        Ok(())
    }

    fn write_lines<S: InputScalar>(&self, json: &mut JsonWriter<'_>, lines: &Lines<'_, S>) -> Result<()> {
        let rounded = lines.round_with(&self.rounding).map_err(rounding_error)?;
        json.key("lines").integer(rounded.lines.len());
        self.write(json, rounded.into(), None)?;
        if self.has_sources {
            json.key("sources")
                .array(lines.sources(), |json, line| json.array(line, |json, edge| source(json, &edge, "line")));
        }
        Ok(())
    }
}

fn region<S: InputScalar>(request: Request<'_>, key: &str) -> Result<Region<S>> {
    request.read(key, |value| operand::region(value, request.members))
}

fn slices<S>(lines: &[Vec<Curve<S>>]) -> impl Iterator<Item = &[Curve<S>]> {
    lines.iter().map(Vec::as_slice)
}

/// `whole` is what holds the edge: a polygon or a line.
fn source<S>(json: &mut JsonWriter<'_>, source: &Source<'_, S>, whole: &'static str) {
    json.object(|json| {
        json.key("operand").integer(source.operand);
        json.key(whole).integer(source.polygon);
        if whole == "polygon" {
            json.key("ring").integer(source.ring);
        }
        json.key("edge").integer(source.edge);
        json.key("direction").word(if source.heading == Heading::Forward { "same" } else { "opposite" });
        json.key("t").array(source.parameters, JsonWriter::float);
    });
}

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let operation = request.read("operation", |name| choice(name, &OPERATIONS))?;
    let (manner, regions) = match optional(request.members, "operands", JsonValue::items)? {
        None => (Manner::of(request, &["a", "b"])?, vec![region::<S>(request, "a")?, region(request, "b")?]),
        Some(_) if request.members.get("a")?.or(request.members.get("b")?).is_some() => {
            return Err(InputError::syntax("a query has \"operands\", or \"a\" and \"b\", not both"));
        }
        Some(list) => {
            let read = |(index, &value)| {
                operand::region(value, request.members)
                    .map_err(|error| error.within(format_args!("in operand {index}")))
            };
            (Manner::new(request, &list)?, list.iter().enumerate().map(read).collect::<Result<_>>()?)
        }
    };
    let overlay = combine(operation, &regions);
    manner.write(json, overlay.round_with(&manner.rounding).map_err(rounding_error)?.into(), Some(overlay.area()))?;
    if manner.has_sources {
        json.key("sources").array(overlay.sources(), |json, polygon| {
            json.array(polygon, |json, ring| json.array(ring, |json, edge| source(json, &edge, "polygon")));
        });
    }
    Ok(())
}

pub fn clip_lines<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let wanted = request.read("keep", |names| {
        let names = if names.is_array() { names.items()?.to_vec() } else { vec![names] };
        names.into_iter().map(|name| choice(name, &LOCATIONS)).collect::<Result<Vec<_>>>()
    })?;
    let (lines, region) = (request.read("a", operand::lines::<S>)?, region(request, "b")?);
    Manner::of(request, &["a", "b"])?.write_lines(json, &bezout::clip::clip_lines(slices(&lines), &region, &wanted)?)
}

pub fn node<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    Manner::of(request, &["a"])?
        .write_lines(json, &bezout::clip::node(slices(&request.read("a", operand::lines::<S>)?))?)
}

pub fn polygonize<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let (lines, manner) = (request.read("a", operand::lines::<S>)?, Manner::of(request, &["a"])?);
    let rounded = bezout::clip::polygonize(slices(&lines), &manner.rounding).map_err(rounding_error)?;
    json.key("faces").integer(rounded.faces.len());
    manner.write(json, rounded.into(), None)
}

pub fn locate<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let region = PreparedRegion::new(&region::<S>(request, "a")?);
    let locate = |point: &JsonValue<'_>| {
        Ok(region.locate(point.array::<S, 2>("coordinates", |part| part.number(Decimals::Nearest))?)?)
    };
    let found = request.read("points", |points| points.items()?.iter().map(locate).collect::<Result<Vec<_>>>())?;
    let names = found.iter().flat_map(|found| LOCATIONS.iter().filter(move |(_, known)| known == found));
    json.key("locations").array(names, |json, (names, _)| json.word(names[0]));
    Ok(())
}

pub fn relate<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let relation = bezout::clip::relate(&region::<S>(request, "a")?, &region(request, "b")?);
    json.key("intersects").boolean(relation.intersects());
    json.key("touches").boolean(relation.touches());
    json.key("contains").boolean(relation.contains());
    json.key("within").boolean(relation.is_within());
    json.key("equals").boolean(relation.is_equal());
    Ok(())
}

pub fn has_overlaps<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    json.key("overlaps").boolean(region::<S>(request, "a")?.has_overlaps());
    Ok(())
}

pub fn validate<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    if request.members.get("a")?.is_some_and(is_path) {
        return Err(InputError::unsupported("path data does not say which rings are holes; has_overlaps tests it"));
    }
    let defect = region::<S>(request, "a")?.validate().err();
    json.key("valid").boolean(defect.is_none());
    if let Some(defect) = defect {
        json.key("cause").word(match defect.kind {
            DefectKind::EmptyRing => "empty-ring",
            DefectKind::Overlap => "overlap",
            DefectKind::Crossing => "crossing",
            DefectKind::SelfTouch => "self-touch",
            DefectKind::HoleOutsideShell => "hole-outside-shell",
            DefectKind::NestedHoles => "nested-holes",
            DefectKind::NestedShells => "nested-shells",
            DefectKind::DisconnectedInterior => "disconnected-interior",
            _ => "other",
        });
        json.key("point").optional(defect.point, |json, point| json.array([point.x, point.y], JsonWriter::float));
        json.key("polygon").integer(defect.polygon);
        json.key("ring").integer(defect.ring);
        json.key("edge").integer(defect.edge);
    }
    Ok(())
}
