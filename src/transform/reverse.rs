//! The same points in the other order.

use num_rational::BigRational;
use num_traits::Zero;

use super::circular::CenteredArc;
use super::rational::Accuracy;
use crate::error::Error;
use crate::primitive::Vector;
use crate::shape::{
    Arc, ArcDefinition, Circle, Curve, Ellipse, Implicit, Line, LineDefinition, Nurbs, Parametric, Path,
};

pub fn reversed(curve: &Curve<BigRational>) -> Result<Curve<BigRational>, Error> {
    Ok(match curve {
        Curve::Segment(segment) => segment.reversed().into(),
        Curve::Ray(_) => return Err(Error::RayNotReversible),
        Curve::Line(line) => match line.definition() {
            LineDefinition::Along(ray) => Line::new(ray.origin(), -ray.direction()),
            LineDefinition::Through([first, second]) => Line::through(second, first),
            LineDefinition::Coefficients([a, b, c]) => Line::from_coefficients(-a, -b, -c),
        }?
        .into(),
        Curve::Circle(circle) => reversed_ellipse(&ellipse_of(circle, None)?)?,
        Curve::Arc(arc) => match (arc.definition(), CenteredArc::of(arc)) {
            (ArcDefinition::Around(circle, directions), _) => reversed_ellipse(&ellipse_of(circle, Some(directions))?)?,
            (_, Some(full)) if full.ends[0] == full.ends[1] => reversed_ellipse(&full.ellipse(Accuracy::Exact)?)?,
            (ArcDefinition::Through([start, middle, end]), _) => Arc::through(end, middle, start)?.into(),
            (ArcDefinition::Bulge([start, end], bulge), _) => Arc::with_bulge(end, start, -bulge)?.into(),
        },
        Curve::Bezier(bezier) => bezier.reversed().into(),
        Curve::Nurbs(spline) => {
            let (points, knots) = (spline.points().iter().rev(), spline.knots().iter().rev().map(|knot| -knot));
            match spline.weights() {
                None => Nurbs::new(spline.degree(), points, knots),
                Some(weights) => Nurbs::rational(spline.degree(), points, knots, weights.iter().rev().cloned()),
            }?
            .into()
        }
        Curve::Parametric(curve) => {
            let signed = |(power, term): (usize, &BigRational)| if power % 2 == 0 { term.clone() } else { -term };
            let [x, y, w] = curve.coefficients().map(|terms| terms.iter().enumerate().map(signed).collect::<Vec<_>>());
            Parametric::new(x, y, w, curve.range().map(|[from, to]| [-to, -from]))?.into()
        }
        Curve::Implicit(curve) => Implicit::new(curve.terms().iter().map(|(i, j, term)| (*i, *j, -term)))?.into(),
        Curve::Ellipse(ellipse) => reversed_ellipse(ellipse)?,
        Curve::Path(path) => {
            Path::new(path.pieces().iter().rev().map(reversed).collect::<Result<Vec<_>, _>>()?)?.into()
        }
    })
}

/// A circle or an arc of it, with the same parameter.
pub fn ellipse_of(
    circle: &Circle<BigRational>,
    directions: Option<&[Vector<BigRational>; 2]>,
) -> Result<Ellipse<BigRational>, Error> {
    let u = Vector::new(circle.radius().clone(), BigRational::zero());
    match directions {
        None => Ellipse::new(circle.center(), &u, u.perpendicular()),
        Some([from, to]) => Ellipse::arc(circle.center(), &u, u.perpendicular(), from, to),
    }
}

/// With each angle negated. It undoes [`ellipse_of`], so that a circle reversed twice is a circle.
fn reversed_ellipse(ellipse: &Ellipse<BigRational>) -> Result<Curve<BigRational>, Error> {
    let (center, [u, v]) = (ellipse.center(), ellipse.axes());
    let conjugate = |direction: &Vector<BigRational>| Vector::new(direction.x.clone(), -&direction.y);
    let is_circle = u.y.is_zero() && u.x > BigRational::zero() && -v == u.perpendicular();
    Ok(match ellipse.directions() {
        None if is_circle => Circle::new(center, u.x.clone())?.into(),
        None => Ellipse::new(center, u, -v)?.into(),
        Some([from, to]) if is_circle => Arc::around(center, u.x.clone(), conjugate(to), conjugate(from))?.into(),
        Some([from, to]) => Ellipse::arc(center, u, -v, conjugate(to), conjugate(from))?.into(),
    })
}
