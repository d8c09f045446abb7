//! The fillets between a floor and a pipe, and the smallest hole for seven wires.

use bezout::fit::{fit_circle, smallest_hole};
use bezout::{Circle, Error, Line};

pub fn run() -> Result<(), Error> {
    let (floor, pipe) = (Line::through([0.0, 0.0], [1.0, 0.0])?, Circle::new([0.0, 6.0], 2.0)?);
    let fillets = fit_circle(&floor, &pipe, 3.0)?;
    for fillet in fillets.iter() {
        let [on_floor, on_pipe] = fillet.touches();
        println!("a fillet around {} runs from {on_floor} to {on_pipe}", fillet.center());
    }
    assert!(fillets.iter().map(|fillet| fillet.center().x).eq([-4.0, 4.0]));

    let packing = smallest_hole(&[1.0; 7], None)?;
    let radius = packing.duct().hole().expect("the duct is round").radius();
    println!("seven wires of radius 1 fit a hole of radius {radius}");
    assert!((3.0..3.001).contains(radius));
    Ok(())
}
