//! The header of a PLY file, which lists its elements and their properties.

use super::words::{Words, natural, unexpected};
use crate::binary::ByteOrder;
use crate::error::{InputError, Result};

/// How a number is stored: its kind, and its bytes.
#[derive(Clone, Copy)]
pub enum PlyType {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

impl PlyType {
    fn named(word: &str) -> Result<Self> {
        Ok(match &*word.to_ascii_lowercase() {
            "char" | "int8" => Self::Signed(1),
            "short" | "int16" => Self::Signed(2),
            "int" | "int32" => Self::Signed(4),
            "int64" => Self::Signed(8),
            "uchar" | "uint8" => Self::Unsigned(1),
            "ushort" | "uint16" => Self::Unsigned(2),
            "uint" | "uint32" => Self::Unsigned(4),
            "uint64" => Self::Unsigned(8),
            "float" | "float32" => Self::Float(4),
            "double" | "float64" => Self::Float(8),
            _ => return Err(unexpected(word, "a type of number")),
        })
    }

    pub fn size(self) -> usize {
        let (Self::Signed(size) | Self::Unsigned(size) | Self::Float(size)) = self;
        size
    }
}

/// What a property is read for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PlyRole {
    Coordinate(usize),
    Corners,
    /// Strips of triangles, with -1 between them.
    Strips,
    Other,
}

pub struct PlyProperty {
    /// The type of a list's length.
    pub length: Option<PlyType>,
    pub item: PlyType,
    pub role: PlyRole,
}

pub struct PlyElement<'a> {
    pub name: &'a str,
    pub count: usize,
    pub properties: Vec<PlyProperty>,
}

impl PlyElement<'_> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    fn role(&self, property: &str, is_list: bool) -> PlyRole {
        match (&*property.to_ascii_lowercase(), is_list) {
            (axis @ ("x" | "y" | "z"), false) if self.is("vertex") => {
                PlyRole::Coordinate(usize::from(axis.as_bytes()[0] - b'x'))
            }
            ("vertex_indices" | "vertex_index", true) if self.is("face") => PlyRole::Corners,
            ("vertex_indices" | "vertex_index", true) if self.is("tristrips") => PlyRole::Strips,
            _ => PlyRole::Other,
        }
    }

    fn check(&self) -> Result<()> {
        let needed: &[_] = match () {
            () if self.is("vertex") => &[0, 1, 2].map(|axis| (PlyRole::Coordinate(axis), &"xyz"[axis..=axis])),
            () if self.is("face") => &[(PlyRole::Corners, "vertex_indices")],
            () => &[],
        };
        for (role, name) in needed.iter().filter(|_| self.count > 0) {
            if self.properties.iter().filter(|property| property.role == *role).count() != 1 {
                return Err(InputError::syntax(format!("this element needs one property `{name}`")).at(self.name));
            }
        }
        Ok(())
    }
}

pub struct PlyHeader<'a> {
    /// `None` for text.
    pub order: Option<ByteOrder>,
    pub elements: Vec<PlyElement<'a>>,
}

/// Where the line `end_header` ends. A binary body may start with a line feed, so only a carriage return
/// that the first line has too is taken for part of the line's end.
pub fn header_length(bytes: &[u8]) -> Result<usize> {
    const END: &[u8] = b"end_header";
    let starts_line = |&at: &usize| {
        bytes[..at].iter().rfind(|byte| !b" \t".contains(byte)).is_some_and(|byte| b"\r\n".contains(byte))
    };
    let line_end = |from: usize| memchr::memchr2(b'\n', b'\r', &bytes[from..]).map_or(bytes.len(), |end| from + end);
    let Some(start) = memchr::memmem::find_iter(bytes, END).find(starts_line) else {
        return Err(InputError::syntax("the file is truncated or damaged: it has no `end_header`"));
    };
    let (end, has_lone_returns) = (line_end(start), !bytes[..start].contains(&b'\n'));
    Ok(bytes.len().min(end + if bytes[end..].starts_with(b"\r\n") && !has_lone_returns { 2 } else { 1 }))
}

impl<'a> PlyHeader<'a> {
    pub fn read(text: &'a str) -> Result<Self> {
        let (mut words, mut order, mut elements) = (Words(text), None, Vec::<PlyElement<'_>>::new());
        while let Some(word) = words.any() {
            let mut next = |what| words.require_in_line(what);
            match &*word.to_ascii_lowercase() {
                "ply" | "comment" | "obj_info" | "end_header" => {}
                "format" => {
                    order = Some(match next("a format")? {
                        "ascii" => None,
                        "binary_little_endian" => Some(ByteOrder::Little),
                        "binary_big_endian" => Some(ByteOrder::Big),
                        other => return Err(unexpected(other, "`ascii` or a binary format")),
                    });
                }
                "element" => {
                    let name = next("a name")?;
                    elements.push(PlyElement {
                        name,
                        count: natural(next("a count")?, "a count")?,
                        properties: Vec::new(),
                    });
                }
                "property" => {
                    let element = elements.last_mut().ok_or_else(|| unexpected(word, "`element`"))?;
                    let (length, item) = match next("a type")? {
                        "list" => (Some(PlyType::named(next("a type")?)?), next("a type")?),
                        item => (None, item),
                    };
                    let (item, role) = (PlyType::named(item)?, element.role(next("a name")?, length.is_some()));
                    element.properties.push(PlyProperty { length, item, role });
                }
                // Old versions of Blender and others wrote their names here without `comment`.
                _ if elements.is_empty() => {}
                _ => return Err(unexpected(word, "`element`, `property` or `end_header`")),
            }
            words.skip_line();
        }
        elements.iter().try_for_each(PlyElement::check)?;
        Ok(Self { order: order.ok_or_else(|| InputError::syntax("the header has no `format`"))?, elements })
    }
}
