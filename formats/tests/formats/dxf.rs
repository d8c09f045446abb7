//! Reading DXF.

use bezout::{Hit, Shape, intersect};
use bezout_formats::read;

use crate::edges::{assert_edges, assert_passes, edges};

const BRACKET: &str = include_str!("../../../samples/bracket.dxf");

/// A file from codes and values that are set apart by spaces.
fn file(tables: &str, blocks: &str, entities: &str) -> String {
    let sections = [("TABLES", tables), ("BLOCKS", blocks), ("ENTITIES", entities)];
    let sections = sections.map(|(name, body)| format!("0 SECTION 2 {name} {body} 0 ENDSEC "));
    (sections.concat() + "0 EOF").split_whitespace().flat_map(|word| [word, "\r\n"]).collect()
}

fn dxf(entities: &str) -> String {
    file("", "", entities)
}

#[test]
fn entities() {
    for (entity, shape) in [
        ("LINE 10 1 20 2 30 9 11 3 21 4", r#"{"segment":[[1,2],[3,4]]}"#),
        ("XLINE 10 1 20 2 11 0 21 1", r#"{"line":{"origin":[1,2],"direction":[0,1]}}"#),
        ("CIRCLE 10 1 20 2 40 .3", r#"{"circle":{"center":[1,2],"radius":0.3}}"#),
        ("ARC 10 1 20 2 40 3 50 -90 51 540", r#"{"arc":{"center":[1,2],"radius":3,"from":[0,-3],"to":[-3,0]}}"#),
        (
            "ELLIPSE 10 1 20 2 11 0 21 4 40 .5 41 0 42 6.283185307",
            r#"{"ellipse":{"center":[1,2],"u":[0,4],"v":[-2,0]}}"#,
        ),
        (
            "ELLIPSE 10 0 20 0 11 4 21 0 40 .5 41 0 42 1.5707963267948966 230 -1",
            r#"{"ellipse":{"center":[0,0],"u":[4,0],"v":[0,-2],"from":[1,0],"to":[0,1]}}"#,
        ),
        (
            "LWPOLYLINE 90 2 70 1 10 0 20 0 10 1 20 0 42 -.3",
            r#"{"path":[{"segment":[[0,0],[1,0]]},{"arc":{"ends":[[1,0],[0,0]],"bulge":-0.3}}]}"#,
        ),
        (
            "POLYLINE 70 4 230 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 1 20 0 42 .3 0 VERTEX 10 2 20 0 0 SEQEND",
            r#"{"arc":{"ends":[[-1,0],[-2,0]],"bulge":-0.3}}"#,
        ),
        ("POLYLINE 70 8 230 -1 0 VERTEX 10 1 20 0 30 5 0 VERTEX 10 2 20 0 0 SEQEND", r#"{"segment":[[1,0],[2,0]]}"#),
        (
            "SPLINE 71 2 40 0 40 0 40 0 40 2 40 2 40 2 10 1 20 0 41 1 10 1 20 1 41 1 10 0 20 1 41 2",
            r#"{"nurbs":{"degree":2,"points":[[1,0],[1,1],[0,1]],"knots":[0,0,0,2,2,2],"weights":[1,1,2]}}"#,
        ),
        ("ARC 10 1 20 2 40 3 50 0 51 90 230 -1", r#"{"arc":{"center":[-1,2],"radius":3,"from":[0,3],"to":[-3,0]}}"#),
        ("CIRCLE 10 0 20 0 30 5 40 1 210 3 220 0 230 4", r#"{"ellipse":{"center":[3,0],"u":[0,1],"v":[-0.8,0]}}"#),
    ] {
        assert_edges(&dxf(&format!("0 {entity}")), shape);
    }
}

#[test]
fn fit_points() {
    // With chords of 5 and no curvature at the ends, y is 6s - 2s³ along the first.
    let open = &edges(&dxf("0 SPLINE 11 0 21 0 11 3 21 4 11 3 21 4 11 6 21 0"))[0];
    assert_passes(open, &[(0.0, [0.0, 0.0]), (0.5, [1.5, 2.75]), (1.0, [3.0, 4.0]), (2.0, [6.0, 0.0])]);
    let steered = "0 SPLINE 12 0 22 7 13 0 23 -1 11 0 21 0 11 3 21 0";
    assert_edges(
        &dxf(steered),
        r#"{"nurbs":{"degree":3,"points":[[0,0],[0,1],[3,1],[3,0]],"knots":[0,0,0,0,1,1,1,1]}}"#,
    );
    let closed = &edges(&dxf("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1"))[0];
    assert_passes(closed, &[(0.5, [0.6875, 0.6875]), (3.5, [0.6875, -0.6875])]);
    assert_eq!(closed.start().unwrap().point(), closed.end().unwrap().point());
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for text in (3..BRACKET.rfind("ENDSEC").unwrap()).map(|length| &BRACKET[..length]) {
        let error = read(text).unwrap_err();
        assert!(error.position().is_some(), "{text}");
    }
}

#[test]
fn blocks_nest_mirror_and_repeat() {
    let blocks = "0 BLOCK 2 Tick 10 1 20 1 0 LINE 10 1 20 1 11 2 21 1 0 ENDBLK \
        0 BLOCK 2 Outer 0 INSERT 2 TICK 10 5 20 0 50 90 41 2 0 ENDBLK \
        0 BLOCK 2 Bow 0 LWPOLYLINE 10 0 20 0 42 1 10 2 20 0 0 ENDBLK";
    for (insert, shapes) in [
        ("2 Outer 10 0 20 1 41 -1", r#"{"segment":[[-5,1],[-5,3]]}"#),
        ("2 Outer 10 1 20 0 230 -1", r#"{"segment":[[-6,0],[-6,2]]}"#),
        ("2 Tick 41 3 50 90 70 2 44 10", r#"{"segment":[[0,0],[0,3]]} {"segment":[[0,10],[0,13]]}"#),
        ("2 Bow 42 -1", r#"{"arc":{"ends":[[0,0],[2,0]],"bulge":-1}}"#),
    ] {
        assert_edges(&file("", blocks, &format!("0 INSERT {insert}")), shapes);
    }
    let stretched = file("", blocks, "0 INSERT 2 Bow 42 3 0 ELLIPSE 10 1 20 0 11 1 21 0 40 3");
    assert!(edges(&stretched)[0].contains([1.0, -3.0]).unwrap());
    let [bow, ellipse] = edges(&stretched).try_into().unwrap();
    assert!(matches!(intersect(&bow, &ellipse).collect::<Vec<_>>()[..], [Hit::Overlap(_)]));
}
