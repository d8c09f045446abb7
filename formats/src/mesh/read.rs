//! Reading a mesh, whatever its format.

use std::borrow::Cow;
use std::io::Read;

use super::detect::{MeshFormat, has_stl_size, is_ply, looks_like_stl, text_format};
use super::file::{MeshBuilder, MeshFile};
use super::{obj, off, ply, stl};
use crate::content::{Content, GZIP, Wanted};
use crate::error::{InputError, Result};
use crate::text::{BOM, is_utf16, utf8_reader};
use crate::{decode, foreign};

/// Reads the content of an STL, OBJ, PLY or OFF file, which may be packed with gzip.
///
/// The content says what format it has. A decimal stands for the nearest `f64`. A NaN, an index out of range
/// and a count that is larger than the file are errors.
pub fn read(content: impl AsRef<[u8]>) -> Result<MeshFile> {
    read_bytes(content.as_ref(), None)
}

/// As [`read`], but content that shows no format is taken to have this one, as the file's name may say.
/// That reads an OFF file without its keyword, and gives a better error for a damaged file.
pub fn read_as(content: impl AsRef<[u8]>, fallback: MeshFormat) -> Result<MeshFile> {
    read_bytes(content.as_ref(), Some(fallback))
}

#[inline(never)]
fn read_bytes(bytes: &[u8], fallback: Option<MeshFormat>) -> Result<MeshFile> {
    decode::check_size(bytes.len() as u64)?;
    let mut mesh = MeshBuilder::default();
    if has_stl_size(bytes, bytes.len() as u64) {
        stl::read_binary(bytes, &mut mesh)?;
        return mesh.finish(MeshFormat::Stl);
    }
    if bytes.starts_with(&GZIP)
        && let Content::Mesh(unpacked) = Content::of(bytes, Wanted::Mesh)?
    {
        return read_bytes(&unpacked, fallback);
    }
    foreign::check_head(bytes)?;
    let utf8 = as_utf8(bytes);
    let is_binary = !is_ply(&utf8) && memchr::memchr(0, &utf8).is_some();
    let format = if is_binary && looks_like_stl(bytes) { Some(MeshFormat::Stl) } else { text_format(&utf8) };
    let format = format.or(fallback).ok_or_else(|| InputError::syntax("this is not a mesh in STL, OBJ, PLY or OFF"))?;
    let mut read_text = |reader: fn(&str, &mut MeshBuilder) -> Result<()>| {
        // Only names and comments can be other than ASCII.
        let text = str::from_utf8(&utf8).map_or_else(|_| String::from_utf8_lossy(&utf8), Cow::Borrowed);
        let text = text.trim_start_matches(BOM);
        reader(text, &mut mesh).map_err(|error| error.located(text))
    };
    match format {
        _ if utf8.trim_ascii().is_empty() => Err(InputError::syntax("the file is empty")),
        MeshFormat::Stl if is_binary => stl::read_binary(bytes, &mut mesh),
        MeshFormat::Stl => read_text(stl::read_text),
        MeshFormat::Obj => read_text(obj::read),
        MeshFormat::Off => read_text(off::read),
        MeshFormat::Ply => ply::read(&utf8, &mut mesh),
    }?;
    mesh.finish(format)
}

fn as_utf8(bytes: &[u8]) -> Cow<'_, [u8]> {
    let mut decoded = Vec::new();
    let is_decoded = is_utf16(bytes) && utf8_reader(bytes).and_then(|mut text| text.read_to_end(&mut decoded)).is_ok();
    if is_decoded { decoded.into() } else { bytes.into() }
}
