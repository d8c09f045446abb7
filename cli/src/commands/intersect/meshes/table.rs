//! The first pairs and the totals, for people.

use std::collections::BinaryHeap;

use bezout::mesh::FacePair;
use bezout_formats::internal::number::shortest;

use super::inputs::{MeshInput, hit, operands};
use super::totals::{PairCounts, kind_name};
use crate::commands::listing::columns;

/// Keeps the pairs that come first in the files. The search finds them in the order of its index.
pub struct PairTable {
    most: usize,
    kept: BinaryHeap<FacePair>,
}

impl PairTable {
    pub fn new(most: usize) -> Self {
        Self { most, kept: BinaryHeap::new() }
    }

    pub fn add(&mut self, pair: FacePair) {
        self.kept.push(pair);
        if self.kept.len() > self.most {
            self.kept.pop();
        }
    }

    pub fn finish(self, inputs: &[MeshInput], counts: &PairCounts) -> String {
        let (kept, mut rows) = (self.kept.into_sorted_vec(), Vec::new());
        for &pair in &kept {
            let [a, b] =
                [0, 1].map(|side| format!("face {}", operands(inputs)[side].file.source_face(pair.faces[side])));
            let mut labels = Some([kind_name(pair.kind).to_owned(), a, b]);
            for point in hit(inputs, pair).points() {
                let [label, a, b] = labels.take().unwrap_or_else(|| ["      to".into(), String::new(), String::new()]);
                rows.push([label, shortest(point.x), shortest(point.y), shortest(point.z), a, b]);
            }
        }
        let mut text = columns(["pair", "x", "y", "z", "a", "b"], rows.into_iter());
        let more = counts.total() - kept.len();
        if more > 0 && !kept.is_empty() {
            text = format!("{}\n… and {more} more: raise --rows, or use --format jsonl\n\n", text.trim_end());
        }
        text + &counts.in_words(inputs).join("\n") + "\n"
    }
}
