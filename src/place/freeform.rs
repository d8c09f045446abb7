//! Places on curves that go by spans, and simple places brought over to meet them.

use std::sync::Arc;

use super::{Place, PlaceDefinition};
use crate::algebra::{Bivariate, Real};
use crate::error::Error;
use crate::freeform::{AlgebraicParameter, CommonPoint, Germ, Subject};
use crate::number::{Exact, Fraction, Num, Scalar, Sign, Vec2};
use crate::predicate::Carrier;
use crate::primitive::{At, Axis, End, Point};
use crate::shape::{Bezier, Curve, Form, Path, fractions};
use crate::span::{Chain, Domain, Endpoint, Floats, LazyChain};

/// The shape, or as much of it as `partner` can meet.
pub fn subject<'a, S: Scalar>(form: Form<'a, S>, partner: Form<'_, S>) -> Option<Subject<'a>> {
    if let Form::Chain(chain) = partner
        && let Some(floats) = form.window(&chain.bounds()).or_else(|| form.float_arc())
    {
        return Some(Subject::Chain(Arc::new(floats)));
    }
    match (form, form.as_point()) {
        (Form::Implicit(equation), _) => Some(Subject::Implicit(equation)),
        (_, Some(point)) => Some(Subject::Point(point.map(Fraction::of).into())),
        _ => form.chain().map(Subject::Chain),
    }
}

/// The equation of a line or circle, positive on its left.
pub fn equation<S: Scalar>(form: Form<'_, S>) -> Bivariate {
    let Some(origin) = S::from_rational(&Default::default()).map(|zero| Point::new(zero.clone(), zero)) else {
        return Bivariate::default();
    };
    let conic = Carrier::<Exact, S>::new(form).at(&origin);
    let ([bend, value], [x, y]) = (fractions(&Vec2::new(conic.bend, conic.value)), fractions(&conic.gradient));
    let [bend, x, y, value] = Fraction::whole_multiples([&bend, &x, &y, &value]);
    Bivariate::from_monomials([(2, 0, bend.clone()), (0, 2, bend), (1, 0, x), (0, 1, y), (0, 0, value)])
}

/// All of a simple shape's line or circle, in its direction; for any other shape its own chain.
fn whole_chain<S: Scalar>(form: Form<'_, S>) -> Option<Arc<Chain>> {
    let carrier = Carrier::<Exact, S>::new(form);
    let anchor = carrier.anchor().map(|anchor| <[Fraction; 2]>::from(anchor.map(Fraction::of)));
    Some(Arc::new(match (form, anchor) {
        (Form::Segment(..) | Form::Ray(..), Some(origin)) => {
            Chain::straight(origin, fractions(&carrier.tangent()), Domain::All, Floats::Forbidden)?
        }
        (Form::Around(circle, ..), _) => return Form::Circle(circle).chain(),
        (Form::Bulge(..) | Form::Through(..), Some([x, y])) => {
            // The start is `gradient / (2 bend)` from the centre.
            let ([divisor, _], outward) =
                (fractions(&Vec2::new(carrier.bend().doubled(), Num::zero())), carrier.tangent().left());
            let [u, v] = [outward.clone(), outward.left().signed(form.turn())]
                .map(|axis| fractions(&axis).map(|part| &part / &divisor));
            Chain::ellipse([[&x - &u[0], &y - &u[1]], u, v], None, Floats::Forbidden)
        }
        _ => return form.chain(),
    }))
}

/// A shape's line, circle or chain as it leaves a point, if it passes there.
pub fn germ<S: Scalar>(form: Form<'_, S>, point: &Point<Real>, sense: Sign) -> Option<Germ> {
    Some(
        AlgebraicParameter::all_at(&whole_chain(form)?, &point.map(Real::to_algebraic).into())
            .first()?
            .continued(sense),
    )
}

/// One Bézier curve, or a path of several.
pub fn joined(mut beziers: Vec<Bezier>) -> Result<Curve, Error> {
    if beziers.len() == 1 {
        Ok(beziers.remove(0).into())
    } else {
        Path::new(beziers).map(Curve::from).map_err(|_| Error::NotRepresentable)
    }
}

impl<'a, S: Scalar> Place<'a, S> {
    #[inline]
    pub(crate) fn freeform(curve: Form<'a, S>, at: At, common: Arc<CommonPoint>, side: usize) -> Self {
        Self { curve, at, definition: PlaceDefinition::Freeform(common, side) }
    }

    pub(crate) fn at_algebraic_parameter(curve: Form<'a, S>, parameter: AlgebraicParameter) -> Self {
        Self::freeform(curve, parameter.station(), Arc::new(CommonPoint::one_sided(parameter, 0)), 0)
    }

    pub(super) fn at_end_of_chain(chain: &'a LazyChain, end: End) -> Option<Self> {
        Some(Self {
            at: end.into(),
            ..Self::at_algebraic_parameter(Form::Chain(chain), AlgebraicParameter::at_end(chain, end)?)
        })
    }

    /// The first place where a chain or an implicit curve passes `point`.
    pub(crate) fn of_point(curve: Form<'a, S>, point: &Point<S>) -> Option<Self> {
        if let Form::Chain(chain) = curve {
            return Some(Self::at_algebraic_parameter(
                curve,
                AlgebraicParameter::all_at(chain, &Endpoint::of(point).exact()).into_iter().next()?,
            ));
        }
        let common = CommonPoint::at_rational(&point.map(Fraction::of).into());
        let is_on = matches!(curve, Form::Implicit(equation) if common.sign_of(equation).is_zero());
        is_on.then(|| Self::freeform(curve, At::Interior, Arc::new(common), 0))
    }

    /// The parameter on the place's own curve, unless that is a point or an implicit curve.
    pub(crate) fn algebraic_parameter(&self) -> Option<AlgebraicParameter> {
        match (&self.definition, self.at.end()) {
            (PlaceDefinition::Freeform(common, side), _) => common.parameters[*side].clone(),
            (PlaceDefinition::Site(_), Some(end)) => AlgebraicParameter::at_end(&self.curve.chain()?, end),
            (PlaceDefinition::Site(_), None) => {
                AlgebraicParameter::all_at(&self.curve.chain()?, &self.exact_point().map(Real::to_algebraic).into())
                    .pop()
            }
        }
    }

    /// The sign of a polynomial at this point.
    pub(super) fn sign_of(&self, equation: &Bivariate) -> Sign {
        match (&self.definition, self.curve.as_point()) {
            (PlaceDefinition::Freeform(common, _), _) => common.sign_of(equation),
            (_, Some(point)) => CommonPoint::at_rational(&point.map(Fraction::of).into()).sign_of(equation),
            _ => self
                .algebraic_parameter()
                .map_or(Sign::Zero, |parameter| CommonPoint::one_sided(parameter, 0).sign_of(equation)),
        }
    }
}

pub fn extremes<S: Scalar>(chain: &LazyChain, axis: Axis) -> Vec<Place<'_, S>> {
    AlgebraicParameter::extremes(chain, axis as usize)
        .into_iter()
        .map(|parameter| Place::at_algebraic_parameter(Form::Chain(chain), parameter))
        .collect()
}

/// The rounded Bézier curves between two of a shape's parameters.
pub fn beziers<S: Scalar>(form: Form<'_, S>, from: f64, to: f64) -> Result<Vec<Bezier>, Error> {
    if let Some(point) = form.as_point() {
        return Ok(vec![Bezier::new([point.nearest()]).map_err(|_| Error::NotRepresentable)?]);
    }
    let chain = form.chain().ok_or(Error::NoParameter)?;
    let (first, last) =
        (AlgebraicParameter::at_parameter(&chain, from)?, AlgebraicParameter::at_parameter(&chain, to)?);
    match Sign::between(&to, &from) {
        // Equal parameters on a whole ellipse stand for a full turn, but for parameters that nearly agree.
        sense if sense.is_zero() || (first == last && (to - from).abs() < 1.0) => {
            Ok(vec![Bezier::new([first.point()]).map_err(|_| Error::NotRepresentable)?])
        }
        sense => first.beziers_to(&last, sense),
    }
}
