//! The body of a PLY file.

use super::file::{MeshBuilder, check_count, finite, vertex_index};
use super::ply_header::{PlyElement, PlyHeader, PlyRole, PlyType, header_length};
use super::words::{Words, coordinate, unexpected};
use crate::binary::{ByteOrder, ByteReader};
use crate::error::{InputError, Result};
use crate::text::{BOM, quote};

enum PlyBody<'a> {
    Text(Words<'a>),
    Binary(ByteReader<'a>, ByteOrder),
}

pub fn read(bytes: &[u8], mesh: &mut MeshBuilder) -> Result<()> {
    let length = header_length(bytes)?;
    let text = String::from_utf8_lossy(&bytes[..length]);
    let header = PlyHeader::read(text.trim_start_matches(BOM)).map_err(|error| error.located(&*text))?;
    let Some(order) = header.order else {
        let all = String::from_utf8_lossy(bytes);
        let body = PlyBody::Text(Words(all.get(text.len()..).unwrap_or_default()));
        return body.read(&header.elements, mesh).map_err(|error| error.located(&*all));
    };
    let mut body = ByteReader::new(bytes, "the file");
    body.take(length)?;
    PlyBody::Binary(body, order).read(&header.elements, mesh)
}

impl PlyBody<'_> {
    fn rest(&self) -> &[u8] {
        match self {
            Self::Text(words) => words.0.as_bytes(),
            Self::Binary(bytes, _) => bytes.rest(),
        }
    }

    fn read(mut self, elements: &[PlyElement<'_>], mesh: &mut MeshBuilder) -> Result<()> {
        let mut vertex_count = 0;
        for element in elements {
            let sizes = element.properties.iter().map(|property| property.length.unwrap_or(property.item).size());
            let size = if matches!(self, Self::Text(_)) { sizes.len() } else { sizes.sum() };
            check_count(element.count, &format!("{} elements", quote(element.name)), size, self.rest().len())?;
            vertex_count += if element.is("vertex") { element.count } else { 0 };
        }
        let mut corners = Vec::new();
        for element in elements.iter().filter(|element| element.count > 0 && !element.properties.is_empty()) {
            if element.properties.iter().all(|property| property.role == PlyRole::Other) {
                mesh.leave_out(element.count, &format!("{} element", quote(element.name)));
            }
            for number in 0..element.count {
                let read = self.element(element, vertex_count, &mut corners, mesh);
                read.map_err(|error| error.within(format_args!("{} {number}", quote(element.name))))?;
            }
        }
        mesh.end_before(self.rest());
        Ok(())
    }

    fn element(
        &mut self,
        element: &PlyElement<'_>,
        vertices: usize,
        corners: &mut Vec<u32>,
        mesh: &mut MeshBuilder,
    ) -> Result<()> {
        let mut position = None;
        for property in &element.properties {
            let length = property.length.map_or(Ok(1), |length| self.integer(length))?;
            if length < 0 {
                return Err(InputError::syntax(format!("a list has the length {length}")).at(self.rest()));
            }
            corners.clear();
            for _ in 0..length {
                match property.role {
                    PlyRole::Coordinate(axis) => position.get_or_insert([0.0; 3])[axis] = self.number(property.item)?,
                    PlyRole::Other => self.skip(property.item)?,
                    role => match self.integer(property.item)? {
                        -1 if role == PlyRole::Strips => corners.clear(),
                        index => {
                            corners.push(vertex_index(index, vertices).map_err(|error| error.at(self.rest()))?);
                            // Every other triangle of a strip turns the other way.
                            if let (PlyRole::Strips, &[.., a, b, c]) = (role, &corners[..]) {
                                mesh.add_face(&if corners.len() % 2 == 1 { [a, b, c] } else { [b, a, c] });
                            }
                        }
                    },
                }
            }
            if property.role == PlyRole::Corners {
                mesh.add_face(corners);
            }
        }
        mesh.vertices.extend(position.map(finite).transpose()?);
        Ok(())
    }

    fn skip(&mut self, kind: PlyType) -> Result<()> {
        match self {
            Self::Text(words) => words.require("a number").map(drop),
            Self::Binary(bytes, _) => bytes.take(kind.size()).map(drop),
        }
    }

    fn number(&mut self, kind: PlyType) -> Result<f64> {
        let (bytes, order) = match self {
            Self::Text(words) => return coordinate(words.require("a number")?),
            Self::Binary(bytes, order) => (bytes.take(kind.size())?.iter(), *order),
        };
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if order == ByteOrder::Big { bytes.fold(0, append) } else { bytes.rfold(0, append) };
        Ok(match kind {
            PlyType::Signed(size) => ((bits << (64 - 8 * size)).cast_signed() >> (64 - 8 * size)) as f64,
            PlyType::Unsigned(_) => bits as f64,
            PlyType::Float(4) => f32::from_bits(bits as u32).into(),
            PlyType::Float(_) => f64::from_bits(bits),
        })
    }

    fn integer(&mut self, kind: PlyType) -> Result<i64> {
        if let Self::Text(words) = self {
            let word = words.require("a whole number")?;
            return word.parse().map_err(|_| unexpected(word, "a whole number"));
        }
        let number = self.number(kind)?;
        let error = || InputError::syntax(format!("{number} stands where a whole number is due"));
        if number as i64 as f64 == number { Ok(number as i64) } else { Err(error()) }
    }
}
