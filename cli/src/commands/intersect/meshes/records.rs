//! A pair in full, as a line of JSON.

use bezout::mesh::FacePair;
use bezout_formats::internal::json::JsonWriter;
use bezout_oracle::NumberForms;
use bezout_oracle::internal::write_triangle_hit;

use super::inputs::{MeshInput, hit, operands};
use super::totals::kind_name;
use crate::commands::intersect::inputs::as_json;

pub struct PairRecords {
    forms: NumberForms,
    /// As JSON.
    names: [String; 2],
}

impl PairRecords {
    pub fn new(inputs: &[MeshInput], forms: NumberForms) -> Self {
        Self { forms, names: operands(inputs).map(|input| as_json(&input.name)) }
    }

    pub fn write(&self, inputs: &[MeshInput], pair: FacePair, out: &mut Vec<u8>) {
        JsonWriter::new(out).object(|json| {
            for (side, key) in ["a", "b"].into_iter().enumerate() {
                json.key(key).object(|json| {
                    json.key("file").raw(&self.names[side]);
                    json.key("face").integer(operands(inputs)[side].file.source_face(pair.faces[side]));
                    json.key("triangle").integer(pair.faces[side]);
                });
            }
            json.key("pair").word(kind_name(pair.kind));
            write_triangle_hit(json, &hit(inputs, pair), self.forms);
        });
        out.push(b'\n');
    }
}
