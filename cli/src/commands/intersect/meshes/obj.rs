//! What the pairs share, and then their faces, as objects of an OBJ file.

use bezout::mesh::FacePair;
use bezout::space::Point3;
use bezout_formats::internal::number::shortest;

use super::inputs::{MeshInput, hit};
use crate::failure::Failure;
use crate::output::Output;

pub struct PairObj {
    vertex_count: usize,
    /// For each mesh, whether each face is in a pair.
    offenders: Vec<Vec<bool>>,
}

impl PairObj {
    pub fn new(inputs: &[MeshInput]) -> Self {
        Self { vertex_count: 0, offenders: inputs.iter().map(|input| vec![false; input.mesh.face_count()]).collect() }
    }

    pub fn write(&mut self, inputs: &[MeshInput], pair: FacePair, out: &mut Vec<u8>) {
        if self.vertex_count == 0 {
            out.extend(b"o intersections\n");
        }
        self.offenders[0][pair.faces[0]] = true;
        self.offenders[inputs.len() - 1][pair.faces[1]] = true;
        let points: Vec<_> = hit(inputs, pair).points().collect();
        // An area is drawn as its outline, since a face would hide in the two that it lies on.
        let statement = if points.len() == 1 { "p" } else { "l" };
        self.element(statement, &points, points.len() + usize::from(points.len() > 2), out);
    }

    pub fn finish(mut self, inputs: &[MeshInput], output: &mut Output) -> Result<(), Failure> {
        let names = if inputs.len() == 1 { ["faces", ""] } else { ["faces_a", "faces_b"] };
        for ((input, offenders), name) in inputs.iter().zip(std::mem::take(&mut self.offenders)).zip(names) {
            output.write(format!("o {name}\n").as_bytes())?;
            for triangle in
                (0..offenders.len()).filter(|&face| offenders[face]).filter_map(|face| input.mesh.triangle(face))
            {
                let mut text = Vec::new();
                self.element("f", triangle.corners(), 3, &mut text);
                output.write(&text)?;
            }
        }
        Ok(())
    }

    /// Writes the points, and a statement with `count` indices that go round them.
    fn element(&mut self, statement: &str, points: &[Point3], count: usize, out: &mut Vec<u8>) {
        for &point in points {
            out.extend(format!("v {}\n", <[f64; 3]>::from(point).map(shortest).join(" ")).bytes());
        }
        let indices: Vec<_> =
            (0..count).map(|index| (self.vertex_count + 1 + index % points.len()).to_string()).collect();
        out.extend(format!("{statement} {}\n", indices.join(" ")).bytes());
        self.vertex_count += points.len();
    }
}
