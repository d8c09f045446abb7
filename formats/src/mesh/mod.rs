//! Triangle meshes from STL, OBJ, PLY and OFF files.
//!
//! ```
//! let file = bezout_formats::mesh::read("v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nf 1 2 3 4\n")?;
//! assert_eq!(file.faces, [[0, 1, 2], [0, 2, 3]]);
//! assert_eq!(file.notes, ["split 1 face with more than three corners into triangles"]);
//! assert_eq!(file.to_mesh()?.boundary_edges().len(), 4);
//! # Ok::<(), bezout_formats::InputError>(())
//! ```

mod words;

pub(crate) mod detect;

mod triangulate;

mod file;

mod obj;
mod off;
mod ply;
mod ply_header;
mod stl;

mod read;

pub use detect::MeshFormat;
pub use file::MeshFile;
pub use read::{read, read_as};
