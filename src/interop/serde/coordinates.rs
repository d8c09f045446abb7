//! Points and vectors, as arrays. Like their constructors, this checks nothing.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::primitive::{Point, Point3, Vector, Vector3};

macro_rules! as_array {
    ($type:ident, $size:literal, $($axis:ident),+) => {
        impl<S: Serialize> Serialize for $type<S> {
            fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
                [$(&self.$axis),+].serialize(writer)
            }
        }

        impl<'de, S: Deserialize<'de>> Deserialize<'de> for $type<S> {
            fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
                <[S; $size]>::deserialize(reader).map(Self::from)
            }
        }
    };
}

as_array!(Point, 2, x, y);
as_array!(Vector, 2, x, y);
as_array!(Point3, 3, x, y, z);
as_array!(Vector3, 3, x, y, z);
