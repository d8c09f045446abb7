//! Two spans, by algebra.

use super::coincident;
use super::common_point::{CommonPoint, LocalContact, Multiplicity};
use super::equations::solve;
use super::germ::Germ;
use super::merge::HitCollector;
use crate::algebra::Solution;
use crate::number::Sign;
use crate::primitive::Contact;
use crate::span::SpanRef;

pub fn meet(spans: &[SpanRef; 2], found: &mut HitCollector) {
    let (common, solutions) = solve(spans);
    if common.total_degree() > 0 {
        coincident::meet(spans, &common, found);
    }
    for Solution { at: [s, t], multiplicity, .. } in solutions {
        let Some((on_a, on_b)) =
            spans[0].reached_at(s.clone()).and_then(|on_a| Some((on_a, spans[1].reached_at(t.clone())?)))
        else {
            continue;
        };
        let is_tangent = multiplicity > 1 && {
            let [a, b] = [(&spans[0], s), (&spans[1], t)]
                .map(|(span, at)| Germ::new(span.clone(), at, Sign::Positive).direction());
            (a.is_regular && b.is_regular) || a.is_parallel(&b)
        };
        let contact = if is_tangent { Contact::Tangent } else { Contact::Transversal };
        found.point(
            CommonPoint::new(on_a, on_b),
            LocalContact { contact, multiplicity: Multiplicity::Known(multiplicity) },
        );
    }
}
