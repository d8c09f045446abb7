//! Curves given by polynomials in the power basis.

use std::sync::Arc;

use num_rational::BigRational;

use super::bezier::check_degree;
use super::form::{Form, Formed};
use super::spans::Spans;
use crate::algebra::Bivariate;
use crate::error::Error;
use crate::number::{Fraction, Scalar, Sign};
use crate::span::{Chain, Domain, Floats};

/// The curve `(x(t) / w(t), y(t) / w(t))`, for every real `t` or over a range.
///
/// It has no point where `w` is zero, unless `x` and `y` are too and the factor cancels.
///
/// ```
/// use bezout::{Line, Parametric, intersect};
///
/// let cubic = Parametric::new([0, 1], [0, 0, 0, 1], [1], None)?;
/// let axis = Line::through([0, 0], [1, 0])?;
/// assert_eq!(intersect(&cubic, &axis).points().next().unwrap().multiplicity(), Some(3));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Parametric<S = f64> {
    definition: Box<PowerBasis<S>>,
    chain: Spans,
}

#[derive(Clone, Debug, PartialEq)]
struct PowerBasis<S> {
    coefficients: [Vec<S>; 3],
    range: Option<[S; 2]>,
}

impl<S: Scalar> Parametric<S> {
    /// From the coefficients of the three polynomials, constant term first, and a range that is
    /// not empty, if any. A polynomial curve has `w = [1]`.
    pub fn new(
        x: impl Into<Vec<S>>,
        y: impl Into<Vec<S>>,
        w: impl Into<Vec<S>>,
        range: Option<[S; 2]>,
    ) -> Result<Self, Error> {
        Self::of([x.into(), y.into(), w.into()], range)
    }

    #[inline(never)]
    fn of(coefficients: [Vec<S>; 3], range: Option<[S; 2]>) -> Result<Self, Error> {
        for terms in &coefficients {
            terms.iter().try_for_each(S::validate)?;
        }
        range.iter().try_for_each(|ends| ends.iter().try_for_each(S::validate))?;
        let degree = |terms: &Vec<S>| terms.iter().rposition(|term| !term.signum_exact().is_zero());
        degree(&coefficients[2]).ok_or(Error::ZeroDenominator)?;
        coefficients.iter().filter_map(degree).try_for_each(check_degree)?;
        let domain = match &range {
            Some([from, to]) if from < to => Domain::Between(Fraction::of(from), Fraction::of(to)),
            Some(_) => return Err(Error::EmptyDomain),
            None => Domain::All,
        };
        let exact = coefficients.each_ref().map(|terms| terms.iter().map(Fraction::of).collect());
        let chain = Chain::rational(exact, domain, Floats::of::<S>()).ok_or(Error::Constant)?;
        Ok(Self { definition: Box::new(PowerBasis { coefficients, range }), chain: Some(chain).into() })
    }

    /// The coefficients of `x`, `y` and `w`.
    pub fn coefficients(&self) -> [&[S]; 3] {
        self.definition.coefficients.each_ref().map(Vec::as_slice)
    }

    /// The range of the parameter, if one was given.
    pub fn range(&self) -> Option<&[S; 2]> {
        self.definition.range.as_ref()
    }
}

impl<S: Scalar> Formed<S> for Parametric<S> {
    fn form(&self) -> Form<'_, S> {
        self.chain.form().unwrap_or(Form::Nothing)
    }
}

/// The real zeros of a polynomial in `x` and `y`. It has no parameter and no ends, and its left is
/// where the polynomial is positive.
///
/// ```
/// use bezout::{Implicit, Line, intersect};
///
/// let cusp = Implicit::new([(3, 0, 1), (0, 2, -1)])?; // x^3 - y^2
/// let hit = intersect(&Line::new([0, 0], [1, 0])?, &cusp).points().next().unwrap().multiplicity();
/// assert_eq!(hit, Some(3));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias("algebraic curve"))]
pub struct Implicit<S = f64> {
    terms: Vec<(u32, u32, S)>,
    equation: Arc<Bivariate>,
}

impl<S: Scalar> Implicit<S> {
    /// From terms `(i, j, c)` that stand for `c x^i y^j`. Like terms add up.
    pub fn new(terms: impl IntoIterator<Item = (u32, u32, S)>) -> Result<Self, Error> {
        Self::of(terms.into_iter().collect())
    }

    #[inline(never)]
    fn of(terms: Vec<(u32, u32, S)>) -> Result<Self, Error> {
        terms.iter().try_for_each(|term| term.2.validate())?;
        let present = || terms.iter().filter(|term| term.2.signum_exact() != Sign::Zero);
        present().try_for_each(|&(i, j, _)| check_degree(i.saturating_add(j) as usize))?;
        let whole = Fraction::numerators(&present().map(|term| Fraction::of(&term.2)).collect::<Vec<_>>());
        let equation =
            Bivariate::from_monomials(present().zip(whole).map(|(&(i, j, _), term)| (i as usize, j as usize, term)));
        if equation.total_degree() == 0 {
            Err(Error::Constant)
        } else {
            Ok(Self { terms, equation: Arc::new(equation) })
        }
    }

    /// The terms, as they were given.
    pub fn terms(&self) -> &[(u32, u32, S)] {
        &self.terms
    }

    pub(crate) fn equation(&self) -> &Bivariate {
        &self.equation
    }
}

impl Implicit<BigRational> {
    pub(crate) fn from_equation(equation: Bivariate) -> Self {
        let terms = equation.monomials().map(|(i, j, term)| (i as u32, j as u32, term.clone().into())).collect();
        Self { terms, equation: Arc::new(equation) }
    }
}

impl<S: Scalar> Formed<S> for Implicit<S> {
    fn form(&self) -> Form<'_, S> {
        Form::Implicit(&self.equation)
    }
}
