//! The order of curves round a point.

use std::cmp::Ordering;

use super::freeform::germ;
use super::one_root::{Pin, Site, locate};
use super::{Place, PlaceDefinition};
use crate::freeform::Germ;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec2, decide, order_from_cmp, scoped};
use crate::predicate::{Carrier, Sector};
use crate::primitive::At;
use crate::shape::Form;

/// One of the two ways along a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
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
#[doc(alias("outgoing half-edge", "half-edge"))]
pub struct Departure<'a, S = f64>(DepartureKind<'a, S>);

#[derive(Clone, Debug)]
enum DepartureKind<'a, S> {
    Simple(Simple<'a, S>),
    Freeform(Germ),
}

/// A line or circle as it leaves a site.
#[derive(Clone, Debug)]
pub(super) struct Simple<'a, S> {
    pub curve: Form<'a, S>,
    /// The site, and the curve that it is defined on.
    pub pin: Pin<'a, S>,
    pub sense: Sign,
}

impl Heading {
    /// The other way.
    #[must_use]
    pub fn reversed(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }

    pub(crate) fn sense(self) -> Sign {
        Sign::of_nonzero(self == Self::Backward)
    }
}

impl<'a, S: Scalar> Departure<'a, S> {
    pub(super) fn simple(curve: Form<'a, S>, pin: Pin<'a, S>, heading: Heading) -> Self {
        Self(DepartureKind::Simple(Simple { curve, pin, sense: heading.sense() }))
    }

    pub(crate) fn freeform(germ: Germ) -> Self {
        Self(DepartureKind::Freeform(germ))
    }

    fn germ(&self) -> Option<Germ> {
        match &self.0 {
            DepartureKind::Simple(simple) => {
                germ(simple.curve, &Place::new(simple.pin.0, At::Interior, simple.pin.1).exact_point(), simple.sense)
            }
            DepartureKind::Freeform(germ) => Some(germ.clone()),
        }
    }
}

impl<S: Scalar> Simple<'_, S> {
    #[inline(always)]
    pub(super) fn tangent<R: RingNumber>(&self) -> Maybe<R, (Vec2<R>, Sector)> {
        scoped!({
            let carrier = Carrier::<R, S>::new(self.curve);
            if self.curve.is_linear() {
                let [x, y] = self.curve.heading();
                return Ok((carrier.tangent().signed(self.sense), Sector::new(y * self.sense, || Ok(x * self.sense))?));
            }
            let gradient = match self.pin.1 {
                Site::Vertex(vertex) => carrier.gradient(vertex),
                site => {
                    let (located, base) = (locate::<R, S>(self.pin.0, site), carrier.at_anchor());
                    let (offset, weight) = located.offset_from(carrier.anchor())?;
                    let sign = weight.sign()?;
                    (base.gradient * weight + offset * base.bend.doubled()).signed(sign)
                }
            };
            let tangent = gradient.right().signed(self.sense);
            let sector = Sector::new(tangent.y.sign()?, || tangent.x.sign())?;
            Ok((tangent, sector))
        })
    }

    /// The squared curvature over four, as a fraction.
    #[inline(always)]
    fn bending<R: RingNumber>(&self) -> (Num<R>, Num<R>) {
        let carrier = Carrier::<R, S>::new(self.curve);
        (carrier.bend().squared(), carrier.norm())
    }

    #[inline(always)]
    fn compare<R: RingNumber>(&self, other: &Self) -> Maybe<R, Ordering> {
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
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (DepartureKind::Simple(mine), DepartureKind::Simple(theirs)) => decide!(S, R => mine.compare::<R>(theirs)),
            _ => self.germ().cmp(&other.germ()),
        }
    }
}

order_from_cmp!(Departure<'_, S>, S);

impl<'a, S: Scalar> Place<'a, S> {
    /// The curve as it leaves this place, unless it ends here or is implicit.
    pub fn departure(&self, heading: Heading) -> Option<Departure<'a, S>> {
        if !self.continues(heading) {
            return None;
        }
        Some(match self.definition {
            PlaceDefinition::Site(site) => Departure::simple(self.curve, (self.curve, site), heading),
            PlaceDefinition::Freeform(..) => {
                Departure::freeform(self.algebraic_parameter()?.continued(heading.sense()))
            }
        })
    }

    pub(crate) fn continues(&self, heading: Heading) -> bool {
        match (self.at, heading) {
            (At::Seam, _) => self.curve.as_point().is_none(),
            (At::Start, Heading::Backward) | (At::End, Heading::Forward) => false,
            _ => true,
        }
    }
}
