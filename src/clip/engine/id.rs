//! Typed indices, and the lists that they index.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut};

use crate::place::Heading;

pub trait Id: Copy {
    fn new(index: usize) -> Self;
    fn get(self) -> usize;
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl Id for $name {
            #[inline(always)]
            fn new(index: usize) -> Self {
                // Four thousand million edges would need over 500 GB before they came here.
                debug_assert!(u32::try_from(index).is_ok());
                Self(index as u32)
            }

            #[inline(always)]
            fn get(self) -> usize {
                self.0 as usize
            }
        }
    )+};
}

ids! {
    /// An input curve, or one span of it.
    SupportId,
    /// A vertex of a [`Graph`](crate::clip::Graph).
    VertexId,
    /// A stretch of a support.
    EdgeId,
    /// One of the two ways along an edge of a [`Graph`](crate::clip::Graph).
    HalfEdgeId,
    /// A closed walk round one side of a face.
    CycleId,
    /// A face of a [`Graph`](crate::clip::Graph).
    FaceId
}

impl FaceId {
    /// The face that reaches to infinity.
    pub const UNBOUNDED: Self = Self(0);
}

impl EdgeId {
    #[inline(always)]
    pub fn half(self, heading: Heading) -> HalfEdgeId {
        HalfEdgeId(2 * self.0 + u32::from(heading == Heading::Backward))
    }
}

impl HalfEdgeId {
    /// The other way along the same edge.
    #[inline(always)]
    #[must_use]
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    #[inline(always)]
    pub(crate) fn edge(self) -> EdgeId {
        EdgeId(self.0 >> 1)
    }

    #[inline(always)]
    pub(crate) fn heading(self) -> Heading {
        if self.0 & 1 == 0 { Heading::Forward } else { Heading::Backward }
    }

    /// Which end of its edge it leaves.
    #[inline(always)]
    pub(crate) fn side(self) -> usize {
        self.0 as usize & 1
    }
}

/// A `Vec` that only one kind of index fits.
#[derive(Clone, Debug)]
pub struct List<I, T>(Vec<T>, PhantomData<I>);

impl<I: Id, T> List<I, T> {
    #[inline(always)]
    pub fn add(&mut self, item: T) -> I {
        self.0.push(item);
        I::new(self.0.len() - 1)
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I, T> {
        (0..self.0.len()).map(I::new)
    }
}

impl<I, T> Default for List<I, T> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<I, T> From<Vec<T>> for List<I, T> {
    fn from(items: Vec<T>) -> Self {
        Self(items, PhantomData)
    }
}

impl<I, T> FromIterator<T> for List<I, T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        Vec::from_iter(items).into()
    }
}

impl<I, T> Deref for List<I, T> {
    type Target = Vec<T>;

    #[inline(always)]
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<I, T> DerefMut for List<I, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<I: Id, T> Index<I> for List<I, T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, id: I) -> &T {
        &self.0[id.get()]
    }
}

impl<I: Id, T> IndexMut<I> for List<I, T> {
    #[inline(always)]
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.0[id.get()]
    }
}

/// Disjoint sets, each named by its least member.
pub struct UnionFind<I>(List<I, I>);

impl<I: Id + Ord> UnionFind<I> {
    pub fn new(count: usize) -> Self {
        Self((0..count).map(I::new).collect())
    }

    /// With path halving.
    #[inline]
    pub fn find(&mut self, mut member: I) -> I {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    #[inline]
    pub fn unite(&mut self, a: I, b: I) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
    }
}

/// Values grouped by a key, by a counting sort that keeps their order.
#[derive(Debug)]
pub struct Groups<I, T> {
    starts: Vec<u32>,
    values: Vec<T>,
    key: PhantomData<I>,
}

impl<I: Id, T: Copy + Default> Groups<I, T> {
    pub fn new(keys: usize, entries: impl Iterator<Item = (I, T)> + Clone) -> Self {
        let mut starts = vec![0_u32; keys + 2];
        entries.clone().for_each(|(key, _)| starts[key.get() + 2] += 1);
        (2..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
        let mut values = vec![T::default(); starts[keys + 1] as usize];
        entries.for_each(|(key, value)| {
            let next = &mut starts[key.get() + 1];
            values[*next as usize] = value;
            *next += 1;
        });
        Self { starts, values, key: PhantomData }
    }

    /// There are none for a key past the last.
    #[inline(always)]
    pub fn get(&self, key: I) -> &[T] {
        self.starts.get(key.get()..key.get() + 2).map_or(&[], |ends| &self.values[ends[0] as usize..ends[1] as usize])
    }

    #[inline(always)]
    pub fn of(&mut self, key: I) -> &mut [T] {
        &mut self.values[self.starts[key.get()] as usize..self.starts[key.get() + 1] as usize]
    }
}
