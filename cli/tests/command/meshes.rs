//! `bezout intersect` on meshes.

use serde_json::json;

use crate::run::bezout;

/// A face on the cube's bottom, one that stands on its top, and one with no area.
const SHEETS: &str = "OFF 6 3 0\n2 1 0\n3 1 0\n3 2 0\n1 3 4\n1 3 5\n0 3 5\n3 0 1 2\n3 3 4 5\n3 0 0 1\n";

#[test]
fn a_table_lists_the_pairs_and_says_whether_the_mesh_is_closed() {
    let ended = bezout(&["intersect", "spike.obj", "--rows", "1"], "").ok();
    let table = "\
pair      x    y  z  a       b
crossing  2.5  1  4  face 1  face 7
      to  3.5  1  4
… and 2 more: raise --rows, or use --format jsonl

3 pairs among 16 faces: 3 crossings, 0 contacts, 0 coplanar overlaps
spike.obj is closed
";
    assert_eq!(ended.stdout, table);
    assert_eq!(ended.stderr, "note: spike.obj: split 6 faces with more than three corners into triangles\n");
    let open = "standard input is open: it has 6 boundary edges, such as (2, 1, 0) to (3, 1, 0); 1 face with no area";
    assert!(bezout(&["intersect", "-"], SHEETS).ok().stdout.contains(open));
}

#[test]
fn two_meshes_give_totals_and_records() {
    let summary = json!({"faces": 19, "degenerate": 1, "pairs": 2, "crossings": 0, "contacts": 1, "coplanar": 1, "closed": false, "boundary_edges": 6});
    assert_eq!(bezout(&["intersect", "spike.obj", "-", "--summary"], SHEETS).ok().lines(), [summary]);
    let records = bezout(&["intersect", "spike.obj", "-", "--format", "jsonl", "--exact"], SHEETS).ok().lines();
    let contact = json!({
        "a": {"file": "spike.obj", "face": 1, "triangle": 3}, "b": {"file": "standard input", "face": 1, "triangle": 1},
        "pair": "contact", "kind": "point", "point": [1.0, 3.0, 4.0], "exact": {"point": ["1", "3", "4"]}, "features": ["face", "vertex"],
    });
    assert!(records.len() == 2 && records.contains(&contact), "{records:?}");
}

#[test]
fn the_obj_holds_the_offending_faces_and_their_segments() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cuts.obj");
    let path = path.to_str().unwrap();
    assert!(bezout(&["intersect", "spike.obj", "--output", path], "").ok().stderr.contains("3 pairs"));
    let text = std::fs::read_to_string(path).unwrap();
    assert_eq!(["l ", "f ", "v "].map(|start| text.lines().filter(|line| line.starts_with(start)).count()), [3, 4, 18]);
    let again = &bezout(&["intersect", path, "--summary"], "").ok().lines()[0];
    assert_eq!((&again["faces"], &again["crossings"]), (&json!(4), &json!(3)));
}

#[test]
fn a_binary_stl_is_known_from_a_pipe_even_when_it_is_cut_short() {
    let corners = [0.0_f32, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0].map(f32::to_le_bytes);
    let stl = [format!("{:80}", "solid").as_bytes(), &[1, 0, 0, 0], corners.as_flattened(), &[0, 0]].concat();
    assert_eq!(bezout(&["intersect", "-", "--summary"], &stl).ok().lines()[0]["faces"], 1);
    bezout(&["intersect", "-"], &stl[..130]).assert_fails(1, "truncated or damaged: it claims 1 faces");
}

#[test]
fn meshes_and_drawings_do_not_mix() {
    bezout(&["intersect", "spike.obj", "park.wkt"], "").assert_fails(2, "park.wkt is not a mesh");
    bezout(&["intersect", "spike.obj", "--format", "svg"], "").assert_fails(2, "table, jsonl, obj or summary");
    bezout(&["intersect", "spike.obj", "--exact-decimals"], "").assert_fails(2, "not for meshes");
    bezout(&["intersect", "park.wkt", "--format", "obj"], "").assert_fails(2, "OBJ is written only for meshes");
    bezout(&["clip", "union", "spike.obj"], "").assert_fails(1, "this is a mesh");
}
