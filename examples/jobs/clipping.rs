//! A plate with a round notch. The result is exact until it is rounded, and its arc stays an arc.

use bezout::clip::{Location, Operation, Region, Ring, clip};
use bezout::{Circle, Error};

pub fn run() -> Result<(), Error> {
    let plate = Region::from(Ring::from_points([[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]])?);
    let drill = Region::from(Circle::new([0.0, 0.0], 2.0)?);
    let notched = clip(Operation::Difference, &plate, &drill);
    println!("the area is {}, and (1, 1) is {:?}", notched.area(), notched.locate([1.0, 1.0])?);
    assert_eq!((notched.area(), notched.locate([1.0, 1.0])?), (12.858407346410207, Location::Outside));

    let rounded = notched.round()?;
    println!("in floats it has {} edges, and is {:?}", rounded.region.edges().count(), rounded.validity);
    assert_eq!((rounded.region.edges().count(), rounded.validity.is_valid()), (5, true));
    Ok(())
}
