//! The clipper on other people's data: a map, glyphs and icons.
//!
//! The data is not part of the project. `BEZOUT_DATA` names its folder, which is otherwise `../shared`.

use std::hint::black_box;
use std::path::PathBuf;

use bezout::clip::{Fill, Operation, Polygon, Region, Ring, Rounded};
use bezout::{EdgeIndex, Shape};
use bezout_formats::ReadOptions;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use kurbo::BezPath;
use linesweeper::BinaryOp;

use super::clip::{RingCorners, on_one_thread};
use super::read;
use crate::{Contest, Cost, Family, Row};

const COUNTRIES: &str = "data/maps/ne_110m_admin_0_countries.geojson";

/// Two parsed paths, and what to make of them.
#[derive(Clone, Debug)]
pub struct PathCase {
    /// Its name.
    pub id: String,
    operation: Operation,
    fill: Fill,
    paths: [BezPath; 2],
}

/// Where a file of the data is.
pub fn data_path(name: &str) -> PathBuf {
    let default = || PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../shared");
    std::env::var_os("BEZOUT_DATA").map_or_else(default, PathBuf::from).join(name)
}

/// The rows whose data is there.
pub(super) fn rows() -> Vec<Row> {
    let row = |name, peer, target, prepare| Row {
        name,
        family: Family::Real,
        peer,
        target,
        calls: 1,
        cost: Cost::Heavy,
        prepare,
    };
    let all = [
        (COUNTRIES, row("clip", "i_overlay", 1.0, |_| map())),
        ("wanted/glyphs.jsonl", row("glyph-hits", "linesweeper", 3.0, |_| glyph_hits())),
        ("wanted/glyphs.jsonl", row("glyphs", "linesweeper", 1.0, |_| paths("glyphs"))),
        ("wanted/icons.jsonl", row("icons", "linesweeper", 0.7, |_| paths("icons"))),
    ];
    let is_there = |(file, row): &(&str, Row)| {
        let path = data_path(file);
        path.exists() || (eprintln!("skipped {}: there is no {}; set BEZOUT_DATA", row.id(), path.display()), false).1
    };
    all.into_iter().filter(is_there).map(|(_, row)| row).collect()
}

/// The countries of the world.
pub fn countries() -> Region {
    let text = std::fs::read(data_path(COUNTRIES)).expect("the map");
    bezout_formats::read(text).and_then(|drawing| drawing.into_region(Fill::default())).expect("polygons")
}

fn map() -> Contest {
    let region = countries();
    let moved = |[x, y]: [f64; 2]| -> Vec<RingCorners> {
        let corners = |ring: &Ring| {
            ring.edges().iter().flat_map(Shape::as_segment).map(|[from, _]| [from.x + x, from.y + y]).collect()
        };
        region.rings().map(corners).collect()
    };
    let ours = |maps: &[Vec<RingCorners>; 2]| {
        let [a, b] = maps.each_ref().map(|rings| {
            let rings = rings.iter().map(|points| Ring::from_points(points.iter().copied()).expect("finite input"));
            Region::from(Polygon { rings: rings.collect() }).with_fill(Fill::NonZero)
        });
        on_one_thread(|| bezout::clip::clip(Operation::Xor, &a, &b).round().expect("a finite result"))
    };
    Contest::whole([[0.0, 0.0], [0.1, 0.07]].map(moved), ours, |[a, b]| {
        a.overlay(b, OverlayRule::Xor, FillRule::NonZero)
    })
}

/// The cases of a set of queries, such as `glyphs`.
pub fn path_cases(set: &str) -> Vec<PathCase> {
    let text = std::fs::read_to_string(data_path(&format!("wanted/{set}.jsonl"))).expect("the set");
    let case = |line: &str| {
        let query: serde_json::Value = serde_json::from_str(line).expect("JSON");
        let path = |key: &str| {
            let drawing = ReadOptions::new().read_path(query[key]["svg"].as_str().expect("path data"));
            BezPath::try_from(&drawing.and_then(|drawing| drawing.into_filled_region(Fill::NonZero)).expect("a path"))
                .expect("no arcs")
        };
        let operation = match query["operation"].as_str() {
            Some("intersection") => Operation::Intersection,
            Some("difference") => Operation::Difference,
            Some("xor") => Operation::Xor,
            _ => Operation::Union,
        };
        let fill = if query["fill"] == "nonzero" { Fill::NonZero } else { Fill::EvenOdd };
        PathCase { id: query["id"].as_str().unwrap_or_default().into(), operation, fill, paths: ["a", "b"].map(path) }
    };
    text.lines().map(case).collect()
}

impl PathCase {
    /// From parsed paths to a rounded and checked result.
    pub fn ours(&self) -> Rounded {
        let [a, b] =
            self.paths.each_ref().map(|path| Region::try_from(path).expect("finite input").with_fill(self.fill));
        bezout::clip::clip(self.operation, &a, &b).round().expect("a finite result")
    }

    fn theirs(&self) -> impl Sized + use<> {
        let operation = match self.operation {
            Operation::Intersection => BinaryOp::Intersection,
            Operation::Union => BinaryOp::Union,
            Operation::Difference => BinaryOp::Difference,
            Operation::Xor => BinaryOp::Xor,
        };
        let fill =
            if self.fill == Fill::NonZero { linesweeper::FillRule::NonZero } else { linesweeper::FillRule::EvenOdd };
        linesweeper::binary_op(&self.paths[0], &self.paths[1], fill, operation)
    }

    /// This many copies side by side, as one drawing.
    pub fn tiled(&self, copies: usize) -> Self {
        let tile = |path: &BezPath| {
            let shift = |copy: usize| kurbo::Affine::translate((32.0 * (copy % 30) as f64, 32.0 * (copy / 30) as f64));
            (0..copies).flat_map(|copy| shift(copy) * path).collect()
        };
        Self { paths: self.paths.each_ref().map(tile), ..self.clone() }
    }
}

fn paths(set: &str) -> Contest {
    Contest::each(path_cases(set), |case| BezPath::try_from(&case.ours().region), PathCase::theirs)
}

/// Every hit among a glyph's edges, joints included, against the peer's whole Boolean.
fn glyph_hits() -> Contest {
    let count_pairs = |case: &PathCase| {
        let regions = case.paths.each_ref().map(|path| Region::try_from(path).expect("finite input"));
        let edges: Vec<_> = regions.iter().flat_map(Region::edges).collect();
        let read_all = |_, _, hits| {
            read(hits);
            Some(())
        };
        EdgeIndex::new(&edges).pairs(read_all).count()
    };
    Contest::whole(
        path_cases("glyphs"),
        move |cases| on_one_thread(|| cases.iter().map(count_pairs).sum::<usize>()),
        |cases| cases.iter().for_each(|case| drop(black_box(case.theirs()))),
    )
}
