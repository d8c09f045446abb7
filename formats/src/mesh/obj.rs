//! Wavefront OBJ: `v` and `f`. Textures, normals, groups and materials change no position.

use super::detect::OBJ_ATTRIBUTES;
use super::file::{MeshBuilder, out_of_range};
use super::words::{Words, unexpected};
use crate::error::Result;
use crate::text::quote;

pub fn read(text: &str, mesh: &mut MeshBuilder) -> Result<()> {
    // A face may name vertices that come later, so the greatest index is checked at the end.
    let (mut words, mut corners, mut greatest) = (Words(text), Vec::new(), (0, text));
    while let Some(statement) = words.any() {
        match statement {
            "v" | "V" => mesh.vertices.push(words.position()?),
            "f" | "F" | "fo" => {
                corners.clear();
                while let Some(word) = words.in_line() {
                    let number = word.split('/').next().and_then(|number| number.parse::<i64>().ok());
                    let number = number.ok_or_else(|| unexpected(word, "the index of a vertex"))?;
                    let count = mesh.vertices.len();
                    // They count from 1, or back from the latest vertex.
                    let index = if number < 0 { number + count as i64 } else { number - 1 };
                    if index < 0 {
                        return Err(out_of_range(number, count).within("indices start at 1").at(word));
                    }
                    greatest = if number > greatest.0 { (number, word) } else { greatest };
                    corners.push(index as u32);
                }
                if corners.len() < 3 && words.0.is_empty() {
                    words.require("the index of a vertex")?;
                }
                mesh.add_face(&corners);
            }
            "vt" | "vn" => {}
            "p" => mesh.leave_out(1, "point"),
            "l" => mesh.leave_out(1, "line"),
            "curv" | "curv2" => mesh.leave_out(1, "free-form curve"),
            "surf" => mesh.leave_out(1, "free-form surface"),
            _ if OBJ_ATTRIBUTES.split(' ').any(|known| known == statement) => {
                // A name may end in a backslash.
                words.skip_line();
                continue;
            }
            _ if statement.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_') => {
                mesh.leave_out(1, &format!("unknown {} statement", quote(statement)));
            }
            _ => return Err(unexpected(statement, "a statement of OBJ, such as `v` or `f`,")),
        }
        while words.in_line().is_some() {}
    }
    let (number, word) = greatest;
    if number as u64 > mesh.vertices.len() as u64 {
        Err(out_of_range(number, mesh.vertices.len()).at(word))
    } else {
        Ok(())
    }
}
