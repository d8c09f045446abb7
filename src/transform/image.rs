//! The image of a plane shape under an affine map.

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::affine::Affine;
use super::circular::CenteredArc;
use super::rational::Accuracy;
use super::reverse::{ellipse_of, reversed};
use crate::error::Error;
use crate::primitive::{Point, Vector};
use crate::shape::{
    Arc, ArcDefinition, Bezier, Circle, Curve, Ellipse, Implicit, Line, LineDefinition, Nurbs, Parametric, Path, Ray,
    Segment,
};

#[inline]
pub fn image(curve: &Curve<BigRational>, map: &Affine, accuracy: Accuracy) -> Result<Curve<BigRational>, Error> {
    let points = |points: &[Point<BigRational>]| points.iter().map(|point| map.point(point)).collect::<Vec<_>>();
    Ok(match curve {
        Curve::Segment(segment) => Segment::new(map.point(&segment.ends()[0]), map.point(&segment.ends()[1]))?.into(),
        Curve::Ray(ray) => Ray::new(map.point(ray.origin()), map.vector(ray.direction()))?.into(),
        Curve::Line(line) => match line.definition() {
            LineDefinition::Along(ray) => Line::new(map.point(ray.origin()), map.vector(ray.direction())),
            LineDefinition::Through([first, second]) => Line::through(map.point(first), map.point(second)),
            LineDefinition::Coefficients([a, b, c]) => {
                let ([a, b], c) = map.0.equation(&[a.clone(), b.clone()], c);
                Line::from_coefficients(a, b, c)
            }
        }?
        .into(),
        Curve::Circle(circle) => match map.radius(circle, accuracy) {
            Some(radius) => Circle::new(map.point(circle.center()), radius)?.into(),
            None => map.ellipse(&ellipse_of(circle, None)?)?,
        },
        Curve::Arc(arc) => map.arc(arc, accuracy)?,
        Curve::Bezier(bezier) => match bezier.weights() {
            None => Bezier::new(points(bezier.points())),
            Some(weights) => Bezier::rational(points(bezier.points()), weights.to_vec()),
        }?
        .into(),
        Curve::Nurbs(spline) => match spline.weights() {
            None => Nurbs::new(spline.degree(), points(spline.points()), spline.knots().to_vec()),
            Some(weights) => {
                Nurbs::rational(spline.degree(), points(spline.points()), spline.knots().to_vec(), weights.to_vec())
            }
        }?
        .into(),
        Curve::Parametric(curve) => map.parametric(curve)?.into(),
        Curve::Implicit(curve) => map.implicit(curve)?.into(),
        Curve::Ellipse(ellipse) => map.ellipse(ellipse)?,
        Curve::Path(path) => {
            // The joints must hold before rounding too, so an irrational radius is not approximated.
            let piece = |piece: &Curve<BigRational>| {
                let has_radius =
                    matches!(piece, Curve::Arc(arc) if matches!(arc.definition(), ArcDefinition::Around(..)));
                image(piece, map, if has_radius { Accuracy::Exact } else { accuracy })
            };
            Path::new(path.pieces().iter().map(piece).collect::<Result<Vec<_>, _>>()?)?.into()
        }
    })
}

/// The coefficient of each `x^i y^j`.
type Monomials = BTreeMap<[u32; 2], BigRational>;

impl Affine {
    #[inline]
    fn point(&self, point: &Point<BigRational>) -> Point<BigRational> {
        self.0.point(&point.clone().into()).into()
    }

    #[inline]
    fn vector(&self, vector: &Vector<BigRational>) -> Vector<BigRational> {
        self.0.vector(&vector.clone().into()).into()
    }

    /// The radius of a circle's image, if that is a circle whose radius can be given.
    #[inline]
    fn radius(&self, circle: &Circle<BigRational>, accuracy: Accuracy) -> Option<BigRational> {
        accuracy.root(&(self.0.squared_scale()? * circle.radius() * circle.radius()))
    }

    #[inline]
    fn ellipse(&self, ellipse: &Ellipse<BigRational>) -> Result<Curve<BigRational>, Error> {
        let (center, [u, v]) = (self.point(ellipse.center()), ellipse.axes().each_ref().map(|axis| self.vector(axis)));
        match ellipse.directions() {
            None => Ellipse::new(center, u, v),
            Some([from, to]) => Ellipse::arc(center, u, v, from, to),
        }
        .map(Curve::from)
    }

    #[inline]
    fn arc(&self, arc: &Arc<BigRational>, accuracy: Accuracy) -> Result<Curve<BigRational>, Error> {
        if !self.is_similarity()
            && let Some(centered) = CenteredArc::of(arc)
        {
            return self.ellipse(&centered.ellipse(accuracy)?);
        }
        // Some forms run only counter-clockwise. Those of a mirror image are made backward.
        let forward = |arc: Arc<BigRational>| if self.is_mirror() { reversed(&arc.into()) } else { Ok(arc.into()) };
        match arc.definition() {
            ArcDefinition::Through([start, middle, end]) => {
                let image = Arc::through(self.point(start), self.point(middle), self.point(end))?;
                if start == end { forward(image) } else { Ok(image.into()) }
            }
            ArcDefinition::Bulge([start, end], bulge) => {
                Arc::with_bulge(self.point(start), self.point(end), bulge * self.0.determinant().signum())
                    .map(Curve::from)
            }
            ArcDefinition::Around(circle, directions @ [from, to]) => match self.radius(circle, accuracy) {
                Some(radius) => {
                    let [from, to] = if self.is_mirror() { [to, from] } else { [from, to] };
                    forward(Arc::around(self.point(circle.center()), radius, self.vector(from), self.vector(to))?)
                }
                None => self.ellipse(&ellipse_of(circle, Some(directions))?),
            },
        }
    }

    #[inline]
    fn parametric(&self, curve: &Parametric<BigRational>) -> Result<Parametric<BigRational>, Error> {
        let given = curve.coefficients();
        let [x, y] = [0, 1].map(|axis| {
            let mut terms = Vec::new();
            let factors = self.0.linear[axis].iter().chain([&self.0.offset[axis]]);
            for (factor, polynomial) in factors.zip(given).filter(|(factor, _)| !factor.is_zero()) {
                terms.resize(terms.len().max(polynomial.len()), BigRational::zero());
                terms.iter_mut().zip(polynomial).for_each(|(sum, term)| *sum += factor * term);
            }
            terms
        });
        Parametric::new(x, y, given[2], curve.range().cloned())
    }

    /// The polynomial at each point's preimage. A power of the determinant keeps whole numbers whole,
    /// and its sign makes a mirror exchange left and right, as it does for every other curve.
    #[inline]
    fn implicit(&self, curve: &Implicit<BigRational>) -> Result<Implicit<BigRational>, Error> {
        let (inverse, determinant) = (self.0.inverse(), self.0.determinant());
        let mut given = Monomials::new();
        for (i, j, term) in curve.terms() {
            *given.entry([*i, *j]).or_default() += term;
        }
        given.retain(|_, term| !term.is_zero());
        let degree = given.keys().map(|[i, j]| i + j).max().unwrap_or(0);
        let times_coordinate = |polynomial: Monomials, axis: usize| {
            let ([by_x, by_y], mut product) = (&inverse.linear[axis], Monomials::new());
            for ([i, j], term) in polynomial {
                for (powers, factor) in [([i + 1, j], by_x), ([i, j + 1], by_y), ([i, j], &inverse.offset[axis])] {
                    *product.entry(powers).or_default() += &term * factor;
                }
            }
            product
        };
        // Horner's rule in x, of Horner's rule in y.
        let mut total = Monomials::new();
        for i in (0..=degree).rev() {
            let mut column = Monomials::new();
            for j in (0..=degree - i).rev() {
                column = times_coordinate(column, 1);
                *column.entry([0, 0]).or_default() += given.remove(&[i, j]).unwrap_or_default();
            }
            total = times_coordinate(total, 0);
            column.into_iter().for_each(|(powers, term)| *total.entry(powers).or_default() += term);
        }
        let scale = (0..degree).fold(BigRational::one(), |power, _| power * determinant.abs()) * determinant.signum();
        Implicit::new(total.into_iter().filter(|(_, term)| !term.is_zero()).map(|([i, j], term)| (i, j, term * &scale)))
    }
}
