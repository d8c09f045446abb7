//! Points in floats, which are only shown.

use bezout::{BigRational, Point, Scalar};

/// The x and y of a point, rounded.
pub type Xy = [f64; 2];

/// Points that are joined in order.
pub type Vertices = Vec<Xy>;

/// The rounded coordinates of `point`.
pub fn xy<S: Scalar>(point: &Point<S>) -> Xy {
    [point.x.nearest_f64(), point.y.nearest_f64()]
}

/// The same point in the scalar `S`, if that holds it.
pub fn exactly<S: Scalar>(point: Xy) -> Option<[S; 2]> {
    let [x, y] = point.map(|coordinate| S::from_rational(&BigRational::from_float(coordinate)?));
    Some([x?, y?])
}
