//! Reversing, splitting and affine maps, against what the intersector says of the results.

use bezout::clip::{Fill, Location, Polygon, Region, Ring};
use bezout::{
    Affine, Arc, Bezier, BigRational, Circle, Curve, Error, Hit, Line, Nurbs, Operand, Parametric, Point, Ray, Real,
    Segment, Shape, Side, Vector, intersect,
};
use proptest::prelude::*;

use crate::every_kind::{Exact, any_curve, any_map, linear, points_on};
use crate::{ratio, seeded};

/// The exact parameters on `probe` of the isolated hits, or `None` if there is an overlap.
fn crossings(probe: &Exact, curve: &Exact) -> Option<Vec<Real>> {
    let parameter = |hit| if let Hit::Point(hit) = hit { hit.place(Operand::A).exact_parameter() } else { None };
    let mut found: Vec<_> = intersect(probe, curve).map(parameter).collect::<Option<_>>()?;
    found.dedup();
    Some(found)
}

fn ends(curve: &Exact) -> [Option<Point<Real>>; 2] {
    [curve.start(), curve.end()].map(|end| Some(end?.exact_point()))
}

/// The side of `curve` on which `probe` leaves each plain crossing inside both.
fn exits(probe: &Exact, curve: &Exact) -> Vec<Option<Side>> {
    let plain = intersect(probe, curve).points().filter(|hit| hit.multiplicity() == Some(1));
    let mut exits: Vec<_> = plain.map(|hit| (hit.place(Operand::A), hit.sides(Operand::A).after)).collect();
    // Where the curve passes one point twice, reversing it changes their order.
    let places: Vec<_> = exits.iter().map(|(place, _)| place.clone()).collect();
    exits.retain(|(place, _)| places.iter().filter(|&other| other == place).count() == 1);
    exits.into_iter().map(|(_, side)| side).collect()
}

fn flipped(sides: Vec<Option<Side>>, is_flipped: bool) -> Vec<Option<Side>> {
    sides.into_iter().map(|side| side.map(|side| if is_flipped { -side } else { side })).collect()
}

fn check_parts(curve: &Exact, [before, after]: &[Exact; 2], probe: &Exact) -> Result<(), TestCaseError> {
    if !matches!(curve, Curve::Line(_)) {
        let ([start, cut], [same_cut, end]) = (ends(before), ends(after));
        prop_assert_eq!(cut, same_cut);
        prop_assert!(curve.start().is_none() || [start, end] == ends(curve));
    }
    if let Some(whole) = crossings(probe, curve) {
        let mut parts = [before, after].map(|part| crossings(probe, part).unwrap()).concat();
        parts.sort();
        parts.dedup();
        prop_assert_eq!(parts, whole);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn reversing_keeps_the_points_and_exchanges_ends_and_sides(curve in any_curve(), probe in linear()) {
        if let Curve::Ray(_) = curve {
            prop_assert_eq!(curve.reversed(), Err(Error::RayNotReversible));
            return Ok(());
        }
        let (reversed, [start, end]) = (curve.reversed()?, ends(&curve));
        prop_assert_eq!(crossings(&probe, &reversed), crossings(&probe, &curve));
        prop_assert_eq!(exits(&probe, &reversed), flipped(exits(&probe, &curve), true));
        prop_assert_eq!(ends(&reversed), [end.clone(), start.clone()]);
        let twice = reversed.reversed()?;
        if matches!(curve, Curve::Arc(_) | Curve::Ellipse(_)) && twice != curve {
            // A full turn through points comes back in another form, as does an ellipse that is a circle.
            prop_assert!(start == end || matches!(twice, Curve::Arc(_)));
            prop_assert_eq!((ends(&twice), exits(&probe, &twice)), (ends(&curve), exits(&probe, &curve)));
        } else {
            prop_assert_eq!(twice, curve);
        }
    }

    #[test]
    fn a_map_commutes_with_intersecting(curve in any_curve(), probe in linear(), map in any_map()) {
        // A line given by its equation does not keep its parameters.
        let probe = if let Curve::Line(_) = probe { probe.split_at(-9)?[1].clone() } else { probe };
        let (image, moved) = (curve.transformed(&map)?, probe.transformed(&map)?);
        prop_assert_eq!(crossings(&moved, &image), crossings(&probe, &curve));
        let is_flipped = map.is_mirror() && !matches!(image, Curve::Circle(_));
        prop_assert_eq!(exits(&moved, &image), flipped(exits(&probe, &curve), is_flipped));
        for point in points_on(&curve) {
            let mapped = map.map_point::<BigRational>(&point)?;
            let (own, theirs) = (curve.place_of(&point)?.unwrap(), image.place_of(&mapped)?.unwrap());
            if !matches!(image, Curve::Circle(_) | Curve::Line(_) | Curve::Implicit(_)) {
                prop_assert!((own.parameter().unwrap() - theirs.parameter().unwrap()).abs() < 1e-12);
            }
        }
        prop_assert_eq!(crossings(&probe, &image.transformed(&map.inverse())?), crossings(&probe, &curve));
    }

    #[test]
    fn a_rounded_image_is_the_exact_one_rounded(curve in any_curve(), map in any_map()) {
        let (exact, floats) = (curve.transformed(&map)?, curve.rounded()?);
        match floats.transformed(&map) {
            Ok(image) => prop_assert_eq!(image.cast(), Ok(exact.clone())),
            Err(error) => prop_assert_eq!((error, exact.cast::<f64>().is_err()), (Error::NotRepresentable, true)),
        }
        // An ellipse may stand for a circle with an irrational radius, and its directions have no one scale.
        if !format!("{exact:?}").contains("Ellipse") {
            prop_assert_eq!(floats.transformed_rounded(&map), exact.rounded());
        } else if !matches!(curve, Curve::Path(_) | Curve::Circle(_)) {
            let gap = floats.transformed_rounded(&map)?.point_at(0.3)? - exact.point_at(0.3)?;
            prop_assert!(gap.length() < 1e-12);
        }
    }

    #[test]
    fn maps_compose_and_invert(first in any_map(), second in any_map(), point in [-9..9, -9..9]) {
        prop_assert_eq!(first.then(&second).map_point(point), second.map_point(first.map_point(point)?));
        prop_assert_eq!(first.then(&first.inverse()), Affine::identity());
        prop_assert_eq!(first.map_vector(point)?, first.map_point(point)? - first.map_point([0, 0])?);
    }

    #[test]
    fn the_parts_at_a_parameter_make_up_the_whole(curve in any_curve(), probe in linear(), twelfths in 1..12_i64) {
        let [first, last] = curve.domain().map(|end| end.clamp(-9.0, 9.0) as i64);
        let t = ratio(12 * first + (last - first) * twelfths, 12);
        let parts = match curve.split_at(t.clone()) {
            Err(Error::NoParameter) if matches!(curve, Curve::Implicit(_)) => return Ok(()),
            Err(Error::ParameterIsAngle) if ["Circle", "Arc", "Ellipse"].iter().any(|kind| format!("{curve:?}").contains(kind)) => {
                return Ok(());
            }
            parts => parts?,
        };
        check_parts(&curve, &parts, &probe)?;
        let gap = parts[1].start().unwrap().point() - curve.point_at(bezout::Scalar::nearest_f64(&t))?;
        prop_assert!(gap.length() < 1e-12);
        prop_assert_eq!(curve.split_at_rounded(t)?.map(Ok), parts.map(|part| part.rounded()));
    }

    #[test]
    fn the_parts_at_a_point_make_up_the_whole(curve in any_curve(), probe in linear()) {
        prop_assume!(!matches!(curve, Curve::Implicit(_)));
        for point in points_on(&curve) {
            let place = curve.place_of(&point)?.unwrap();
            match curve.split_at_point(&point) {
                Ok(parts) => {
                    check_parts(&curve, &parts, &probe)?;
                    prop_assert_eq!(parts[1].start().unwrap().exact_point(), place.exact_point());
                    let rounded = curve.split_at_point_rounded(&point)?;
                    prop_assert!((rounded[1].start().unwrap().point() - place.point()).length() < 1e-12);
                }
                Err(Error::NotRepresentable) => prop_assert_eq!(place.exact_parameter().unwrap().to_rational(), None),
                Err(error) => {
                    prop_assert_eq!(error, Error::ParameterOutOfRange);
                    prop_assert!(place.is_start() || place.is_end() || place.parameter() == Some(0.0));
                }
            }
        }
    }

    #[test]
    fn a_region_keeps_its_points_under_every_fill_rule(map in any_map(), point in [-12..12_i64, -12..12]) {
        let whole = |numbers: [i64; 2]| numbers.map(|number| ratio(number, 1));
        let arc = Arc::around(whole([0, 0]), ratio(5, 1), whole([3, 4]), whole([0, -1]))?;
        let rings = vec![
            Ring::from_points([[0, 0], [0, 4], [4, 4], [4, 0]].map(whole))?,
            Ring::new([Curve::from(arc), Arc::with_bulge(whole([0, -5]), whole([3, 4]), ratio(1, 3))?.into()])?,
            Ring::from(Circle::new(whole([3, 0]), ratio(2, 1))?),
            Ring::new([Arc::through(whole([0, 1]), whole([3, 5]), whole([0, 1]))?])?,
        ];
        let point = point.map(|part| ratio(part, 2));
        let region = Region::from(Polygon { rings }).with_fill(Fill::Positive);
        match region.transformed(&map) {
            Ok(image) => prop_assert_eq!(image.locate(map.map_point::<BigRational>(&point)?), region.locate(&point)),
            Err(error) => prop_assert_eq!(error, if map.is_similarity() { Error::NotRepresentable } else { Error::NotSimilarity }),
        }
    }
}

#[test]
fn a_reversed_ring_winds_the_other_way() -> Result<(), Error> {
    let rings = [
        Ring::from_points([[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?,
        Ring::from(Circle::new([0.0, 0.0], 3.0)?),
        Ring::new([Arc::through([0.0, 0.0], [3.0, 3.0], [0.0, 0.0])?])?,
        Ring::new([
            Curve::from(Arc::with_bulge([3.0, 0.0], [-3.0, 0.0], 1.0)?),
            Segment::new([-3.0, 0.0], [3.0, 0.0])?.into(),
        ])?,
    ];
    for ring in rings {
        let [own, reversed] = [ring.clone(), ring.reversed()?].map(Region::from);
        assert_eq!(own.area(), reversed.area());
        let turned = own.transformed_rounded(&Affine::rotation(0.3_f64.cos(), 0.3_f64.sin())?)?;
        assert!((turned.area() - own.area()).abs() < 1e-12);
        let inside = [own, reversed].map(|region| region.with_fill(Fill::Positive).locate([1.0, 1.0]));
        assert_eq!(inside, [Ok(Location::Inside), Ok(Location::Outside)]);
    }
    Ok(())
}

#[test]
fn a_rounded_radius_is_the_nearest_float() -> Result<(), Error> {
    for (cos, sin, exponent) in [(1.0, 1.0, 0), (2.0, 3.0, 900), (7.0, -1.0, -900), (1e7, 3.0, 1)] {
        let size = 2_f64.powi(exponent);
        let image = Circle::new([0.0, 0.0], size)?.transformed_rounded(&Affine::rotation(cos, sin)?)?;
        assert_eq!(image, Circle::new([0.0, 0.0], f64::sqrt(cos * cos + sin * sin) * size)?.into());
    }
    Ok(())
}

#[test]
fn a_spline_splits_at_a_jump_and_a_point_curve_anywhere() -> Result<(), Error> {
    let jumping = Nurbs::new(1, [[0, 0], [1, 0], [4, 0], [5, 0]], [0, 0, 1, 1, 2, 2])?;
    let parts = [Nurbs::new(1, [[0, 0], [1, 0]], [0, 0, 1, 1])?, Nurbs::new(1, [[4, 0], [5, 0]], [1, 1, 2, 2])?];
    assert_eq!(jumping.split_at(1)?, parts.map(Curve::from));
    let dot = Curve::from(Bezier::new([[1, 2]])?);
    assert_eq!(dot.split_at(0.5)?, [dot.clone(), dot]);
    Ok(())
}

#[test]
fn a_curve_is_split_and_evaluated_where_it_stands_still() -> Result<(), Error> {
    let spline =
        Nurbs::new(1, [0, 0, 1, 1, 2, 2].map(|x| [f64::from(x), 0.0]), [0, 0, 8, 9, 17, 18, 26, 26].map(f64::from))?;
    for (t, x) in [(0.5, 0.0), (7.5, 0.0), (9.5, 1.0), (16.5, 1.0), (18.5, 2.0), (25.5, 2.0)] {
        let cut = spline.split_at(t)?[1].start().map(|start| start.point());
        assert_eq!([spline.point_at(t).ok(), cut], [Some(Point::new(x, 0.0)); 2], "at {t}");
    }
    Ok(())
}

#[test]
fn what_cannot_be_done_is_refused_with_the_cause() -> Result<(), Error> {
    let segment = Segment::new([0.0, 0.0], [1.0, 1.0])?;
    assert_eq!(Affine::new([[1, 2], [2, 4]], [0, 0]), Err(Error::SingularMap));
    assert_eq!(Affine::scaling([1, 0]), Err(Error::SingularMap));
    assert_eq!(Affine::translation([f64::NAN, 0.0]), Err(Error::NotFinite));
    assert_eq!(Point::new(f64::INFINITY, 0.0).reversed(), Err(Error::NotFinite));
    assert_eq!([0.0, 1.0, -1.0].map(|t| segment.split_at(t).err()), [const { Some(Error::ParameterOutOfRange) }; 3]);
    assert_eq!(Ray::new([0, 0], [1, 0])?.split_at(0), Err(Error::ParameterOutOfRange));
    assert_eq!(segment.split_at(f64::NAN), Err(Error::NotFinite));
    assert_eq!(segment.split_at(ratio(1, 3)), Err(Error::NotRepresentable));
    assert_eq!(segment.split_at_rounded(ratio(1, 3))?[1], Segment::new([1.0 / 3.0; 2], [1.0; 2])?.into());
    assert_eq!(segment.split_at_point([0.5, 0.25]), Err(Error::NotOnCurve));
    assert_eq!(Parametric::new([0, 1], [0, 0, 1], [1], None)?.split_at(0), Err(Error::NotRepresentable));
    assert_eq!(Line::new([0, 0], [i32::MIN, 1])?.reversed(), Err(Error::NotRepresentable));
    let huge = Affine::scaling([f64::MAX; 2])?;
    assert_eq!(segment.transformed_rounded(&huge.then(&huge)), Err(Error::NotRepresentable));
    Ok(())
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn vector_arithmetic_agrees_with_the_predicates(corners in prop::array::uniform3([-9..9_i64, -9..9]), factor in 1..9_i64) {
        let [p, q, r] = corners.map(Point::from);
        let (u, v) = (q - p, r - p);
        prop_assert_eq!(u.cross(&v).cmp(&0), bezout::orient2d(p, q, r)?.into());
        prop_assert_eq!((p + u, q - u, u + v - v, u * factor / factor, -u), (q, p, u, u, p - q));
        prop_assert_eq!((u.perpendicular().dot(&v), u.perpendicular().dot(&u)), (u.cross(&v), 0));
        prop_assert_eq!(u.dot(&u) + v.dot(&v) - 2 * u.dot(&v), (r - q).dot(&(r - q)));
        let mut moved = p;
        moved += u * factor;
        moved -= u;
        prop_assert_eq!(moved, (p.into_vector() + u * (factor - 1)).into_point());
        prop_assert_eq!((Vector::new(3.0, -4.0) * 2_f64.powi(600)).length(), 5.0 * 2_f64.powi(600));
    }
}
