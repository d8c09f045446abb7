//! Every junction of a street grid, and the streets near one spot.

use bezout::{Bounds, Class, EdgeIndex, Error, OwnedPointHit, Point, Segment};

pub fn run() -> Result<(), Error> {
    let both_ways = |at: f64| [Segment::new([at, 0.0], [at, 9.0]), Segment::new([0.0, at], [9.0, at])];
    let streets = (0..10).map(f64::from).flat_map(both_ways).collect::<Result<Vec<_>, _>>()?;
    let index = EdgeIndex::new(&streets);

    // Owned hits may outlive the streets.
    let junctions: Vec<OwnedPointHit> = index.pairs(|_, _, hits| Some(hits.points().next()?.into_owned())).collect();
    let counts =
        [Class::X, Class::T, Class::V].map(|class| junctions.iter().filter(|hit| hit.class() == class).count());
    println!("{} crossroads, {} T-junctions and {} corners", counts[0], counts[1], counts[2]);
    assert_eq!(counts, [64, 32, 4]);

    let near = index.query(&Bounds { min: Point::new(1.5, 3.5), max: Point::new(2.5, 4.5) })?;
    println!("streets {near:?} are near (2, 4)");
    assert_eq!(near, [4, 9]);
    Ok(())
}
