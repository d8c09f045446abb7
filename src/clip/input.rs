//! What an operation takes: regions, and the owned results of earlier operations.

use std::collections::HashMap;
use std::sync::Arc;

use super::catalog::{Catalog, Entries, Origin};
use super::engine::id::{Id, SupportId};
use super::geometry::{Curves, Geometry};
use super::operands::{OperandContent, Operands};
use super::region::Region;
use super::stretches::Stretches;
use crate::number::Scalar;
use crate::shape::Curve;

/// An exact result that owns its curves, and can be an operand of the next operation.
///
/// Its edges are still stretches of the first input's edges, so nothing is rounded and no number
/// grows, however long the chain. [`Overlay::to_exact`](super::Overlay::to_exact) makes one.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Operation, Region, clip, combine};
///
/// let (a, b) = (Region::from(Circle::new([0, 0], 3)?), Region::from(Circle::new([1, 2], 2)?));
/// let [less, both] = [Operation::Difference, Operation::Intersection].map(|cut| clip(cut, &a, &b).to_exact());
/// let again = combine(Operation::Union, [&less, &both]).to_exact();
/// assert!(again.clip(Operation::Xor, &a).is_empty());
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ExactRegion<S = f64> {
    entries: Entries,
    curves: Vec<Arc<Curve<S>>>,
    pub(super) result: Stretches,
}

/// An operand: a reference to a [`Region`] or to an [`ExactRegion`].
#[derive(Debug)]
pub struct Input<'a, S = f64>(InputKind<'a, S>);

#[derive(Debug)]
enum InputKind<'a, S> {
    Rings(&'a Region<S>),
    Exact(&'a ExactRegion<S>),
}

impl<'a, S> From<&'a Region<S>> for Input<'a, S> {
    fn from(region: &'a Region<S>) -> Self {
        Self(InputKind::Rings(region))
    }
}

impl<'a, S> From<&'a ExactRegion<S>> for Input<'a, S> {
    fn from(region: &'a ExactRegion<S>) -> Self {
        Self(InputKind::Exact(region))
    }
}

impl<S: Scalar> ExactRegion<S> {
    /// Copies just the curves that the result needs, in their order.
    #[inline(never)]
    pub(super) fn new(catalog: &Catalog<'_, S>, mut result: Stretches) -> Self {
        let mut used = Vec::new();
        result.outline.linework.renumber(|support| {
            used.push(support);
            support
        });
        used.sort_unstable();
        used.dedup();
        let numbers: HashMap<_, _> =
            used.iter().enumerate().map(|(number, &old)| (old, SupportId::new(number))).collect();
        result.outline.linework.renumber(|support| numbers[&support]);
        let Entries { supports, origins, .. } = &catalog.entries;
        let mut curves = Vec::with_capacity(used.len());
        for spans in used.chunk_by(|&a, &b| std::ptr::eq(catalog.curve(a), catalog.curve(b))) {
            curves.extend(std::iter::repeat_n(Arc::new(catalog.curve(spans[0]).clone()), spans.len()));
        }
        let supports = used.iter().map(|&old| supports[old].clone()).collect();
        let entries = Entries { supports, origins: used.iter().map(|&old| origins[old]).collect(), ..catalog.entries };
        Self { entries, curves, result }
    }

    pub(super) fn geometry(&self) -> Geometry<'_, '_, S> {
        Geometry { entries: &self.entries, curves: Curves::Owned(&self.curves) }
    }

    pub(super) fn catalog(&self) -> Catalog<'_, S> {
        Catalog { entries: self.entries.clone(), curves: self.curves.iter().map(Arc::as_ref).collect() }
    }
}

impl<'a, S: Scalar> Catalog<'a, S> {
    /// The curves of some operands, and how those are made of them.
    #[inline(never)]
    pub fn of(inputs: &[Input<'a, S>]) -> (Self, Operands) {
        let size = |input: &Input<'a, S>| match input.0 {
            InputKind::Rings(region) => region.rings().map(|ring| ring.edges().len()).sum(),
            InputKind::Exact(region) => region.curves.len(),
        };
        let (mut catalog, mut operands) = (Self::with_capacity(inputs.iter().map(size).sum()), Operands::default());
        inputs.iter().for_each(|input| catalog.add_operand(input, &mut operands));
        (catalog, operands)
    }

    #[inline(never)]
    pub fn add_operand(&mut self, input: &Input<'a, S>, operands: &mut Operands) {
        let operand = self.entries.operands;
        match input.0 {
            InputKind::Rings(region) => {
                let first = operands.polygons.len();
                for (rings, polygon) in region.polygons.iter().map(|polygon| &polygon.rings).zip(0..) {
                    let origin = |ring| Origin { operand, polygon, ring, edge: 0 };
                    operands
                        .rings
                        .extend(rings.iter().zip(0..).map(|(own, ring)| self.add_path(own.edges(), origin(ring))));
                    operands.polygons.push(operands.rings.len() - rings.len()..operands.rings.len());
                }
                operands.list.push(OperandContent::Rings(first..operands.polygons.len(), region.fill));
                self.entries.operands = operand.saturating_add(1);
            }
            InputKind::Exact(ExactRegion { entries, curves, result }) => {
                let mut linework = result.outline.linework.clone();
                linework.renumber(|support| SupportId::new(self.curves.len() + support.get()));
                operands.list.push(OperandContent::Exact(linework));
                self.curves.extend(curves.iter().map(Arc::as_ref));
                self.entries.supports.extend_from_slice(&entries.supports);
                // The count doubles each time that a result is used twice.
                let renumbered = |&own: &Origin| Origin { operand: operand.saturating_add(own.operand), ..own };
                self.entries.origins.extend(entries.origins.iter().map(renumbered));
                self.entries.operands = operand.saturating_add(entries.operands);
                self.entries.has_chords |= entries.has_chords;
                self.entries.has_curves |= entries.has_curves;
            }
        }
    }
}
