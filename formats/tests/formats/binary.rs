//! WKB, Shapefiles, gzip, and the formats that are only recognised.

use std::io::Write;

use bezout::clip::Fill;
use bezout_formats::{Drawing, ReadOptions, Sidecars, read, wkb};

use crate::edges::edges;

const SQUARE: [[f64; 2]; 5] = [[0.0, 0.0], [0.0, 4.0], [4.0, 4.0], [4.0, 0.0], [0.0, 0.0]];
const SQUARE_WKT: &str = "POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0))";

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read(bytes).unwrap_err().to_string()
}

/// The square, with `words` after its byte order and `extras` more numbers in each point.
fn polygon(is_little: bool, words: &[u32], extras: usize) -> Vec<u8> {
    let ordered = |bytes: &[u8]| if is_little { bytes.to_vec() } else { bytes.iter().rev().copied().collect() };
    let words = words.iter().chain(&[1, 5]).flat_map(|word| ordered(&word.to_le_bytes()));
    let numbers = SQUARE.iter().flat_map(|xy| xy.iter().chain(&[f64::NAN; 2][..extras]));
    [u8::from(is_little)].into_iter().chain(words).chain(numbers.flat_map(|x| ordered(&x.to_le_bytes()))).collect()
}

#[test]
fn wkb_is_read_in_every_dialect() {
    let dialects: [(&[u32], _); 7] = [
        (&[3], 0),
        (&[1003], 1),
        (&[2003], 1),
        (&[3003], 2),
        (&[0x8000_0003], 1),
        (&[0x2000_0003, 2056], 0),
        (&[0xe000_0003, 2056], 2),
    ];
    for (words, extras) in dialects {
        for bytes in [true, false].map(|is_little| polygon(is_little, words, extras)) {
            let hex = wkb::to_hex(&bytes);
            let wrapped = hex.as_bytes().chunks(60).collect::<Vec<_>>().join(&b'\n');
            for file in [bytes, format!("\\x{}\r\n", hex.to_lowercase()).into(), wrapped, hex.into()] {
                let drawing = read(&file).unwrap();
                assert_eq!(drawing.edges, edges(SQUARE_WKT), "{words:?}");
                assert_eq!(drawing.crs.and_then(|crs| crs.srid()), words.get(1).copied());
            }
        }
    }
}

#[test]
fn curves_go_through_wkb_and_no_part_of_it_is_accepted() {
    let text = "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((-5 0, 5 0), CIRCULARSTRING (5 0, 0 5, -5 0)), \
        CIRCULARSTRING (0 1, 0 2, 0 1)), ((7 0, 8 0.1, 7 1, 7 0)))";
    let region = read(text).unwrap().into_region(Fill::default()).unwrap();
    let bytes = wkb::write(&region, None).unwrap();
    assert_eq!(read(&bytes).unwrap().into_region(Fill::default()).unwrap(), region);
    (1..bytes.len()).for_each(|length| assert!(refusal(&bytes[..length]).contains("truncated"), "{length}"));
}

#[test]
fn wkb_is_not_believed() {
    assert!(refusal([1, 2, 0, 0, 0, 255, 255, 255, 255]).contains("claims 4294967295 points"));
    assert!(refusal([1, 99, 0, 0, 0]).contains("99 is not a type"));
    assert!(refusal([1, 7, 0, 0, 0, 1, 0, 0, 0].repeat(1000)).contains("nested deeper"));
    assert!(
        refusal([&[1, 5, 0, 0, 0, 1, 0, 0, 0], &polygon(true, &[3], 0)[..]].concat()).contains("cannot hold a POLYGON")
    );
}

/// A `.shp` file of one polygon.
fn shp(rings: &[&[[f64; 2]]]) -> Vec<u8> {
    let points = rings.concat();
    let starts = (0..rings.len()).map(|ring| rings[..ring].concat().len());
    let words = [5].into_iter().chain([0; 8]).chain([rings.len(), points.len()]).chain(starts);
    let mut record: Vec<u8> = words.flat_map(|word| (word as u32).to_le_bytes()).collect();
    record.extend(points.as_flattened().iter().flat_map(|x| x.to_le_bytes()));
    let mut header = [0; 27];
    (header[0], header[6], header[25], header[26]) = (9994, 54 + record.len() / 2, 1, record.len() / 2);
    header.into_iter().flat_map(|word| (word as u32).to_be_bytes()).chain(record).collect()
}

fn dbf(rows: &[&[u8; 13]]) -> Vec<u8> {
    let mut bytes = vec![0; 97];
    (bytes[0], bytes[4], bytes[8], bytes[10], bytes[96]) = (3, rows.len() as u8, 97, 13, 0x0d);
    for (at, name, kind, width) in [(32, b"NAME", b'C', 6), (64, b"SIZE", b'N', 6)] {
        bytes[at..at + 4].copy_from_slice(name);
        (bytes[at + 11], bytes[at + 16]) = (kind, width);
    }
    bytes.into_iter().chain(rows.iter().copied().flatten().copied()).collect()
}

fn layer(rows: &[&[u8; 13]], cpg: Option<&str>) -> bezout_formats::Result<Drawing> {
    let mut sidecars = Sidecars::default();
    sidecars.dbf = Some(dbf(rows));
    sidecars.cpg = cpg.map(Into::into);
    sidecars.prj = Some(br#"PROJCS["WGS_1984_UTM_Zone_33N",UNIT["Meter",1.0,AUTHORITY["EPSG","9001"]]]"#.into());
    ReadOptions::new().read_shapefile(shp(&[&SQUARE]), sidecars)
}

#[test]
fn a_shapefile_has_its_holes_in_any_order() {
    let (hole, apart) = (SQUARE.map(|[x, y]| [1.0 + y / 4.0, 1.0 + x / 4.0]), SQUARE.map(|[x, y]| [x + 9.0, y]));
    let bytes = shp(&[&hole, &SQUARE, &apart]);
    assert_eq!(read(&bytes).unwrap().into_region(Fill::default()).unwrap().area(), 31.0);
    (4..bytes.len()).for_each(|length| assert!(refusal(&bytes[..length]).contains("truncated"), "{length}"));
    let mut boastful = bytes;
    boastful[151] = 0x7f;
    assert!(refusal(boastful).contains("record 1: byte 152: the record is truncated or damaged: it claims"));
}

#[test]
fn a_shapefile_has_its_attributes_and_coordinate_system() {
    let drawing = layer(&[b" \xcf\xe8\xea     2.50"], Some("ANSI 1251")).unwrap();
    assert_eq!(drawing.features[0].properties.as_deref(), Some(r#"{"NAME":"Пик","SIZE":2.5}"#));
    assert_eq!((drawing.features[0].name.as_deref(), drawing.crs.unwrap().srid()), (Some("Пик"), Some(32633)));
    assert!(layer(&[b" caf\xe9  ******"], None).unwrap().notes[0].contains("Windows-1252"));
    assert_eq!(layer(&[b"*gone        "], None).unwrap().left_out["deleted record"], 1);
    assert!(layer(&[], None).unwrap_err().to_string().contains("has 1 records, but its .dbf file has 0"));
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

#[test]
fn gzip_is_unpacked_and_checked() {
    for file in [SQUARE_WKT.into(), polygon(false, &[3], 0), shp(&[&SQUARE])] {
        let (first, second) = file.split_at(9);
        assert_eq!(read([gzip(first), gzip(second)].concat()).unwrap().edges, edges(SQUARE_WKT));
    }
    let packed = gzip(SQUARE_WKT.as_bytes());
    (2..packed.len()).for_each(|length| assert!(refusal(&packed[..length]).contains("truncated or damaged")));
    assert!(refusal(gzip(&packed)).contains("holds another"));
}

#[test]
fn other_formats_are_named_with_a_way_out() {
    let geopackage = [&b"SQLite format 3\0"[..], &[0; 52], b"GPKG"].concat();
    for (file, format, tool) in [
        (&geopackage[..], "a GeoPackage", "ogr2ogr"),
        (br#"{"rings":[[[0,0],[0,1],[1,0],[0,0]]]}"#, "Esri JSON", "ogr2ogr"),
        (br#"{"features":[{"attributes":{},"geometry":{"x":1,"y":2}}]}"#, "Esri JSON", "ogr2ogr"),
        (br#"{"type":"Topology","arcs":[]}"#, "TopoJSON", "ogr2ogr"),
        (br#"<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"/>"#, "KML", "ogr2ogr"),
        (b"AC1032\0\0\0\0\0", "DWG", "dwg2dxf"),
        (b"%PDF-1.4\n1 0 obj", "PDF", "pdftocairo"),
        (b"PK\x03\x04\x14\0", "zip", "unzip"),
    ] {
        assert!(refusal(file).contains(format) && refusal(file).contains(tool), "{}", refusal(file));
    }
}

#[test]
fn coordinate_systems_are_compared_by_code() {
    let named = |name: &str| {
        let text = format!(
            r#"{{"type":"Point","coordinates":[0,0],"crs":{{"type":"name","properties":{{"name":"{name}"}}}}}}"#
        );
        read(text).unwrap().crs.unwrap()
    };
    let wgs = read("SRID=4326;POINT (0 0)").unwrap().crs.unwrap();
    assert!(wgs.matches(&named("urn:ogc:def:crs:OGC:1.3:CRS84")) && wgs.matches(&named("EPSG:4326")));
    assert!(!wgs.matches(&named("urn:ogc:def:crs:EPSG::32633")));
    assert!(read("SRID=4326;POINT (0 0) SRID=3857;POINT (0 0)").unwrap().notes[0].contains("EPSG:4326 and EPSG:3857"));
}
