//! STL. Normals say nothing that the corners do not, and are often wrong, so they are not read.

use bezout::mesh::Welder;

use super::detect::{STL_HEADER, STL_RECORD, stl_count};
use super::file::{MeshBuilder, check_count, finite};
use super::words::{Words, coordinate, unexpected};
use crate::error::{InputError, Result};

pub fn read_binary(bytes: &[u8], mesh: &mut MeshBuilder) -> Result<()> {
    let Some(claimed) = stl_count(bytes) else {
        let length = bytes.len();
        let cause =
            format!("the file is truncated: a binary STL has a header of {STL_HEADER} bytes, and it has {length}");
        return Err(InputError::syntax(cause));
    };
    let (body, mut count) = (&bytes[STL_HEADER..], claimed as usize);
    if count == 0 && !body.is_empty() && body.len().is_multiple_of(STL_RECORD) {
        // Programs that stream cannot go back to write the count.
        count = body.len() / STL_RECORD;
        mesh.notes.push(format!("the header counts no faces, so all {count} that follow it were read"));
    }
    check_count(count, "faces", STL_RECORD, body.len())?;
    let (records, rest) = body.split_at(count * STL_RECORD);
    let mut welder = Welder::with_capacity(count / 2);
    mesh.triangles.reserve(count);
    for (face, record) in records.as_chunks::<STL_RECORD>().0.iter().enumerate() {
        let (numbers, mut corners) = (record.as_chunks().0, [0; 3]);
        for (corner, position) in corners.iter_mut().zip(numbers[3..].as_chunks::<3>().0) {
            let position = finite(position.map(|bytes| f32::from_le_bytes(bytes).into()));
            *corner = welder.insert(position.map_err(|error| error.within(format_args!("face {face}")))?);
        }
        mesh.add_face(&corners);
    }
    mesh.vertices = welder.finish();
    mesh.end_before(rest);
    Ok(())
}

pub fn read_text(text: &str, mesh: &mut MeshBuilder) -> Result<()> {
    let (mut words, mut welder, mut corners) = (Words(text), Welder::with_capacity(0), Vec::new());
    while let Some(word) = words.any() {
        if !word.eq_ignore_ascii_case("solid") {
            return Err(unexpected(word, "`solid`"));
        }
        // The name is the rest of the line, unless a face starts there.
        let mut line = words.clone();
        match std::iter::from_fn(|| line.in_line()).find(|word| word.eq_ignore_ascii_case("facet")) {
            Some(word) if line.in_line().is_some_and(|next| next.eq_ignore_ascii_case("normal")) => {
                words = Words(&text[word.as_ptr().addr() - text.as_ptr().addr()..]);
            }
            _ => words.skip_line(),
        }
        while keyword(&mut words, &["facet", "endsolid"], "`facet` or `endsolid`")? == "facet" {
            if keyword(&mut words, &["normal", "outer"], "`normal`")? == "normal" {
                for _ in 0..3 {
                    words.require("a coordinate")?;
                }
                keyword(&mut words, &["outer"], "`outer loop`")?;
            }
            keyword(&mut words, &["loop"], "`outer loop`")?;
            corners.clear();
            while keyword(&mut words, &["vertex", "endloop"], "`vertex` or `endloop`")? == "vertex" {
                let mut next = || coordinate(words.require("a coordinate")?);
                corners.push(welder.insert([next()?, next()?, next()?]));
            }
            keyword(&mut words, &["endfacet"], "`endfacet`")?;
            mesh.add_face(&corners);
        }
        words.skip_line();
    }
    mesh.vertices = welder.finish();
    Ok(())
}

/// Which of the `known` words comes next. Some programs write `end loop` and `end solid`.
fn keyword(words: &mut Words<'_>, known: &[&'static str], what: &str) -> Result<&'static str> {
    let word = words.require(what)?;
    let ended = word.eq_ignore_ascii_case("end").then(|| words.in_line()).flatten();
    let matches = |known: &str| match (ended, known.strip_prefix("end")) {
        (Some(ended), Some(rest)) => rest.eq_ignore_ascii_case(ended),
        _ => known.eq_ignore_ascii_case(word),
    };
    known.iter().copied().find(|known| matches(known)).ok_or_else(|| match unexpected(word, what) {
        error if words.0.is_empty() => error.within("the file is truncated"),
        error => error,
    })
}
