//! What must hold of any two regions, whatever the scalars agree on.

use bezout::clip::{Fill, Operation, Region, clip};
use bezout::generate::Polygon;
use bezout_formats::ReadOptions;

fn region(polygon: &Polygon) -> Region {
    let (text, options) = (polygon.to_string(), ReadOptions::new());
    let drawing = if polygon.degree.is_some() { options.read_path(&text) } else { options.read_str(&text) };
    drawing.and_then(|drawing| drawing.into_region(Fill::EvenOdd)).expect("generated rings are closed")
}

/// The areas of A ∩ B and A − B add up to that of A, each rounds validly, and rounding twice changes nothing.
pub fn check(a: &Polygon, b: &Polygon) {
    let (first, second) = (region(a), region(b));
    let [both, less] = [Operation::Intersection, Operation::Difference].map(|operation| {
        let overlay = clip(operation, &first, &second);
        if let Ok(rounded) = overlay.round() {
            assert_eq!(rounded.region.validate(), Ok(()), "{operation:?} of {a} and {b}");
            assert!(
                rounded.region.dissolve().round().is_ok_and(|again| again.region == rounded.region),
                "{operation:?} of {a} and {b}"
            );
        }
        overlay.area()
    });
    // Each area is off by at most half an ulp, and so is the sum.
    let whole = first.area();
    assert!(
        whole.is_infinite() || (both + less - whole).abs() <= 2.0 * f64::EPSILON * whole + f64::MIN_POSITIVE,
        "{a} and {b}"
    );
}
