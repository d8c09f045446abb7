//! Arbitrary bytes, through the readers of files.

use bezout::clip::Fill;
use bezout::{BigRational, Shape};
use bezout_formats::wires::Wires;
use bezout_formats::{AreaOptions, Drawing, Format, InputScalar, ReadOptions, Result, Sidecars, read};
use serde_json::Value;

/// The edges of a drawing whose parts agree with one another, or the error.
fn checked<S: InputScalar>(drawing: Result<Drawing<S>>) -> Result<String, String> {
    let drawing = drawing.map_err(|error| error.to_string())?;
    assert_eq!(drawing.paths.iter().map(|path| path.edges.len()).sum::<usize>(), drawing.edges.len());
    assert!(drawing.paths.iter().all(|path| path.feature < drawing.features.len()));
    for properties in drawing.features.iter().filter_map(|feature| feature.properties.as_deref()) {
        assert!(serde_json::from_str::<Value>(properties).is_ok_and(|json| json.is_object()), "{properties}");
    }
    Ok(format!("{:?}", drawing.edges.iter().map(|edge| edge.cast::<BigRational>().unwrap()).collect::<Vec<_>>()))
}

/// Bytes and their hexadecimal hold the same shapes, and a region that is written reads back.
pub fn wkb(bytes: &[u8]) {
    let options = ReadOptions::new().format(Format::Wkb);
    let found = checked(options.read::<f64>(bytes));
    assert_eq!(found, checked(options.read::<BigRational>(bytes)));
    if let Ok(edges) = checked(options.read::<f64>(bezout_formats::wkb::to_hex(bytes).as_bytes())) {
        assert_eq!(found, Ok(edges));
    }
    if let Ok(region) = options.read::<f64>(bytes).and_then(|drawing| drawing.into_region(Fill::default()))
        && let Ok(written) = bezout_formats::wkb::write(&region, Some(4326))
    {
        assert_eq!(read(written).unwrap().edges.len(), region.edges().count());
    }
}

/// The first two bytes are the lengths of the records and of the index. The rest after those is the table.
pub fn shapefile(bytes: &[u8]) {
    let [records, index, rest @ ..] = bytes else { return };
    let Some((records, rest)) = rest.split_at_checked(usize::from(*records)) else { return };
    let Some((index, dbf)) = rest.split_at_checked(usize::from(*index)) else { return };
    let file = |body: &[u8]| {
        let words = (0..25).map(|at| if at == 0 { 9994 } else { 50 + body.len() as u32 / 2 });
        words.flat_map(u32::to_be_bytes).chain(body.iter().copied()).collect::<Vec<_>>()
    };
    let mut sidecars = Sidecars::default();
    sidecars.shx = (!index.is_empty()).then(|| file(index));
    sidecars.dbf = (!dbf.is_empty()).then(|| dbf.into());
    (sidecars.prj, sidecars.cpg) = (Some(dbf.into()), Some(index.into()));
    let options = ReadOptions::new();
    let float = checked(options.read_shapefile::<f64>(file(records), sidecars.clone()));
    assert_eq!(float, checked(options.read_shapefile::<BigRational>(file(records), sidecars)));
}

/// A table of geometries or of wires means the same in UTF-16.
pub fn tables(bytes: &[u8]) {
    let both = |bytes: &[u8]| {
        let mut wires = Wires::default();
        let wires = wires.read_file(bytes).ok().map(|_| wires.list);
        (wires, checked(ReadOptions::new().format(Format::Csv).read::<f64>(bytes)).ok())
    };
    let found = both(bytes);
    if let (Ok(text), true) = (str::from_utf8(bytes), bytes.is_ascii() && !bytes.contains(&0) && found != (None, None))
    {
        assert_eq!(
            found,
            both(&format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>())
        );
    }
}

/// What follows the mark of gzip is refused, or holds a sound drawing.
pub fn gzip(bytes: &[u8]) {
    let _ = checked(read([&[0x1f, 0x8b], bytes].concat()));
}

/// No style sheet can undo what is important in a `style` attribute.
pub fn css(bytes: &[u8]) {
    let sheet = String::from_utf8_lossy(bytes);
    let shapes = r#"<g class="a"><circle id="b" r="1"/><line x2="1" style="display:none!important"/></g>"#;
    let file = format!("<svg><style><![CDATA[{sheet}]]></style>{shapes}</svg>");
    if let (Ok(drawing), false) = (read(file), sheet.contains("]]>")) {
        assert!(drawing.edges.len() <= 1, "{sheet}");
    }
}

/// The entities of a DXF file, with spaces between their groups, close into the same rings in floats and in rationals.
pub fn outlines(bytes: &[u8]) {
    fn rings<S: InputScalar>(file: &str) -> Option<Vec<usize>> {
        let areas = ReadOptions::new().join(0.5).read_areas::<S>(file.as_bytes(), AreaOptions::default()).ok()?;
        Some(areas.shapes.iter().flat_map(|shape| shape.region.rings()).map(|ring| ring.edges().len()).collect())
    }
    let file = format!("0 SECTION 2 ENTITIES {} 0 ENDSEC", String::from_utf8_lossy(bytes)).replace(' ', "\n");
    assert_eq!(rings::<f64>(&file), rings::<BigRational>(&file), "{file}");
}
