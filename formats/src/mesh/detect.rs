//! Telling meshes from one another, and from drawings, by their content.

use super::words::Words;
use crate::text::{BOM, is_utf16};

/// A format of files of meshes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MeshFormat {
    /// Binary or text, with any number of solids.
    Stl,
    /// Wavefront's.
    Obj,
    /// Stanford's, as text or in either byte order.
    Ply,
    /// Geomview's, as text.
    Off,
}

impl MeshFormat {
    /// The format that an extension names, in any letter case and without its dot.
    pub fn of_extension(extension: &str) -> Option<Self> {
        let known = [("stl", Self::Stl), ("obj", Self::Obj), ("ply", Self::Ply), ("off", Self::Off)];
        known.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(extension)).map(|(_, format)| format)
    }
}

pub const STL_HEADER: usize = 84;
pub const STL_RECORD: usize = 50;

/// The statements of OBJ that say nothing of where faces are.
pub const OBJ_ATTRIBUTES: &str = "vn vt vp vc g o s mg usemtl mtllib usemap maplib bevel c_interp d_interp lod \
    shadow_obj trace_obj ctech stech cstype deg bmat step parm trim hole scrv sp end con";

pub fn stl_count(head: &[u8]) -> Option<u64> {
    Some(u32::from_le_bytes(*head.get(STL_HEADER - 4..)?.first_chunk()?).into())
}

/// Whether a file of this `size` is just as long as a binary STL says. Its header may be anything.
pub fn has_stl_size(head: &[u8], size: u64) -> bool {
    stl_count(head).is_some_and(|count| size == STL_HEADER as u64 + count * STL_RECORD as u64)
}

/// Whether a file that is no text goes on as a binary STL does, with coordinates of a likely size.
pub fn looks_like_stl(head: &[u8]) -> bool {
    let Some(corners) = head.get(STL_HEADER + 12..STL_HEADER + 44) else { return false };
    let sizes = corners.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes).abs());
    let is_likely = sizes.clone().all(|size| size == 0.0 || (1e-20..1e12).contains(&size));
    let is_text = is_utf16(head) || head[STL_HEADER - 4..STL_HEADER + 44].iter().all(|byte| (9..0xff).contains(byte));
    is_likely && !is_text && stl_count(head) != Some(0)
}

pub fn is_ply(head: &[u8]) -> bool {
    let head = head.strip_prefix(BOM.encode_utf8(&mut [0; 3]).as_bytes()).unwrap_or(head).trim_ascii_start();
    head.split_at_checked(3).is_some_and(|(magic, rest)| {
        magic.eq_ignore_ascii_case(b"ply")
            && rest.iter().find(|byte| !b" \t".contains(byte)).is_some_and(|end| b"\r\n".contains(end))
    })
}

/// The letters before `OFF` in a file's first word, and what follows it there.
pub fn off_keyword(word: &str) -> Option<(&str, &str)> {
    let start = word.as_bytes().windows(3).position(|letters| letters.eq_ignore_ascii_case(b"OFF"))?;
    let (prefix, rest) = (&word[..start], &word[start + 3..]);
    (prefix.chars().all(|c| "STCN4n".contains(c)) && rest.chars().all(|c| c.is_ascii_digit())).then_some((prefix, rest))
}

/// The format of a text, in any encoding that has ASCII in it, by how it starts.
pub fn text_format(bytes: &[u8]) -> Option<MeshFormat> {
    const ENOUGH: usize = 1 << 16;
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(ENOUGH)]);
    let mut words = Words(start.trim_start_matches(BOM));
    let first = words.any()?;
    let mut after = std::iter::from_fn({
        let mut words = words.clone();
        move || words.any()
    });
    let is_number = |word: &str| word.parse::<f64>().is_ok();
    if is_ply(bytes) {
        Some(MeshFormat::Ply)
    } else if first.eq_ignore_ascii_case("solid") {
        after
            .any(|word| word.eq_ignore_ascii_case("facet") || word.eq_ignore_ascii_case("endsolid"))
            .then_some(MeshFormat::Stl)
    } else if off_keyword(first).is_some() {
        after.next().is_some_and(|word| is_number(word) || word == "BINARY").then_some(MeshFormat::Off)
    } else if first == "v" || OBJ_ATTRIBUTES.split(' ').any(|known| known == first) {
        let mut statement = Some(first);
        while statement.is_some_and(|word| word != "v") {
            words.skip_line();
            statement = words.any();
        }
        words.in_line().is_some_and(|word| is_number(&word.replace(',', "."))).then_some(MeshFormat::Obj)
    } else {
        None
    }
}
