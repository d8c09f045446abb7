//! Conversions to and from kurbo. Each is exact unless it says otherwise: a curve that kurbo could
//! only approximate is refused with [`Error::NotRepresentable`].

use std::f64::consts::TAU;

use kurbo::{BezPath, CubicBez, ParamCurve, PathEl, PathSeg, QuadBez};

use crate::error::Error;
use crate::operations::Shape;
use crate::primitive::{Bounds, Point, Vector};
use crate::shape::{Bezier, Circle, Curve, Ellipse, Path, Segment};

macro_rules! coordinates {
    ($ours:ty, $theirs:ty) => {
        impl From<$theirs> for $ours {
            fn from(value: $theirs) -> Self {
                Self::new(value.x, value.y)
            }
        }

        impl From<$ours> for $theirs {
            fn from(value: $ours) -> Self {
                Self::new(value.x, value.y)
            }
        }
    };
}

coordinates!(Point, kurbo::Point);
coordinates!(Vector, kurbo::Vec2);

macro_rules! from_kurbo {
    ($($(#[$doc:meta])* $theirs:ty => $ours:ty, |$value:ident| $convert:expr;)+) => {$(
        $(#[$doc])*
        impl TryFrom<$theirs> for $ours {
            type Error = Error;

            fn try_from($value: $theirs) -> Result<Self, Error> {
                $convert
            }
        }
    )+};
}

from_kurbo! {
    kurbo::Line => Segment, |line| Self::new(line.p0, line.p1);
    QuadBez => Bezier, |curve| Self::new([curve.p0, curve.p1, curve.p2]);
    CubicBez => Bezier, |curve| Self::new([curve.p0, curve.p1, curve.p2, curve.p3]);
    kurbo::Circle => Circle, |circle| Self::new(circle.center, circle.radius);
    PathSeg => Curve, |piece| match piece {
        PathSeg::Line(line) => Segment::try_from(line).map(Self::from),
        PathSeg::Quad(curve) => Bezier::try_from(curve).map(Self::from),
        PathSeg::Cubic(curve) => Bezier::try_from(curve).map(Self::from),
    };
    /// The outline, from `(x0, y0)` by way of `(x1, y0)`.
    kurbo::Rect => Path, |rect| {
        let kurbo::Rect { x0, y0, x1, y1 } = rect;
        Self::polyline([[x0, y0], [x1, y0], [x1, y1], [x0, y1], [x0, y0]])
    };
    /// The axes are rounded, since kurbo gives them as radii and an angle.
    kurbo::Ellipse => Ellipse, |ellipse| {
        let (radii, rotation) = ellipse.radii_and_rotation();
        let [u, v] = axes(radii, rotation);
        Self::new(ellipse.center(), u, v)
    };
    /// The axes and the directions of the ends are rounded, since kurbo gives them as angles. A
    /// sweep of zero, or of more than a full turn, is refused.
    kurbo::Arc => Ellipse, |arc| {
        let ([u, v], sign) = (axes(arc.radii, arc.x_rotation), arc.sweep_angle.signum());
        let sweep = arc.sweep_angle.abs();
        let from = direction(sign * arc.start_angle);
        let to = if sweep == TAU { from } else { direction(sign * arc.start_angle + sweep) };
        if sweep > TAU || (from == to && sweep < TAU / 2.0) {
            return Err(Error::NotRepresentable);
        }
        Self::arc(arc.center, u, v * sign, from, to)
    };
    /// The path must have exactly one subpath. [`Path::from_kurbo`] takes any number.
    &BezPath => Path, |path| match <[Self; 1]>::try_from(Self::from_kurbo(path)?) {
        Ok([only]) => Ok(only),
        Err(paths) => Err(if paths.is_empty() { Error::EmptyPath } else { Error::NotRepresentable }),
    };
}

fn direction(angle: f64) -> kurbo::Vec2 {
    kurbo::Vec2::new(libm::cos(angle), libm::sin(angle))
}

fn axes(radii: kurbo::Vec2, rotation: f64) -> [kurbo::Vec2; 2] {
    let along = direction(rotation);
    [along * radii.x, along.turn_90() * radii.y]
}

impl Path {
    /// One path for each subpath that has a segment, with the pieces that kurbo's `segments` gives.
    /// Needs the feature `kurbo`.
    ///
    /// ```
    /// use bezout::{Path, intersect};
    ///
    /// let outline = kurbo::BezPath::from_svg("M0 0Q1 2 2 0M0 1H2").unwrap();
    /// let paths = Path::from_kurbo(&outline)?;
    /// let touch = intersect(&paths[0], &paths[1]).points().next().unwrap();
    /// assert_eq!((touch.point().into(), touch.multiplicity()), (kurbo::Point::new(1.0, 1.0), Some(2)));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn from_kurbo(elements: impl IntoIterator<Item = PathEl>) -> Result<Vec<Self>, Error> {
        let elements: Vec<_> = elements.into_iter().skip_while(|element| *element == PathEl::ClosePath).collect();
        let subpaths = elements.chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
        let pieces = subpaths.map(|subpath| kurbo::segments(subpath.iter().copied()).map(Curve::try_from).collect());
        let pieces: Vec<Vec<Curve>> = pieces.collect::<Result<_, _>>()?;
        pieces.into_iter().filter(|pieces| !pieces.is_empty()).map(Self::new).collect()
    }
}

impl From<Segment> for kurbo::Line {
    fn from(segment: Segment) -> Self {
        let [start, end] = segment.ends();
        Self::new(*start, *end)
    }
}

impl From<Circle> for kurbo::Circle {
    fn from(circle: Circle) -> Self {
        Self::new(*circle.center(), *circle.radius())
    }
}

impl From<Bounds> for kurbo::Rect {
    fn from(Bounds { min, max }: Bounds) -> Self {
        Self::new(min.x, min.y, max.x, max.y)
    }
}

/// For a whole ellipse.
impl TryFrom<&Ellipse> for kurbo::Ellipse {
    type Error = Error;

    fn try_from(ellipse: &Ellipse) -> Result<Self, Error> {
        let (center, [u, v]) = (ellipse.center(), ellipse.axes());
        let whole = Self::from_affine(kurbo::Affine::new([u.x, u.y, v.x, v.y, center.x, center.y]));
        ellipse.directions().map_or(Ok(whole), |_| Err(Error::NotRepresentable))
    }
}

/// For a curve of degree at most 3 whose weights, if it has any, are equal.
impl TryFrom<&Bezier> for PathSeg {
    type Error = Error;

    fn try_from(curve: &Bezier) -> Result<Self, Error> {
        if curve.weights().is_some_and(|weights| weights.iter().any(|weight| *weight != weights[0])) {
            return Err(Error::NotRepresentable);
        }
        Ok(match *curve.points() {
            [p] => kurbo::Line::new(p, p).into(),
            [p, q] => kurbo::Line::new(p, q).into(),
            [p, q, r] => QuadBez::new(p, q, r).into(),
            [p, q, r, s] => CubicBez::new(p, q, r, s).into(),
            _ => return Err(Error::NotRepresentable),
        })
    }
}

/// For a segment, or a Bézier curve that converts.
impl TryFrom<&Curve> for PathSeg {
    type Error = Error;

    fn try_from(curve: &Curve) -> Result<Self, Error> {
        match (curve, curve.as_segment()) {
            (Curve::Bezier(curve), _) => curve.try_into(),
            (_, Some([start, end])) => Ok(kurbo::Line::new(*start, *end).into()),
            _ => Err(Error::NotRepresentable),
        }
    }
}

/// For a path whose pieces all convert. One that ends where it starts is closed.
impl TryFrom<&Path> for BezPath {
    type Error = Error;

    fn try_from(path: &Path) -> Result<Self, Error> {
        let pieces = path.pieces().iter().map(PathSeg::try_from).collect::<Result<Vec<_>, _>>()?;
        let is_closed = pieces.first().map(PathSeg::start) == pieces.last().map(PathSeg::end);
        let mut path = Self::from_path_segments(pieces.into_iter());
        if is_closed {
            path.close_path();
        }
        Ok(path)
    }
}
