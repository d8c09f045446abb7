//! Charts end to end.

use std::ops::Range;
use std::sync::Arc;

use super::Chart;
use crate::algebra::{Algebraic, Fraction};
use crate::primitive::End;
use crate::{Bounds, Error, Point, Scalar};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closure {
    Open,
    /// It ends where it starts.
    Closed,
    /// A whole circle or ellipse, which has no ends.
    Seamless,
}

/// One or more charts, in the order of the shape's parameter.
#[derive(Debug)]
pub struct Chain {
    pub charts: Vec<Chart>,
    pub closure: Closure,
    /// The shape's first and last parameter, rounded.
    pub domain: [f64; 2],
    /// The same exactly, where they are finite and not 0 and 1.
    pub exact_domain: Option<Arc<[Fraction; 2]>>,
    /// Whether all charts are parts of one algebraic curve, by construction.
    pub is_one_curve: bool,
    /// The box of each run of two or more charts that halving gives, at the index of its middle.
    boxes: Vec<Bounds>,
}

/// An end of a chart, without big numbers where it was given as floats.
#[derive(Clone, Debug)]
pub enum Corner {
    Float(Point),
    Exact([Algebraic; 2]),
}

impl Corner {
    pub fn of<S: Scalar>(point: &Point<S>) -> Self {
        let floats = point.map(S::exact_f64);
        if floats.validate().is_ok() { Self::Float(floats) } else { Self::Exact(exact(point)) }
    }

    pub fn exact(&self) -> [Algebraic; 2] {
        match self {
            Self::Float(point) => exact(point),
            Self::Exact(point) => point.clone(),
        }
    }
}

fn exact<S: Scalar>(point: &Point<S>) -> [Algebraic; 2] {
    [&point.x, &point.y].map(|part| Algebraic::Rational(Fraction::of(part)))
}

impl PartialEq for Corner {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Float(mine), Self::Float(theirs)) => mine == theirs,
            _ => self.exact() == other.exact(),
        }
    }
}

fn halves(run: &Range<usize>) -> [Range<usize>; 2] {
    let middle = run.start.midpoint(run.end);
    [run.start..middle, middle..run.end]
}

impl Chain {
    /// Parts of one curve, with parameters from 0 to 1.
    pub fn new(charts: Vec<Chart>, closure: Closure) -> Self {
        let boxes = if charts.len() > 1 { vec![Bounds::EMPTY; charts.len()] } else { Vec::new() };
        let mut chain = Self { charts, closure, domain: [0.0, 1.0], exact_domain: None, is_one_curve: true, boxes };
        chain.fill_boxes(0..chain.charts.len());
        chain
    }

    pub fn over(self, from: Fraction, to: Fraction) -> Self {
        Self { domain: [from.to_f64(), to.to_f64()], exact_domain: Some(Arc::new([from, to])), ..self }
    }

    /// Pieces that need not be parts of one curve. `None` if there are none.
    pub(super) fn composite(charts: Vec<Chart>) -> Option<Self> {
        let is_closed = charts.first()?.corner(End::First) == charts.last()?.corner(End::Last);
        Some(Self {
            is_one_curve: charts.len() == 1,
            ..Self::new(charts, if is_closed { Closure::Closed } else { Closure::Open })
        })
    }

    /// A path of curves and single points, or `None` if it never moves.
    pub fn path(
        pieces: impl ExactSizeIterator<Item = Result<Result<Arc<Self>, Corner>, Error>>,
    ) -> Result<Option<Self>, Error> {
        let (count, mut charts, mut reached) = (pieces.len(), Vec::new(), None);
        for (index, piece) in pieces.enumerate() {
            let [start, end] = match piece? {
                Err(point) => [point.clone(), point],
                Ok(chain) if chain.has_end(End::First) && chain.has_end(End::Last) => {
                    let placed = |chart: &Chart| Chart {
                        gauge: chart.gauge.in_path(index, &chain.exact_domain),
                        ..chart.clone()
                    };
                    charts.extend(chain.charts.iter().map(placed));
                    [End::First, End::Last].map(|end| chain.charts[chain.index_at(end)].corner(end))
                }
                Ok(_) => return Err(Error::PieceWithoutEnds { piece: index }),
            };
            if reached.replace(end).is_some_and(|reached| reached != start) {
                return Err(Error::PathBroken { piece: index });
            }
        }
        Ok(Self::composite(charts).map(|chain| chain.over(Fraction::whole(0), Fraction::whole(count))))
    }

    pub fn index_at(&self, end: End) -> usize {
        end as usize * (self.charts.len() - 1)
    }

    pub fn has_end(&self, end: End) -> bool {
        self.closure != Closure::Seamless && !self.charts[self.index_at(end)].is_open(end)
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds_of(&(0..self.charts.len()))
    }

    fn bounds_of(&self, run: &Range<usize>) -> Bounds {
        if run.len() == 1 { self.charts[run.start].bounds } else { self.boxes[run.start.midpoint(run.end)] }
    }

    fn fill_boxes(&mut self, run: Range<usize>) {
        if run.len() > 1 {
            let [left, right] = halves(&run);
            self.fill_boxes(left.clone());
            self.fill_boxes(right.clone());
            self.boxes[right.start] = self.bounds_of(&left).union(&self.bounds_of(&right));
        }
    }

    /// Visits the indices of each pair of charts whose boxes overlap.
    pub fn near_pairs(&self, other: &Self, visit: &mut impl FnMut(usize, usize)) {
        self.near_runs(other, [0..self.charts.len(), 0..other.charts.len()], visit);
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
