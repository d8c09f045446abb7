//! Béziers, NURBS, algebraic curves, ellipses and polylines.

use bezout::{Bezier, Curve, Ellipse, Implicit, Nurbs, Parametric, Path};

use super::parts::{coordinates, no_such_form, point_list};
use crate::error::{InputError, Result};
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::quote;

pub fn bezier<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let ([points], [weights]) = keys(&body.object()?, "a Bézier curve", ["points"], ["weights"])?;
    let points = point_list::<S>(points, decimals)?;
    Ok(match weights {
        Some(weights) => Bezier::rational(points, numbers::<S>(weights, decimals)?)?.into(),
        None => Bezier::new(points)?.into(),
    })
}

pub fn nurbs<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let ([degree, points, knots], [weights]) =
        keys(&body.object()?, "a NURBS", ["degree", "points", "knots"], ["weights"])?;
    let (degree, points, knots) =
        (natural(degree)? as usize, point_list::<S>(points, decimals)?, numbers::<S>(knots, decimals)?);
    Ok(match weights {
        Some(weights) => Nurbs::rational(degree, points, knots, numbers::<S>(weights, decimals)?)?.into(),
        None => Nurbs::new(degree, points, knots)?.into(),
    })
}

pub fn parametric<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let ([x, y], [w, domain]) = keys(&body.object()?, "a parametric curve", ["x", "y"], ["w", "domain"])?;
    let (x, y) = (numbers::<S>(x, decimals)?, numbers::<S>(y, decimals)?);
    let w = w.map_or_else(|| Ok(vec![decimals.parse::<S>("1")?]), |w| numbers(w, decimals))?;
    let domain = domain.map(|domain| domain.array("parameters", |end| end.number::<S>(decimals))).transpose()?;
    Ok(Parametric::new(x, y, w, domain)?.into())
}

pub fn implicit<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let term = |term: JsonValue<'_>| {
        let [i, j, coefficient] = term.array("numbers (two powers and a coefficient)", Ok)?;
        Ok((natural(i)?, natural(j)?, coefficient.number::<S>(decimals)?))
    };
    Ok(Implicit::new(body.items()?.into_iter().map(term).collect::<Result<Vec<_>>>()?)?.into())
}

pub fn ellipse<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    let (form, xy) = (body.object()?, |json| coordinates::<S, 2>(json, decimals));
    let ellipse = if let Some([center, u, v]) = form.exactly(["center", "u", "v"]) {
        Ellipse::new(xy(center)?, xy(u)?, xy(v)?)
    } else if let Some([center, u, v, from, to]) = form.exactly(["center", "u", "v", "from", "to"]) {
        Ellipse::arc(xy(center)?, xy(u)?, xy(v)?, xy(from)?, xy(to)?)
    } else {
        return Err(no_such_form("an ellipse", "center, u and v, and for an arc from and to", &form));
    };
    Ok(ellipse?.into())
}

pub fn polyline<S: InputScalar>(body: JsonValue<'_>, decimals: Decimals) -> Result<Curve<S>> {
    Ok(Path::polyline(point_list::<S>(body, decimals)?)?.into())
}

fn numbers<S: InputScalar>(json: JsonValue<'_>, decimals: Decimals) -> Result<Vec<S>> {
    json.items()?.into_iter().map(|number| number.number(decimals)).collect()
}

/// A degree or a power. One too large for the type is also past the library's limit, which says so.
fn natural(json: JsonValue<'_>) -> Result<u32> {
    match json.number::<f64>(Decimals::Nearest)? {
        value if value >= 0.0 && value.fract() == 0.0 => Ok((value as u16).into()),
        _ => Err(InputError::invalid_shape(format!(
            "a degree is a whole number from 0 up, found {}",
            quote(json.text())
        ))
        .at(json.text())),
    }
}

/// The values of a form that has all the `required` keys and none but those and the `optional`.
/// An optional one that is `null` counts as missing.
fn keys<'a, const N: usize, const M: usize>(
    form: &JsonObject<'a>,
    shape: &str,
    required: [&str; N],
    optional: [&str; M],
) -> Result<([JsonValue<'a>; N], [Option<JsonValue<'a>>; M])> {
    let [wanted, extra] =
        [&required[..], &optional[..]].map(|keys| keys.iter().filter_map(|key| form.get(key).ok()?));
    let wanted: Vec<_> = wanted.collect();
    match wanted.try_into() {
        Ok(values) if N + extra.count() == form.members().len() => {
            Ok((values, optional.map(|key| form.get(key).ok()?.filter(|value| !value.is_null()))))
        }
        _ => Err(no_such_form(
            shape,
            &format!("{}, and optionally {}", required.join(", "), optional.join(" and ")),
            form,
        )),
    }
}
