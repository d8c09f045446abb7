//! What `bezout clip` and `bezout pack` take a drawing to fill.

use std::f64::consts::PI;

use crate::run::{Ended, bezout};

fn union(file: &str, options: &[&str]) -> Ended {
    bezout(&[&["clip", "union", "-"], options].concat(), file)
}

fn area(file: &str, options: &[&str]) -> f64 {
    union(file, &[&["--format", "area"], options].concat()).ok().stdout.trim().parse().unwrap()
}

#[track_caller]
fn assert_area(file: &str, expected: f64, within: f64) {
    let found = area(file, &[]);
    assert!((found - expected).abs() <= within * expected, "{found} is not {expected}: {file}");
}

fn svg(body: &str) -> String {
    format!("<svg>{body}</svg>")
}

/// Groups are set apart by spaces here.
fn dxf(entities: &str) -> String {
    format!("0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF").split_whitespace().collect::<Vec<_>>().join("\n")
}

fn lines(all: &[[f64; 4]]) -> String {
    all.iter().map(|[x, y, u, v]| format!(" 0 LINE 10 {x} 20 {y} 11 {u} 21 {v}")).collect()
}

fn vertices(x: i32, y: i32, size: i32) -> String {
    let (right, top) = (x + size, y + size);
    format!(" 10 {x} 20 {y} 10 {right} 20 {y} 10 {right} 20 {top} 10 {x} 20 {top}")
}

fn square(x: i32, y: i32, size: i32) -> String {
    format!(" 0 LWPOLYLINE 70 1{}", vertices(x, y, size))
}

const SIDES: [[f64; 4]; 4] = [[0.0, 0.0, 4.0, 0.0], [0.0, 4.0, 4.0, 4.0], [0.0, 0.0, 0.0, 4.0], [4.0, 4.0, 4.0, 0.0]];

#[test]
fn each_svg_shape_is_filled_by_its_own_rule() {
    const FRAME: &str = "d='M0 0H10V10H0Z M2 2H8V8H2Z'";
    for (body, expected) in [
        (format!("<path {FRAME}/>"), 100.0),
        ("<path d='M0 0H10V10H0Z M2 2V8H8V2Z'/>".into(), 64.0),
        (format!("<g fill-rule='evenodd'><path {FRAME}/><rect width='3' height='3'/></g>"), 65.0),
        (format!("<style>.a{{fill-rule:evenodd}}</style><path class='a' fill-rule='nonzero' {FRAME}/>"), 64.0),
        (
            format!("<defs><g id='a'><path {FRAME}/><path {FRAME}/></g></defs><use href='#a' fill-rule='evenodd'/>"),
            64.0,
        ),
        ("<path d='M0 0H4V4H0 M5 0H7V1'/><polyline points='8,0 10,0 10,1'/>".into(), 18.0),
        ("<g fill='none'><path d='M0 0H9V9'/><rect width='2' height='2'/></g>".into(), 4.0),
    ] {
        assert_eq!(area(&svg(&body), &[]), expected, "{body}");
    }
    let frame = svg(&format!("<path fill-rule='evenodd' {FRAME}/><path fill='none' d='M0 0H99V99'/>"));
    assert_eq!(area(&frame, &["--fill", "any"]), 100.0);
    assert!(union(&frame, &[]).ok().stderr.contains("left out 1 unfilled open path"));
}

#[test]
fn a_quarter_turn_is_an_arc_in_both_directions() {
    for data in ["M0 0V4A4 4 0 0 0 4 0Z", "M0 0H4A4 4 0 0 1 0 4Z"] {
        let file = svg(&format!("<path d='{data}'/>"));
        assert_area(&file, 4.0 * PI, 1e-15);
        assert!(union(&file, &["--format", "wkt"]).ok().stdout.contains("CIRCULARSTRING (4 0, 2.82842712474619"));
    }
}

#[test]
fn dxf_outlines_nest() {
    for (squares, expected) in [
        (vec![(2, 2, 6), (0, 0, 10)], 64.0),
        (vec![(0, 0, 10), (2, 2, 6), (3, 3, 4), (4, 4, 1)], 79.0),
        // Outlines that cross are united, and so are holes.
        (vec![(0, 0, 4), (2, 2, 4)], 28.0),
        (vec![(0, 0, 10), (1, 1, 4), (3, 3, 4)], 72.0),
        (vec![(0, 0, 10), (1, 1, 10), (4, 4, 2)], 115.0),
        // A hole may touch its shell, and an outline that is drawn twice is no hole.
        (vec![(0, 0, 10), (0, 4, 2)], 96.0),
        (vec![(0, 0, 10), (0, 0, 10), (1, 1, 2), (1, 1, 2)], 96.0),
    ] {
        let file = dxf(&squares.iter().map(|&(x, y, size)| square(x, y, size)).collect::<String>());
        assert_eq!(area(&file, &[]), expected, "{squares:?}");
    }
    let plate = dxf(&(square(0, 0, 4) + " 0 CIRCLE 10 2 20 2 40 1"));
    assert_eq!([area(&plate, &[]), area(&plate, &["--fill", "any"])], [16.0 - PI, 16.0]);
}

#[test]
fn loose_lines_are_chained_in_any_order_and_direction() {
    let with = |more: &[[f64; 4]]| dxf(&(lines(&SIDES) + &lines(more)));
    assert_eq!(area(&with(&[]), &[]), 16.0);
    // A side drawn twice, centre lines, diagonals, a second room, and a hole at a corner.
    assert_eq!(area(&with(&[[4.0, 0.0, 0.0, 0.0]]), &[]), 16.0);
    assert_eq!(area(&with(&[[-1.0, 2.0, 5.0, 2.0], [2.0, -1.0, 2.0, 5.0]]), &[]), 16.0);
    assert_eq!(area(&with(&[[0.0, 0.0, 4.0, 4.0], [0.0, 4.0, 4.0, 0.0]]), &[]), 16.0);
    assert_eq!(area(&with(&[[4.0, 0.0, 6.0, 2.0], [4.0, 4.0, 6.0, 2.0]]), &[]), 20.0);
    assert_eq!(area(&with(&[[0.0, 0.0, 2.0, 1.0], [2.0, 1.0, 1.0, 2.0], [1.0, 2.0, 0.0, 0.0]]), &[]), 14.5);
    let cells =
        (0..20).map(|at| [at % 4, at / 4].map(f64::from)).flat_map(|[x, y]| [[x, y, x + 1.0, y], [y, x, y, x + 1.0]]);
    assert_eq!(area(&dxf(&lines(&cells.collect::<Vec<_>>())), &[]), 16.0);
    let apart = [[4.0, 4.0, 6.0, 4.0], [6.0, 4.0, 6.0, 6.0], [6.0, 6.0, 4.0, 4.0]];
    assert_eq!(area(&with(&apart), &[]), 18.0);

    let bent = "0 LINE 10 0 20 0 11 6 21 0 0 SPLINE 71 2 10 0 20 0 10 3 20 6 10 6 20 0";
    assert_eq!(area(&dxf(bent), &[]), 12.0);
    let half_ellipse = "0 LINE 10 2 20 0 11 -2 21 0 0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 3.141592653589793";
    assert_area(&dxf(half_ellipse), PI, 1e-15);
}

#[test]
fn ends_agree_to_the_printed_precision() {
    for places in [3, 6, 16] {
        let (x, y) = (5.0 * 0.7_f64.cos(), 5.0 * 0.7_f64.sin());
        let arc = format!("0 ARC 10 0 20 0 40 5 50 0 51 {:.places$}", 0.7_f64.to_degrees());
        let sector = format!("{arc} 0 LINE 10 0 20 0 11 {x:.places$} 21 {y:.places$} 0 LINE 10 0 20 0 11 5 21 0");
        assert_area(&dxf(&sector), 8.75, 0.1_f64.powi(places as i32).max(1e-15));
    }
    let noisy = lines(&SIDES[1..]) + &lines(&[[0.0, 1e-15, 3.9999999999999996, 0.0]]);
    assert_eq!(union(&dxf(&noisy), &[]).ok().stdout, "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0)))\n");
}

#[test]
fn a_wider_gap_is_reported_and_can_be_joined() {
    let file = dxf(&(square(-9, -9, 20) + &lines(&SIDES[1..]) + &lines(&[[0.0, 0.0, 3.99, 0.0]])));
    union(&file, &[]).assert_fails(1, "a gap of 0.01 between (4, 0) and (3.99, 0); --join 0.01 would close it");
    union(&file, &["--join", "0.009"]).assert_fails(1, "a gap of 0.01");
    assert_eq!([area(&file, &["--join", "0.01"]), area(&file, &["--drop-open"])], [384.0, 400.0]);
    assert!(union(&file, &["--join", "9"]).ok().stderr.contains("joined 1 gap, of which the widest was 0.01"));

    for open in ["POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0.5))", "MULTILINESTRING ((0 0, 4 0, 4 4), (0 0.5, 0 4, 4 4))"] {
        union(open, &[]).assert_fails(1, "--join 0.5 would");
        assert_eq!(area(open, &["--join", "0.5"]), 16.0);
    }
}

#[test]
fn a_hatch_fills_its_boundaries() {
    let hatch = |boundaries: &[&str], style: u8| {
        dxf(&format!(
            "0 HATCH 10 0 20 0 30 0 91 {} {} 75 {style} 76 1 98 1 10 99 20 99",
            boundaries.len(),
            boundaries.join(" ")
        ))
    };
    let nested = [0, 2, 4].map(|at| format!("92 2 72 0 73 1 93 4 {} 97 0", vertices(at, at, 10 - 2 * at)));
    for (style, expected) in [(0, 68.0), (1, 64.0), (2, 100.0)] {
        assert_eq!(area(&hatch(&nested.each_ref().map(String::as_str), style), &[]), expected);
    }
    let radii = "72 1 10 2 20 0 11 0 21 0 72 1 10 0 20 0 11 0 21 2";
    for (boundary, expected) in [
        ("92 2 72 1 73 1 93 2 10 -1 20 0 42 1 10 1 20 0 42 1".into(), PI),
        ("92 1 93 1 72 2 10 0 20 0 40 2 50 0 51 360 73 1".into(), 4.0 * PI),
        // Clockwise from (0, 2) to (2, 0).
        (format!("92 1 93 3 {radii} 72 2 10 0 20 0 40 2 50 270 51 360 73 0"), PI),
        (format!("92 1 93 3 {radii} 72 2 10 0 20 0 40 2 50 90 51 360 73 1"), 3.0 * PI),
        ("92 1 93 1 72 3 10 0 20 0 11 3 21 4 40 0.2 50 0 51 360 73 1".into(), 5.0 * PI),
        ("92 1 93 2 72 1 10 6 20 0 11 0 21 0 72 4 94 2 95 6 96 3 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 3 20 6 10 6 20 0".into(), 12.0),
    ] {
        assert_area(&hatch(&[&boundary], 0), expected, 1e-15);
    }
    union(&hatch(&["92 2 93 9 10 0 20 0"], 0), &[]).assert_fails(1, "announces 9 vertices and has 1");
}

#[test]
fn a_result_goes_back_into_cad() {
    let plate = dxf(&(square(0, 0, 4) + " 0 CIRCLE 10 2 20 2 40 1 0 CIRCLE 10 4 20 4 40 0.5"));
    let plate = format!("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n{plate}");
    for file in [plate.clone(), svg("<path d='M0 0H6Q3 6 0 0Z'/><ellipse cx='20' rx='2' ry='1'/>")] {
        assert_area(&union(&file, &["--format", "dxf"]).ok().stdout, area(&file, &[]), 1e-14);
    }
    let written = union(&plate, &["--format", "dxf"]).ok().stdout;
    assert!(written.matches("LWPOLYLINE").count() == 2 && written.contains("$INSUNITS\n 70\n4\n"));
}

#[test]
fn a_duct_is_read_as_people_draw_it() {
    let hole = |file: &str| {
        bezout(&["pack", "1", "--json", "--duct-file", "-"], file).ok().lines()[0]["hole"]["radius"].as_f64()
    };
    for file in [
        dxf("0 CIRCLE 10 0 20 0 40 2 0 TEXT 1 Duct"),
        dxf("0 LWPOLYLINE 70 1 10 -2 20 0 42 1 10 2 20 0 42 1"),
        "CURVEPOLYGON (CIRCULARSTRING (-2 0, 2 0, -2 0))".into(),
        "CIRCULARSTRING (-2 0, 0 2, 2 0, 0 -2, -2 0)".into(),
    ] {
        assert_eq!(hole(&file), Some(2.0), "{file}");
    }
    let rounded = hole("CIRCULARSTRING (-1.9 0.3, 0.1 2.3, 2.1 0.3, 0.1 -1.7, -1.9 0.3)").unwrap();
    assert!((2.0 - 1e-14..=2.0).contains(&rounded));
    assert_eq!(hole(&dxf(&lines(&SIDES))), None);
    let lens = "CIRCULARSTRING (-2 0, 0 1, 2 0, 0 -1, -2 0)";
    bezout(&["pack", "1", "--duct-file", "-"], lens).assert_fails(1, "do not make one circle");
}
