//! Polynomials in x and y with float coefficients, for building implicit curves.

use std::collections::BTreeMap;
use std::ops::{Add, Mul};

use super::coordinates::Xy;

/// The coefficient of each `x^i y^j`.
#[derive(Clone, Default)]
pub struct Equation(BTreeMap<(u32, u32), f64>);

impl Equation {
    /// `normal · ((x, y) - point)`.
    pub fn line(point: Xy, normal: Xy) -> Self {
        let [a, b, c] = line_coefficients(point, normal);
        let mut line = Self::default();
        line.0.extend([((1, 0), a), ((0, 1), b), ((0, 0), c)]);
        line
    }

    fn add_term(&mut self, powers: (u32, u32), coefficient: f64) {
        *self.0.entry(powers).or_default() += coefficient;
    }

    pub fn terms(&self) -> impl Iterator<Item = (u32, u32, f64)> {
        self.0.iter().filter(|(_, coefficient)| **coefficient != 0.0).map(|(&(i, j), &c)| (i, j, c))
    }
}

pub fn line_coefficients([x, y]: Xy, [a, b]: Xy) -> [f64; 3] {
    [a, b, -(a * x + b * y)]
}

impl Add for Equation {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        other.terms().for_each(|(i, j, c)| self.add_term((i, j), c));
        self
    }
}

impl Mul<f64> for Equation {
    type Output = Self;

    fn mul(mut self, factor: f64) -> Self {
        self.0.values_mut().for_each(|coefficient| *coefficient *= factor);
        self
    }
}

impl Mul for &Equation {
    type Output = Equation;

    fn mul(self, other: Self) -> Equation {
        let mut product = Equation::default();
        for (i, j, c) in self.terms() {
            other.terms().for_each(|(k, l, d)| product.add_term((i + k, j + l), c * d));
        }
        product
    }
}
