//! The elements that have an outline.

use roxmltree::Node;

use super::pen::{Pen, Turn};
use super::scanner::Scanner;
use super::units::{Along, Units};
use super::{attribute, path_data};
use crate::fault::Result;
use crate::read::sketch::{Figure, Number, Pair, Sector};

/// Draws an element. One of no size draws nothing.
pub type Outline = fn(Node<'_, '_>, &Units, &mut Pen<'_>) -> Result<()>;

pub fn outline(element: &str) -> Option<Outline> {
    Some(match element {
        "path" => |node, _, pen| attribute(node, "d", |data| path_data::draw(data, pen)).map(drop),
        "polyline" => |node, _, pen| polyline(node, pen).map(drop),
        "polygon" => |node, _, pen| {
            polyline(node, pen).map(|count| {
                if count > 0 {
                    pen.close()
                }
            })
        },
        "line" => line,
        "rect" => rectangle,
        "circle" => circle,
        "ellipse" => |node, units, pen| oval(node, units, radii(node, units)?, pen),
        _ => return None,
    })
}

/// Gives the number of points.
fn polyline(node: Node<'_, '_>, pen: &mut Pen<'_>) -> Result<usize> {
    let count = attribute(node, "points", |points| {
        let (mut scanner, mut count) = (Scanner::new(points), 0);
        while !scanner.is_done() {
            let step = if count == 0 { Pen::move_to } else { Pen::line_to };
            step(pen, scanner.pair()?);
            count += 1;
        }
        Ok(count)
    });
    Ok(count?.unwrap_or(0))
}

fn line(node: Node<'_, '_>, units: &Units, pen: &mut Pen<'_>) -> Result<()> {
    pen.move_to(units.point(node, ["x1", "y1"])?);
    pen.line_to(units.point(node, ["x2", "y2"])?);
    Ok(())
}

fn circle(node: Node<'_, '_>, units: &Units, pen: &mut Pen<'_>) -> Result<()> {
    let radius = units.size(node, "r", Along::Diagonal)?.unwrap_or_default();
    oval(node, units, Pair(radius.clone(), radius), pen)
}

fn oval(node: Node<'_, '_>, units: &Units, Pair(rx, ry): Pair, pen: &mut Pen<'_>) -> Result<()> {
    let center = units.point(node, ["cx", "cy"])?;
    if rx.is_positive() && ry.is_positive() {
        pen.stamp(|map| {
            Figure::Sector(Sector { center: map.point(&center), axes: map.axes.scaled(&rx, &ry), angles: None })
        });
    }
    Ok(())
}

/// `rx` and `ry`. Where one is missing, the other stands for both.
fn radii(node: Node<'_, '_>, units: &Units) -> Result<Pair> {
    let [rx, ry] = units.sizes(node, ["rx", "ry"])?;
    Ok(Pair(rx.clone().or(ry.clone()).unwrap_or_default(), ry.or(rx).unwrap_or_default()))
}

fn rectangle(node: Node<'_, '_>, units: &Units, pen: &mut Pen<'_>) -> Result<()> {
    let [width, height] = units.sizes(node, ["width", "height"])?.map(Option::unwrap_or_default);
    if width.is_zero() || height.is_zero() {
        return Ok(());
    }
    let (Pair(rx, ry), half) = (radii(node, units)?, Number::ratio(5, 10));
    let is_rounded = rx.is_positive() && ry.is_positive();
    let radii = if is_rounded { Pair(rx.min(&width * &half), ry.min(&height * &half)) } else { Pair::default() };
    let (across, down) = (Pair(radii.0.clone(), 0.into()), Pair(0.into(), radii.1.clone()));
    let Pair(left, top) = units.point(node, ["x", "y"])?;
    let (right, bottom) = (&left + width, &top + height);
    let turn = Turn { radii, tilt: 0.into(), is_large: false, is_positive: true };

    pen.move_to(Pair(left.clone(), top.clone()) + &across);
    for (corner, before, after) in [
        (Pair(right.clone(), top.clone()), -&across, down.clone()),
        (Pair(right, bottom.clone()), -&down, -&across),
        (Pair(left.clone(), bottom), across.clone(), -&down),
        (Pair(left, top), down, across),
    ] {
        pen.line_to(&corner + before);
        if is_rounded {
            pen.arc_to(&turn, corner + after)?;
        }
    }
    Ok(())
}
