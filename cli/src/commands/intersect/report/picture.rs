//! The edges and the hits as SVG.

use std::path::Path;

use bezout::Class;
use bezout_formats::internal::text::counted;
use bezout_formats::svg::{Canvas, Extent, Layer, Marker, Style};
use bezout_formats::{InputScalar, YAxis};

use super::sink::HitReport;
use crate::commands::intersect::inputs::{InputFile, InputFiles};
use crate::commands::intersect::reported::{Category, Detail, ReportedHit, RoundedHit, Totals};
use crate::failure::{Failure, note};
use crate::output::Output;

const FILES: [Style; 2] = [Style::line("#333333", 1.0), Style::line("#3d9bd6", 1.0)];
const OVERLAP: (Style, &str) = (Style::line("#f0a800b0", 6.0), "overlap");
const TANGENT: (Style, &str) = (Style::marker("#b0308c", Marker::Ring), "tangent: a ring round the mark");

/// From the bottom layer up. Shared vertices are the most common, and must not hide the rest.
const POINTS: [(Class, Style, &str); 3] = [
    (Class::V, Style::marker("#3434b8", Marker::Diamond), "V: at an end of both edges"),
    (Class::T, Style::marker("#00875f", Marker::Triangle), "T: at an end of one edge"),
    (Class::X, Style::marker("#d62f1e", Marker::Cross), "X: inside both edges"),
];

pub struct Picture<'a, S> {
    inputs: &'a InputFiles<'a, S>,
    reported: Vec<ReportedHit>,
}

impl<'a, S: InputScalar> Picture<'a, S> {
    pub fn new(inputs: &'a InputFiles<'a, S>) -> Self {
        Self { inputs, reported: Vec::new() }
    }

    fn extent(&self) -> Extent {
        let is_svg = self.inputs.files.iter().any(|file| file.drawing.y_axis == YAxis::Down);
        let mut extent = Extent::new(if is_svg { YAxis::Down } else { YAxis::Up });
        for edge in self.inputs.files.iter().flat_map(|file| &file.drawing.edges) {
            extent.include_curve(edge);
        }
        // Unbounded curves can meet anywhere.
        for found in &self.reported {
            if let Some(RoundedHit::Point(point)) = found.rounded {
                extent.include(point);
            }
        }
        extent
    }

    fn hits(&self, canvas: &mut Canvas, (style, meaning): (Style, &str), wanted: impl Fn(&ReportedHit) -> bool) {
        let reported: Vec<_> = self.reported.iter().filter(|found| wanted(found)).collect();
        canvas.layer(style, &format!("{meaning} ({})", reported.len()), |layer| {
            for found in reported {
                let [a, b] = self.inputs.edge_names(found.edges);
                let title = format!("{}: {a} and {b}", found.label());
                match &found.rounded {
                    Some(RoundedHit::Point(point)) => layer.mark(*point, &title),
                    Some(RoundedHit::Overlap(overlap)) => match &overlap.curve {
                        Some(curve) => layer.curves([curve], &title),
                        // Too short for f64 to tell its ends apart, or past the range.
                        None => layer.mark(overlap.ends[0].or(overlap.ends[1]).unwrap_or([f64::INFINITY; 2]), &title),
                    },
                    None => {}
                }
            }
        });
    }
}

impl<S: InputScalar> HitReport for Picture<'_, S> {
    fn detail(&self) -> Detail {
        Detail::Rounded
    }

    fn add(&mut self, found: ReportedHit, _: &mut Output) -> Result<(), Failure> {
        self.reported.push(found);
        Ok(())
    }

    fn finish(&mut self, _: &Totals, output: &mut Output) -> Result<(), Failure> {
        let names: Vec<_> = self.inputs.files.iter().map(|file| without_folder(file.name)).collect();
        let mut canvas = Canvas::new(&self.extent(), &format!("Hits in {}", names.join(" and ")));
        self.hits(&mut canvas, OVERLAP, |found| found.category == Category::Overlap);
        for ((file, name), style) in self.inputs.files.iter().zip(names).zip(FILES) {
            canvas.layer(style, name, |layer| draw_file(file, layer));
        }
        for (class, style, meaning) in POINTS {
            self.hits(&mut canvas, (style, meaning), |found| found.category == Category::Point(class));
        }
        self.hits(&mut canvas, TANGENT, |found| found.is_tangent);
        if canvas.undrawn() > 0 {
            note(format_args!("the picture lacks {} past the range of f64", counted(canvas.undrawn(), "item")));
        }
        output.write(canvas.finish().as_bytes())
    }
}

fn draw_file<S: InputScalar>(file: &InputFile<'_, S>, layer: &mut Layer<'_>) {
    for path in &file.drawing.paths {
        layer.curves(&file.drawing.edges[path.edges.clone()], &file.feature_name(path.feature).to_string());
    }
}

fn without_folder(name: &str) -> &str {
    Path::new(name).file_name().and_then(|name| name.to_str()).unwrap_or(name)
}
