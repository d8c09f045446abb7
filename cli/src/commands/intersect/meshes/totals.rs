//! The counts of a run on meshes, as JSON and in words.

use bezout::mesh::{FacePair, PairKind};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::number::shortest;
use bezout_formats::internal::text::{counted, excerpt};

use super::inputs::MeshInput;

pub fn kind_name(kind: PairKind) -> &'static str {
    match kind {
        PairKind::Crossing => "crossing",
        PairKind::Contact => "contact",
        PairKind::Coplanar => "coplanar",
    }
}

#[derive(Default)]
pub struct PairCounts {
    crossings: usize,
    contacts: usize,
    coplanar: usize,
}

impl PairCounts {
    pub fn add(&mut self, pair: FacePair) {
        *match pair.kind {
            PairKind::Crossing => &mut self.crossings,
            PairKind::Contact => &mut self.contacts,
            PairKind::Coplanar => &mut self.coplanar,
        } += 1;
    }

    pub fn total(&self) -> usize {
        self.crossings + self.contacts + self.coplanar
    }

    pub fn as_json(&self, inputs: &[MeshInput]) -> String {
        let sum = |count: fn(&MeshInput) -> usize| inputs.iter().map(count).sum::<usize>();
        JsonWriter::text(|json| {
            json.object(|json| {
                json.key("faces").integer(sum(|input| input.mesh.face_count()));
                json.key("degenerate").integer(sum(|input| input.mesh.degenerate_faces().count()));
                json.key("pairs").integer(self.total());
                json.key("crossings").integer(self.crossings);
                json.key("contacts").integer(self.contacts);
                json.key("coplanar").integer(self.coplanar);
                json.key("closed").boolean(inputs.iter().all(|input| input.mesh.is_closed()));
                json.key("boundary_edges").integer(sum(|input| input.mesh.boundary_edges().len()));
            });
        })
    }

    /// A line for the pairs, and one for each mesh.
    pub fn in_words(&self, inputs: &[MeshInput]) -> Vec<String> {
        let pairs = format!(
            "{} among {}: {}, {}, {}",
            counted(self.total(), "pair"),
            counted(inputs.iter().map(|input| input.mesh.face_count()).sum(), "face"),
            counted(self.crossings, "crossing"),
            counted(self.contacts, "contact"),
            counted(self.coplanar, "coplanar overlap"),
        );
        [pairs].into_iter().chain(inputs.iter().map(describe)).collect()
    }
}

fn describe(MeshInput { name, mesh, file }: &MeshInput) -> String {
    let mut text = excerpt(name, usize::MAX);
    match mesh.boundary_edges() {
        [] => text += " is closed",
        edges @ [first, ..] => {
            let [from, to] = first.map(|vertex| file.vertices[vertex].map(shortest).join(", "));
            text += &format!(" is open: it has {}, such as ({from}) to ({to})", counted(edges.len(), "boundary edge"));
        }
    }
    match mesh.degenerate_faces().count() {
        0 => text,
        count => format!("{text}; {} with no area took part in no pair", counted(count, "face")),
    }
}
