//! Two shapes, the circles that touch them, and the paths of their centres.

use bezout::fit::{Branch, Case, Fits, LocusKind};
use bezout::{BigRational, Circle, Curve, Scalar, Segment, Shape};
use bezout_formats::internal::number::shortest;
use bezout_formats::internal::polyline::{landmarks, xy};
use bezout_formats::svg::{Canvas, Extent, Layer, Marker, Style};

const GIVEN: Style = Style::line("#222222", 4.0);
const GIVEN_POINT: Style = Style::marker("#222222", Marker::Ring);
const FITTED: Style = Style::line("#1f6fc0", 2.5);
const CENTER: Style = Style::marker("#1f6fc0", Marker::Diamond);
const TOUCH: Style = Style::marker("#d62f1e", Marker::Cross);
const PATHS: [(LocusKind, Style); 4] = [
    (LocusKind::Line, Style::line("#999999", 1.5)),
    (LocusKind::Parabola, Style::line("#00a06c", 1.5)),
    (LocusKind::Ellipse, Style::line("#e08a00", 1.5)),
    (LocusKind::Hyperbola, Style::line("#c060b0", 1.5)),
];

const CHORDS: u16 = 48;

pub fn draw(given: [&Curve<BigRational>; 2], cases: &[Case<'_, BigRational>], fits: &Fits<'_, BigRational>) -> Canvas {
    let circles: Vec<_> = fits.iter().map(|fit| Circle::new(fit.center(), fit.radius().nearest_f64())).collect();
    let circles: Vec<_> = circles.into_iter().map(|circle| circle.ok().map(Curve::from)).collect();
    let mut shown = given.map(landmarks).concat();
    for circle in circles.iter().flatten() {
        shown.append(&mut landmarks(circle));
    }
    let mut extent = Extent::default();
    shown.iter().for_each(|&point| extent.include(point));
    // The picture is within one span of what it shows, and a centre is a radius from each shape.
    let spans = shown.iter().flat_map(|p| shown.iter().map(|q| (p[0] - q[0]).abs().max((p[1] - q[1]).abs())));
    let largest = 3.0 * spans.fold(0.0, f64::max);

    let mut canvas = Canvas::new(&extent, "Circles that touch two shapes");
    for (kind, style) in PATHS {
        let cases: Vec<_> = cases.iter().filter(|case| case.locus().is_some_and(|it| it.kind() == kind)).collect();
        if !cases.is_empty() {
            let label = format!("path of a centre: {}", kind.name());
            canvas.layer(style, &label, |layer| cases.iter().for_each(|case| path(layer, case, largest)));
        }
    }
    let (points, curves): (Vec<_>, Vec<_>) = given.into_iter().partition(|shape| shape.is_point());
    if !curves.is_empty() {
        canvas.layer(GIVEN, "given", |layer| layer.curves(curves, "given"));
    }
    if !points.is_empty() {
        let points = points.into_iter().filter_map(|point| point.as_segment());
        canvas.layer(GIVEN_POINT, "given point", |layer| points.for_each(|[point, _]| layer.mark(xy(point), "given")));
    }
    let family = if fits.is_infinite() { ", and a family" } else { "" };
    canvas.layer(FITTED, &format!("fitted circles ({}{family})", fits.len()), |layer| {
        for (fit, circle) in fits.iter().zip(&circles) {
            layer.curves(circle, &fit.sides().map(|side| side.name()).join(", "));
        }
    });
    let mark =
        |layer: &mut Layer<'_>, [x, y]: [f64; 2]| layer.mark([x, y], &format!("{}, {}", shortest(x), shortest(y)));
    canvas.layer(CENTER, "centre", |layer| fits.iter().for_each(|fit| mark(layer, fit.center().into())));
    canvas.layer(TOUCH, "point of tangency", |layer| {
        fits.iter().for_each(|fit| fit.touches().iter().for_each(|&point| mark(layer, point.into())));
    });
    canvas
}

fn path(layer: &mut Layer<'_>, case: &Case<'_, BigRational>, largest: f64) {
    let Some(locus) = case.locus() else { return };
    let chords = if locus.kind() == LocusKind::Line { 1 } else { CHORDS };
    let mut branches = Branch::BOTH.map(|branch| locus.sample(branch, largest, chords)).to_vec();
    branches.dedup();
    let steps = branches.iter().flat_map(|samples| samples.windows(2));
    let steps: Vec<Curve> = steps.filter_map(|step| Some(Segment::new(step[0].1, step[1].1).ok()?.into())).collect();
    let [a, b] = case.sides();
    layer.curves(&steps, &format!("{a}, {b}: {}", case.radii()));
}
