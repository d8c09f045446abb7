//! Subresultants, which give a resultant and, wherever it vanishes, the common factor (Brown and
//! Traub, "On Euclid's algorithm and the theory of subresultants", Journal of the ACM 18, 1971).

use super::poly::{Coefficient, Poly};

/// Both polynomials, then each subresultant whose degree is its index, by falling degree.
///
/// Up to sign, the last is the resultant if its degree is zero, and else a multiple of the gcd.
pub fn subresultants<C: Coefficient>(a: &Poly<C>, b: &Poly<C>) -> Vec<Poly<C>> {
    let (a, b) = if b.is_zero() || (a.degree() >= b.degree() && !a.is_zero()) { (a, b) } else { (b, a) };
    let mut chain = vec![a.clone()];
    if b.is_zero() {
        return chain;
    }
    if b.degree() == 0 {
        chain.push(b.power(a.degree()));
        return chain;
    }
    let (mut scale, mut previous, mut next) =
        (b.leading().power(a.degree() - b.degree()), b.clone(), a.pseudo_remainder(b));
    while !next.is_zero() {
        let gap = previous.degree() - next.degree();
        let regular = if gap == 1 {
            next.clone()
        } else {
            let (numerator, denominator) = (next.leading().power(gap - 1), scale.power(gap - 1));
            next.map(|term| term.product(&numerator).quotient(&denominator))
        };
        next = if next.degree() == 0 {
            Poly::default()
        } else {
            let divisor = scale.power(gap).product(&previous.leading());
            previous.pseudo_remainder(&next).map(|term| term.quotient(&divisor))
        };
        scale = regular.leading();
        chain.push(std::mem::replace(&mut previous, regular));
    }
    chain.push(previous);
    chain
}

/// The resultant, up to sign.
pub fn resultant<C: Coefficient>(a: &Poly<C>, b: &Poly<C>) -> C {
    subresultants(a, b).pop().filter(|last| last.degree() == 0).map_or_else(C::default, |last| last.term(0))
}
