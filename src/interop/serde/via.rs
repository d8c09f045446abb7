//! Serialising one type as another.

/// Writes `$type` as the `$data` that `$write` makes, and reads it back with `$read`, which may refuse.
macro_rules! via {
    ($($type:ident $(<$scalar:ident>)? as $data:ty, |$shape:ident| $write:expr, |$given:pat_param| $read:expr;)+) => {$(
        impl$(<$scalar: Scalar + Serialize>)? Serialize for $type$(<$scalar>)? {
            fn serialize<W: serde::Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
                let $shape = self;
                let data: $data = $write;
                data.serialize(writer)
            }
        }

        impl<'de $(, $scalar: Scalar + Deserialize<'de>)?> Deserialize<'de> for $type$(<$scalar>)? {
            fn deserialize<R: serde::Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
                let $given = <$data>::deserialize(reader)?;
                let read: Result<Self, crate::error::Error> = $read;
                read.map_err(serde::de::Error::custom)
            }
        }
    )+};
}
pub(super) use via;

/// Declares what shapes are written as. A misspelt field is an error, since some are optional.
macro_rules! data {
    ($($item:item)+) => {$(
        #[derive(Serialize, Deserialize)]
        #[serde(rename_all = "snake_case", deny_unknown_fields)]
        $item
    )+};
}
pub(super) use data;
