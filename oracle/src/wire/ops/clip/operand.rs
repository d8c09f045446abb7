//! The operands of the clipper's queries, and the keys that say how to round.

use bezout::clip::{Fill, Region, Rounding, Winding};
use bezout::{BigRational, Curve, Scalar};
use bezout_formats::internal::json::{JsonObject, JsonValue};
use bezout_formats::internal::region::rounding_error;
use bezout_formats::internal::text::quote;
use bezout_formats::{Decimals, Drawing, InputError, InputScalar, LineColumn, ReadOptions, Result};

const FILLS: [(&[&str], Fill); 6] = [
    (&["even-odd", "evenodd"], Fill::EvenOdd),
    (&["nonzero", "non-zero"], Fill::NonZero),
    (&["positive"], Fill::Positive),
    (&["negative"], Fill::Negative),
    (&["shell-minus-holes"], Fill::ShellMinusHoles),
    (&["any"], Fill::AnyPolygon),
];

const WINDINGS: [(&[&str], Winding); 3] = [
    (&["counter-clockwise", "counterclockwise"], Winding::CounterClockwise),
    (&["clockwise"], Winding::Clockwise),
    (&["as-input"], Winding::AsInput),
];

/// Whether an operand is path data.
pub fn is_path(operand: JsonValue<'_>) -> bool {
    operand.object().is_ok_and(|members| members.get("svg").is_ok_and(|data| data.is_some()))
}

/// The shapes of an operand, and the string that they are written in.
fn drawing<'a, S: InputScalar>(members: &JsonObject<'a>) -> Result<(Drawing<S>, JsonValue<'a>)> {
    let (written, is_path) = match (members.get("svg")?, members.get("wkt")?) {
        (Some(_), Some(_)) => {
            return Err(InputError::syntax("an operand has \"wkt\" or \"svg\", not both").at(members.text()));
        }
        (Some(data), None) => (data, true),
        (None, _) => (members.require("wkt")?, false),
    };
    let (text, options) = (written.string()?, ReadOptions::new());
    Ok((if is_path { options.read_path(&text).map_err(with_position) } else { options.read_str(&text) }?, written))
}

fn with_position(error: InputError) -> InputError {
    match error.position() {
        Some(LineColumn { line, column, .. }) => {
            error.within(format_args!("at line {line}, column {column} of the path data"))
        }
        None => error,
    }
}

pub fn region<S: InputScalar>(value: JsonValue<'_>, query: &JsonObject<'_>) -> Result<Region<S>> {
    let members = value.object()?;
    let (drawing, written) = drawing::<S>(&members)?;
    let fill_of = |members| optional(members, "fill", |name| choice(name, &FILLS));
    let fill = fill_of(&members)?.or(fill_of(query)?);
    if is_path(value) {
        return drawing.into_filled_region(fill.unwrap_or(Fill::NonZero));
    }
    let refuse = |message| Err(InputError::invalid_shape(message).at(written.text()));
    // A ring of no length is left out as a point too, but it is a polygon, and an empty one.
    let collapsed = drawing.paths.iter().filter(|path| path.edges.is_empty()).count();
    if drawing.features.is_empty() {
        refuse("the text holds no geometry; the empty region is POLYGON EMPTY")
    } else if drawing.lines().next().is_some() {
        refuse("a line has no area; clip needs polygons")
    } else if drawing.left_out.values().sum::<usize>() > collapsed {
        refuse("a point has no area; clip needs polygons")
    } else {
        drawing.into_region(fill.unwrap_or_default())
    }
}

/// Every line, subpath and ring of an operand.
pub fn lines<S: InputScalar>(value: JsonValue<'_>) -> Result<Vec<Vec<Curve<S>>>> {
    let (drawing, written) = drawing::<S>(&value.object()?)?;
    if drawing.left_out.values().sum::<usize>() > drawing.paths.iter().filter(|path| path.edges.is_empty()).count() {
        return Err(InputError::invalid_shape("a point has no length; this needs lines").at(written.text()));
    }
    drawing.into_lines()
}

/// How to round, and whether that is to a grid.
pub fn rounding(query: &JsonObject<'_>) -> Result<(Rounding, bool)> {
    let number = |value: JsonValue<'_>| value.number::<BigRational>(Decimals::Nearest);
    let refused = |value: JsonValue<'_>, error| rounding_error(error).at(value.text());
    let on_grid = optional(query, "grid", |value| {
        Rounding::new().to_grid(number(value)?).map_err(|error| refused(value, error))
    })?;
    let is_in_steps = flag(query, "integers")?;
    let is_on_grid = on_grid.is_some() || is_in_steps;
    let rounding = on_grid.unwrap_or_default();
    let flatten =
        |value| rounding.clone().flattened(number(value)?.nearest_f64()).map_err(|error| refused(value, error));
    let rounding = optional(query, "flatten", flatten)?.unwrap_or(rounding);
    let rounding = rounding.wound(optional(query, "winding", |name| choice(name, &WINDINGS))?.unwrap_or_default());
    Ok((if is_in_steps { rounding.in_steps() } else { rounding }, is_on_grid))
}

pub fn flag(query: &JsonObject<'_>, key: &str) -> Result<bool> {
    Ok(optional(query, key, |value| value.text().parse().map_err(|_| value.expected("true or false")))?
        .unwrap_or(false))
}

/// Reads a key that may be missing or `null`.
pub fn optional<'a, T>(
    members: &JsonObject<'a>,
    key: &str,
    read: impl FnOnce(JsonValue<'a>) -> Result<T>,
) -> Result<Option<T>> {
    let written = members.get(key)?.filter(|value| !value.is_null());
    written.map(read).transpose().map_err(|error| error.within(format_args!("in \"{key}\"")))
}

/// The choice that `value` names, in any letter case. A message lists only the first name of each.
pub fn choice<T: Copy>(value: JsonValue<'_>, choices: &[(&[&str], T)]) -> Result<T> {
    let name = value.string()?;
    let found = choices.iter().find(|(names, _)| names.iter().any(|known| known.eq_ignore_ascii_case(&name)));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let known = choices.iter().map(|(names, _)| names[0]).collect::<Vec<_>>().join(", ");
        InputError::unsupported(format!("{} is none of {known}", quote(&name))).at(value.text())
    })
}
