//! The SVG document.

use std::fmt::{self, Write};

use bezout::{Curve, Scalar};

use super::escape::Escaped;
use super::extent::Extent;
use super::points::Xy;
use super::polyline;
use super::style::{Marker, Style};
use super::viewport::{MARGIN, SIDE, Viewport};
use crate::text::excerpt;

const LEGEND_COLUMNS: usize = 3;
const LEGEND_ROW_HEIGHT: f64 = 24.0;
/// The characters of a label that fit in a column.
const LEGEND_LABEL_LENGTH: usize = 38;

/// A picture made of layers, each with an entry in the legend below it.
#[derive(Clone, Debug)]
pub struct Canvas {
    viewport: Viewport,
    title: String,
    body: String,
    legend: Vec<(Style, String)>,
    undrawn: usize,
}

/// Things drawn in one style. Each has a title, which a viewer shows under the pointer.
#[derive(Debug)]
pub struct Layer<'a> {
    canvas: &'a mut Canvas,
    style: Style,
}

impl Canvas {
    /// An empty picture that shows `extent`.
    pub fn new(extent: &Extent, title: &str) -> Self {
        Self { viewport: extent.viewport(), title: title.into(), body: String::new(), legend: Vec::new(), undrawn: 0 }
    }

    /// Adds a layer on top, which `draw` fills and the legend calls `label`.
    pub fn layer(&mut self, style: Style, label: &str, draw: impl FnOnce(&mut Layer<'_>)) {
        self.legend.push((style, excerpt(label, LEGEND_LABEL_LENGTH)));
        append(&mut self.body, format_args!("<g {style}>\n"));
        draw(&mut Layer { canvas: self, style });
        self.body.push_str("</g>\n");
    }

    /// How many curves and marks were left out because they reach past the range of f64.
    pub fn undrawn(&self) -> usize {
        self.undrawn
    }

    /// The document.
    pub fn finish(self) -> String {
        let (title, body, top) = (Escaped(&self.title), &self.body, self.viewport.height);
        let rows = self.legend.len().div_ceil(LEGEND_COLUMNS);
        let height = top + (rows + 1) as f64 * LEGEND_ROW_HEIGHT;
        let legend = self.legend_entries();
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{SIDE}" height="{height}" viewBox="0 0 {SIDE} {height}" stroke-linecap="round" stroke-linejoin="round">
<title>{title}</title>
<rect width="{SIDE}" height="{height}" fill="#f3f3f0"/>
<rect width="{SIDE}" height="{top}" fill="white"/>
<svg width="{SIDE}" height="{top}">
{body}</svg>
<g id="legend" font-family="sans-serif" font-size="13" fill="#222">
{legend}</g>
</svg>
"##
        )
    }

    fn legend_entries(&self) -> String {
        let mut entries = String::new();
        for (index, (style, label)) in self.legend.iter().enumerate() {
            let (row, column) = (index / LEGEND_COLUMNS, index % LEGEND_COLUMNS);
            let x = MARGIN + (column as f64 * (SIDE - MARGIN) / LEGEND_COLUMNS as f64).round();
            let y = self.viewport.height + (row + 1) as f64 * LEGEND_ROW_HEIGHT;
            let swatch = if style.fill.is_some() { "m-10-5h20v10h-20z" } else { "m-10 0h20" };
            let sample = style.marker.map_or(swatch, Marker::outline);
            append(&mut entries, format_args!(r#"<path d="M{x} {y}{sample}" {style}/>"#));
            let (x, y, label) = (x + 20.0, y + 4.5, Escaped(label));
            append(&mut entries, format_args!("<text x=\"{x}\" y=\"{y}\">{label}</text>\n"));
        }
        entries
    }
}

impl Layer<'_> {
    /// Draws `curves` as one element. An unbounded one runs to the picture's border.
    pub fn curves<'c, S: Scalar>(&mut self, curves: impl IntoIterator<Item = &'c Curve<S>>, title: &str) {
        let (mut data, mut pen) = (String::new(), None);
        for curve in curves {
            let Some(strokes) = polyline::strokes(curve, &self.canvas.viewport) else {
                self.canvas.undrawn += 1;
                continue;
            };
            for (index, &pixel) in strokes.iter().flat_map(|stroke| stroke.iter().enumerate()) {
                if index > 0 || pen != Some(pixel) {
                    step(&mut data, if index > 0 { 'L' } else { 'M' }, pixel);
                }
                pen = Some(pixel);
            }
        }
        self.element(&data, title);
    }

    /// Draws the layer's marker at `point`, or a dot if it has none.
    pub fn mark(&mut self, point: Xy, title: &str) {
        let Some(pixel) = self.canvas.viewport.pixel(point) else {
            self.canvas.undrawn += 1;
            return;
        };
        let mut data = String::new();
        step(&mut data, 'M', pixel);
        data.push_str(self.style.marker.map_or("h0", Marker::outline));
        self.element(&data, title);
    }

    fn element(&mut self, data: &str, title: &str) {
        if !data.is_empty() {
            let title = Escaped(title);
            append(&mut self.canvas.body, format_args!("<path d=\"{data}\"><title>{title}</title></path>\n"));
        }
    }
}

fn step(data: &mut String, command: char, [x, y]: Xy) {
    append(data, format_args!("{command}{x:.2} {y:.2}"));
}

fn append(text: &mut String, more: fmt::Arguments<'_>) {
    text.write_fmt(more).expect("a string takes any write");
}
