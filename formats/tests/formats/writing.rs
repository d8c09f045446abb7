//! Writing regions.

use bezout::clip::{Fill, Polygon, Region};
use bezout_formats::{ErrorCode, geojson, read, wkt};

fn region(text: &str) -> Region {
    read(text).unwrap().into_region(Fill::default()).unwrap()
}

#[test]
fn what_is_written_reads_back() {
    let straight =
        region("MULTIPOLYGON(((0 0,9e300 0,0 9,0 0),(0.1 1,2 5e-324,1 2,0.1 1)),((-1 -1,-2 -1,-1 -2,-1 -1)))");
    for text in [wkt::write(&straight), geojson::write(&straight)] {
        assert_eq!(region(&text.unwrap()), straight);
    }
    let curved = region("CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0)))");
    assert_eq!(region(&wkt::write(&curved).unwrap()), curved);
}

#[test]
fn a_curve_that_the_format_lacks_is_refused() {
    for text in [r#"{"circle":{"center":[0,0],"radius":1}}"#, r#"<svg><path d="M0 0A3 3 0 0 1 1 1z"/></svg>"#] {
        for written in [wkt::write(&region(text)), geojson::write(&region(text))] {
            assert_eq!(written.unwrap_err().code(), ErrorCode::Unsupported, "{text}");
        }
    }
}

#[test]
fn empty_parts_are_valid_wkt() {
    let mut region = region("LINESTRING EMPTY");
    region.polygons.push(Polygon { rings: Vec::new() });
    assert_eq!(wkt::write(&region).unwrap(), "MULTIPOLYGON ((EMPTY), EMPTY)");
}

#[test]
fn an_open_line_is_no_region() {
    let error = read("\nLINESTRING(0 0, 1 1)").unwrap().into_region(Fill::default()).unwrap_err();
    assert_eq!(error.to_string(), "the shape on line 2: a line is not closed, so it bounds no area");
}
