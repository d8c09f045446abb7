//! Conversions to and from `mint`, through which most vector libraries exchange values.

use crate::primitive::{Point, Point3, Vector, Vector3};

macro_rules! convert {
    ($ours:ident, $theirs:ident, $($axis:ident),+) => {
        impl<S> From<mint::$theirs<S>> for $ours<S> {
            fn from(mint::$theirs { $($axis),+ }: mint::$theirs<S>) -> Self {
                Self { $($axis),+ }
            }
        }

        impl<S> From<$ours<S>> for mint::$theirs<S> {
            fn from($ours { $($axis),+ }: $ours<S>) -> Self {
                Self { $($axis),+ }
            }
        }

        impl<S> mint::IntoMint for $ours<S> {
            type MintType = mint::$theirs<S>;
        }
    };
}

convert!(Point, Point2, x, y);
convert!(Vector, Vector2, x, y);
convert!(Point3, Point3, x, y, z);
convert!(Vector3, Vector3, x, y, z);
