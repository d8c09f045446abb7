//! A ray that cannot slip between two triangles, and two pipes with a proof that they are apart.

use bezout::Error;
use bezout::space::{Cylinder, Feature, Ray, Triangle, Witness, intersect, separates, witness};

pub fn run() -> Result<(), Error> {
    let ray = Ray::new([0.1, 0.1, 5.0], [0.0, 0.0, -1.0])?;
    for corner in [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]] {
        let triangle = Triangle::new([0.0, 0.0, 0.0], [1.0, 1.0, 0.0], corner)?;
        let hit = intersect(&ray, &triangle).points().next().expect("the ray is over the common edge");
        println!("the ray hits {:?} at {}", hit.feature(), hit.point());
        assert_eq!(hit.feature(), Some(Feature::Edge(0)));
    }

    let post = Cylinder::new([0.0, 0.0, 0.0], [0.0, 0.0, 4.0], 1.0)?;
    let beam = Cylinder::new([-5.0, 3.0, 2.0], [5.0, 3.0, 2.0], 2_f64.next_down())?;
    let Witness::Disjoint { axis } = witness(&post, &beam)? else { panic!("the beam is an ulp too thin to touch") };
    println!("the post ends before the beam begins, along {axis}");
    assert!(separates(axis, &post, &beam)?);
    Ok(())
}
