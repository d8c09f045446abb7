//! What holds for every format.

use bezout::BigRational;
use bezout_formats::{Decimals, ErrorCode, Format, PathRole, ReadOptions, read};

#[test]
fn rings_keep_their_polygons() {
    let wkt = "LINESTRING(0 0,1 1) MULTIPOLYGON(((0 0,9 0,0 9,0 0),(1 1,2 1,1 2,1 1)),((9 9,8 9,9 8,9 9)))";
    let geojson = r#"{"type":"LineString","coordinates":[[0,0],[1,1]]} {"type":"MultiPolygon","coordinates":
        [[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[2,1],[1,2],[1,1]]],[[[9,9],[8,9],[9,8],[9,9]]]]}"#;
    for text in [wkt, geojson] {
        let paths = read(text).unwrap().paths;
        let paths: Vec<_> = paths.into_iter().map(|path| (path.feature, path.role, path.edges)).collect();
        assert_eq!(
            paths,
            [
                (0, PathRole::Line, 0..1),
                (1, PathRole::Shell, 1..4),
                (1, PathRole::Hole, 4..7),
                (1, PathRole::Shell, 7..10)
            ]
        );
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused_or_read_to_a_whole_shape() {
    let samples = [
        (include_str!("../../../samples/park.wkt"), ')'),
        (include_str!("../../../samples/paths.geojson"), '}'),
        (include_str!("../../../samples/shapes.jsonl"), '}'),
    ];
    for (sample, closer) in samples {
        for text in (0..sample.len()).map(|length| &sample[..length]) {
            match read(text) {
                Ok(drawing) => assert!(drawing.features.is_empty() || text.trim_end().ends_with(closer), "{text}"),
                Err(error) => assert!(error.position().is_some(), "{text}"),
            }
        }
    }
}

#[test]
fn bytes_are_decoded_before_they_are_read() {
    let text = "LINESTRING(0 0, 1 2)";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [utf16, format!("\u{feff}{text}").into_bytes()] {
        assert_eq!(read(bytes).unwrap().edges, read(text).unwrap().edges);
    }
    let latin = b"<?xml version='1.0' encoding='ISO-8859-1'?><svg><path id='caf\xe9' d='M0 0h1'/></svg>";
    assert_eq!(read(latin).unwrap().features[0].name.as_deref(), Some("café"));
    assert!(read(b"POINT(0 0)\n#\xe9").unwrap_err().to_string().starts_with("line 2, column 2: the text is not"));
    assert!(read("POINT(0 0)\n\0").unwrap_err().to_string().starts_with("line 2, column 1: a zero byte"));
}

#[test]
fn a_format_that_is_named_is_the_only_one_read() {
    let files = [
        (Format::Wkt, include_str!("../../../samples/park.wkt")),
        (Format::Json, include_str!("../../../samples/paths.geojson")),
        (Format::Svg, include_str!("../../../samples/badge.svg")),
        (Format::Dxf, include_str!("../../../samples/bracket.dxf")),
    ];
    for (named, _) in files {
        for (own, text) in files {
            let edges = ReadOptions::new().format(named).read_str::<f64>(text).ok().map(|drawing| drawing.edges);
            assert_eq!(edges, (named == own).then(|| read(text).unwrap().edges), "{own:?} as {named:?}");
        }
    }
}

#[test]
fn a_number_is_not_rounded_to_fit_the_scalar() {
    let (options, text) = (ReadOptions::new().decimals(Decimals::Exact), "LINESTRING(0 0, 0.1 1)");
    assert_eq!(options.read_str::<f64>(text).unwrap_err().code(), ErrorCode::ScalarTooNarrow);
    assert_eq!(options.read_str::<BigRational>(text).unwrap().edges.len(), 1);
}
