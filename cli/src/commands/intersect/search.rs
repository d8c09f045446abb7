//! From the edges of the files to a stream of hits.

use bezout::parallel::tasks;
use bezout::{EdgeIndex, Hit, Hits};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonWriter;
use bezout_oracle::internal::write_hit;
use smallvec::SmallVec;

use super::inputs::InputFiles;
use super::progress::Progress;
use super::reported::{Detail, ReportedHit, RoundedHit, Totals};
use crate::failure::Failure;

/// Room for a usual hit as JSON, which then need not be moved as it grows.
const RECORD_BYTES: usize = 512;

/// Passes each hit to `take`, in an order that depends on the files alone.
pub fn run<S: InputScalar>(
    inputs: &InputFiles<'_, S>,
    detail: Detail,
    progress: &Progress,
    take: &mut dyn FnMut(ReportedHit) -> Result<(), Failure>,
) -> Result<Totals, Failure> {
    let indices = tasks(inputs.files.len(), &|file| EdgeIndex::new(&inputs.files[file].drawing.edges));
    let visit = |a, b, hits: Hits<'_, S>| {
        let hits = hits.filter(|hit| !is_joint(inputs, [a, b], hit));
        let reported: SmallVec<[_; 1]> = hits.map(|hit| describe(inputs, [a, b], &hit, detail)).collect();
        (!reported.is_empty()).then_some(reported)
    };
    let mut pairs = match indices.get(1) {
        Some(b) => indices[0].pairs_with(b, visit),
        None => indices[0].pairs(visit),
    };

    let mut totals = Totals::new(inputs.files.iter().map(|file| file.drawing.edges.len()).sum());
    progress.begin_search();
    while let Some(batch) = pairs.next_batch() {
        for found in batch.into_iter().flatten() {
            totals.count(found.category);
            take(found)?;
        }
        progress.advance(pairs.progress());
    }
    Ok(totals)
}

/// Whether `hit` is where one edge of a path ends and the next one starts. The end flags are exact,
/// so they also tell whether a path is closed.
fn is_joint<S: InputScalar>(inputs: &InputFiles<'_, S>, [a, b]: [usize; 2], hit: &Hit<'_, S>) -> bool {
    let ([file], Hit::Point(hit)) = (&inputs.files[..], hit) else { return false };
    let (drawing, ends) = (&file.drawing, hit.ends());
    (ends.a_end && ends.b_start && drawing.follows(a, b)) || (ends.b_end && ends.a_start && drawing.follows(b, a))
}

fn describe<S: InputScalar>(
    inputs: &InputFiles<'_, S>,
    edges: [usize; 2],
    hit: &Hit<'_, S>,
    detail: Detail,
) -> ReportedHit {
    let mut found = ReportedHit::new(edges, hit);
    if let Detail::Rounded | Detail::RoundedAndRecord(_) = detail {
        found.rounded = Some(RoundedHit::of(hit));
    }
    if let Detail::Record(forms) | Detail::RoundedAndRecord(forms) = detail {
        found.record.reserve(RECORD_BYTES);
        JsonWriter::new(&mut found.record).object(|json| {
            write_hit(json, hit, forms);
            for (key, name) in ["a", "b"].into_iter().zip(inputs.edge_names(edges)) {
                name.write(json.key(key));
            }
        });
    }
    found
}
