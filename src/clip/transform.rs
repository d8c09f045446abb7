//! Rings and regions, reversed or moved by an affine map.

use super::region::{Polygon, Region, Ring};
use crate::{Affine, Arc, ArcDefinition, BigRational, Curve, Error, Point, Scalar, Segment, Shape};

/// [`Shape::transformed`], or its rounded form.
type Transform<S, T> = fn(&Curve<S>, &Affine) -> Result<Curve<T>, Error>;

/// The start and the opposite point of a full turn through three points.
fn diameter<S: Scalar>(edge: &Curve<S>) -> Option<[&Point<S>; 2]> {
    let Curve::Arc(arc) = edge else { return None };
    let ArcDefinition::Through([start, opposite, end]) = arc.definition() else { return None };
    (start == end).then_some([start, opposite])
}

fn clockwise_halves<S: Scalar>([start, opposite]: [&Point<S>; 2]) -> Result<[Curve<S>; 2], Error> {
    let bulge = S::from_rational(&BigRational::from_integer((-1).into())).ok_or(Error::NotRepresentable)?;
    Ok([Arc::with_bulge(start, opposite, bulge.clone())?.into(), Arc::with_bulge(opposite, start, bulge)?.into()])
}

impl<S: Scalar> Ring<S> {
    /// The same points, wound the other way. A full turn becomes two half turns.
    ///
    /// It fails with [`Error::NotRepresentable`] on an arc made by [`Arc::around`], which runs only
    /// counter-clockwise, and on a circle whose leftmost or rightmost point `S` cannot hold.
    pub fn reversed(&self) -> Result<Self, Error> {
        let mut edges = Vec::with_capacity(self.edges().len());
        for edge in self.edges().iter().rev() {
            match (edge, diameter(edge)) {
                (_, Some(diameter)) => edges.extend(clockwise_halves(diameter)?),
                (Curve::Circle(circle), _) => {
                    let Point { x, y } = circle.center();
                    let (x, radius) = x.to_rational().zip(circle.radius().to_rational()).ok_or(Error::NotFinite)?;
                    let point =
                        |x| S::from_rational(&x).map(|x| Point::new(x, y.clone())).ok_or(Error::NotRepresentable);
                    edges.extend(clockwise_halves([&point(&x + &radius)?, &point(x - radius)?])?);
                }
                (Curve::Segment(segment), _) => edges.push(segment.reversed().into()),
                _ => edges.push(edge.reversed()?),
            }
        }
        Self::new(edges).map_err(|_| Error::NotRepresentable)
    }

    /// A mirror image is reversed, so that it winds as the ring did.
    fn image<T: Scalar>(&self, map: &Affine, transform: Transform<S, T>) -> Result<Ring<T>, Error> {
        let (is_mirror, is_similarity) = (map.is_mirror(), map.is_similarity());
        let image = |edge: &Curve<S>| match (edge, diameter(edge)) {
            (Curve::Arc(_) | Curve::Circle(_), _) if !is_similarity && edge.as_segment().is_none() => {
                Err(Error::NotSimilarity)
            }
            (_, Some([start, opposite])) => {
                let diameter = transform(&Segment::<S>::new(start, opposite)?.into(), map)?;
                let [start, opposite] = diameter.as_segment().ok_or(Error::NotRepresentable)?;
                Ok(Arc::<T>::through(start, opposite, start)?.into())
            }
            _ => match transform(edge, map)? {
                image @ Curve::Circle(_) => Ok(image),
                image if is_mirror => image.reversed(),
                image => Ok(image),
            },
        };
        let mut edges = self.edges().iter().map(image).collect::<Result<Vec<_>, _>>()?;
        if is_mirror {
            edges.reverse();
        }
        Ring::new(edges)
    }
}

impl<S: Scalar> Region<S> {
    /// The exact image under `map`, or [`Error::NotRepresentable`] if `S` cannot hold it. Arcs need
    /// a similarity. Rings wind as they did, in a mirror too, so every fill rule keeps its meaning.
    ///
    /// ```
    /// use bezout::Affine;
    /// use bezout::clip::{Region, Ring};
    ///
    /// let triangle = Region::from(Ring::from_points([[0, 0], [2, 0], [0, 1]])?);
    /// assert_eq!(triangle.transformed(&Affine::scaling([3, -2])?)?.area(), 6.0);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn transformed(&self, map: &Affine) -> Result<Self, Error> {
        self.image(map, Curve::transformed)
    }

    /// The region that the nearest `f64`s to the numbers of the exact image define. Edges that were
    /// within an ulp of each other may come to cross, and an arc made by [`Arc::around`] may no
    /// longer end at the next edge, which is an error.
    pub fn transformed_rounded(&self, map: &Affine) -> Result<Region, Error> {
        self.image(map, Curve::transformed_rounded)
    }

    fn image<T: Scalar>(&self, map: &Affine, transform: Transform<S, T>) -> Result<Region<T>, Error> {
        let image = |polygon: &Polygon<S>| {
            Ok(Polygon {
                rings: polygon.rings.iter().map(|ring| ring.image(map, transform)).collect::<Result<_, _>>()?,
            })
        };
        Ok(Region::new(self.polygons.iter().map(image).collect::<Result<Vec<_>, Error>>()?).with_fill(self.fill))
    }
}
