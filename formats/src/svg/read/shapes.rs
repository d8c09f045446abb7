//! The elements that have an outline.

use roxmltree::Node;

use super::path_data;
use super::pen::{PathPen, Turn};
use super::scanner::Scanner;
use super::units::{Along, Units};
use super::xml::attribute;
use crate::error::Result;
use crate::exact::{CenterArc, DrawingVector, ExactCurve, ExactNumber};

/// Draws an element. One of no size draws nothing.
pub type ShapeReader = fn(Node<'_, '_>, &Units, &mut PathPen<'_>) -> Result<()>;

pub fn outline(element: &str) -> Option<ShapeReader> {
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
fn polyline(node: Node<'_, '_>, pen: &mut PathPen<'_>) -> Result<usize> {
    let count = attribute(node, "points", |points| {
        let (mut scanner, mut count) = (Scanner::new(points), 0);
        while !scanner.is_done() {
            let step = if count == 0 { PathPen::move_to } else { PathPen::line_to };
            step(pen, scanner.pair()?);
            count += 1;
        }
        Ok(count)
    });
    Ok(count?.unwrap_or(0))
}

fn line(node: Node<'_, '_>, units: &Units, pen: &mut PathPen<'_>) -> Result<()> {
    pen.move_to(units.point(node, ["x1", "y1"])?);
    pen.line_to(units.point(node, ["x2", "y2"])?);
    Ok(())
}

fn circle(node: Node<'_, '_>, units: &Units, pen: &mut PathPen<'_>) -> Result<()> {
    let radius = units.size(node, "r", Along::Diagonal)?.unwrap_or_default();
    oval(node, units, DrawingVector(radius.clone(), radius), pen)
}

fn oval(node: Node<'_, '_>, units: &Units, DrawingVector(rx, ry): DrawingVector, pen: &mut PathPen<'_>) -> Result<()> {
    let center = units.point(node, ["cx", "cy"])?;
    if rx.is_positive() && ry.is_positive() {
        pen.stamp(|map| {
            ExactCurve::CenterArc(CenterArc {
                center: map.point(&center),
                axes: map.axes.scaled(&rx, &ry),
                angles: None,
            })
        });
    }
    Ok(())
}

/// `rx` and `ry`. Where one is missing, the other stands for both.
fn radii(node: Node<'_, '_>, units: &Units) -> Result<DrawingVector> {
    let [rx, ry] = units.sizes(node, ["rx", "ry"])?;
    Ok(DrawingVector(rx.clone().or(ry.clone()).unwrap_or_default(), ry.or(rx).unwrap_or_default()))
}

fn rectangle(node: Node<'_, '_>, units: &Units, pen: &mut PathPen<'_>) -> Result<()> {
    let [width, height] = units.sizes(node, ["width", "height"])?.map(Option::unwrap_or_default);
    if width.is_zero() || height.is_zero() {
        return Ok(());
    }
    let (DrawingVector(rx, ry), half) = (radii(node, units)?, ExactNumber::ratio(5, 10));
    let is_rounded = rx.is_positive() && ry.is_positive();
    let radii = if is_rounded {
        DrawingVector(rx.min(&width * &half), ry.min(&height * &half))
    } else {
        DrawingVector::default()
    };
    let (across, down) = (DrawingVector(radii.0.clone(), 0.into()), DrawingVector(0.into(), radii.1.clone()));
    let DrawingVector(left, top) = units.point(node, ["x", "y"])?;
    let (right, bottom) = (&left + width, &top + height);
    let turn = Turn { radii, tilt: 0.into(), is_large: false, is_positive: true };

    pen.move_to(DrawingVector(left.clone(), top.clone()) + &across);
    for (corner, before, after) in [
        (DrawingVector(right.clone(), top.clone()), -&across, down.clone()),
        (DrawingVector(right, bottom.clone()), -&down, -&across),
        (DrawingVector(left.clone(), bottom), across.clone(), -&down),
        (DrawingVector(left, top), down, across),
    ] {
        pen.line_to(&corner + before);
        if is_rounded {
            pen.arc_to(&turn, corner + after)?;
        }
    }
    Ok(())
}
