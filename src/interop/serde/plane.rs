//! Plane shapes and maps.

use num_bigint::BigInt;
use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::via::{data, via};
use crate::number::Scalar;
use crate::primitive::{Point, Vector};
use crate::shape::{
    Arc, ArcDefinition, Bezier, Circle, Curve, Ellipse, HomogeneousLine, HomogeneousPoint, Implicit, Line,
    LineDefinition, Nurbs, Parametric, Path, Ray, Segment,
};
use crate::transform::Affine;

data! {
    struct RayData<S> { origin: Point<S>, direction: Vector<S> }
    enum LineData<S> { Along(RayData<S>), Through([Point<S>; 2]), Coefficients([S; 3]) }
    struct CircleData<S> { center: Point<S>, radius: S }
    enum ArcData<S> {
        Through([Point<S>; 3]),
        Bulge { ends: [Point<S>; 2], bulge: S },
        Around { center: Point<S>, radius: S, directions: [Vector<S>; 2] },
    }
    struct BezierData<S> { points: Vec<Point<S>>, weights: Option<Vec<S>> }
    struct NurbsData<S> { degree: usize, points: Vec<Point<S>>, knots: Vec<S>, weights: Option<Vec<S>> }
    struct ParametricData<S> { x: Vec<S>, y: Vec<S>, w: Vec<S>, range: Option<[S; 2]> }
    struct EllipseData<S> { center: Point<S>, axes: [Vector<S>; 2], directions: Option<[Vector<S>; 2]> }
    struct AffineData { matrix: [[BigRational; 2]; 2], offset: Vector<BigRational> }
}

fn ray_data<S: Scalar>(ray: &Ray<S>) -> RayData<S> {
    RayData { origin: ray.origin().clone(), direction: ray.direction().clone() }
}

via! {
    Segment<S> as [Point<S>; 2], |segment| segment.ends().clone(), |[start, end]| Segment::new(start, end);
    Ray<S> as RayData<S>, |ray| ray_data(ray), |data| Ray::new(data.origin, data.direction);
    Line<S> as LineData<S>,
        |line| match line.definition() {
            LineDefinition::Along(ray) => LineData::Along(ray_data(ray)),
            LineDefinition::Through(points) => LineData::Through(points.clone()),
            LineDefinition::Coefficients(coefficients) => LineData::Coefficients(coefficients.clone()),
        },
        |data| match data {
            LineData::Along(ray) => Line::new(ray.origin, ray.direction),
            LineData::Through([first, second]) => Line::through(first, second),
            LineData::Coefficients([a, b, c]) => Line::from_coefficients(a, b, c),
        };
    Circle<S> as CircleData<S>,
        |circle| CircleData { center: circle.center().clone(), radius: circle.radius().clone() },
        |data| Circle::new(data.center, data.radius);
    Arc<S> as ArcData<S>,
        |arc| match arc.definition().clone() {
            ArcDefinition::Through(points) => ArcData::Through(points),
            ArcDefinition::Bulge(ends, bulge) => ArcData::Bulge { ends, bulge },
            ArcDefinition::Around(circle, directions) => {
                ArcData::Around { center: circle.center().clone(), radius: circle.radius().clone(), directions }
            }
        },
        |data| match data {
            ArcData::Through([start, middle, end]) => Arc::through(start, middle, end),
            ArcData::Bulge { ends: [start, end], bulge } => Arc::with_bulge(start, end, bulge),
            ArcData::Around { center, radius, directions: [from, to] } => Arc::around(center, radius, from, to),
        };
    Bezier<S> as BezierData<S>,
        |curve| BezierData { points: curve.points().to_vec(), weights: curve.weights().map(<[S]>::to_vec) },
        |data| match data.weights {
            None => Bezier::new(data.points),
            Some(weights) => Bezier::rational(data.points, weights),
        };
    Nurbs<S> as NurbsData<S>,
        |curve| NurbsData {
            degree: curve.degree(),
            points: curve.points().to_vec(),
            knots: curve.knots().to_vec(),
            weights: curve.weights().map(<[S]>::to_vec),
        },
        |data| match data.weights {
            None => Nurbs::new(data.degree, data.points, data.knots),
            Some(weights) => Nurbs::rational(data.degree, data.points, data.knots, weights),
        };
    Parametric<S> as ParametricData<S>,
        |curve| {
            let [x, y, w] = curve.coefficients().map(<[S]>::to_vec);
            ParametricData { x, y, w, range: curve.range().cloned() }
        },
        |data| Parametric::new(data.x, data.y, data.w, data.range);
    Implicit<S> as Vec<(u32, u32, S)>, |curve| curve.terms().to_vec(), |terms| Implicit::new(terms);
    Ellipse<S> as EllipseData<S>,
        |ellipse| EllipseData {
            center: ellipse.center().clone(),
            axes: ellipse.axes().clone(),
            directions: ellipse.directions().cloned(),
        },
        |EllipseData { center, axes: [u, v], directions }| match directions {
            None => Ellipse::new(center, u, v),
            Some([from, to]) => Ellipse::arc(center, u, v, from, to),
        };
    Path<S> as Vec<Curve<S>>, |path| path.pieces().to_vec(), |pieces| Path::new(pieces);
    Affine as AffineData,
        |map| AffineData { matrix: map.matrix().clone(), offset: map.offset() },
        |data| Affine::new(data.matrix, data.offset);
    HomogeneousPoint as [BigInt; 3], |point| point.coordinates().clone(),
        |[x, y, w]| HomogeneousPoint::new::<BigRational>(x.into(), y.into(), w.into());
    HomogeneousLine as [BigInt; 3], |line| line.coefficients().clone(),
        |[a, b, c]| HomogeneousLine::new::<BigRational>(a.into(), b.into(), c.into());
}
