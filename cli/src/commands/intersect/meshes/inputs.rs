//! The meshes of a run.

use bezout::mesh::{FacePair, Mesh};
use bezout::space::{TriangleHit, intersect_triangles};
use bezout_formats::mesh::{self, MeshFile, MeshFormat};

use crate::failure::{Failure, note};

pub struct MeshInput {
    pub name: String,
    pub mesh: Mesh,
    /// Without its faces, which the mesh has.
    pub file: MeshFile,
}

impl MeshInput {
    /// Each form of the data is dropped as soon as the next is made.
    pub fn read(name: String, bytes: Vec<u8>, format: Option<MeshFormat>) -> Result<Self, Failure> {
        let read = match format {
            Some(format) => mesh::read_as(bytes, format),
            None => mesh::read(bytes),
        };
        let mut file = read.map_err(|error| Failure::input(&name, error))?;
        let mesh = file.to_mesh().map_err(|error| Failure::input(&name, error))?;
        file.faces = Vec::new();
        Ok(Self { name, mesh, file })
    }

    pub fn tell_notes(&self) {
        self.file.notes.iter().for_each(|text| note(format_args!("{}: {text}", self.name)));
        if self.mesh.face_count() == 0 {
            note(format_args!("{} holds no faces", self.name));
        }
    }
}

/// The meshes that a pair's two faces are in.
pub fn operands(inputs: &[MeshInput]) -> [&MeshInput; 2] {
    [&inputs[0], &inputs[inputs.len() - 1]]
}

pub fn hit(inputs: &[MeshInput], pair: FacePair) -> TriangleHit {
    let [a, b] = [0, 1].map(|side| operands(inputs)[side].mesh.triangle(pair.faces[side]));
    a.zip(b).and_then(|(a, b)| intersect_triangles(&a, &b)).expect("the faces of a pair meet")
}
