//! What `bezout-oracle` and the command share with this package. It may change in any release, so
//! they depend on one exact version.

pub mod clipped {
    pub use crate::clipped::{Clipped, ClippedShapes};
}

pub mod content {
    pub use crate::content::{Content, Wanted};
}

pub mod geojson {
    pub use crate::geojson::write::point_or_line;
}

pub mod json {
    pub use crate::json::{JsonObject, JsonValue, JsonWriter};
}

pub mod number {
    pub use crate::number::{plain, rounded, shortest};
    pub use crate::wires::wire::radius;
}

pub mod polyline {
    pub use crate::svg::picture::points::{Xy, xy};
    pub use crate::svg::picture::polyline::{landmarks, polyline};
}

pub mod region {
    pub use crate::region::rounding_error;
}

pub mod scalar {
    pub use crate::scalar::{NOT_BUILT, ScalarTask};
}

pub mod shapes {
    pub use crate::shapes::parts::{coordinates, points};
    pub use crate::shapes::plane::curve;
    pub use crate::shapes::space::{SpaceShape, in_the_plane, is_spatial, space_shape, xyz};
}

pub mod text {
    pub use crate::decode::load;
    pub use crate::position::column_after;
    pub use crate::text::{BOM, LineReader, counted, excerpt, not_utf8, quote, utf8_reader};
}
