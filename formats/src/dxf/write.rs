//! Regions as a drawing of AutoCAD 2000, the first release that has light polylines and splines in their present form.

use std::fmt::{Display, Write};

use bezout::clip::{Region, Ring};
use bezout::{Bezier, Curve, Point, Shape};

use crate::error::{InputError, Result};
use crate::region::{ends, middle, points};

/// The handles that records refer to. The others are numbered after these.
const MODEL_SPACE: u32 = 1;
const PAPER_SPACE: u32 = 2;
const ROOT: u32 = 3;
const GROUPS: u32 = 4;
const PLOT_STYLES: u32 = 5;
const NORMAL_STYLE: u32 = 6;

/// The rings of `region` as closed `LWPOLYLINE`s on layer 0, with arcs as bulges.
///
/// A Bézier curve is a `SPLINE`, and the rest of its ring is open polylines with the same ends. Vertices read back
/// as the same `f64`s, and a bulge is rounded. `units` is the value of `$INSUNITS`, such as 4 for millimetres.
///
/// ```
/// use bezout::clip::Fill;
/// use bezout_formats::{dxf, read};
///
/// let dome = read("CURVEPOLYGON (COMPOUNDCURVE ((-5 0, 5 0), CIRCULARSTRING (5 0, 3 4, -5 0)))")?.into_region(Fill::default())?;
/// let again = read(dxf::write(&dome, None)?)?.into_region(Fill::default())?;
/// assert_eq!(again.area(), dome.area());
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn write(region: &Region, units: Option<u8>) -> Result<String> {
    write_paths(region.rings().map(Ring::edges).collect(), units)
}

/// As [`write()`], for rings and open lines.
pub fn write_paths(paths: Vec<&[Curve]>, units: Option<u8>) -> Result<String> {
    let mut body = DxfWriter { text: String::new(), last_handle: NORMAL_STYLE };
    body.section("CLASSES", |_| {});
    body.section("TABLES", DxfWriter::tables);
    body.section("BLOCKS", DxfWriter::blocks);
    body.section("ENTITIES", |body| paths.into_iter().try_for_each(|path| body.path(path)))?;
    body.section("OBJECTS", DxfWriter::objects);
    body.group(0, "EOF");

    let mut head = DxfWriter { text: String::new(), last_handle: body.last_handle };
    head.section("HEADER", |head| {
        head.groups(&[(9, "$ACADVER"), (1, "AC1015"), (9, "$HANDSEED")]);
        head.handle(5, head.last_handle + 1);
        head.group(9, "$INSUNITS");
        head.group(70, units.unwrap_or(0));
    });
    Ok(head.text + &body.text)
}

struct DxfWriter {
    text: String,
    last_handle: u32,
}

impl DxfWriter {
    fn group(&mut self, code: u16, value: impl Display) {
        write!(self.text, "{code:3}\n{value}\n").expect("a string takes any write");
    }

    fn groups(&mut self, groups: &[(u16, &str)]) {
        groups.iter().for_each(|&(code, value)| self.group(code, value));
    }

    fn number(&mut self, code: u16, value: f64) {
        self.group(code, zmij::Buffer::new().format(value));
    }

    fn point(&mut self, Point { x, y }: Point) {
        self.number(10, x);
        self.number(20, y);
    }

    fn handle(&mut self, code: u16, handle: u32) {
        self.group(code, format_args!("{handle:X}"));
    }

    fn section<T>(&mut self, name: &str, fill: impl FnOnce(&mut Self) -> T) -> T {
        self.groups(&[(0, "SECTION"), (2, name)]);
        let result = fill(self);
        self.group(0, "ENDSEC");
        result
    }

    fn next_handle(&mut self) -> u32 {
        self.last_handle += 1;
        self.last_handle
    }

    fn record(&mut self, kind: &str, handle: Option<u32>, owner: u32) {
        let handle = handle.unwrap_or_else(|| self.next_handle());
        self.group(0, kind);
        self.handle(if kind == "DIMSTYLE" { 105 } else { 5 }, handle);
        self.handle(330, owner);
    }

    fn entity(&mut self, kind: &str, class: &str, owner: u32) {
        self.record(kind, None, owner);
        self.groups(&[(100, "AcDbEntity"), (8, "0"), (100, class)]);
    }

    /// The tables and entries without which AutoCAD refuses a file.
    fn tables(&mut self) {
        let tables: [(&str, &str, &[&str]); 9] = [
            ("VPORT", "", &[]),
            ("LTYPE", "Linetype", &["ByBlock", "ByLayer", "Continuous"]),
            ("LAYER", "Layer", &["0"]),
            ("STYLE", "TextStyle", &["Standard"]),
            ("VIEW", "", &[]),
            ("UCS", "", &[]),
            ("APPID", "RegApp", &["ACAD"]),
            ("DIMSTYLE", "DimStyle", &["Standard"]),
            ("BLOCK_RECORD", "Block", &["*Model_Space", "*Paper_Space"]),
        ];
        for (kind, class, names) in tables {
            let table = self.next_handle();
            self.groups(&[(0, "TABLE"), (2, kind)]);
            self.handle(5, table);
            self.groups(&[(330, "0"), (100, "AcDbSymbolTable"), (70, &names.len().to_string())]);
            if kind == "DIMSTYLE" {
                self.group(100, "AcDbDimStyleTable");
            }
            for (name, space) in names.iter().zip(MODEL_SPACE..) {
                self.record(kind, (kind == "BLOCK_RECORD").then_some(space), table);
                self.groups(&[(100, "AcDbSymbolTableRecord"), (100, &format!("AcDb{class}TableRecord")), (2, name)]);
                self.groups(match kind {
                    "LTYPE" => &[(70, "0"), (3, ""), (72, "65"), (73, "0"), (40, "0.0")],
                    "LAYER" => &[(70, "0"), (62, "7"), (6, "Continuous")],
                    "STYLE" => &[(70, "0"), (40, "0.0"), (41, "1.0"), (50, "0.0"), (71, "0"), (42, "2.5"), (3, "txt")],
                    "BLOCK_RECORD" => &[],
                    _ => &[(70, "0")],
                });
                if kind == "LAYER" {
                    self.handle(390, NORMAL_STYLE);
                }
            }
            self.group(0, "ENDTAB");
        }
    }

    fn blocks(&mut self) {
        for (name, owner) in [("*Model_Space", MODEL_SPACE), ("*Paper_Space", PAPER_SPACE)] {
            self.entity("BLOCK", "AcDbBlockBegin", owner);
            self.groups(&[(2, name), (70, "0"), (10, "0.0"), (20, "0.0"), (30, "0.0"), (3, name), (1, "")]);
            self.entity("ENDBLK", "AcDbBlockEnd", owner);
        }
    }

    fn objects(&mut self) {
        let mut dictionary = |kind, handle, owner, entries: &[(&str, u32)]| {
            self.record(kind, Some(handle), owner);
            self.groups(&[(100, "AcDbDictionary"), (281, "1")]);
            for &(name, entry) in entries {
                self.group(3, name);
                self.handle(350, entry);
            }
        };
        dictionary("DICTIONARY", ROOT, 0, &[("ACAD_GROUP", GROUPS), ("ACAD_PLOTSTYLENAME", PLOT_STYLES)]);
        dictionary("DICTIONARY", GROUPS, ROOT, &[]);
        dictionary("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT, &[("Normal", NORMAL_STYLE)]);
        self.group(100, "AcDbDictionaryWithDefault");
        self.handle(340, NORMAL_STYLE);
        self.record("ACDBPLACEHOLDER", Some(NORMAL_STYLE), PLOT_STYLES);
    }

    fn path(&mut self, edges: &[Curve]) -> Result<()> {
        let is_simple = |edge: &Curve| edge.as_segment().is_some() || middle(edge).is_some();
        for run in edges.chunk_by(|a, b| is_simple(a) && is_simple(b)) {
            match &run[0] {
                first if is_simple(first) => self.polyline(run, ends(first)[0] == ends(&run[run.len() - 1])[1])?,
                Curve::Bezier(curve) => self.spline(curve),
                other => {
                    other.beziers(other.domain()[0], other.domain()[1])?.iter().for_each(|curve| self.spline(curve))
                }
            }
        }
        Ok(())
    }

    fn polyline(&mut self, edges: &[Curve], is_closed: bool) -> Result<()> {
        let mut vertices = Vec::new();
        for edge in edges {
            match points(std::slice::from_ref(edge))[..] {
                [start, opposite, end] if start == end => vertices.extend([(start, 1.0), (opposite, 1.0)]),
                [start, middle, end] => vertices.push((start, bulge(start, middle, end))),
                ref ends => vertices.push((ends[0], 0.0)),
            }
        }
        if vertices.iter().any(|(_, bulge)| !bulge.is_finite()) {
            return Err(InputError::limit("the bulge of an arc is past the range of f64"));
        }
        vertices.extend(points(edges).pop().filter(|_| !is_closed).map(|end| (end, 0.0)));
        self.entity("LWPOLYLINE", "AcDbPolyline", MODEL_SPACE);
        self.group(90, vertices.len());
        self.group(70, u8::from(is_closed));
        for (point, bulge) in vertices {
            self.point(point);
            if bulge != 0.0 {
                self.number(42, bulge);
            }
        }
        Ok(())
    }

    fn spline(&mut self, curve: &Bezier) {
        const PLANAR: u8 = 8;
        const RATIONAL: u8 = 4;
        let count = curve.points().len();
        self.entity("SPLINE", "AcDbSpline", MODEL_SPACE);
        self.groups(&[(210, "0.0"), (220, "0.0"), (230, "1.0")]);
        self.group(70, PLANAR | curve.weights().map_or(0, |_| RATIONAL));
        [(71, count - 1), (72, 2 * count), (73, count), (74, 0)]
            .into_iter()
            .for_each(|(code, value)| self.group(code, value));
        (0..2 * count).for_each(|knot| self.group(40, if knot < count { "0.0" } else { "1.0" }));
        curve.weights().into_iter().flatten().for_each(|&weight| self.number(41, weight));
        for &point in curve.points() {
            self.point(point);
            self.group(30, "0.0");
        }
    }
}

/// The tangent of a quarter of the sweep, which is half the turn from one chord to the other.
fn bulge(start: Point, middle: Point, end: Point) -> f64 {
    // One scale for both chords keeps their products in range.
    let chords = [middle.x - start.x, middle.y - start.y, end.x - middle.x, end.y - middle.y];
    let scale = -libm::ilogb(chords.into_iter().map(f64::abs).fold(0.0, f64::max));
    let [ax, ay, bx, by] = chords.map(|part| libm::scalbn(part, scale));
    let (sine, cosine) = (ax * by - ay * bx, ax * bx + ay * by);
    let size = libm::hypot(sine, cosine);
    // Each form of the tangent is taken where it does not cancel.
    if cosine > 0.0 { sine / (size + cosine) } else { (size - cosine) / sine }
}
