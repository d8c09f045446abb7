//! The one or two files of a run.

use std::fmt;

use bezout::Operand;
use bezout::parallel::tasks;
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::text::{counted, excerpt};
use bezout_formats::{Drawing, DrawingFeature, InputScalar, ReadOptions};

use crate::commands::files::common_crs;
use crate::failure::{Failure, note};
use crate::input::InputContent;

pub struct InputFiles<'a, S> {
    /// File A, then file B if there is one.
    pub files: Vec<InputFile<'a, S>>,
}

pub struct InputFile<'a, S> {
    pub name: &'a str,
    pub drawing: Drawing<S>,
    name_as_json: String,
}

/// Which feature of its file something is in.
#[derive(Clone, Copy)]
pub struct FeatureName<'a> {
    index: usize,
    feature: &'a DrawingFeature,
}

/// Which edge of its file something is on.
#[derive(Clone, Copy)]
pub struct EdgeName<'a> {
    /// As JSON.
    file: &'a str,
    feature: FeatureName<'a>,
    path: usize,
    edge: usize,
}

impl<'a, S: InputScalar> InputFiles<'a, S> {
    pub fn read(sources: &'a [InputContent], options: &ReadOptions) -> Result<Self, Failure> {
        let read_one = |InputContent { name, content }: &'a InputContent| match options.read_content(content) {
            Ok(drawing) => Ok(InputFile { name, drawing, name_as_json: as_json(name) }),
            Err(error) => Err(Failure::input(name, error)),
        };
        // Collected first, so that of two bad files it is always A that is reported.
        let files = tasks(sources.len(), &|number| read_one(&sources[number]));
        Ok(Self { files: files.into_iter().collect::<Result<_, _>>()? })
    }

    pub fn note_what_is_left_out(&self) {
        for InputFile { name, drawing, .. } in &self.files {
            for (kind, &count) in &drawing.left_out {
                note(format_args!("{name}: left out {}, with no edge to intersect", counted(count, kind)));
            }
            drawing.notes.iter().for_each(|text| note(format_args!("{name}: {text}")));
            if drawing.edges.is_empty() && drawing.left_out.is_empty() {
                note(format_args!("{name} holds no shapes"));
            }
        }
        common_crs(self.files.iter().map(|file| (file.name, &file.drawing.crs)));
    }

    /// The file that an operand's edges come from.
    pub fn file(&self, operand: Operand) -> &InputFile<'a, S> {
        &self.files[if operand == Operand::A { 0 } else { self.files.len() - 1 }]
    }

    pub fn edge_names(&self, [a, b]: [usize; 2]) -> [EdgeName<'_>; 2] {
        [self.file(Operand::A).edge_name(a), self.file(Operand::B).edge_name(b)]
    }
}

/// JSON allows the control characters from U+007F on in a string, but a terminal obeys them.
pub fn as_json(name: &str) -> String {
    let escape = |c: char| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    JsonWriter::text(|json| json.string(name)).chars().map(escape).collect()
}

impl<S> InputFile<'_, S> {
    pub fn feature_name(&self, index: usize) -> FeatureName<'_> {
        FeatureName { index, feature: &self.drawing.features[index] }
    }

    fn edge_name(&self, edge: usize) -> EdgeName<'_> {
        let path = self.drawing.path_of(edge);
        let feature = self.feature_name(path.feature);
        EdgeName { file: &self.name_as_json, feature, path: path.number, edge: self.drawing.origins[edge].piece }
    }
}

impl EdgeName<'_> {
    pub fn write(&self, json: &mut JsonWriter<'_>) {
        let FeatureName { index, feature } = self.feature;
        json.object(|json| {
            json.key("file").raw(self.file);
            json.key("line").integer(feature.line);
            json.key("feature").integer(index);
            json.key("name").optional(feature.name.as_deref(), JsonWriter::string);
            json.key("path").integer(self.path);
            json.key("edge").integer(self.edge);
        });
    }
}

/// `#2 Danube`, or `#2 (line 3)`. A precision cuts the name short and makes it safe for a terminal.
impl fmt::Display for FeatureName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let index = self.index;
        match (&self.feature.name, f.precision()) {
            (Some(name), Some(length)) => write!(f, "#{index} {}", excerpt(name, length)),
            (Some(name), None) => write!(f, "#{index} {name}"),
            (None, _) => write!(f, "#{index} (line {})", self.feature.line),
        }
    }
}

/// The feature, then `edge 7`; in a feature's later paths, `path 1 edge 7`.
impl fmt::Display for EdgeName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.feature.fmt(f)?;
        match self.path {
            0 => write!(f, ", edge {}", self.edge),
            path => write!(f, ", path {path}, edge {}", self.edge),
        }
    }
}
