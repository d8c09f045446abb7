//! The algebra of invertible affine maps, in two or three dimensions.

use std::array::from_fn;

use num_rational::BigRational;
use num_traits::{One, Zero};

/// The map `x -> linear x + offset`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<const N: usize> {
    pub linear: [[BigRational; N]; N],
    pub offset: [BigRational; N],
}

fn dot<const N: usize>(a: &[BigRational; N], b: &[BigRational; N]) -> BigRational {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl<const N: usize> Matrix<N> {
    pub fn identity() -> Self {
        let entry = |i, j| if i == j { BigRational::one() } else { BigRational::zero() };
        Self { linear: from_fn(|i| from_fn(|j| entry(i, j))), offset: from_fn(|_| BigRational::zero()) }
    }

    pub fn vector(&self, vector: &[BigRational; N]) -> [BigRational; N] {
        from_fn(|i| dot(&self.linear[i], vector))
    }

    pub fn point(&self, point: &[BigRational; N]) -> [BigRational; N] {
        from_fn(|i| dot(&self.linear[i], point) + &self.offset[i])
    }

    /// The image of the line or plane `normal . x + constant = 0`. Its equation has the determinant
    /// times the old one's value at each point's image, as one through the images of points would.
    pub fn equation(&self, normal: &[BigRational; N], constant: &BigRational) -> ([BigRational; N], BigRational) {
        let normal = from_fn(|i| dot(&self.cofactors(i), normal));
        let constant = self.determinant() * constant - dot(&normal, &self.offset);
        (normal, constant)
    }

    fn cofactors(&self, row: usize) -> [BigRational; N] {
        debug_assert!(N == 2 || N == 3);
        from_fn(|column| {
            let entry = |down: usize, right: usize| &self.linear[(row + down) % N][(column + right) % N];
            match N {
                2 if row == column => entry(1, 1).clone(),
                2 => -entry(1, 1),
                _ => entry(1, 1) * entry(2, 2) - entry(1, 2) * entry(2, 1),
            }
        })
    }

    pub fn determinant(&self) -> BigRational {
        dot(&self.linear[0], &self.cofactors(0))
    }

    pub fn then(&self, next: &Self) -> Self {
        let entry = |i: usize, j: usize| (0..N).map(|k| &next.linear[i][k] * &self.linear[k][j]).sum();
        Self { linear: from_fn(|i| from_fn(|j| entry(i, j))), offset: next.point(&self.offset) }
    }

    pub fn inverse(&self) -> Self {
        let (determinant, cofactors) = (self.determinant(), from_fn::<_, N, _>(|row| self.cofactors(row)));
        debug_assert!(!determinant.is_zero(), "the constructors refuse a singular map");
        let linear = from_fn(|i| from_fn(|j| &cofactors[j][i] / &determinant));
        Self { offset: from_fn(|i| -dot(&linear[i], &self.offset)), linear }
    }

    /// The square of the factor by which all lengths grow, if there is one.
    pub fn squared_scale(&self) -> Option<BigRational> {
        let (rows, square) = (&self.linear, dot(&self.linear[0], &self.linear[0]));
        let fits = |i: usize| dot(&rows[i], &rows[i]) == square && (0..i).all(|j| dot(&rows[i], &rows[j]).is_zero());
        (1..N).all(fits).then_some(square)
    }
}
