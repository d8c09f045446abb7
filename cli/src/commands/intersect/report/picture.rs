//! The edges and the hits as SVG.

use std::path::Path;

use bezout::Class;

use super::{Detail, Failure, Finding, InputScalar, Output, Report, Scene, Totals};
use crate::commands::intersect::finding::{Category, Site};
use crate::commands::intersect::scene::File;
use crate::failure::note;
use crate::svg::{Canvas, Extent, Layer, Marker, Style, YAxis};
use crate::text::counted;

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
    scene: &'a Scene<'a, S>,
    findings: Vec<Finding>,
}

impl<'a, S: InputScalar> Picture<'a, S> {
    pub fn new(scene: &'a Scene<'a, S>) -> Self {
        Self { scene, findings: Vec::new() }
    }

    fn extent(&self) -> Extent {
        let is_svg = self.scene.files.iter().any(|file| file.drawing.y_axis == YAxis::Down);
        let mut extent = Extent::new(if is_svg { YAxis::Down } else { YAxis::Up });
        for edge in self.scene.files.iter().flat_map(|file| &file.drawing.edges) {
            extent.include_curve(edge);
        }
        // Unbounded curves can meet anywhere.
        for finding in &self.findings {
            if let Some(Site::Point(point)) = finding.site {
                extent.include(point);
            }
        }
        extent
    }

    fn hits(&self, canvas: &mut Canvas, (style, meaning): (Style, &str), wanted: impl Fn(&Finding) -> bool) {
        let findings: Vec<_> = self.findings.iter().filter(|finding| wanted(finding)).collect();
        canvas.layer(style, &format!("{meaning} ({})", findings.len()), |layer| {
            for finding in findings {
                let [a, b] = self.scene.edge_names(finding.edges);
                let title = format!("{}: {a} and {b}", finding.label());
                match &finding.site {
                    Some(Site::Point(point)) => layer.mark(*point, &title),
                    Some(Site::Stretch(stretch)) => match &stretch.curve {
                        Some(curve) => layer.curves([curve], &title),
                        // Too short for f64 to tell its ends apart, or past the range.
                        None => layer.mark(stretch.ends[0].or(stretch.ends[1]).unwrap_or([f64::INFINITY; 2]), &title),
                    },
                    None => {}
                }
            }
        });
    }
}

impl<S: InputScalar> Report for Picture<'_, S> {
    fn detail(&self) -> Detail {
        Detail::Site
    }

    fn add(&mut self, finding: Finding, _: &mut Output) -> Result<(), Failure> {
        self.findings.push(finding);
        Ok(())
    }

    fn finish(&mut self, _: &Totals, output: &mut Output) -> Result<(), Failure> {
        let names: Vec<_> = self.scene.files.iter().map(|file| without_folder(file.name)).collect();
        let mut canvas = Canvas::new(&self.extent(), &format!("Hits in {}", names.join(" and ")));
        self.hits(&mut canvas, OVERLAP, |finding| finding.category == Category::Overlap);
        for ((file, name), style) in self.scene.files.iter().zip(names).zip(FILES) {
            canvas.layer(style, name, |layer| draw_file(file, layer));
        }
        for (class, style, meaning) in POINTS {
            self.hits(&mut canvas, (style, meaning), |finding| finding.category == Category::Point(class));
        }
        self.hits(&mut canvas, TANGENT, |finding| finding.is_tangent);
        if canvas.undrawn() > 0 {
            note(format_args!("the picture lacks {} past the range of f64", counted(canvas.undrawn(), "item")));
        }
        output.write(canvas.finish().as_bytes())
    }
}

fn draw_file<S: InputScalar>(file: &File<'_, S>, layer: &mut Layer<'_>) {
    for path in &file.drawing.paths {
        layer.curves(&file.drawing.edges[path.edges.clone()], &file.feature_name(path.feature).to_string());
    }
}

fn without_folder(name: &str) -> &str {
    Path::new(name).file_name().and_then(|name| name.to_str()).unwrap_or(name)
}
