//! Geomview's OFF. What follows a vertex or a face on its line is a colour, a normal or a texture's point.

use super::detect::off_keyword;
use super::file::{MeshBuilder, check_count, vertex_index};
use super::words::{Words, coordinate, natural, unexpected};
use crate::error::{InputError, Result};

pub fn read(text: &str, mesh: &mut MeshBuilder) -> Result<()> {
    let mut words = Words(text);
    let first = words.require("`OFF`")?;
    // The keyword is optional, and some programs put no space after it.
    let (prefix, count) = off_keyword(first).unwrap_or(("", first));
    let mut count = if count.is_empty() { words.require("the number of vertices")? } else { count };
    if count == "BINARY" {
        return Err(InputError::unsupported("binary OFF is not read; save it as text, or as PLY").at(count));
    }
    if prefix.contains('4') || (prefix.contains('n') && count != "3") {
        return Err(InputError::unsupported("only vertices with three coordinates are read").at(first));
    } else if prefix.contains('n') {
        count = words.require("the number of vertices")?;
    }
    let vertices = natural(count, "the number of vertices")?;
    let faces = natural(words.require("the number of faces")?, "the number of faces")?;
    words.skip_line();
    check_count(vertices, "vertices", 5, words.0.len())?;
    check_count(faces, "faces", 2, words.0.len())?;
    for _ in 0..vertices {
        let x = coordinate(words.require("a vertex")?)?;
        let mut next = || coordinate(words.require_in_line("a coordinate")?);
        mesh.vertices.push([x, next()?, next()?]);
        words.skip_line();
    }
    let mut corners = Vec::new();
    for _ in 0..faces {
        corners.clear();
        for _ in 0..natural(words.require("a face")?, "the number of a face's corners")? {
            let word = words.require_in_line("the index of a vertex")?;
            let index = word.parse().map_err(|_| unexpected(word, "the index of a vertex"))?;
            corners.push(vertex_index(index, vertices).map_err(|error| error.at(word))?);
        }
        mesh.add_face(&corners);
        words.skip_line();
    }
    if words.clone().any().is_some() {
        mesh.end_before(words.0.as_bytes());
    }
    Ok(())
}
