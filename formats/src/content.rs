//! What a file holds, once it is unpacked and decoded.

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs::WINDOWS_1252;
use flate2::read::MultiGzDecoder;

use crate::error::{InputError, Result};
use crate::mesh::detect::{STL_HEADER, has_stl_size, is_ply, looks_like_stl, text_format};
use crate::shapefile::Sidecars;
use crate::table::GeometryTable;
use crate::text::{BOM, is_utf16, utf8_reader};
use crate::{decode, dxf, foreign, limits, shapefile, wkb};

pub const GZIP: [u8; 2] = [0x1f, 0x8b];

/// What to say of [`Content::Windows1252`].
pub const ASSUMED_ENCODING: &str =
    "the text is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8";

/// A file, ready for its reader.
#[derive(Debug)]
pub enum Content<'a> {
    /// Without a byte-order mark.
    Text(Cow<'a, str>),
    /// A table that is not Unicode. Its numbers are ASCII, so a wrong guess can change only names.
    Windows1252(String),
    /// Geometries in a row.
    Wkb(Vec<u8>),
    /// A `.shp` file, and those beside it.
    Shapefile(Vec<u8>, Sidecars),
    /// STL, OBJ, PLY or OFF.
    Mesh(Vec<u8>),
}

/// What a file is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// A drawing or a mesh, in any format.
    Shapes,
    /// A mesh, even if it does not look like one.
    Mesh,
    /// A list or a table.
    Wires,
}

impl<'a> Content<'a> {
    /// Plain UTF-8 is not copied.
    pub fn of(bytes: &'a [u8], wanted: Wanted) -> Result<Self> {
        match str::from_utf8(bytes) {
            Ok(text) if !is_utf16(bytes) && !wkb::recognises(bytes) && memchr::memchr(0, bytes).is_none() => {
                decode::check_size(bytes.len() as u64)?;
                foreign::check_head(bytes)?;
                let is_mesh = wanted != Wanted::Wires && text_format(bytes).is_some();
                Ok(if is_mesh {
                    Self::Mesh(bytes.into())
                } else {
                    Self::Text(text.strip_prefix(BOM).unwrap_or(text).into())
                })
            }
            _ => Self::load(&mut { bytes }, 0, wanted).expect("memory takes any read"),
        }
    }

    /// All of a stream. What is too large or of no known format is refused as soon as that shows. `size` is
    /// that of the file, or 0 if it is unknown.
    pub fn load(source: &mut dyn Read, size: u64, wanted: Wanted) -> io::Result<Result<Self>> {
        let head = head_of(source)?;
        if !head.starts_with(&GZIP) {
            return Self::load_plain(head, source, size, wanted);
        }
        Ok(binary(head, source, size)?.and_then(|packed| {
            let unpacked = Self::unpack(&packed, wanted);
            unpacked.map_err(|error| InputError::syntax(format!("the gzip file is truncated or damaged: {error}")))?
        }))
    }

    fn unpack(packed: &[u8], wanted: Wanted) -> io::Result<Result<Self>> {
        // It is measured first, so that a small file cannot fill the memory.
        let size = io::copy(&mut MultiGzDecoder::new(packed).take(limits::UNPACKED_BYTES + 1), &mut io::sink())?;
        if size > limits::UNPACKED_BYTES {
            let limit = limits::UNPACKED_BYTES >> 20;
            let cause = format!("the gzip file unpacks to more than the limit of {limit} MiB; unpack it first");
            return Ok(Err(InputError::limit(cause)));
        }
        let source = &mut MultiGzDecoder::new(packed);
        match head_of(source)? {
            head if head.starts_with(&GZIP) => Ok(Err(InputError::unsupported("the gzip file holds another one"))),
            head => Self::load_plain(head, source, size, wanted),
        }
    }

    fn load_plain(head: Vec<u8>, rest: &mut dyn Read, size: u64, wanted: Wanted) -> io::Result<Result<Self>> {
        // Other formats may have zeros where STL has its count.
        let is_stl = has_stl_size(&head, size) && size > STL_HEADER as u64;
        let is_mesh = wanted == Wanted::Mesh || (wanted == Wanted::Shapes && (is_stl || is_ply(&head)));
        if let Err(error) = foreign::check_head(&head) {
            return Ok(Err(error));
        } else if is_mesh {
            return Ok(binary(head, rest, size)?.map(Self::Mesh));
        } else if wanted == Wanted::Shapes && shapefile::recognises(&head) {
            return Ok(binary(head, rest, size)?.map(|shp| Self::Shapefile(shp, Sidecars::default())));
        } else if wanted == Wanted::Shapes && wkb::recognises(&head) {
            return Ok(binary(head, rest, size)?.map(Self::Wkb));
        } else if wanted == Wanted::Shapes && looks_like_stl(&head) && !dxf::is_binary(&head) {
            return Ok(binary(head, rest, size)?.map(Self::Mesh));
        }
        let is_utf16 = is_utf16(&head);
        let bytes = decode::load_bytes(&mut utf8_reader(head.as_slice().chain(rest))?, size)?;
        if wanted == Wanted::Shapes && bytes.as_ref().is_ok_and(|bytes| text_format(bytes).is_some()) {
            return Ok(bytes.map(Self::Mesh));
        }
        Ok(bytes.and_then(|bytes| match decode::text_of(bytes) {
            Ok(text) => Ok(Self::Text(text.into())),
            Err((bytes, error)) if is_utf16 || is_damaged_utf8(&bytes) => Err(error),
            Err((bytes, error)) => {
                let text = WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned();
                let is_table = wanted == Wanted::Wires || table_in(&text).is_some();
                if is_table { Ok(Self::Windows1252(text)) } else { Err(error) }
            }
        }))
    }

    /// The text, unless the file is binary.
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Windows1252(text) => Some(text),
            Self::Wkb(_) | Self::Shapefile(..) | Self::Mesh(_) => None,
        }
    }
}

/// The table in `text`, unless that starts as another format does.
pub fn table_in(text: &str) -> Option<GeometryTable<'_>> {
    let is_other = text.trim_start().starts_with(['{', '[', '<']) || crate::wkt::read::recognises(text);
    if is_other { None } else { GeometryTable::find(text) }
}

/// Text in a code page seldom has a character of UTF-8 by chance.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let whole = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    whole >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

fn head_of(source: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    source.take(foreign::HEAD_BYTES as u64).read_to_end(&mut head)?;
    Ok(head)
}

fn binary(mut bytes: Vec<u8>, rest: &mut dyn Read, size: u64) -> io::Result<Result<Vec<u8>>> {
    if let Err(error) = decode::check_size(size) {
        return Ok(Err(error));
    }
    bytes.reserve_exact(size as usize);
    rest.take(limits::FILE_BYTES).read_to_end(&mut bytes)?;
    Ok(decode::check_size(bytes.len() as u64).map(|()| bytes))
}
