//! Spans end to end.

use std::ops::{Deref, Range};
use std::sync::Arc;

use super::endpoint::Endpoint;
use super::rational_span::{Link, Span};
use crate::error::Error;
use crate::number::Fraction;
use crate::primitive::{Bounds, End};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closure {
    Open,
    /// It ends where it starts.
    Closed,
    /// A whole circle or ellipse, which has no ends.
    Seamless,
}

/// One or more spans, in the order of the shape's parameter.
#[derive(Debug)]
pub struct Chain {
    pub spans: Vec<Span>,
    pub closure: Closure,
    /// The shape's first and last parameter, rounded.
    pub domain: [f64; 2],
    /// The same exactly, where they are finite and not 0 and 1.
    pub exact_domain: Option<Arc<[Fraction; 2]>>,
    /// The box of each run of two or more spans that halving gives, at the index of its middle.
    boxes: Vec<Bounds>,
}

fn halves(run: &Range<usize>) -> [Range<usize>; 2] {
    let middle = run.start.midpoint(run.end);
    [run.start..middle, middle..run.end]
}

impl Chain {
    /// Parts of one curve, with parameters from 0 to 1.
    pub fn new(mut spans: Vec<Span>, closure: Closure) -> Self {
        for span in spans.iter_mut().skip(usize::from(closure != Closure::Seamless)) {
            span.link = if span.is_open(End::First) { Link::Pole } else { Link::Split };
        }
        Self::linked(spans, closure)
    }

    fn linked(spans: Vec<Span>, closure: Closure) -> Self {
        debug_assert!(!spans.is_empty());
        debug_assert!(spans.windows(2).all(|pair| {
            let ends = pair[0].given_end(End::Last).zip(pair[1].given_end(End::First));
            !pair[1].link.is_continuous() || ends.is_none_or(|(end, start)| end == start)
        }));
        let boxes = if spans.len() > 1 { vec![Bounds::EMPTY; spans.len()] } else { Vec::new() };
        let mut chain = Self { spans, closure, domain: [0.0, 1.0], exact_domain: None, boxes };
        chain.fill_boxes(0..chain.spans.len());
        chain
    }

    pub fn over(self, from: Fraction, to: Fraction) -> Self {
        Self { domain: [from.to_f64(), to.to_f64()], exact_domain: Some(Arc::new([from, to])), ..self }
    }

    /// Pieces that need not be parts of one curve. `None` if there are none.
    pub(super) fn composite(spans: Vec<Span>) -> Option<Self> {
        let is_closed = spans.first()?.endpoint(End::First) == spans.last()?.endpoint(End::Last);
        Some(Self::linked(spans, if is_closed { Closure::Closed } else { Closure::Open }))
    }

    /// A path of curves and single points, or `None` if it never moves.
    pub fn path(
        pieces: impl ExactSizeIterator<Item = Result<Result<Arc<Self>, Endpoint>, Error>>,
    ) -> Result<Option<Self>, Error> {
        let (count, mut spans, mut reached) = (pieces.len(), Vec::new(), None);
        for (index, piece) in pieces.enumerate() {
            let [start, end] = match piece? {
                Err(point) => [point.clone(), point],
                Ok(chain) if chain.has_end(End::First) && chain.has_end(End::Last) => {
                    let placed = |span: &Span| {
                        span.clone()
                            .with_reparametrization(span.reparametrization().in_path(index, &chain.exact_domain))
                    };
                    spans.extend(chain.spans.iter().map(placed));
                    [End::First, End::Last].map(|end| chain.spans[chain.index_at(end)].endpoint(end))
                }
                Ok(_) => return Err(Error::PieceWithoutEnds { piece: index }),
            };
            if reached.replace(end).is_some_and(|reached| reached != start) {
                return Err(Error::PathBroken { piece: index });
            }
        }
        Ok(Self::composite(spans).map(|chain| chain.over(Fraction::whole(0), Fraction::whole(count))))
    }

    /// Whether all spans are parts of one algebraic curve, by construction.
    pub fn is_one_curve(&self) -> bool {
        self.spans[1..].iter().all(|span| matches!(span.link, Link::Split | Link::Pole))
    }

    pub fn index_at(&self, end: End) -> usize {
        end as usize * (self.spans.len() - 1)
    }

    pub fn has_end(&self, end: End) -> bool {
        self.closure != Closure::Seamless && !self.spans[self.index_at(end)].is_open(end)
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds_of(&(0..self.spans.len()))
    }

    fn bounds_of(&self, run: &Range<usize>) -> Bounds {
        if run.len() == 1 { self.spans[run.start].bounds } else { self.boxes[run.start.midpoint(run.end)] }
    }

    fn fill_boxes(&mut self, run: Range<usize>) {
        if run.len() > 1 {
            let [left, right] = halves(&run);
            self.fill_boxes(left.clone());
            self.fill_boxes(right.clone());
            self.boxes[right.start] = self.bounds_of(&left).union(&self.bounds_of(&right));
        }
    }

    /// Visits the indices of each pair of spans whose boxes overlap.
    pub fn near_pairs(&self, other: &Self, visit: &mut impl FnMut(usize, usize)) {
        self.near_runs(other, [0..self.spans.len(), 0..other.spans.len()], visit);
    }

    fn near_runs(&self, other: &Self, [mine, theirs]: [Range<usize>; 2], visit: &mut impl FnMut(usize, usize)) {
        if !self.bounds_of(&mine).overlaps(&other.bounds_of(&theirs)) {
            return;
        }
        match (mine.len(), theirs.len()) {
            (1, 1) => visit(mine.start, theirs.start),
            (many, fewer) if many >= fewer => {
                halves(&mine).into_iter().for_each(|half| self.near_runs(other, [half, theirs.clone()], visit))
            }
            _ => halves(&theirs).into_iter().for_each(|half| self.near_runs(other, [mine.clone(), half], visit)),
        }
    }
}

/// One span of a chain.
#[derive(Clone, Debug)]
pub struct SpanRef {
    pub chain: Arc<Chain>,
    pub index: usize,
}

impl SpanRef {
    pub fn new(chain: &Arc<Chain>, index: usize) -> Self {
        Self { chain: chain.clone(), index }
    }
}

impl Deref for SpanRef {
    type Target = Span;

    fn deref(&self) -> &Span {
        &self.chain.spans[self.index]
    }
}
