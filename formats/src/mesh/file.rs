//! What a mesh's file holds, and how its reader puts that together.

use std::collections::BTreeMap;
use std::ops::Range;

use bezout::mesh::Mesh;

use super::detect::MeshFormat;
use super::triangulate::refine_fan;
use crate::error::{InputError, Result};
use crate::text::counted;

/// The vertices and triangles of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MeshFile {
    /// The format that it was read in.
    pub format: MeshFormat,
    /// Finite positions, in the file's order. STL repeats each for every face, and here it stands once.
    pub vertices: Vec<[f64; 3]>,
    /// Indices into the vertices, from 0. A face with more corners has become several triangles in a row.
    pub faces: Vec<[u32; 3]>,
    /// What was split or left out, in words for the user.
    pub notes: Vec<String>,
    /// For each triangle, its face in the file. It is empty if those are the same.
    sources: Vec<u32>,
}

impl MeshFile {
    /// The indexed mesh. It fails only if the vertices or faces have been changed.
    #[inline(never)]
    pub fn to_mesh(&self) -> Result<Mesh> {
        Ok(Mesh::new(&self.vertices, &self.faces)?)
    }

    /// Which of the file's faces, from 0, the triangle of this index is part of.
    pub fn source_face(&self, triangle: usize) -> usize {
        self.sources.get(triangle).map_or(triangle, |&face| face as usize)
    }
}

#[derive(Default)]
pub struct MeshBuilder {
    pub vertices: Vec<[f64; 3]>,
    pub triangles: Vec<[u32; 3]>,
    pub notes: Vec<String>,
    face_count: u32,
    /// Where a face is not one triangle: its number, and its triangles.
    polygons: Vec<(u32, Range<usize>)>,
    left_out: BTreeMap<String, usize>,
}

impl MeshBuilder {
    /// Its vertices may come later, but must come.
    pub fn add_face(&mut self, corners: &[u32]) {
        let first = self.triangles.len();
        self.triangles.extend(corners.windows(2).skip(1).map(|edge| [corners[0], edge[0], edge[1]]));
        if corners.len() != 3 {
            self.polygons.push((self.face_count, first..self.triangles.len()));
        }
        self.face_count += 1;
    }

    pub fn leave_out(&mut self, count: usize, what: &str) {
        *self.left_out.entry(what.into()).or_default() += count;
    }

    /// Says that something follows the last face, unless `rest` is blank.
    pub fn end_before(&mut self, rest: &[u8]) {
        if !rest.trim_ascii().is_empty() {
            self.notes.push(format!("left out {} after all that the header counts", counted(rest.len(), "byte")));
        }
    }

    pub fn finish(mut self, format: MeshFormat) -> Result<MeshFile> {
        let (mut sources, mut next, mut split, mut short) = (Vec::new(), 0, 0, 0);
        for (face, triangles) in &self.polygons {
            sources.extend((next..*face).chain(triangles.clone().map(|_| *face)));
            next = face + 1;
            if triangles.is_empty() {
                short += 1;
            } else {
                split += 1;
                let refined = refine_fan(&self.vertices, &mut self.triangles[triangles.clone()]);
                refined.map_err(|error| error.within(format_args!("face {face}")))?;
            }
        }
        sources.extend((next..self.face_count).filter(|_| next > 0));
        let mut notes = self.notes;
        notes.extend(
            (split > 0)
                .then(|| format!("split {} with more than three corners into triangles", counted(split, "face"))),
        );
        notes.extend((short > 0).then(|| format!("left out {} with fewer than three corners", counted(short, "face"))));
        notes.extend(self.left_out.iter().map(|(what, &count)| format!("left out {}", counted(count, what))));
        Ok(MeshFile { format, vertices: self.vertices, faces: self.triangles, notes, sources })
    }
}

/// An index, if it is one of `count` vertices.
pub fn vertex_index(index: i64, count: usize) -> Result<u32> {
    u32::try_from(index).ok().filter(|&index| (index as usize) < count).ok_or_else(|| out_of_range(index, count))
}

pub fn out_of_range(index: i64, count: usize) -> InputError {
    let vertices = if count == 1 { "vertex" } else { "vertices" };
    InputError::invalid_shape(format!("the index {index} is out of range for {count} {vertices}"))
}

/// Refuses a `count` of things that take `size` bytes each, if so many do not fit in what is `left`.
pub fn check_count(count: usize, things: &str, size: usize, left: usize) -> Result<()> {
    if count <= left / size.max(1) {
        return Ok(());
    }
    let cause = format!("the file is truncated or damaged: it claims {count} {things}, and has only {left} more bytes");
    Err(InputError::syntax(cause))
}

/// A position from a binary file.
pub fn finite(position: [f64; 3]) -> Result<[f64; 3]> {
    let [x, y, z] = position;
    let error = || InputError::invalid_shape(format!("the position ({x}, {y}, {z}) is not finite"));
    if position.iter().all(|x| x.is_finite()) { Ok(position) } else { Err(error()) }
}
