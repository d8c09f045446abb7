//! How a road meets a pond: a touch is told from a miss and from a crossing by one ulp.

use bezout::{Circle, Contact, Error, Segment, intersect};

pub fn run() -> Result<(), Error> {
    let pond = Circle::new([0.0, 0.0], 5.0)?;
    let expected: [&[Contact]; 3] = [&[], &[Contact::Tangent], &[Contact::Transversal; 2]];
    for (y, expected) in [5_f64.next_up(), 5.0, 5_f64.next_down()].into_iter().zip(expected) {
        let road = Segment::new([-9.0, y], [9.0, y])?;
        let hits: Vec<_> = intersect(&road, &pond).points().collect();
        println!("the road at y = {y} has {} hits", hits.len());
        for hit in &hits {
            println!("  {:?} at {}, where x is {}...", hit.contact(), hit.point(), hit.exact_point().x.to_decimal(30));
        }
        assert!(hits.iter().map(|hit| hit.contact()).eq(expected.iter().copied()));
    }
    Ok(())
}
