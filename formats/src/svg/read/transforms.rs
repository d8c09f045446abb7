//! Lists of transforms, as an attribute or as CSS writes them.

use std::f64::consts::PI;

use super::scanner::Scanner;
use super::units::{Along, Units};
use crate::error::{InputError, Result};
use crate::exact::{Axes, DrawingVector, ExactNumber, ExactTransform};
use crate::text::quote;

type Quantity = (ExactNumber, String);

/// The map of an element with the transforms in `list`, inside one that has the map `outer`.
pub fn apply(list: &str, outer: &ExactTransform, units: &Units) -> Result<ExactTransform> {
    let (mut scanner, mut transform) = (Scanner::new(list), outer.clone());
    while !scanner.is_done() && !list.trim().eq_ignore_ascii_case("none") {
        let name = scanner.word();
        scanner.mark("(").ok_or_else(|| scanner.expected("a transform such as `rotate(90)`"))?;
        let mut arguments = Vec::new();
        while scanner.mark(")").is_none() {
            arguments.push(scanner.quantity()?);
        }
        transform = step(name, &arguments, &transform, units)?.shortened()?;
    }
    Ok(transform)
}

fn step(name: &str, arguments: &[Quantity], outer: &ExactTransform, units: &Units) -> Result<ExactTransform> {
    let offset =
        |x, y| Ok::<_, InputError>(DrawingVector(units.convert(x, Along::Width)?, units.convert(y, Along::Height)?));
    let linear =
        |u: DrawingVector, v: DrawingVector| outer.with_axes(Axes { u: outer.axes.apply(&u), v: outer.axes.apply(&v) });
    let scale = |x: &Quantity, y: &Quantity| outer.with_axes(outer.axes.scaled(&factor(x), &factor(y)));
    let skew =
        |x, y| Ok::<_, InputError>(linear(DrawingVector(1.into(), slope(y)?), DrawingVector(slope(x)?, 1.into())));
    let [zero, one] = &[0, 1].map(|number| (ExactNumber::from(number), String::new()));
    Ok(match (&*name.to_ascii_lowercase(), arguments) {
        ("matrix", [a, b, c, d, e, f]) => {
            linear(DrawingVector(factor(a), factor(b)), DrawingVector(factor(c), factor(d)))
                .with_origin(outer.point(&offset(e, f)?))
        }
        ("translate" | "translatex", [x]) => outer.translated(&offset(x, zero)?),
        ("translatey", [y]) => outer.translated(&offset(zero, y)?),
        ("translate", [x, y]) => outer.translated(&offset(x, y)?),
        ("scale", [both]) => scale(both, both),
        ("scale", [x, y]) => scale(x, y),
        ("scalex", [x]) => scale(x, one),
        ("scaley", [y]) => scale(one, y),
        ("rotate" | "rotatez", [angle]) => outer.with_axes(outer.axes.rotated(&degrees(angle)?)?),
        ("rotate", [angle, x, y]) => {
            let pivot = offset(x, y)?;
            outer.translated(&pivot).with_axes(outer.axes.rotated(&degrees(angle)?)?).translated(&-&pivot)
        }
        ("skewx" | "skew", [x]) => skew(x, zero)?,
        ("skewy", [y]) => skew(zero, y)?,
        ("skew", [x, y]) => skew(x, y)?,
        (_, arguments) => {
            let numbers = crate::text::counted(arguments.len(), "number");
            return Err(InputError::syntax(format!("there is no transform {} of {numbers}", quote(name))));
        }
    })
}

fn factor((number, unit): &Quantity) -> ExactNumber {
    if unit == "%" { number * ExactNumber::ratio(1, 100) } else { number.clone() }
}

fn degrees((number, unit): &Quantity) -> Result<ExactNumber> {
    Ok(match &**unit {
        "" | "deg" => number.clone(),
        "grad" => number * ExactNumber::ratio(9, 10),
        "turn" => number * ExactNumber::from(360),
        "rad" => number * ExactNumber::from(180) / ExactNumber::from_f64(PI)?,
        _ => return Err(InputError::syntax(format!("{} is not a unit of angle", quote(unit)))),
    })
}

fn slope(angle: &Quantity) -> Result<ExactNumber> {
    match DrawingVector::direction(&degrees(angle)?)? {
        DrawingVector(cosine, _) if cosine.is_zero() => {
            Err(InputError::invalid_shape("a skew by a right angle has no end"))
        }
        DrawingVector(cosine, sine) => Ok(sine / cosine),
    }
}

/// The point that a `transform-origin` names.
pub fn origin(text: &str, units: &Units) -> Result<DrawingVector> {
    let mut words = text.split_ascii_whitespace();
    let (mut x, mut y) = (words.next().unwrap_or("0"), words.next().unwrap_or("center"));
    if matches!(x, "top" | "bottom") || matches!(y, "left" | "right") {
        (x, y) = (y, x);
    }
    let length = |word| match word {
        "left" | "top" => "0",
        "center" => "50%",
        "right" | "bottom" => "100%",
        length => length,
    };
    Ok(DrawingVector(units.parse(length(x), Along::Width)?, units.parse(length(y), Along::Height)?))
}
