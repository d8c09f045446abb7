//! Shapes and maps in space.

use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::via::{data, via};
use crate::number::Scalar;
use crate::primitive::{Point3, Vector3};
use crate::space::{
    Capsule, Cylinder, CylinderDefinition, Line, LineDefinition, Plane, PlaneDefinition, Polyhedron, Ray, Segment,
    Sphere, Triangle,
};
use crate::transform::Affine3;

data! {
    struct RayData<S> { origin: Point3<S>, direction: Vector3<S> }
    enum LineData<S> { Along(RayData<S>), Through([Point3<S>; 2]) }
    enum PlaneData<S> { Coefficients([S; 4]), Through([Point3<S>; 3]) }
    struct SphereData<S> { center: Point3<S>, radius: S }
    struct CapsuleData<S> { ends: [Point3<S>; 2], radius: S }
    enum CylinderData<S> {
        Ends { ends: [Point3<S>; 2], radius: S },
        Centered { center: Point3<S>, axis: Vector3<S>, radius: S, height: S },
    }
    struct AffineData { matrix: [[BigRational; 3]; 3], offset: Vector3<BigRational> }
}

fn ray_data<S: Scalar>(ray: &Ray<S>) -> RayData<S> {
    RayData { origin: ray.origin().clone(), direction: ray.direction().clone() }
}

via! {
    Segment<S> as [Point3<S>; 2], |segment| segment.ends().clone(), |[start, end]| Segment::new(start, end);
    Ray<S> as RayData<S>, |ray| ray_data(ray), |data| Ray::new(data.origin, data.direction);
    Line<S> as LineData<S>,
        |line| match line.definition() {
            LineDefinition::Along(ray) => LineData::Along(ray_data(ray)),
            LineDefinition::Through(points) => LineData::Through(points.clone()),
        },
        |data| match data {
            LineData::Along(ray) => Line::new(ray.origin, ray.direction),
            LineData::Through([first, second]) => Line::through(first, second),
        };
    Plane<S> as PlaneData<S>,
        |plane| match plane.definition().clone() {
            PlaneDefinition::Coefficients(Vector3 { x, y, z }, constant) => PlaneData::Coefficients([x, y, z, constant]),
            PlaneDefinition::Through(points) => PlaneData::Through(points),
        },
        |data| match data {
            PlaneData::Coefficients([a, b, c, d]) => Plane::from_coefficients(a, b, c, d),
            PlaneData::Through([a, b, c]) => Plane::through(a, b, c),
        };
    Triangle<S> as [Point3<S>; 3], |triangle| triangle.corners().clone(), |[a, b, c]| Triangle::new(a, b, c);
    Sphere<S> as SphereData<S>,
        |sphere| SphereData { center: sphere.center().clone(), radius: sphere.radius().clone() },
        |data| Sphere::new(data.center, data.radius);
    Capsule<S> as CapsuleData<S>,
        |capsule| CapsuleData { ends: capsule.ends().clone(), radius: capsule.radius().clone() },
        |CapsuleData { ends: [start, end], radius }| Capsule::new(start, end, radius);
    Cylinder<S> as CylinderData<S>,
        |cylinder| match (cylinder.definition().clone(), cylinder.radius().clone()) {
            (CylinderDefinition::Ends(ends), radius) => CylinderData::Ends { ends, radius },
            (CylinderDefinition::Centered { center, axis, height }, radius) => {
                CylinderData::Centered { center, axis, radius, height }
            }
        },
        |data| match data {
            CylinderData::Ends { ends: [start, end], radius } => Cylinder::new(start, end, radius),
            CylinderData::Centered { center, axis, radius, height } => Cylinder::centered(center, axis, radius, height),
        };
    Polyhedron<S> as Vec<Point3<S>>, |solid| solid.vertices().to_vec(), |points| Polyhedron::new(points);
    Affine3 as AffineData,
        |map| AffineData { matrix: map.matrix().clone(), offset: map.offset() },
        |data| Affine3::new(data.matrix, data.offset);
}
