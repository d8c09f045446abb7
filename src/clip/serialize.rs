//! A ring is written as its edges, and read through its constructor.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::region::Ring;
use crate::{Curve, Scalar};

impl<S: Scalar + Serialize> Serialize for Ring<S> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        self.edges().serialize(writer)
    }
}

impl<'de, S: Scalar + Deserialize<'de>> Deserialize<'de> for Ring<S> {
    fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
        Self::new(Vec::<Curve<S>>::deserialize(reader)?).map_err(serde::de::Error::custom)
    }
}
