//! The order of curves round a point.

use std::cmp::Ordering;

use super::spot::{Site, locate};
use crate::number::{Maybe, Num, Ring, Vec2, decide, order_from_cmp};
use crate::predicate::{Carrier, Sector};
use crate::shape::Form;
use crate::{Scalar, Sign};

/// One of the two ways along a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Heading {
    /// As the parameter grows.
    Forward,
    /// As the parameter falls.
    Backward,
}

/// A curve as it leaves a [`Place`](crate::Place).
///
/// Departures from one point sort counter-clockwise: by the angle of the tangent in `[0, 2 pi)`
/// from +x, and then from the one that bends most to the right to the one that bends most to the
/// left. Two are equal only if the curves run together.
///
/// ```
/// use bezout::{Arc, Heading, Segment, Shape};
///
/// let flat = Segment::new([0, 0], [5, 0])?;
/// let rising = Arc::through([0, 0], [1, 1], [0, 2])?;
/// let [flat, rising] = [flat.start(), rising.start()].map(|start| start?.departure(Heading::Forward));
/// assert!(flat < rising);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Departure<'a, S = f64> {
    curve: Form<'a, S>,
    /// The curve that `site` is defined on.
    host: Form<'a, S>,
    site: Site<'a, S>,
    sense: Sign,
}

impl<'a, S: Scalar> Departure<'a, S> {
    pub(super) fn new(curve: Form<'a, S>, site: Site<'a, S>, heading: Heading) -> Self {
        Self { curve, host: curve, site, sense: Sign::of_nonzero(heading == Heading::Backward) }
    }

    /// The departure of another curve from the same point.
    pub(super) fn along(self, curve: Form<'a, S>) -> Self {
        Self { curve, ..self }
    }

    /// Whether the two curves set off in one direction, however they bend afterwards.
    pub fn is_tangent_to(&self, other: &Self) -> bool {
        decide!(S, R => {
            let ((mine, my_sector), (theirs, their_sector)) = (self.tangent::<R>()?, other.tangent::<R>()?);
            Ok(my_sector == their_sector && mine.cross(&theirs).sign()?.is_zero())
        })
    }

    #[inline(always)]
    pub(super) fn tangent<R: Ring>(&self) -> Maybe<R, (Vec2<R>, Sector)> {
        let carrier = Carrier::<R, S>::new(self.curve);
        if self.curve.is_linear() {
            let [x, y] = self.curve.heading();
            return Ok((carrier.tangent().signed(self.sense), Sector::new(y * self.sense, || Ok(x * self.sense))?));
        }
        let gradient = match self.site {
            Site::Vertex(vertex) => carrier.gradient(vertex),
            site => {
                let (spot, base) = (locate::<R, S>(self.host, site), carrier.at_anchor());
                let (offset, weight) = spot.offset_from(carrier.anchor())?;
                let sign = weight.sign()?;
                (base.gradient * weight + offset * base.bend.doubled()).signed(sign)
            }
        };
        let tangent = gradient.right().signed(self.sense);
        let sector = Sector::new(tangent.y.sign()?, || tangent.x.sign())?;
        Ok((tangent, sector))
    }

    /// The squared curvature over four, as a fraction.
    #[inline(always)]
    fn bending<R: Ring>(&self) -> (Num<R>, Num<R>) {
        let carrier = Carrier::<R, S>::new(self.curve);
        (carrier.bend().squared(), carrier.norm())
    }

    #[inline(always)]
    fn compare<R: Ring>(&self, other: &Self) -> Maybe<R, Ordering> {
        let ((mine, my_sector), (theirs, their_sector)) = (self.tangent::<R>()?, other.tangent::<R>()?);
        if my_sector != their_sector {
            return Ok(my_sector.cmp(&their_sector));
        }
        let angle = theirs.cross(&mine).sign()?;
        if !angle.is_zero() {
            return Ok(angle.into());
        }
        let (my_turn, their_turn) = (self.curve.turn() * self.sense, other.curve.turn() * other.sense);
        if my_turn != their_turn || my_turn.is_zero() {
            return Ok(my_turn.cmp(&their_turn));
        }
        let (mine, theirs) = (self.bending::<R>(), other.bending::<R>());
        Ok(((mine.0 * theirs.1 - theirs.0 * mine.1).sign()? * my_turn).into())
    }
}

impl<S: Scalar> Ord for Departure<'_, S> {
    fn cmp(&self, other: &Self) -> Ordering {
        decide!(S, R => self.compare::<R>(other))
    }
}

order_from_cmp!(Departure<'_, S>, S);
