//! Unions and intersections of many regions, merged in a tree of neighbours.
//!
//! Overlapping shapes cross about as often as the square of their number, and nearly all of those
//! crossings end up buried. Merging neighbours first buries most edges before they meet many others.
//! The tree depends on the shapes alone, never on the number of threads.

use super::arrangement::Arrangement;
use super::kernel::Kernel;
use super::linework::{Linework, WindingLayer};
use super::support::Support;
use crate::parallel::Threads;
use crate::primitive::{Axis, Bounds};

/// Regions are merged once their boxes cover their common box this many times over.
const MOST_COVER: f64 = 2.5;
/// From this cover on, merging in a tree is clearly quicker than finding every crossing.
const DEEP_COVER: f64 = 8.0;
/// Fewer edges than this are not worth another thread.
const PARALLEL_EDGES: usize = 2048;

/// A region whose boundary is made only when its turn comes, so that few exist at once.
#[derive(Clone, Copy)]
pub struct Member {
    pub number: usize,
    pub bounds: Bounds,
    pub edges: usize,
}

impl Member {
    pub fn new<'a>(number: usize, supports: impl Iterator<Item = &'a Support>) -> Self {
        let grow =
            |(bounds, edges): (Bounds, usize), support: &Support| (bounds.union(&support.rough_bounds()), edges + 1);
        let (bounds, edges) = supports.fold((Bounds::EMPTY, 0), grow);
        Self { number, bounds, edges }
    }
}

/// The share of a box that a box inside it takes.
fn share(Bounds { min, max }: &Bounds, whole: &Bounds) -> f64 {
    ((max.x - min.x) / (whole.max.x - whole.min.x) * ((max.y - min.y) / (whole.max.y - whole.min.y))).min(1.0)
}

/// Whether most crossings of the members are likely to be buried.
pub fn overlap_deeply(members: &[Member]) -> bool {
    let whole = members.iter().fold(Bounds::EMPTY, |all, member| all.union(&member.bounds));
    members.iter().map(|member| share(&member.bounds, &whole)).sum::<f64>() >= DEEP_COVER
}

/// Gives the boundary of a member, which winds once round it.
pub type BoundaryOf<'a> = &'a (dyn Fn(usize) -> Linework + Sync);

/// Boundaries that are not merged yet.
struct Heap {
    parts: Vec<Linework>,
    bounds: Bounds,
    /// How many times the parts' boxes cover that box.
    cover: f64,
}

/// Puts the members on one side of a line first, and works on both halves.
fn in_halves<T: Send>(members: &mut [Member], work: impl Fn(&mut [Member]) -> T + Sync) -> (T, T) {
    let middle = |member: &Member| member.bounds.min.map(|side| 0.5 * side);
    let middle = |member: &Member, axis: Axis| axis.of(&middle(member)) + 0.5 * axis.of(&member.bounds.max);
    let spread = |axis| {
        let middles = members.iter().map(|member| middle(member, axis));
        let [least, most] =
            middles.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], at| [least.min(at), most.max(at)]);
        most - least
    };
    let axis = if spread(Axis::X) >= spread(Axis::Y) { Axis::X } else { Axis::Y };
    let order = |a: &Member, b: &Member| middle(a, axis).total_cmp(&middle(b, axis)).then(a.number.cmp(&b.number));
    members.select_nth_unstable_by(members.len() / 2, order);
    let threads = Threads::by_size(members.iter().map(|member| member.edges).sum(), PARALLEL_EDGES);
    let (first, second) = members.split_at_mut(members.len() / 2);
    threads.join(|| work(first), || work(second))
}

fn joined(parts: Vec<Linework>) -> Linework {
    let mut all = Linework::default();
    if parts.len() > 1 {
        all.edges.reserve(parts.iter().map(|part| part.edges.len()).sum());
        all.vertices.reserve(parts.iter().map(|part| part.vertices.len()).sum());
    }
    parts.into_iter().for_each(|part| all.append(part));
    all
}

/// Edges that wind round just the points of some member, and never backward.
pub fn unite(kernel: &dyn Kernel, members: &mut [Member], boundary: BoundaryOf<'_>) -> Linework {
    if members.is_empty() { Linework::default() } else { joined(heap(kernel, members, boundary, true).parts) }
}

fn heap(kernel: &dyn Kernel, members: &mut [Member], boundary: BoundaryOf<'_>, is_last: bool) -> Heap {
    if let [member] = members {
        return Heap { parts: vec![boundary(member.number)], bounds: member.bounds, cover: 1.0 };
    }
    let (mut first, mut second) = in_halves(members, |half| heap(kernel, half, boundary, false));
    let bounds = first.bounds.union(&second.bounds);
    let cover = first.cover * share(&first.bounds, &bounds) + second.cover * share(&second.bounds, &bounds);
    first.parts.append(&mut second.parts);
    if cover < MOST_COVER || is_last {
        return Heap { parts: first.parts, bounds, cover };
    }
    let arrangement = Arrangement::new(kernel, joined(first.parts), 1);
    Heap { parts: vec![arrangement.boundary(&arrangement.select(|windings| windings[0] > 0))], bounds, cover: 1.0 }
}

/// The arrangement of two regions, each of which is half of at least two members combined by `keeps`.
pub fn fold(
    kernel: &dyn Kernel,
    members: &mut [Member],
    boundary: BoundaryOf<'_>,
    keeps: &(dyn Fn(&[i32]) -> bool + Sync),
) -> Arrangement {
    let (mut first, second) = in_halves(members, |half| match half {
        [member] => boundary(member.number),
        _ => {
            let arrangement = fold(kernel, half, boundary, keeps);
            arrangement.boundary(&arrangement.select(keeps))
        }
    });
    first.append(second.in_layer(WindingLayer::Second));
    Arrangement::new(kernel, first, 2)
}
