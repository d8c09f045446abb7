//! A selection rule of one's own, on the clipper's graph: where at least two transmitters reach.

use bezout::Circle;
use bezout::clip::{Graph, Overlay, Region};

/// The points that two or more of the regions hold.
pub fn covered_twice(regions: &[Region]) -> Overlay<'_> {
    let graph = Graph::new(regions);
    graph.select(|face| (0..regions.len()).filter(|&region| graph.is_inside(face, region)).count() >= 2)
}

fn main() -> Result<(), bezout::Error> {
    let reach = |center| Circle::new(center, 2.0).map(Region::from);
    let transmitters = [reach([0.0, 0.0])?, reach([3.0, 0.0])?, reach([1.5, 2.0])?];
    let safe = covered_twice(&transmitters);
    println!("area {}, in {} arcs", safe.area(), safe.round()?.region.edges().count());
    Ok(())
}
