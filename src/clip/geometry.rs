//! The engine's kernel for one scalar type: vertices and edges as places and legs on the input curves.

use std::any::Any;
use std::cmp::Ordering;
use std::sync::Arc;

use super::catalog::{Catalog, Entries, is_float};
use super::engine::id::{Id, List, SupportId};
use super::engine::kernel::{DepartingSupport, Kernel, SharedPoint, SupportHits};
use super::engine::linework::{Definition, Vertex};
use super::engine::support::Support;
use super::region::given_end;
use crate::algebra::{Algebraic, Real};
use crate::freeform::AlgebraicParameter;
use crate::intersect::{Hit, Operand, hits, self_hits};
use crate::number::{Scalar, Sign};
use crate::operations::Shape;
use crate::place::{self, AXES, Departure, Heading, Leg, Pass, Place, Site};
use crate::predicate::locate_point;
use crate::primitive::{At, Axis, End, Point};
use crate::shape::{Curve, Form, Formed};
use crate::span::{Chain, Endpoint};

/// The curve of each support.
pub enum Curves<'c, 'a, S> {
    Borrowed(&'c [&'a Curve<S>]),
    Owned(&'a [Arc<Curve<S>>]),
}

pub struct Geometry<'c, 'a, S> {
    pub entries: &'c Entries,
    pub curves: Curves<'c, 'a, S>,
}

impl<'a, S> Catalog<'a, S> {
    pub fn geometry(&self) -> Geometry<'_, 'a, S> {
        Geometry { entries: &self.entries, curves: Curves::Borrowed(&self.curves) }
    }
}

/// Adding zero drops the sign of what underflowed.
fn unsigned_zeros(point: Point) -> Point {
    point.map(|coordinate| coordinate + 0.0)
}

fn on_span(support: SupportId, parameter: AlgebraicParameter, point: Point) -> Vertex {
    let is_float = parameter.end_of_span().is_some_and(|end| match parameter.span().endpoint(end) {
        Endpoint::Float(_) => true,
        exact => point.validate().is_ok() && exact == Endpoint::Float(point),
    });
    Vertex {
        point: unsigned_zeros(point),
        definition: Definition::Parameter { support, parameter: Arc::new(parameter), is_float },
    }
}

impl<'c, 'a, S: Scalar> Geometry<'c, 'a, S> {
    #[inline(always)]
    pub fn curve(&self, support: SupportId) -> &'a Curve<S> {
        match self.curves {
            Curves::Borrowed(curves) => curves[support.get()],
            Curves::Owned(curves) => &curves[support.get()],
        }
    }

    /// The whole curve, or the chord of a straight Bézier curve.
    #[inline]
    fn carrier(&self, support: SupportId) -> Form<'a, S> {
        match (self.curve(support), &self.entries.supports[support]) {
            (Curve::Bezier(curve), Support::Segment(_) | Support::Straight(_)) => {
                Form::Segment(&curve.points()[0], &curve.points()[curve.points().len() - 1])
            }
            (curve, _) => curve.form(),
        }
    }

    /// A span by itself, or else the whole curve.
    fn form(&self, support: SupportId) -> Form<'_, S> {
        self.entries.supports[support].span().map_or_else(|| self.carrier(support), |span| Form::Chain(&span.chain))
    }

    /// A vertex as a place on one of the curves that define it.
    #[inline(never)]
    pub fn place(&self, vertex: &Vertex) -> Place<'a, S> {
        let form = |support: &SupportId| self.carrier(*support);
        match &vertex.definition {
            Definition::End { support, end, .. } => match given_end(self.curve(*support), *end) {
                Some(point) => Place::new(point.form(), At::Seam, Site::Vertex(point)),
                None => Place::at_end(form(support), *end).expect("the curve has that end"),
            },
            Definition::Extreme { support, end } => Place::new(form(support), At::Interior, extreme(*end)),
            Definition::Crossing { supports: [own, other], pass, .. } => {
                Place::new(form(own), At::Interior, Site::Crossing(form(other), *pass))
            }
            Definition::Parameter { support, parameter, .. } => self.place_at(*support, parameter),
        }
    }

    /// A parameter of a span as a place on its whole curve.
    pub fn place_at(&self, support: SupportId, parameter: &AlgebraicParameter) -> Place<'a, S> {
        let source =
            self.entries.supports[support].span().and_then(|span| span.shared.as_ref()).unwrap_or(parameter.span());
        Place::at_algebraic_parameter(self.carrier(support), parameter.on(source))
    }

    /// A vertex that is on a line or circle, as a place on that.
    #[inline(never)]
    pub fn place_on(&self, support: SupportId, vertex: &Vertex) -> Place<'a, S> {
        let (form, defined) = (self.carrier(support), self.place(vertex));
        let partners = match (&vertex.definition, defined.site()) {
            (_, Some(Site::Vertex(point))) => {
                return Place::new(form, locate_point(form, point).unwrap_or(At::Interior), Site::Vertex(point));
            }
            (Definition::Crossing { supports, .. }, _) => *supports,
            (
                Definition::End { support, .. }
                | Definition::Extreme { support, .. }
                | Definition::Parameter { support, .. },
                _,
            ) => [*support; 2],
        };
        if partners[0] == support {
            return defined;
        }
        let (mut near, mut do_overlap) = (Vec::new(), false);
        let mut keep = |place: Option<Place<'a, S>>| near.extend(place.filter(|place| place.point() == vertex.point));
        for hit in hits(form, self.carrier(partners[0])) {
            match hit {
                Hit::Point(hit) => keep(Some(hit.place(Operand::A))),
                Hit::Overlap(overlap) => {
                    do_overlap = true;
                    overlap.places(Operand::A).into_iter().for_each(&mut keep);
                }
            }
        }
        // Unless the two overlap, the vertex is among their hits.
        let is_sure = near.len() == 1 && !do_overlap;
        let found = near.into_iter().find(|place| is_sure || place.is_at(&defined));
        found.unwrap_or_else(|| self.place_by_algebra(form, vertex))
    }

    /// The first place at which a curve passes a vertex that is on it.
    #[inline(never)]
    pub fn place_by_algebra(&self, form: Form<'a, S>, vertex: &Vertex) -> Place<'a, S> {
        let chain = form.chain().expect("a support has a length");
        let places = AlgebraicParameter::all_at(&chain, &self.coordinates(vertex));
        Place::at_algebraic_parameter(form, places.into_iter().next().expect("the vertex is on the curve"))
    }

    /// The stretch of a line or circle between two vertices.
    #[inline]
    pub fn simple_leg(&self, support: SupportId, ends: [&Vertex; 2], heading: Heading) -> Leg<'a, S> {
        let form = self.carrier(support);
        let is_by_angle =
            form.is_round() && ends.iter().any(|end| matches!(end.definition, Definition::Parameter { .. }));
        let places = ends.map(|end| if is_by_angle { self.place_on(support, end) } else { self.place(end) });
        Leg::of_overlay(form, places, heading, std::ptr::eq(ends[0], ends[1]), Vec::new())
    }

    /// From the same point as a place on each support. `point` rounds it.
    fn shared_point(&self, pair: [SupportId; 2], places: [Place<'_, S>; 2], point: &dyn Fn() -> Point) -> SharedPoint {
        let is_span = |side: usize| self.entries.supports[pair[side]].span().is_some();
        let parameters = [0, 1].map(|side| is_span(side).then(|| places[side].algebraic_parameter()).flatten());
        let end = |side: usize| {
            let end = if places[side].is_start() { End::First } else { places[side].is_end().then_some(End::Last)? };
            self.end(pair[side], end)
        };
        if let Some(vertex) = [end(0), end(1)].into_iter().flatten().min_by_key(Vertex::cost) {
            return SharedPoint { vertex, parameters, turn: Sign::Zero };
        }
        let (vertex, turn) = match (&parameters, places[0].site()) {
            ([Some(first), _], _) => (on_span(pair[0], first.clone(), point()), -first.toward()),
            ([_, Some(second)], _) => (on_span(pair[1], second.clone(), point()), second.toward()),
            (_, site) => {
                let pass = if let Some(Site::Crossing(_, pass)) = site { pass } else { Pass::Touch };
                let definition = Definition::Crossing { supports: pair, pass, is_float: false };
                let turn = Sign::between(&(pass == Pass::Rightward), &(pass == Pass::Leftward));
                (Vertex { point: unsigned_zeros(point()), definition }, turn)
            }
        };
        SharedPoint { vertex, parameters, turn }
    }
}

fn extreme<'a, S>(end: End) -> Site<'a, S> {
    Site::Extreme(&AXES[if end == End::First { 2 } else { 0 }])
}

impl<S: Scalar> Kernel for Geometry<'_, '_, S> {
    fn supports(&self) -> &List<SupportId, Support> {
        &self.entries.supports
    }

    fn has_curves(&self) -> bool {
        self.entries.has_curves
    }

    #[inline(never)]
    fn end(&self, support: SupportId, end: End) -> Option<Vertex> {
        let curve = self.curve(support);
        let (point, is_float) = match (given_end(curve, end), self.entries.supports[support].span()) {
            (Some(point), _) => (point.nearest(), is_float(point)),
            (None, Some(span)) => return Some(on_span(support, span.end(end), span.end(end).point())),
            (None, None) => (unsigned_zeros(Place::at_end(curve.form(), end)?.point()), false),
        };
        Some(Vertex { point, definition: Definition::End { support, end, is_float } })
    }

    #[inline(never)]
    fn extremes(&self, support: SupportId) -> Vec<Vertex> {
        let form = self.carrier(support);
        let vertex = |end: End| {
            let point = unsigned_zeros(Place::new(form, At::Interior, extreme(end)).point());
            Vertex { point, definition: Definition::Extreme { support, end } }
        };
        if matches!(form, Form::Circle(_)) {
            return vec![vertex(End::Last), vertex(End::First)];
        }
        let is_left = |place: &Place<'_, S>| matches!(place.site(), Some(Site::Extreme(axis)) if axis.x < 0);
        place::extremes(form, Axis::X)
            .iter()
            .map(|place| vertex(if is_left(place) { End::First } else { End::Last }))
            .collect()
    }

    #[inline(never)]
    fn in_floats(&self, support: SupportId) -> Option<Curve> {
        let curve = self.curve(support);
        (curve as &dyn Any).downcast_ref().cloned().or_else(|| curve.cast().ok())
    }

    fn control_count(&self, support: SupportId) -> Option<usize> {
        if let Curve::Bezier(curve) = self.curve(support) { Some(curve.points().len()) } else { None }
    }

    #[inline(never)]
    fn hits(&self, pair: [SupportId; 2], found: &mut SupportHits) {
        let [a, b] = pair.map(|support| self.form(support));
        for hit in if pair[0] == pair[1] { self_hits(a) } else { hits(a, b) } {
            match hit {
                Hit::Point(hit) => {
                    let places = [hit.place(Operand::A), hit.place(Operand::B)];
                    found.points.push(self.shared_point(pair, places, &|| hit.point()));
                }
                Hit::Overlap(overlap) => {
                    found.do_overlap = true;
                    if a.is_freeform() || b.is_freeform() {
                        let [on_a, on_b] =
                            [Operand::A, Operand::B].map(|side| overlap.places(side).into_iter().flatten());
                        for (first, second) in on_a.zip(on_b) {
                            found.points.push(self.shared_point(pair, [first.clone(), second], &|| first.point()));
                        }
                    }
                }
            }
        }
    }

    #[inline(never)]
    fn compare_exactly(&self, axis: Axis, a: &Vertex, b: &Vertex) -> Ordering {
        match (a.is_float(), b.is_float()) {
            (true, _) => self.residue(axis, b).reverse(),
            (_, true) => self.residue(axis, a),
            _ => self.place(a).compare_along(axis, &self.place(b)),
        }
    }

    #[inline(never)]
    fn residue(&self, axis: Axis, vertex: &Vertex) -> Ordering {
        if vertex.is_float() { Ordering::Equal } else { self.place(vertex).compare_to_rounded(axis) }
    }

    #[inline(never)]
    fn coordinates(&self, vertex: &Vertex) -> [Algebraic; 2] {
        self.place(vertex).exact_point().map(Real::to_algebraic).into()
    }

    #[inline(never)]
    fn compare_departures(&self, vertex: &Vertex, pair: [DepartingSupport; 2]) -> Ordering {
        let are_straight = pair.iter().all(|(support, ..)| self.entries.supports[*support].is_straight());
        let [a, b] = pair.map(|(support, heading, parameter)| {
            let form = self.carrier(support);
            // A line leaves all its points alike, so any that a formula gives will do.
            let place = Place::at_end(form, End::First).filter(|_| are_straight).unwrap_or_else(|| self.place(vertex));
            match parameter {
                Some(parameter) => Some(Departure::freeform(parameter.continued(heading.sense()))),
                None => place.departure_along(form, heading).ok(),
            }
        });
        a.cmp(&b)
    }

    #[inline(never)]
    fn chain(&self, support: SupportId) -> Arc<Chain> {
        self.form(support).chain().expect("a support has a length")
    }

    #[inline(never)]
    fn waypoints(&self, support: SupportId, ends: [&Vertex; 2], heading: Heading) -> Vec<Point> {
        self.simple_leg(support, ends, heading).waypoints()
    }
}
