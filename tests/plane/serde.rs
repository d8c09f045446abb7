//! Shapes come back from serde as they were, and bad ones do not come at all.

use std::fmt::Debug;

use bezout::clip::{Fill, Operation, Region, Ring, clip};
use bezout::{BigRational, Circle, Contact, Curve, Error, HomogeneousPoint, RawHit, Scalar, Segment, Shape, space};
use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::every_kind::{any_curve, any_map};
use crate::{ratio, seeded};

fn round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    let text = serde_json::to_string(&value).unwrap();
    let read: T = serde_json::from_str(&text).unwrap();
    assert_eq!((serde_json::to_string(&read).unwrap(), read), (text, value));
}

fn in_space<S: Scalar + Serialize + DeserializeOwned>(number: impl Fn(i64) -> S) -> Result<(), Error> {
    let corners = [[1, 1, 1], [0, 0, 0], [8, 0, 1], [0, 7, 0], [0, 0, 9]].map(|corner| corner.map(&number));
    let [p, q, r, ..] = &corners;
    round_trip((space::Segment::<S>::new(p, q)?, space::Ray::<S>::new(p, r)?, space::Triangle::<S>::new(p, q, r)?));
    round_trip([space::Line::<S>::new(p, r)?, space::Line::through(p, q)?]);
    round_trip([
        space::Plane::through(p, q, r)?,
        space::Plane::from_coefficients(number(1), number(2), number(3), number(4))?,
    ]);
    round_trip((space::Sphere::new(p, number(2))?, space::Capsule::new(p, q, number(2))?));
    round_trip([space::Cylinder::new(p, q, number(2))?, space::Cylinder::centered(p, r, number(2), number(3))?]);
    round_trip(space::Polyhedron::<S>::new(&corners)?);
    Ok(())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_curve_comes_back_in_every_scalar(curve in any_curve(), map in any_map()) {
        round_trip(curve.cast::<i64>()?);
        round_trip(curve.transformed(&map)?);
        curve.transformed_rounded(&map).into_iter().for_each(round_trip);
        round_trip(map);
    }
}

#[test]
fn shapes_in_space_regions_and_results_come_back() -> Result<(), Error> {
    in_space(|number| number)?;
    in_space(|number| number as f64 / 7.0)?;
    in_space::<BigRational>(|number| ratio(number, 7))?;
    round_trip((space::Affine3::scaling([0.1, 2.0, -3.0])?, HomogeneousPoint::new(1, 2, 3)?));
    let (road, pond) = (Segment::new([-0.0, 5e-324], [f64::MAX, 0.1])?, Circle::new([0.0, 0.0], 0.3)?);
    round_trip((road, road.intersect(&pond).map(RawHit::from).collect::<Vec<_>>()));
    let lawn = Region::from(Ring::from_points([[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?).with_fill(Fill::NonZero);
    round_trip((clip(Operation::Difference, &lawn, &pond.into()).round()?, lawn));
    Ok(())
}

#[test]
fn the_format_is_that_of_the_manual() {
    let text = r#"[{"circle":{"center":[0,1],"radius":2}},"tangent"]"#;
    let value = (Curve::from(Circle::new([0, 1], 2).unwrap()), Contact::Tangent);
    assert_eq!(serde_json::to_string(&value).unwrap(), text);
}

#[test]
fn a_bad_shape_is_refused_with_the_cause() {
    fn refusal<T: DeserializeOwned + Debug>(text: &str, cause: impl ToString) {
        let message = serde_json::from_str::<T>(text).unwrap_err().to_string();
        assert!(message.contains(&cause.to_string()), "{message}");
    }
    refusal::<Curve>(r#"{"circle":{"center":[0,0],"radius":-1}}"#, Error::RadiusNotPositive);
    refusal::<Curve>(r#"{"line":{"through":[[1,1],[1,1]]}}"#, Error::CoincidentPoints);
    refusal::<Curve>(r#"{"bezier":{"points":[]}}"#, Error::TooFewPoints { least: 1 });
    refusal::<Curve>(r#"{"bezier":{"points":[[0,0]],"weight":[1]}}"#, "unknown field `weight`");
    refusal::<Curve>(
        r#"{"path":[{"segment":[[0,0],[1,0]]},{"segment":[[2,0],[3,0]]}]}"#,
        Error::PathBroken { piece: 1 },
    );
    refusal::<Region>(
        r#"{"polygons":[{"rings":[[{"segment":[[0,0],[1,0]]}]]}],"fill":"even_odd"}"#,
        Error::RingNotClosed,
    );
    refusal::<space::Plane>(r#"{"through":[[0,0,0],[1,1,1],[2,2,2]]}"#, Error::CollinearPoints);
    refusal::<space::Polyhedron>("[]", Error::NoPoints);
}
