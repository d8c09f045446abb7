//! Cases in the plane. Each shape is drawn through a site, and the family says how two sites differ.

mod draw;
mod site;

use std::str::FromStr;
use std::{array, fmt};

use super::Xy;
use super::case::{Case, OPERATIONS, Polygon};
use super::dice::Dice;
use super::figure::Figure;
use super::kind::UnknownChoice;
use super::recipe::{Family, named};
use super::stage::Stage;
pub use site::Spot;
use site::{Frame, RADIUS, Site, Track};

named! {
    /// What is drawn.
    pub Outline as "shape" {
        Point = "point",
        Segment = "segment",
        Ray = "ray",
        Line = "line",
        Circle = "circle",
        Arc = "arc",
        Ellipse = "ellipse",
        Quadratic = "quadratic",
        Cubic = "cubic",
        Bezier = "bezier",
        Nurbs = "nurbs",
        Parametric = "parametric",
        Implicit = "implicit",
        Polyline = "polyline",
        Path = "path",
    }
}

named! {
    /// What bounds a region.
    pub Border as "region" {
        Straight = "polygon",
        Curved = "curvepolygon",
    }
}

impl Outline {
    /// A track that this outline can follow, and whether it can follow no other sort.
    fn track(self, dice: &mut Dice<'_>) -> (Track, bool) {
        match self {
            Self::Point => (Track::STRAIGHT, false),
            Self::Segment | Self::Ray | Self::Line | Self::Polyline => (Track::STRAIGHT, true),
            Self::Circle | Self::Arc | Self::Ellipse => (Track::round(dice), true),
            Self::Quadratic => (Track::parabola(dice), true),
            Self::Bezier | Self::Implicit | Self::Path if dice.one_in(3) => (Track::round(dice), false),
            _ => (Track::cubic(dice), false),
        }
    }
}

pub fn pair(stage: &mut Stage<'_, '_>, outlines: [Outline; 2]) -> [Figure; 2] {
    let [a, b] = sites(stage, outlines);
    [draw::figure(stage, outlines[0], a), draw::figure(stage, outlines[1], b)]
}

fn sites(stage: &mut Stage<'_, '_>, outlines: [Outline; 2]) -> [Site; 2] {
    let dice = &mut *stage.dice;
    let frame = Frame::any(dice);
    let [(track, is_fixed), (other_track, _)] = outlines.map(|outline| outline.track(dice));
    let mut sites = [track, other_track].map(|track| Site { frame, track, spot: Spot::Inside });
    let turned = frame.turned(dice);
    match stage.recipe.family {
        Family::Random | Family::Crossing => sites[1].frame = turned,
        Family::Tangent if dice.one_in(3) => sites.iter_mut().for_each(|site| site.spot = Spot::any(dice)),
        Family::Tangent => {}
        Family::Parallel => {
            let gap = match (track, other_track) {
                (Track::Round(a), Track::Round(b)) if dice.one_in(2) => a - b,
                _ => 2.0 * dice.size(3) * dice.sign(),
            };
            sites[1].frame.origin = frame.point([0.0, gap]);
            sites.iter_mut().for_each(|site| site.spot = Spot::any(dice));
        }
        Family::T => {
            sites[1].frame = turned;
            sites[dice.below(2) as usize].spot = Spot::end(dice);
        }
        Family::V => {
            sites[1].frame = if dice.one_in(4) { frame } else { turned };
            sites.iter_mut().for_each(|site| site.spot = Spot::end(dice));
        }
        Family::Overlap => {
            let track = if is_fixed { track } else { other_track };
            sites = array::from_fn(|_| Site { frame, track, spot: Spot::any(dice) });
        }
    }
    sites
}

/// The radius is often half the gap between the shapes or that of a given circle, where solutions merge.
pub fn fit(stage: &mut Stage<'_, '_>, outlines: [Outline; 2]) -> Case {
    let sites = sites(stage, outlines);
    let [a, b] = [0, 1].map(|index| draw::figure(stage, outlines[index], sites[index]));
    let frame = sites[0].frame;
    let radius = stage.dice.size(3) * stage.dice.pick(&[1.0, 1.0, RADIUS, RADIUS / 2.0]);
    let pick = stage.dice.one_in(3).then(|| [stage.dice.offset(2), stage.dice.offset(2)]);
    let pick = pick.map(|local| stage.point(frame.point(local)));
    Case::FitCircle { a, b, radius: stage.length(radius * frame.unit), pick }
}

/// Rings on a lattice of five by five points, where edges often overlap and meet in threes.
pub fn clip(stage: &mut Stage<'_, '_>, borders: [Border; 2]) -> Case {
    let frame = Frame::any(stage.dice);
    let [a, b] = borders.map(|border| {
        let rings = (0..stage.dice.pick(&[1, 1, 2])).map(|_| {
            let local = ring(stage.dice, border);
            let mut points: Vec<_> = local.into_iter().map(|local| stage.point(frame.point(local))).collect();
            points.push(points[0]);
            points
        });
        Polygon { rings: rings.collect(), is_curved: border == Border::Curved }
    });
    Case::Clip { operation: stage.dice.pick(&OPERATIONS).0, a, b }
}

fn ring(dice: &mut Dice<'_>, border: Border) -> Vec<Xy> {
    let (is_plain, count, size) = (dice.one_in(2), dice.between(3, 6), dice.size(2));
    let mut point = || [dice.offset(2), dice.offset(2)];
    let [x, y] = point();
    match (border, is_plain) {
        (Border::Straight, true) => vec![[x, y], [x + size, y], [x + size, y + 2.0], [x, y + 2.0]],
        (Border::Curved, true) => vec![[x + size, y], [x, y + size], [x - size, y], [x, y - size]],
        (Border::Straight, false) => (0..count).map(|_| point()).collect(),
        (Border::Curved, false) => (0..(count + 1) / 2 * 2).map(|_| point()).collect(),
    }
}

pub fn on_a_line(dice: &mut Dice<'_>) -> [Xy; 3] {
    let frame = Frame::any(dice);
    array::from_fn(|_| frame.point([dice.offset(40), 0.0]))
}

pub fn on_a_circle(dice: &mut Dice<'_>) -> [Xy; 4] {
    let frame = Frame::any(dice);
    array::from_fn(|_| {
        let [x, y] = dice.pick(&[[25.0, 0.0], [24.0, 7.0], [20.0, 15.0], [15.0, 20.0], [7.0, 24.0], [0.0, 25.0]]);
        frame.point([x * dice.sign(), y * dice.sign()])
    })
}
