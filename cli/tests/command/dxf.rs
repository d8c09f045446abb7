//! Reading DXF.

use crate::run::{bezout, encodings, totals};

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
fn an_arc_keeps_the_ends_that_it_shares() {
    // In f64, 0.1 + 0.2 is not 0.3.
    let (arc, next) = ("0 ARC 10 .1 20 .1 40 .2 50 0 51 40", "0 ARC 10 .1 20 .1 40 .2 50 40 51 75");
    for options in [&[][..], &["--exact-decimals"], &["--scalar", "rational"]] {
        assert_eq!(totals(options, dxf(&format!("{arc} {next} 0 LINE 10 .3 20 .1 11 .3 21 -1"))), [3, 0, 0, 2, 0]);
        assert_eq!(totals(options, dxf(&format!("{arc} 0 ARC 10 .7 20 .1 40 .4 50 180 51 270"))), [2, 0, 0, 1, 0]);
        assert_eq!(totals(options, dxf(&format!("{arc} {next} 0 CIRCLE 10 .1 20 .1 40 .2"))), [3, 0, 0, 1, 2]);
    }
}

#[test]
fn what_gives_no_edge_is_counted() {
    let line = |more: &str| format!("0 LINE 10 0 20 0 11 1 21 0 {more} ");
    let layers = "0 LAYER 2 Off 62 -7 0 LAYER 2 Cold 70 1 62 7";
    let block = format!("0 BLOCK 2 B {} {} 0 ENDBLK", line("8 0"), line("8 Other"));
    let entities = ["8 OFF", "8 Cold", "60 1", "67 1"].map(line).concat()
        + "0 INSERT 2 B 8 Off 0 ATTRIB 0 SEQEND 0 INSERT 2 B 8 Cold 0 INSERT 2 Gone 0 HATCH 0 HATCH 0 POINT \
        0 CIRCLE 10 0 20 0 40 1 210 1 230 0";
    let ended = bezout(&["intersect", "-", "--summary"], file(layers, &block, &entities)).ok();
    assert_eq!(ended.lines()[0]["edges"], 1);
    for count in ["5 hidden", "1 paper-space", "1 ATTRIB", "2 HATCH objects", "1 missing", "1 point", "1 edge-on"] {
        assert!(ended.stderr.contains(count), "{count} in {}", ended.stderr);
    }
}

/// `text` as a binary file, with codes of one byte or two.
fn binary(text: &str, code_bytes: usize) -> Vec<u8> {
    let mut bytes = b"AutoCAD Binary DXF\r\n\x1a\0".to_vec();
    for group in text.lines().collect::<Vec<_>>().chunks(2) {
        let (code, value): (u16, _) = (group[0].trim().parse().unwrap(), group[1]);
        bytes.extend(&code.to_le_bytes()[..code_bytes]);
        match code {
            10..60 | 210.. => bytes.extend(value.parse::<f64>().unwrap().to_le_bytes()),
            60..80 => bytes.extend(value.parse::<i16>().unwrap().to_le_bytes()),
            90..100 => bytes.extend(value.parse::<i32>().unwrap().to_le_bytes()),
            _ => bytes.extend(value.bytes().chain([0])),
        }
    }
    bytes
}

#[test]
fn encodings_code_pages_and_binary_files() {
    let hits = |bytes: &[u8]| bezout(&["intersect", "-", "--format", "jsonl"], bytes).ok().stdout;
    let text = BRACKET.replace("Holes", "Дыры").replace("1252", "1251");
    let expected = hits(text.as_bytes());
    assert!(expected.contains("Дыры: CIRCLE A6"));
    let cyrillic = encoding_rs::WINDOWS_1251.encode(&text).0.into_owned();
    let escaped = text.replace("Ды", r"\U+0414\U+044B").into_bytes();
    let others = [cyrillic, escaped, text.replace('\n', "\r").into_bytes(), binary(&text, 1), binary(&text, 2)];
    for bytes in encodings(&text).into_iter().chain(others) {
        assert_eq!(hits(&bytes), expected);
    }
    bezout(&["intersect", "-"], &binary(&text, 2)[..100]).assert_fails(1, "the binary DXF ends inside");
}

#[test]
fn bad_files_name_their_cause() {
    let chain: String = (1..5000).map(|n| format!("0 BLOCK 2 C{n} 0 INSERT 2 C{} 0 ENDBLK ", n - 1)).collect();
    let blocks = chain + "0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK";
    for (entity, cause) in [
        ("LINE 10 0 20 0 11 1", "the group 21 is missing"),
        ("LINE 10 0,5 20 0 11 1 21 1", "`0,5` is not a finite number"),
        ("LINE x 0", "expected a DXF group code"),
        ("CIRCLE 10 0 20 0 40 -1", "radius is negative"),
        ("CIRCLE 10 0 20 0 40 1 230 0", "extrusion direction is zero"),
        ("LWPOLYLINE 90 3 10 0 20 0 10 1 20 1", "announces 3 vertices"),
        ("SPLINE 71 1 40 0 40 1 10 0 20 0 10 1 20 1", "knots"),
        ("SPLINE 11 0 21 0", "two different fit points"),
        ("INSERT 2 A", "contains itself"),
        ("INSERT 2 C4999", "limit of 200"),
        ("INSERT 2 C1 70 30000 71 30000 44 1 45 1", "limit of 10000000"),
    ] {
        let ended = bezout(&["intersect", "-"], file("", &blocks, &format!("0 {entity}")));
        ended.assert_fails(1, cause);
        ended.assert_fails(1, ": line ");
    }
    bezout(&["intersect", "-"], file("", &blocks, "0 INSERT 2 C199")).ok();
}
