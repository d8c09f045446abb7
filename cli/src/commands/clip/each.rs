//! `--each`: every feature of a layer, clipped by itself.
//!
//! The layer is halved again and again, and the masks are cropped exactly to each half. So the time follows
//! the sum of their sizes, and not the product.

use bezout::clip::{Location, Operation, Region, Rounding, Validity, clip_lines, combine};
use bezout::parallel::Threads;
use bezout::{Bounds, Curve, Error, Point, Shape};
use bezout_formats::internal::clipped::{Clipped, ClippedShapes};
use bezout_formats::{Areas, InputScalar};

use super::inputs::United;
use super::mask::Mask;

/// What is left of one feature.
#[derive(Default)]
pub struct ClippedFeature {
    /// Its polygons, its lines and its points, where it has any.
    pub parts: Vec<Clipped>,
    pub area: f64,
}

struct Feature<'a, S> {
    regions: Vec<&'a Region<S>>,
    lines: Vec<&'a [Curve<S>]>,
    points: Vec<&'a Point<S>>,
}

/// A feature that has any shape, and the place for its result.
struct Member<'a> {
    feature: usize,
    bounds: Bounds,
    result: &'a mut Result<ClippedFeature, Error>,
}

struct LayerClipper<'a, S> {
    operation: Operation,
    features: Vec<Feature<'a, S>>,
    rounding: Option<&'a Rounding>,
}

/// One result for each feature of `layer`, with those of its `points` that are to be kept. Without a `rounding`, it has only its area.
pub fn clip_each<S: InputScalar>(
    operation: Operation,
    layer: &Areas<S>,
    points: &[(usize, Point<S>)],
    others: &[Areas<S>],
    rounding: Option<&Rounding>,
) -> Result<Vec<ClippedFeature>, Error> {
    let empty = |_| Feature { regions: Vec::new(), lines: Vec::new(), points: Vec::new() };
    let mut features: Vec<_> = layer.features.iter().map(empty).collect();
    layer.shapes.iter().for_each(|shape| features[shape.feature].regions.push(&shape.region));
    layer.lines.iter().for_each(|(feature, line)| features[*feature].lines.push(line.as_slice()));
    points.iter().for_each(|(feature, point)| features[*feature].points.push(point));

    let mut results: Vec<_> = features.iter().map(|_| Ok(ClippedFeature::default())).collect();
    let member = |(feature, result): (usize, _)| Some(Member { feature, bounds: features[feature].bounds()?, result });
    let mut members: Vec<_> = results.iter_mut().enumerate().filter_map(member).collect();
    let masks: Vec<_> = others.iter().map(Mask::of).collect();
    LayerClipper { operation, features, rounding }.clip_all(&mut members, &masks.iter().collect::<Vec<_>>());
    // Of two errors it is always the earlier one that is reported.
    results.into_iter().collect()
}

impl<S: InputScalar> Feature<'_, S> {
    fn bounds(&self) -> Option<Bounds> {
        let mut all: Option<Bounds> = None;
        let mut include = |one: Bounds| all = Some(all.map_or(one, |all| all.union(&one)));
        for region in self.regions.iter() {
            for edge in region.edges() {
                include(edge.bounds());
            }
        }
        self.lines.iter().for_each(|line| line.iter().for_each(|edge| include(edge.bounds())));
        self.points.iter().for_each(|&point| include(Shape::bounds(point)));
        all
    }
}

/// Splits at the median, across the longer side of the box of them all.
fn halves<'a, 'b>(members: &'a mut [Member<'b>], Bounds { min, max }: &Bounds) -> [&'a mut [Member<'b>]; 2] {
    let is_wide = max.x - min.x >= max.y - min.y;
    let middle = |Member { bounds: Bounds { min, max }, .. }: &Member<'_>| {
        if is_wide { min.x.midpoint(max.x) } else { min.y.midpoint(max.y) }
    };
    members.select_nth_unstable_by(members.len() / 2, |a, b| middle(a).total_cmp(&middle(b)));
    members.split_at_mut(members.len() / 2).into()
}

impl<S: InputScalar> LayerClipper<'_, S> {
    fn clip_all(&self, members: &mut [Member<'_>], masks: &[&Mask<'_, S>]) {
        if members.len() < 2 {
            return members.iter_mut().for_each(|only| *only.result = self.clip(&self.features[only.feature], masks));
        }
        let window = members.iter().fold(Bounds::EMPTY, |all, member| all.union(&member.bounds));
        let is_local = matches!(self.operation, Operation::Intersection | Operation::Difference);
        let cropped: Vec<_> = masks.iter().map(|mask| is_local.then(|| mask.cropped(&window))?).collect();
        let masks: Vec<_> = masks.iter().zip(&cropped).map(|(whole, part)| part.as_ref().unwrap_or(whole)).collect();
        let [first, second] = halves(members, &window);
        Threads::All.join(|| self.clip_all(first, &masks), || self.clip_all(second, &masks));
    }

    fn clip(&self, feature: &Feature<'_, S>, masks: &[&Mask<'_, S>]) -> Result<ClippedFeature, Error> {
        let (Feature { regions, lines, points }, mut result) = (feature, ClippedFeature::default());
        if !regions.is_empty() {
            let own = United::of(regions.clone());
            let overlay =
                combine(self.operation, [own.input()].into_iter().chain(masks.iter().map(|mask| mask.input())));
            match self.rounding {
                Some(rounding) => result.parts.push(overlay.round_with(rounding)?.into()),
                None => result.area = overlay.area(),
            }
        }
        if let Some(rounding) = self.rounding.filter(|_| !(lines.is_empty() && points.is_empty())) {
            let (merge, wanted): (_, &[_]) = match self.operation {
                Operation::Intersection => (self.operation, &[Location::Inside, Location::Boundary]),
                _ => (Operation::Union, &[Location::Outside]),
            };
            let mask = combine(merge, masks.iter().map(|mask| mask.input())).to_exact();
            if !lines.is_empty() {
                result.parts.push(clip_lines(lines.iter().copied(), &mask, wanted)?.round_with(rounding)?.into());
            }
            let (mask, mut kept) = (mask.overlay(), Vec::new());
            for &point in points {
                if wanted.contains(&mask.locate(point.clone())?) {
                    kept.push(Point::new(point.x.nearest_f64(), point.y.nearest_f64()));
                }
            }
            result.parts.push(Clipped { shapes: ClippedShapes::Points(kept), validity: Validity::Valid });
        }
        result.parts.retain(|part| match &part.shapes {
            ClippedShapes::Points(points) => !points.is_empty(),
            _ => !(part.polygons().is_empty() && part.lines().is_empty()),
        });
        Ok(result)
    }
}
