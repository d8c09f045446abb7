//! Labels where one ring enters and leaves another: the heart of a Greiner-Hormann clipper, with
//! arcs, T and V junctions, tangencies and shared edges, and with no perturbation.
//!
//! Both rings are simple, and the second runs counter-clockwise, so that its inside is its left.

use bezout::{Arc, Class, Curve, Error, Heading, Hit, Operand, Place, Point, Segment, Shape, Side, intersect};

/// What the first ring does at a point of the second.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Label {
    Entry,
    Exit,
    /// It goes back to the side that it came from.
    Bounce,
    /// It goes on along the second ring, so the label is due where it leaves that.
    Follow,
}

/// A common point: its place on an edge of the first ring, and the side which that goes on to.
type Node<'a> = (Place<'a>, Side);

/// The side of `ring` that a curve goes on to from `place`, which is at the start of edge `index`.
///
/// At a corner no one edge can tell. Departures sort counter-clockwise, and the inside is the wedge
/// from the edge that leaves the corner round to the one that arrives.
fn side_at_corner(place: &Place<'_>, ring: &[Curve], index: usize) -> Option<Side> {
    let ours = place.departure(Heading::Forward)?;
    let leaving = ring[index].start()?.departure(Heading::Forward)?;
    let arriving = ring[(index + ring.len() - 1) % ring.len()].end()?.departure(Heading::Backward)?;
    if ours == leaving || ours == arriving {
        return Some(Side::On);
    }
    let ascents = [leaving < ours, ours < arriving, arriving < leaving].into_iter().filter(|&rises| rises).count();
    Some(if ascents == 2 { Side::Left } else { Side::Right })
}

/// The nodes on one edge, in exact order. A point at the end of the edge is left to the next one.
fn nodes<'a>(edge: &'a Curve, ring: &'a [Curve]) -> Vec<Node<'a>> {
    let mut nodes = Vec::new();
    for (index, other) in ring.iter().enumerate() {
        let mut add = |ours: Place<'a>, theirs: Place<'a>, side: Option<Side>| {
            let corner =
                if theirs.is_end() { Some((index + 1) % ring.len()) } else { theirs.is_start().then_some(index) };
            let side = corner.map_or(side, |corner| side_at_corner(&ours, ring, corner));
            nodes.extend(side.filter(|_| !ours.is_end()).map(|side| (ours, side)));
        };
        for hit in intersect(edge, other) {
            match hit {
                // An X, or a T that is an end of ours, is inside their edge: `sides` has the answer.
                Hit::Point(hit) => {
                    let side = if hit.class() == Class::V { None } else { hit.sides(Operand::A).after };
                    add(hit.place(Operand::A), hit.place(Operand::B), side);
                }
                Hit::Overlap(overlap) => {
                    let ends = overlap.places(Operand::A).into_iter().zip(overlap.places(Operand::B));
                    ends.filter_map(|(ours, theirs)| ours.zip(theirs))
                        .for_each(|(ours, theirs)| add(ours, theirs, Some(Side::On)));
                }
            }
        }
    }
    // A corner of theirs is found from both of its edges, and the two places are exactly equal.
    nodes.sort_by(|a, b| a.0.cmp(&b.0));
    nodes.dedup_by(|a, b| a.0 == b.0);
    nodes
}

fn label(first: &[Curve], second: &[Curve]) -> Vec<(Point, Label)> {
    let nodes: Vec<_> = first.iter().flat_map(|edge| nodes(edge, second)).collect();
    // The ring is closed, so it arrives at its first node from where it went after its last.
    let mut last = nodes.iter().rev().map(|&(_, side)| side).find(|&side| side != Side::On);
    let label = |(place, side): &Node<'_>| {
        let label = match side {
            Side::On => return (place.point(), Label::Follow),
            _ if last == Some(*side) => Label::Bounce,
            Side::Left => Label::Entry,
            Side::Right => Label::Exit,
        };
        last = Some(*side);
        (place.point(), label)
    };
    nodes.iter().map(label).collect()
}

fn chain(points: &[[f64; 2]]) -> Result<Vec<Curve>, Error> {
    points.windows(2).map(|ends| Ok(Segment::new(ends[0], ends[1])?.into())).collect()
}

fn labels() -> Result<Vec<(Point, Label)>, Error> {
    let window = chain(&[[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0], [0.0, 0.0]])?;
    // In through a corner, along the bottom, back in, round an arc that touches the side, and out.
    let mut path = chain(&[[-2.0, -2.0], [2.0, 2.0], [3.0, 0.0], [5.0, 0.0], [6.0, 2.0]])?;
    path.push(Arc::through([6.0, 2.0], [8.0, 4.0], [6.0, 6.0])?.into());
    path.extend(chain(&[[6.0, 6.0], [-2.0, 6.0], [-2.0, -2.0]])?);
    Ok(label(&path, &window))
}

fn main() -> Result<(), Error> {
    for (Point { x, y }, label) in labels()? {
        println!("{label:?} at ({x}, {y})");
    }
    Ok(())
}

#[test]
fn each_kind_of_contact_gets_its_label() {
    use Label::{Bounce, Entry, Exit, Follow};
    let wanted =
        [([0.0, 0.0], Entry), ([3.0, 0.0], Follow), ([5.0, 0.0], Bounce), ([8.0, 4.0], Bounce), ([0.0, 6.0], Exit)];
    assert_eq!(labels(), Ok(wanted.map(|(point, label)| (point.into(), label)).to_vec()));
}
