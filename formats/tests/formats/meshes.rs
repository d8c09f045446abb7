//! STL, OBJ, PLY and OFF.

use std::io::Write;

use bezout_formats::mesh::{MeshFile, MeshFormat, read, read_as};

const VERTICES: [[f32; 3]; 4] = [[0.0, 0.0, 0.0], [0.0, 4.0, 0.0], [4.0, 0.0, 0.0], [0.0, 0.0, 4.5]];
const FACES: [[u32; 3]; 4] = [[0, 1, 2], [0, 2, 3], [2, 1, 3], [1, 0, 3]];
const ROWS: &str = "0 0 0\n0 4 0\n4 0 0\n0 0 4.5\n3 0 1 2\n3 0 2 3\n3 2 1 3\n3 1 0 3\n";
const OBJ: &str = "# corner\nmtllib a.mtl\nv 0 0 0\nv 0 4 0 1\nv 4 0 0 0.5 0.5 0.5\nvn 0 0 1\nf 1 2 3\nf 1//1 3//1 4//1\n\
    v 0 0 45e-1\ng top\nf -2/1 -3/1 \\\n -1/1\nf 2 1 4 # last\n";

fn binary_stl(header: &str) -> Vec<u8> {
    let mut bytes = [format!("{header:80}").as_bytes(), &4_u32.to_le_bytes()].concat();
    for face in FACES {
        let numbers = [[f32::NAN; 3]].into_iter().chain(face.map(|index| VERTICES[index as usize])).flatten();
        bytes.extend(numbers.flat_map(f32::to_le_bytes).chain([0, 0]));
    }
    bytes
}

fn text_stl() -> String {
    let vertex = |index: u32| VERTICES[index as usize].map(|x| format!("{x:e}")).join(" ");
    let facet = |face: [u32; 3]| {
        format!(
            "facet normal nan 0 0\n outer loop\n  vertex {}\n endloop\nendfacet\n",
            face.map(vertex).join("\n  vertex ")
        )
    };
    format!(
        "solid one part\n{}endsolid one part\nSOLID\n{}END SOLID",
        facet(FACES[0]),
        FACES[1..].iter().map(|&face| facet(face).to_uppercase()).collect::<String>()
    )
}

fn ply_header(format: &str) -> String {
    format!(
        "ply\nformat {format} 1.0\ncomment end_header é\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n\
        element face 4\nproperty list uchar int vertex_indices\nend_header\n"
    )
}

fn binary_ply(is_big: bool) -> Vec<u8> {
    let word = |bits: u32| if is_big { bits.to_be_bytes() } else { bits.to_le_bytes() };
    let mut bytes = ply_header(if is_big { "binary_big_endian" } else { "binary_little_endian" }).into_bytes();
    bytes.extend(VERTICES.as_flattened().iter().flat_map(|x| word(x.to_bits())));
    bytes.extend(FACES.iter().flat_map(|face| [3].into_iter().chain(face.map(word).into_iter().flatten())));
    bytes
}

fn texts() -> [(MeshFormat, String); 5] {
    [
        (MeshFormat::Stl, text_stl()),
        (MeshFormat::Obj, OBJ.into()),
        (MeshFormat::Ply, ply_header("ascii") + ROWS),
        (MeshFormat::Off, format!("# corner\nOFF\n4 4 6\n{ROWS}")),
        (MeshFormat::Off, format!("COFF4 4 0\n{}", ROWS.replace('\n', " 255 0 0\n"))),
    ]
}

#[track_caller]
fn assert_is_the_corner(bytes: &[u8], format: MeshFormat) {
    let MeshFile { format: found, vertices, faces, notes, .. } = read(bytes).unwrap();
    assert_eq!(
        (found, &vertices[..], &faces[..]),
        (format, &VERTICES.map(|vertex| vertex.map(f64::from))[..], &FACES[..])
    );
    assert_eq!(notes, [""; 0]);
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, format: MeshFormat, cause: &str) {
    let message = read_as(bytes, format).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn every_format_and_encoding_gives_the_same_mesh() {
    for (format, text) in texts() {
        for text in [
            text.clone(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("\u{feff}{}", text.replace(' ', "\t")),
        ] {
            assert_is_the_corner(text.as_bytes(), format);
            assert_is_the_corner(&text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), format);
        }
        assert!(bezout_formats::read(text).unwrap_err().to_string().contains("this is a mesh"));
    }
    assert_is_the_corner(&[b"# caf\xe9\n", OBJ.as_bytes()].concat(), MeshFormat::Obj);
    for header in ["", "solid part\nfacet", "ply\n", "\u{1}"] {
        assert_is_the_corner(&binary_stl(header), MeshFormat::Stl);
    }
    for is_big in [false, true] {
        assert_is_the_corner(&binary_ply(is_big), MeshFormat::Ply);
    }
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&binary_stl("")).unwrap();
    assert_is_the_corner(&packed.finish().unwrap(), MeshFormat::Stl);
    assert_eq!(read_as(format!("4 4 6\n{ROWS}"), MeshFormat::Off).unwrap().faces, FACES);
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused() {
    let files = [(MeshFormat::Stl, binary_stl("solid")), (MeshFormat::Ply, binary_ply(false))];
    let texts = [2, 3].map(|index| texts()[index].clone()).map(|(format, text)| (format, text.trim_end().into()));
    for (format, bytes) in files.into_iter().chain(texts) {
        assert!((0..bytes.len()).all(|length| read_as(&bytes[..length], format).is_err()), "{format:?}");
        assert!(read(&bytes[..bytes.len() - 2]).unwrap_err().to_string().contains("truncated"), "{format:?}");
    }
    assert_refused(&text_stl()[..120], MeshFormat::Stl, "truncated");
    assert_refused("v 0 0 0\nf 1 1", MeshFormat::Obj, "truncated");
}

#[test]
fn errors_name_their_cause() {
    let patched = |at: usize, bytes: [u8; 4]| [&binary_stl("")[..at], &bytes, &binary_stl("")[at + 4..]].concat();
    assert_refused(patched(80, [0xff; 4]), MeshFormat::Stl, "it claims 4294967295 faces, and has only 200 more bytes");
    assert_refused(
        patched(146, f32::NAN.to_le_bytes()),
        MeshFormat::Stl,
        "face 1: the position (NaN, 0, 0) is not finite",
    );
    assert_refused(
        OBJ.replace("f 2 1 4", "f 2 1 5"),
        MeshFormat::Obj,
        "line 13, column 7: the index 5 is out of range for 4 vertices",
    );
    assert_refused(OBJ.replace("f 2 1 4", "f 2 1 0"), MeshFormat::Obj, "indices start at 1");
    assert_refused(OBJ.replace("f 2 1 4", "f 2 1 -5"), MeshFormat::Obj, "the index -5 is out of range");
    assert_refused(OBJ.replace("45e-1", "nan"), MeshFormat::Obj, "line 9, column 7: `nan` is not a finite number");
    assert_refused(format!("OFF 4 99999999999 0\n{ROWS}"), MeshFormat::Off, "it claims 99999999999 faces");
    assert_refused(
        format!("OFF 4 4 0\n{}", ROWS.replace("3 1 0 3", "3 1 0 4")),
        MeshFormat::Off,
        "the index 4 is out of range",
    );
    let ply = ply_header("ascii") + ROWS;
    assert_refused(ply.replace("face 4", "face 4000000000"), MeshFormat::Ply, "it claims 4000000000 `face` elements");
    assert_refused(ply.replace("3 1 0 3", "3 1 0 -3"), MeshFormat::Ply, "`face` 3: the index -3 is out of range");
    assert_refused(ply.replace("float z", "float w"), MeshFormat::Ply, "needs one property `z`");
    assert!(read("POINT (1 2)").unwrap_err().to_string().contains("not a mesh"));
}

#[test]
fn a_face_that_is_not_convex_is_covered_once_from_any_corner() {
    let mut outline = vec![[0, 0], [3, 0], [6, 0], [6, 4], [4, 4], [4, 1], [2, 1], [2, 4], [0, 4]];
    for turn in 0..2 * outline.len() {
        outline.rotate_left(1);
        outline.reverse();
        outline.rotate_left(turn % 2);
        let vertices: String = outline.iter().map(|[x, y]| format!("v {x} {} {y}\n", x + y)).collect();
        let file = read(vertices + "f 1 2\nl 1 2\nf 1 2 3 4 5 6 7 8 9\nf 1 1 1\n").unwrap();
        let mesh = file.to_mesh().unwrap();
        assert_eq!((mesh.self_intersections().count(), mesh.boundary_edges().len()), (0, 9));
        assert!(mesh.degenerate_faces().eq([7]));
        assert_eq!([0, 6, 7].map(|triangle| file.source_face(triangle)), [1, 1, 2]);
        let notes = [
            "split 1 face with more than three corners into triangles",
            "left out 1 face with fewer than three corners",
            "left out 1 line",
        ];
        assert_eq!(file.notes, notes);
    }
}

#[test]
fn strips_turn_alike_and_what_is_not_read_is_noted() {
    let header = ply_header("ascii").replace("face 4", "edge 1\nproperty int a\nelement tristrips 1");
    let file = read(header + &ROWS[..26] + "7\n8 0 1 2 3 -1 0 2 3\nmore").unwrap();
    assert_eq!(file.faces, [[0, 1, 2], [2, 1, 3], [0, 2, 3]]);
    assert_eq!(file.notes, ["left out 5 bytes after all that the header counts", "left out 1 `edge` element"]);
}
