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

/// The last two of [`subresultants`], up to sign, for two cubics whose last two have the degrees 1 and 0.
///
/// They are minors of Bézout's matrix, which take half the products and no division.
pub fn last_of_cubics<C: Coefficient>(a: &Poly<C>, b: &Poly<C>) -> Option<Vec<Poly<C>>> {
    let [a, b]: [&[C; 4]; 2] = [a.terms().try_into().ok()?, b.terms().try_into().ok()?];
    let minor = |[p, q]: [&C; 2], [r, s]: [&C; 2]| {
        let mut minor = p.product(s);
        minor.decrease(q.product(r));
        minor
    };
    let [c32, c31, c30, mut middle, c20, c10] =
        [[3, 2], [3, 1], [3, 0], [2, 1], [2, 0], [1, 0]].map(|[i, j]| minor([&a[i], &a[j]], [&b[i], &b[j]]));
    middle.increase(c30.clone());
    // The rows are (c32, c31, c30), (c31, middle, c20) and (c30, c20, c10).
    let (linear, constant) = (minor([&c32, &c31], [&c31, &middle]), minor([&c32, &c30], [&c31, &c20]));
    let mut resultant = minor([&c10, &c20], [&constant, &linear]);
    resultant.increase(c30.product(&minor([&c31, &c30], [&middle, &c20])));
    (!linear.vanishes() && !resultant.vanishes())
        .then(|| vec![Poly::new(vec![constant, linear]), Poly::constant(resultant)])
}
