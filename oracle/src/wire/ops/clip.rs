//! Boolean operations on two regions in WKT.

use bezout::clip::{Fill, Operation, Region, clip};
use bezout_formats::internal::geojson::area_and_validity;
use bezout_formats::internal::json::{JsonObject, JsonValue, JsonWriter};
use bezout_formats::internal::region;
use bezout_formats::internal::text::quote;
use bezout_formats::{InputError, InputScalar, ReadOptions, Result, wkt};

use crate::wire::request::Request;

const OPERATIONS: [(&[&str], Operation); 4] = [
    (&["intersection"], Operation::Intersection),
    (&["union"], Operation::Union),
    (&["difference"], Operation::Difference),
    (&["xor"], Operation::Xor),
];

const FILLS: [(&[&str], Fill); 3] = [
    (&["even-odd", "evenodd"], Fill::EvenOdd),
    (&["nonzero", "non-zero"], Fill::NonZero),
    (&["positive"], Fill::Positive),
];

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let operation = request.read("operation", |name| choice(name, &OPERATIONS))?;
    let fill = fill_of(request.members)?;
    let [a, b] = ["a", "b"].map(|key| request.read(key, |value| operand::<S>(value, fill)));
    let (a, b) = (a?, b?);
    let overlay = clip(operation, &a, &b);
    let rounded = region::round(&overlay)?;
    json.key("wkt").string(&wkt::write(&rounded.region)?);
    area_and_validity(json, overlay.area(), rounded.validity);
    Ok(())
}

fn operand<S: InputScalar>(value: JsonValue<'_>, shared_fill: Option<Fill>) -> Result<Region<S>> {
    let members = value.object()?;
    let written = members.require("wkt")?;
    let text = written.string()?;
    let refuse = |message| Err(InputError::invalid_shape(message).at(written.text()));
    let drawing = ReadOptions::new().read_str(&text)?;
    // A ring of no length is left out as a point too, but it is a polygon, and an empty one.
    let collapsed = drawing.paths.iter().filter(|path| path.edges.is_empty()).count();
    if drawing.features.is_empty() {
        refuse("the text holds no geometry; the empty region is POLYGON EMPTY")
    } else if drawing.lines().next().is_some() {
        refuse("a line has no area; clip needs polygons")
    } else if drawing.left_out.values().sum::<usize>() > collapsed {
        refuse("a point has no area; clip needs polygons")
    } else {
        drawing.into_region(fill_of(&members)?.or(shared_fill).unwrap_or_default())
    }
}

fn fill_of(members: &JsonObject<'_>) -> Result<Option<Fill>> {
    let written = members.get("fill")?.filter(|fill| !fill.is_null());
    written.map(|name| choice(name, &FILLS)).transpose().map_err(|error| error.within("in \"fill\""))
}

/// The choice that `value` names, in any letter case. A message lists only the first name of each.
fn choice<T: Copy>(value: JsonValue<'_>, choices: &[(&[&str], T)]) -> Result<T> {
    let name = value.string()?;
    let found = choices.iter().find(|(names, _)| names.iter().any(|known| known.eq_ignore_ascii_case(&name)));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let known = choices.iter().map(|(names, _)| names[0]).collect::<Vec<_>>().join(", ");
        InputError::unsupported(format!("{} is none of {known}", quote(&name))).at(value.text())
    })
}
