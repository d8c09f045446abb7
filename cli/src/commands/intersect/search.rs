//! From the edges of a scene to a stream of findings.

use bezout::{EdgeIndex, Hit, Hits};
use rayon::prelude::*;
use smallvec::SmallVec;

use super::finding::{Detail, Finding, Site, Totals};
use super::progress::Progress;
use super::scene::Scene;
use crate::failure::Failure;
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire;

/// Passes each hit to `take`, in an order that depends on the files alone.
pub fn run<S: InputScalar>(
    scene: &Scene<'_, S>,
    detail: Detail,
    progress: &Progress,
    take: &mut dyn FnMut(Finding) -> Result<(), Failure>,
) -> Result<Totals, Failure> {
    let indices: Vec<_> = scene.files.par_iter().map(|file| EdgeIndex::new(&file.drawing.edges)).collect();
    let visit = |a, b, hits: Hits<'_, S>| {
        let hits = hits.filter(|hit| !is_joint(scene, [a, b], hit));
        let findings: SmallVec<[_; 1]> = hits.map(|hit| describe(scene, [a, b], &hit, detail)).collect();
        (!findings.is_empty()).then_some(findings)
    };
    let mut pairs = match indices.get(1) {
        Some(b) => indices[0].pairs_with(b, visit),
        None => indices[0].pairs(visit),
    };

    let mut totals = Totals::new(scene.files.iter().map(|file| file.drawing.edges.len()).sum());
    progress.begin_search();
    while let Some(batch) = pairs.next_batch() {
        for finding in batch.into_iter().flatten() {
            totals.count(finding.category);
            take(finding)?;
        }
        progress.advance(pairs.progress());
    }
    Ok(totals)
}

/// Whether `hit` is where one edge of a path ends and the next one starts. The end flags are exact,
/// so they also tell whether a path is closed.
fn is_joint<S: InputScalar>(scene: &Scene<'_, S>, [a, b]: [usize; 2], hit: &Hit<'_, S>) -> bool {
    let ([file], Hit::Point(hit)) = (&scene.files[..], hit) else { return false };
    let (drawing, ends) = (&file.drawing, hit.ends());
    (ends.a_end && ends.b_start && drawing.follows(a, b)) || (ends.b_end && ends.a_start && drawing.follows(b, a))
}

fn describe<S: InputScalar>(scene: &Scene<'_, S>, edges: [usize; 2], hit: &Hit<'_, S>, detail: Detail) -> Finding {
    let mut finding = Finding::new(edges, hit);
    if let Detail::Site | Detail::SiteAndRecord(_) = detail {
        finding.site = Some(Site::of(hit));
    }
    if let Detail::Record(forms) | Detail::SiteAndRecord(forms) = detail {
        JsonWriter::new(&mut finding.record).object(|json| {
            wire::hit::write(json, hit, forms);
            for (key, name) in ["a", "b"].into_iter().zip(scene.edge_names(edges)) {
                name.write(json.key(key));
            }
        });
    }
    finding
}
