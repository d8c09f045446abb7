//! Signs, order and rounding of numbers with a symbolic root and division.

use super::num::scoped;
use super::ring::{Maybe, Num, RingNumber, RootTerm, Surd};
use super::sign::Sign;

impl<R: RingNumber, const D: usize> Surd<R, D> {
    #[inline(always)]
    pub fn quotient(numerators: impl Into<[Num<R>; D]>, weight: Num<R>) -> Self {
        Self { offset: None, rational: numerators.into(), root: None, weight }
    }

    #[inline(always)]
    pub fn with_root(self, factor: impl Into<[Num<R>; D]>, radicand: Num<R>) -> Self {
        Self { root: Some(RootTerm { factor: factor.into(), radicand }), ..self }
    }

    #[inline(always)]
    pub fn with_offset(self, offset: impl Into<[Num<R>; D]>) -> Self {
        Self { offset: Some(offset.into()), ..self }
    }

    #[inline(always)]
    pub fn round(&self) -> Maybe<R, [f64; D]> {
        R::round(self)
    }

    /// The same value in another ring.
    #[inline(always)]
    pub fn try_map<T: RingNumber, Doubt>(
        &self,
        convert: impl Fn(&R) -> Result<T, Doubt> + Copy,
    ) -> Result<Surd<T, D>, Doubt> {
        let mut surd = Surd::quotient(try_map_all(&self.rational, convert)?, Num(convert(&self.weight.0)?));
        if let Some(offset) = &self.offset {
            surd = surd.with_offset(try_map_all(offset, convert)?);
        }
        if let Some(root) = &self.root {
            surd = surd.with_root(try_map_all(&root.factor, convert)?, Num(convert(&root.radicand.0)?));
        }
        Ok(surd)
    }

    /// The part of a component that is free of the root, times the weight.
    #[inline(always)]
    pub fn rational_numerator(&self, index: usize) -> Num<R> {
        scoped!(match &self.offset {
            Some(offset) => &offset[index] * &self.weight + &self.rational[index],
            None => self.rational[index].clone(),
        })
    }

    /// A component times the weight. This takes the root, which not every tier can.
    #[inline(always)]
    pub fn numerator(&self, index: usize) -> Maybe<R, Num<R>> {
        let rational = self.rational_numerator(index);
        scoped!(Ok(match &self.root {
            Some(root) => rational + &root.factor[index] * root.radicand.sqrt()?,
            None => rational,
        }))
    }

    #[inline(always)]
    pub fn sign(&self, index: usize) -> Maybe<R, Sign> {
        let rational = self.rational_numerator(index);
        let numerator = match &self.root {
            Some(root) => rational.sign_with_root(&root.factor[index], &root.radicand)?,
            None => rational.sign()?,
        };
        Ok(numerator * self.weight.sign()?)
    }

    /// The sign of one of this value's components minus the same one of `other`.
    #[inline(always)]
    pub fn compare(&self, other: &Self, index: usize) -> Maybe<R, Sign> {
        let gap = self.numerator(index)? * &other.weight - other.numerator(index)? * &self.weight;
        Ok(gap.sign()? * self.weight.sign()? * other.weight.sign()?)
    }
}

impl<R: RingNumber> Surd<R, 2> {
    /// These two numbers, and then two with the same offset and weight, another rational part, and
    /// the root negated.
    #[inline(always)]
    pub fn followed_by(self, [u, v]: [Num<R>; 2]) -> Surd<R, 4> {
        let [x, y] = self.rational;
        let mut both = Surd::quotient([x, y, u, v], self.weight);
        if let Some([x, y]) = self.offset {
            both = both.with_offset([x.clone(), y.clone(), x, y]);
        }
        if let Some(RootTerm { factor: [x, y], radicand }) = self.root {
            both = both.with_root([x.clone(), y.clone(), -x, -y], radicand);
        }
        both
    }

    /// These two numbers, and then the same with the root negated.
    #[inline(always)]
    pub fn with_conjugate(self) -> Surd<R, 4> {
        let rational = self.rational.clone();
        scoped!(self.followed_by(rational))
    }
}

impl<R: RingNumber> Surd<R> {
    #[inline(always)]
    pub fn whole(value: Num<R>) -> Self {
        Self::quotient([value], Num::one())
    }
}

#[inline(always)]
fn try_map_all<R, T: RingNumber, Doubt, const D: usize>(
    terms: &[Num<R>; D],
    convert: impl Fn(&R) -> Result<T, Doubt>,
) -> Result<[Num<T>; D], Doubt> {
    let mut values = [(); D].map(|()| Num::zero());
    try_fill(
        &mut values,
        #[inline(always)]
        |index| Ok(Num(convert(&terms[index].0)?)),
    )?;
    Ok(values)
}

/// A loop over the components, written out. As a loop it would be too large to unroll, and would
/// keep the terms in memory, where their error bounds cannot fold into constants.
#[inline(always)]
pub(super) fn try_fill<T, Doubt, const D: usize>(
    values: &mut [T; D],
    make: impl Fn(usize) -> Result<T, Doubt>,
) -> Result<(), Doubt> {
    macro_rules! fill {
        ($($index:literal)+) => {
            $(if let Some(value) = values.get_mut($index) {
                *value = make($index)?;
            })+
        };
    }
    const { assert!(D <= 6) };
    fill!(0 1 2 3 4 5);
    Ok(())
}
