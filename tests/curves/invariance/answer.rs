//! What an answer says that does not depend on how the shapes are written.

use bezout::{
    Class, Contact, Curve, Direction, Hit, Hits, Operand, Point, Scalar, Shape, Side, intersect, self_intersect,
};

use super::model::Number;

#[derive(Clone, Debug, PartialEq)]
pub struct Touch {
    pub point: Point,
    pub contact: Contact,
    pub multiplicity: Option<u32>,
    pub class: Class,
    /// For each shape, before and after.
    pub sides: [[Option<Side>; 2]; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Answer {
    pub points: Vec<Touch>,
    pub overlaps: Vec<([Option<Point>; 2], Direction)>,
}

/// How much of an answer a change must keep.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Detail {
    /// The isolated points, and the overlaps up to where they are cut.
    Points,
    /// Each overlap, and the contact at each point.
    Contacts,
    /// Also ends and directions.
    Classes,
    Sides,
}

fn summary<S: Scalar>(hits: Hits<'_, S>, detail: Detail) -> Answer {
    let (mut answer, mut reached) = (Answer::default(), None);
    for hit in hits {
        let first = match &hit {
            Hit::Point(hit) => {
                let sides = [Operand::A, Operand::B].map(|operand| {
                    let sides = (detail == Detail::Sides).then(|| hit.sides(operand));
                    sides.map_or([None; 2], |sides| [sides.before, sides.after])
                });
                let (contact, multiplicity, class) = (hit.contact(), hit.multiplicity(), hit.class());
                answer.points.push(Touch { point: hit.point(), contact, multiplicity, class, sides });
                Some(hit.place(Operand::A))
            }
            Hit::Overlap(overlap) => {
                if let ([Some(from), Some(to)], Ok(curve)) = (overlap.points(), overlap.curve()) {
                    let ends = [curve.start(), curve.end()].map(|end| end.map(|end| end.point()));
                    // An arc within an ulp of a full turn is rounded to one.
                    let to = if matches!(curve, Curve::Arc(_)) && ends[0] == ends[1] { from } else { to };
                    assert!(ends == [Some(from), Some(to)] || ends == [Some(to), Some(from)], "{curve:?} for {hit:?}");
                }
                answer.overlaps.push((overlap.points(), overlap.direction()));
                None
            }
        };
        if let Some(place) = first.filter(|place| place.parameter().is_some()) {
            assert!(reached.replace(place.clone()).is_none_or(|before| before <= place), "{hit:?} is out of order");
        }
    }
    answer
}

impl Answer {
    /// In floats where they hold both shapes, so that the float tier is tested too. With no second
    /// shape, the hits of the first with itself.
    pub fn new(a: &Curve<Number>, b: Option<&Curve<Number>>, detail: Detail) -> Self {
        match (a.cast::<f64>(), b.map(Shape::cast::<f64>)) {
            (Ok(a), Some(Ok(b))) => summary(intersect(&a, &b), detail),
            (Ok(a), None) => summary(self_intersect(&a), detail),
            _ => summary(b.map_or_else(|| self_intersect(a), |b| intersect(a, b)), detail),
        }
    }

    pub fn mapped(mut self, map: impl Fn(Point) -> Point) -> Self {
        self.points.iter_mut().for_each(|touch| touch.point = map(touch.point));
        self.overlaps.iter_mut().for_each(|(ends, _)| *ends = ends.map(|end| end.map(&map)));
        self
    }

    /// Text that is the same just if two answers agree in that much detail.
    pub fn normalized(&self, detail: Detail) -> Vec<String> {
        let spot = |point: &Point| format!("{:?}", [point.x + 0.0, point.y + 0.0]);
        let point = |touch: &Touch| match detail {
            Detail::Points => spot(&touch.point),
            Detail::Contacts => format!("{} {:?} {:?}", spot(&touch.point), touch.contact, touch.multiplicity),
            _ => format!("{} {:?}", spot(&touch.point), (touch.contact, touch.multiplicity, touch.class, touch.sides)),
        };
        let mut lines: Vec<_> = self.points.iter().map(point).collect();
        if detail == Detail::Points {
            // Cutting an overlap adds one end twice.
            let ends: Vec<_> = self.overlaps.iter().flat_map(|(ends, _)| ends.iter().flatten().map(spot)).collect();
            let mut odd: Vec<_> =
                ends.iter().filter(|end| ends.iter().filter(|other| other == end).count() % 2 == 1).collect();
            odd.sort();
            odd.dedup();
            lines.extend(odd.into_iter().map(|end| format!("an overlap ends at {end}")));
            lines.push(format!("overlaps: {}", !self.overlaps.is_empty()));
        } else {
            for (ends, direction) in &self.overlaps {
                let mut ends = ends.map(|end| end.as_ref().map(spot));
                ends.sort();
                lines.push(format!("overlap {ends:?} {:?}", (detail > Detail::Contacts).then_some(direction)));
            }
        }
        lines.sort();
        lines
    }
}
