//! `--each`: every feature of a layer, clipped by itself.

use bezout::clip::{Fill, Location, Operation, Region, Ring, Rounding, Validity, clip_lines, combine};
use bezout::{Bounds, Curve, EdgeIndex, Error, Point, Segment, Shape};
use bezout_formats::internal::clipped::{Clipped, ClippedShapes};
use bezout_formats::{Areas, InputScalar};
use rayon::prelude::*;

use super::inputs::United;

/// The parts of one file that may be united in any choice, so that a feature meets only those near it.
struct ClipMask<S> {
    parts: Vec<Region<S>>,
    /// The box of each, as its diagonal.
    boxes: Vec<Segment>,
}

fn bounds<'a, S: InputScalar>(edges: impl Iterator<Item = &'a Curve<S>>) -> Option<Bounds> {
    edges.map(Shape::bounds).reduce(|all, one| all.union(&one))
}

impl<S: InputScalar> ClipMask<S> {
    fn of(areas: &Areas<S>) -> Self {
        let mut mask = Self { parts: Vec::new(), boxes: Vec::new() };
        let mut add = |part: Region<S>| {
            if let Some(Bounds { min, max }) = bounds(part.edges()) {
                let [min, max] = [min, max].map(|corner| [corner.x, corner.y].map(|x| x.clamp(f64::MIN, f64::MAX)));
                mask.boxes.push(Segment::new(min, max).expect("the corners are finite"));
                mask.parts.push(part);
            }
        };
        for region in areas.shapes.iter().map(|shape| &shape.region) {
            match region.fill {
                Fill::AnyPolygon => region.polygons.iter().cloned().map(Region::from).for_each(&mut add),
                _ => add(region.clone()),
            }
        }
        mask
    }
}

/// What is left of one feature.
#[derive(Default)]
pub struct ClippedFeature {
    /// Its polygons, its lines and its points, where it has any.
    pub parts: Vec<Clipped>,
    pub area: f64,
}

/// One result for each feature of `layer`, with those of its `points` that are to be kept. Without a `rounding`, it has only its area.
pub fn clip_each<S: InputScalar>(
    operation: Operation,
    layer: &Areas<S>,
    points: &[(usize, Point<S>)],
    others: &[Areas<S>],
    rounding: Option<&Rounding>,
) -> Result<Vec<ClippedFeature>, Error> {
    let masks: Vec<_> = others.iter().map(ClipMask::of).collect();
    let indices: Vec<_> = masks.iter().map(|mask| EdgeIndex::new(&mask.boxes)).collect();
    let mut features = vec![(Vec::new(), Vec::new(), Vec::new()); layer.features.len()];
    layer.shapes.iter().for_each(|shape| features[shape.feature].0.push(&shape.region));
    layer.lines.iter().for_each(|(feature, line)| features[*feature].1.push(line.as_slice()));
    points.iter().for_each(|(feature, point)| features[*feature].2.push(point));

    let clip_one = |feature: usize| {
        let ((regions, lines, points), mut result) = (&features[feature], ClippedFeature::default());
        let paths = regions.iter().flat_map(|region| region.rings()).map(Ring::edges).chain(lines.iter().copied());
        let boxes = bounds(paths.flatten()).into_iter().chain(points.iter().map(|&point| Shape::bounds(point)));
        let Some(window) = boxes.reduce(|all, one| all.union(&one)) else { return Ok(result) };
        let near = |(mask, index): (_, &EdgeIndex<'_, Segment>)| {
            let ClipMask { parts, .. }: &ClipMask<S> = mask;
            Ok(United::of(match operation {
                Operation::Intersection | Operation::Difference => {
                    index.query(&window)?.into_iter().map(|at| &parts[at]).collect()
                }
                _ => parts.iter().collect(),
            }))
        };
        let near = masks.iter().zip(&indices).map(near).collect::<Result<Vec<_>, Error>>()?;
        if !regions.is_empty() {
            let own = United::of(regions.clone());
            let overlay = combine(operation, [&own].into_iter().chain(&near).map(United::input));
            match rounding {
                Some(rounding) => result.parts.push(overlay.round_with(rounding)?.into()),
                None => result.area = overlay.area(),
            }
        }
        if let Some(rounding) = rounding.filter(|_| !(lines.is_empty() && points.is_empty())) {
            let (merge, wanted): (_, &[_]) = match operation {
                Operation::Intersection => (operation, &[Location::Inside, Location::Boundary]),
                _ => (Operation::Union, &[Location::Outside]),
            };
            let mask = combine(merge, near.iter().map(United::input)).to_exact();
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
    };
    // Collected first, so that of two errors it is always the earlier one that is reported.
    let results: Vec<_> = (0..features.len()).into_par_iter().map(&clip_one as &(dyn Fn(usize) -> _ + Sync)).collect();
    results.into_iter().collect()
}
