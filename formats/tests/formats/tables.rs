//! Tables of geometries, and of wires.

use bezout_formats::read;
use bezout_formats::wires::Wires;

use crate::edges::edges;

const LINE: &str = "LINESTRING (0 0, 1 2)";
const HEX: &str = "01020000000200000000000000000000000000000000000000000000000000F03F0000000000000040";

#[test]
fn a_table_of_geometries_is_read_as_people_save_it() {
    for text in [
        format!("WKT,name\n\"{LINE}\",café\n"),
        format!("Polygon layer (2024)\r\n\r\nname;shape\r\n;\r\ncafé;{LINE}\r\n"),
        format!("name\tgeom\ncafé\tSRID=4326;{LINE}\n"),
        format!("sep=,\nname,the_geom,\ncafé,{HEX},\n"),
        format!(" name | g\n------+---\n café | \\x{HEX}\n(1 row)\n"),
    ] {
        let utf16 = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let legacy = text.chars().map(|c| c as u8).collect();
        for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, legacy] {
            let drawing = read(bytes).unwrap();
            assert_eq!(drawing.edges, edges(LINE), "{text}");
            assert_eq!(drawing.features[0].properties.as_deref(), Some(r#"{"name":"café"}"#), "{text}");
        }
    }
    assert_eq!(edges(&format!("shape\n{LINE}\n")), edges(LINE));
    assert_eq!(read(format!("id,shape\n1,\n2,\"{LINE}\"")).unwrap().left_out["empty geometry cell"], 1);
}

#[test]
fn no_row_is_lost_silently() {
    for (text, cause) in [
        (format!("WKT,name\n{LINE},a\n"), "line 2, column 1: the row has more cells"),
        (format!("WKT;name\n{LINE};a\nLINESTRNG (0 0, 1 1);b"), "line 3, column 1: expected a WKT geometry"),
        (format!("WKT;name\n{LINE};\"a\n{LINE};b"), "closing quote"),
        (format!("LINESTRNG (0 0, 1 1)\n{LINE}"), "line 1, column 1: expected a WKT geometry"),
    ] {
        let error = read(&text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

fn radii(text: impl AsRef<[u8]>, columns: Option<&str>) -> Result<Vec<f64>, String> {
    let (mut wires, columns) = (Wires::default(), columns.map(|text| text.parse().unwrap()).unwrap_or_default());
    wires.read_file_with(text, &columns).map_err(|error| error.to_string())?;
    Ok(wires.list.iter().map(|wire| wire.radius).collect())
}

#[test]
fn whole_headings_choose_the_columns() {
    for header in [
        "O.D.,min bend radius,pcs",
        "Outer Ø [mm],Strand count,Qty.",
        "cable OD (mm),conductor diameter,No. of wires",
        "OD,cores,# pcs",
        "diameter_mm,radius (bend),Q'ty",
        "Außendurchmesser,inner diameter,Stück",
    ] {
        assert_eq!(radii(format!("{header}\n3,19,2\n"), None), Ok(vec![1.5, 1.5]), "{header}");
    }
    assert_eq!(radii("diameter,strand count\n3,19\n", None), Ok(vec![1.5]));
    let notes = Wires::default().read_file(b"name,O.D.,colour\nc\xe2ble,2,red\n").unwrap();
    assert_eq!(notes[0], "used `O.D.` as the diameter, `name` as the name; passed over `colour`");
    assert!(notes[1].contains("Windows-1252"));
    assert!(radii(b"name,O.D.\nc\xc3\xa2ble\xff,2\n", None).unwrap_err().contains("not valid UTF-8"));
}

#[test]
fn a_doubt_asks_for_the_columns() {
    for (header, columns, expected) in [
        ("nominal OD,max OD", "diameter=MAX OD", vec![1.0]),
        ("length,bend radius", "radius=1", vec![3.0]),
        ("radius,\"lot count, old\"", "count=lot count, old", vec![3.0, 3.0]),
        ("radius,lot count", "count=", vec![3.0]),
    ] {
        let text = format!("{header}\n3,2\n");
        assert!(radii(&text, None).unwrap_err().contains("--columns"), "{header}");
        assert_eq!(radii(&text, Some(columns)), Ok(expected));
    }
}
