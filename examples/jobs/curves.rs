//! A Bézier curve against its mirror image, against its own half, and against itself.

use bezout::{Affine, Bezier, Direction, Error, Operand, Shape, intersect, self_intersect};

pub fn run() -> Result<(), Error> {
    let arch = Bezier::new([[0.0, 0.0], [3.0, 6.0], [6.0, 0.0]])?;
    let bowl = arch.transformed(&Affine::scaling([1, -1])?.then(&Affine::translation([0, 6])?))?;
    let touch = intersect(&arch, &bowl).points().next().expect("they meet at the top");
    println!("the arch touches the bowl at {} with multiplicity {:?}", touch.point(), touch.multiplicity());
    assert_eq!(touch.multiplicity(), Some(2));

    let [_, fall] = arch.split_at(0.5)?;
    let climb = fall.reversed()?;
    let shared = intersect(&arch, &climb).overlaps().next().expect("the split was exact");
    println!("it shares the parameters {:?} with its own half", shared.parameters(Operand::A));
    assert_eq!((shared.parameters(Operand::A), shared.direction()), ([Some(0.5), Some(1.0)], Direction::Opposite));

    let curl = Bezier::new([[-6.0, 0.0], [10.0, 10.0], [-10.0, 10.0], [6.0, 0.0]])?;
    let node = self_intersect(&curl).points().next().expect("it has a loop");
    println!("the curl crosses itself at {}", node.point());
    assert_eq!(node.point().x, 0.0);
    Ok(())
}
