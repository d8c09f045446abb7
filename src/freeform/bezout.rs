//! Bézout's count of the intersections of two algebraic curves.

use num_bigint::BigInt;

use super::coincident::changes_of_parameter;
use super::equations::equations;
use crate::algebra::{Bivariate, Coefficient, IntPoly, RootRange};
use crate::span::Span;

/// Where the `m * n` intersections of two curves of degrees `m` and `n` are, with multiplicity.
/// See [`Shape::bezout_count`](crate::Shape::bezout_count).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct BezoutCount {
    /// At finite points of a real branch of the curve, within the shape or not.
    pub real: usize,
    /// At other finite points. An isolated real point is on two complex branches, and counts here.
    pub complex: usize,
    /// On the line at infinity, real or not.
    pub at_infinity: usize,
}

/// `None` if the span lies on the implicit curve.
pub fn bezout_count(span: &Span, equation: &Bivariate) -> Option<BezoutCount> {
    let polys = proper(span);
    let degree = polys.iter().map(IntPoly::degree).max().unwrap_or(0);
    let (along, weight) = (equation.along(&polys, equation.total_degree()), &polys[2]);
    let mut finite = Some(along.clone()).filter(|along| !along.is_zero())?;
    while let Some(poles) = Some(finite.gcd(weight)).filter(|poles| poles.degree() > 0) {
        finite = &finite / &poles;
    }
    let total = degree * equation.total_degree();
    let real = finite.roots(RootRange::All).iter().map(|&(_, multiplicity)| multiplicity as usize).sum::<usize>();
    let complex = finite.degree() - real;
    // What the degree falls short by is at the infinite parameter, which is a pole or a real point.
    let real = real + if weight.degree() == degree { total - along.degree() } else { 0 };
    Some(BezoutCount { real, complex, at_infinity: total - real - complex })
}

/// The span's whole curve in a parameter that passes all but finitely many of its points once.
///
/// The common factor of `a(s) = a(t)` gives that parameter as `u = p(t) / q(t)` (Sederberg, "Improperly
/// parametrized rational curves", Computer Aided Geometric Design 3, 1986). Each coordinate is then a
/// sum of terms `c_i p^i q^(m - i)`, whose degrees all differ once `q` has a lower one than `p`.
fn proper(span: &Span) -> [IntPoly; 3] {
    let common = equations(span, span).common;
    let Some([[mut p, mut q], _]) = changes_of_parameter(&common).filter(|_| common.degree() > 1) else {
        return span.polys().clone();
    };
    if p.degree() < q.degree() {
        std::mem::swap(&mut p, &mut q);
    }
    q = q.scaled(&p.leading()) - p.scaled(&q.term(p.degree()));
    let degree = span.degree() / p.degree();
    let (mut rest, mut terms) = (span.polys().clone(), [(); 3].map(|()| vec![BigInt::ZERO; degree + 1]));
    for power in (0..=degree).rev() {
        let basis = &p.power(power) * &q.power(degree - power);
        for (rest, terms) in rest.iter_mut().zip(&mut terms) {
            terms.iter_mut().for_each(|term| *term *= basis.leading());
            terms[power] = rest.term(basis.degree());
            *rest = rest.scaled(&basis.leading()) - basis.scaled(&terms[power]);
        }
    }
    debug_assert!(rest.iter().all(IntPoly::is_zero));
    terms.map(IntPoly::new)
}
