//! Cases in the plane. Each shape is drawn from a placement, and the family says how two placements differ.

mod draw;
mod placement;
mod regions;

use std::array;

use super::case::Case;
use super::coordinates::Xy;
use super::dice::Dice;
use super::figure::Figure;
use super::recipe::Family;
use super::stage::Stage;
pub use draw::ShapeKind;
pub use placement::Incidence;
use placement::{Frame, Placement, RADIUS, SupportingCurve};
pub use regions::{Border, RegionTask, clip, region_task};

impl ShapeKind {
    /// A support that this kind can follow, and whether it can follow no other sort.
    fn support(self, dice: &mut Dice<'_>) -> (SupportingCurve, bool) {
        match self {
            Self::Point => (SupportingCurve::STRAIGHT, false),
            Self::Segment | Self::Ray | Self::Line | Self::Polyline => (SupportingCurve::STRAIGHT, true),
            Self::Circle | Self::Arc | Self::Ellipse => (SupportingCurve::round(dice), true),
            Self::Quadratic => (SupportingCurve::parabola(dice), true),
            Self::Bezier | Self::Implicit | Self::Path if dice.one_in(3) => (SupportingCurve::round(dice), false),
            _ => (SupportingCurve::cubic(dice), false),
        }
    }
}

pub fn pair(stage: &mut Stage<'_, '_>, kinds: [ShapeKind; 2]) -> [Figure; 2] {
    let [a, b] = placements(stage, kinds);
    [draw::figure(stage, kinds[0], a), draw::figure(stage, kinds[1], b)]
}

fn placements(stage: &mut Stage<'_, '_>, kinds: [ShapeKind; 2]) -> [Placement; 2] {
    let dice = &mut *stage.dice;
    let frame = Frame::any(dice);
    let [(support, is_fixed), (other_track, _)] = kinds.map(|kind| kind.support(dice));
    let mut placements =
        [support, other_track].map(|support| Placement { frame, support, incidence: Incidence::Inside });
    let turned = frame.turned(dice);
    match stage.recipe.family {
        Family::Random | Family::Crossing => placements[1].frame = turned,
        Family::Tangent if dice.one_in(3) => {
            placements.iter_mut().for_each(|placement| placement.incidence = Incidence::any(dice))
        }
        Family::Tangent => {}
        Family::Parallel => {
            let gap = match (support, other_track) {
                (SupportingCurve::Round(a), SupportingCurve::Round(b)) if dice.one_in(2) => a - b,
                _ => 2.0 * dice.size(3) * dice.sign(),
            };
            placements[1].frame.origin = frame.point([0.0, gap]);
            placements.iter_mut().for_each(|placement| placement.incidence = Incidence::any(dice));
        }
        Family::T => {
            placements[1].frame = turned;
            placements[dice.below(2) as usize].incidence = Incidence::end(dice);
        }
        Family::V => {
            placements[1].frame = if dice.one_in(4) { frame } else { turned };
            placements.iter_mut().for_each(|placement| placement.incidence = Incidence::end(dice));
        }
        Family::Overlap => {
            let support = if is_fixed { support } else { other_track };
            placements = array::from_fn(|_| Placement { frame, support, incidence: Incidence::any(dice) });
        }
    }
    placements
}

/// The radius is often half the gap between the shapes or that of a given circle, where solutions merge.
pub fn fit(stage: &mut Stage<'_, '_>, kinds: [ShapeKind; 2]) -> Case {
    let placements = placements(stage, kinds);
    let [a, b] = [0, 1].map(|index| draw::figure(stage, kinds[index], placements[index]));
    let frame = placements[0].frame;
    let radius = stage.dice.size(3) * stage.dice.pick(&[1.0, 1.0, RADIUS, RADIUS / 2.0]);
    let pick = stage.dice.one_in(3).then(|| [stage.dice.offset(2), stage.dice.offset(2)]);
    let pick = pick.map(|local| stage.point(frame.point(local)));
    Case::FitCircle { a, b, radius: stage.length(radius * frame.unit), pick }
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
