//! Laws that the hits obey whatever the formulas are. The seeded tests and the fuzzers share them.
//!
//! Each law rewrites a case in a way that keeps its points, and panics if the answer changes.

mod answer;
mod cases;
mod model;

use bezout::{Contact, Curve, Direction, Implicit, Point, Shape};

use crate::choices::Choices;
use answer::{Answer, Detail};
use model::{Model, Number, Xy, halves, parametric, projected, raised, whole};

#[derive(Clone, Copy, Debug)]
pub enum Law {
    Swap,
    Reverse,
    Reparametrize,
    Split,
    RaiseDegree,
    Restart,
    Symmetry,
    OtherForm,
    Implicitize,
}

impl Law {
    pub const ALL: [Self; 9] = [
        Self::Swap,
        Self::Reverse,
        Self::Reparametrize,
        Self::Split,
        Self::RaiseDegree,
        Self::Restart,
        Self::Symmetry,
        Self::OtherForm,
        Self::Implicitize,
    ];

    /// Checks the case that `bytes` choose. `None` if they choose none that this law applies to.
    pub fn check(self, bytes: &[u8]) -> Option<()> {
        let mut choices = Choices(bytes.iter());
        let a = choices.model();
        let b = (!choices.chance(4)).then(|| choices.partner(&a));
        let detail = match &b {
            // The two passes may change places.
            None => Detail::Contacts,
            Some(_) => choices.pick(&[Detail::Classes, Detail::Classes, Detail::Sides]),
        };
        let curves = (a.curve()?, if let Some(b) = &b { Some(b.curve()?) } else { None });
        let mut case = Case { law: self, choices, a, b, curves, detail };
        match self {
            Self::Swap => case.swap(),
            Self::Reverse => case.reverse(),
            Self::Reparametrize => case.reparametrize(),
            Self::Split => case.split(),
            Self::RaiseDegree => case.raise_degree(),
            Self::Restart => case.restart(),
            Self::Symmetry => case.symmetry(),
            Self::OtherForm => case.other_form(),
            Self::Implicitize => case.implicitize(),
        }
    }
}

/// Two shapes, or one that is tested against itself.
struct Case<'a> {
    law: Law,
    choices: Choices<'a>,
    a: Model,
    b: Option<Model>,
    curves: (Curve<Number>, Option<Curve<Number>>),
    detail: Detail,
}

impl Case<'_> {
    fn answer(&self) -> Answer {
        Answer::new(&self.curves.0, self.curves.1.as_ref(), self.detail)
    }

    fn expect(&self, expected: &Answer, a: &Curve<Number>, b: Option<&Curve<Number>>) -> Option<()> {
        let [expected, found] =
            [expected, &Answer::new(a, b, self.detail)].map(|answer| answer.normalized(self.detail));
        let show =
            |a: &Curve<Number>, b: Option<&Curve<Number>>| format!("{:?}\n{:?}", a.rounded(), b.map(Shape::rounded));
        assert!(
            expected == found,
            "{:?} fails.\n{}\ngive {expected:#?}, but\n{}\ngive {found:#?}",
            self.law,
            show(&self.curves.0, self.curves.1.as_ref()),
            show(a, b)
        );
        Some(())
    }

    /// Expects the same answer with `a` for the first shape.
    fn expect_same(&self, a: &Curve<Number>) -> Option<()> {
        self.expect(&self.answer(), a, self.curves.1.as_ref())
    }

    fn swap(&mut self) -> Option<()> {
        let b = self.curves.1.as_ref()?;
        let mut expected = self.answer();
        expected.points.iter_mut().for_each(|touch| touch.sides.reverse());
        self.expect(&expected, b, Some(&self.curves.0))
    }

    fn reverse(&mut self) -> Option<()> {
        let reversed = self.a.reversed()?.curve()?;
        let mut expected = self.answer();
        for touch in &mut expected.points {
            touch.sides[0].reverse();
            touch.sides[1] = touch.sides[1].map(|side| side.map(|side| -side));
        }
        for (_, direction) in &mut expected.overlaps {
            *direction = if *direction == Direction::Same { Direction::Opposite } else { Direction::Same };
        }
        self.expect(&expected, &reversed, self.curves.1.as_ref())
    }

    fn reparametrize(&mut self) -> Option<()> {
        let offset = whole(self.choices.pick(&[1, -1, 2, 0])) * self.choices.pick(&[whole(1), whole(1) / whole(2)]);
        let scale = whole(self.choices.pick(&[1, 2, 3]));
        self.expect_same(&self.a.reparametrized(&offset, &scale).curve()?)
    }

    fn split(&mut self) -> Option<()> {
        let at = self.choices.share();
        let split = match &self.a {
            // Split, such a Bézier curve would become closed.
            Model::Pieces(pieces) if pieces.len() == 1 && self.a.is_closed() => return None,
            Model::Pieces(pieces) => {
                let (mut pieces, index) = (pieces.clone(), self.choices.below(pieces.len()));
                let [left, right] = halves(&pieces[index], &at);
                if projected(&right[0]) == projected(&right[1]) {
                    // A cusp at a joint is a corner.
                    self.detail = Detail::Points;
                }
                pieces.splice(index..=index, [left, right]);
                Model::Pieces(pieces).curve()?
            }
            Model::Powers(terms, Some([from, to])) => {
                let middle = from + (to - from) * at;
                let parts =
                    [[from, &middle], [&middle, to]].map(|range| parametric(terms, Some(range.map(Number::clone))));
                let path = bezout::Path::new(parts.into_iter().collect::<Option<Vec<_>>>()?).ok()?;
                self.detail = Detail::Points;
                (!path.start()?.is_at(&path.end()?)).then(|| path.clone().into())?
            }
            _ => return None,
        };
        self.expect_same(&split)
    }

    fn raise_degree(&mut self) -> Option<()> {
        let raised = match &self.a {
            Model::Pieces(pieces) => Model::Pieces(pieces.iter().map(raised).collect()),
            // Times t, which cancels.
            Model::Powers(terms, range) => {
                Model::Powers([[0, 0, 0].map(whole)].into_iter().chain(terms.iter().cloned()).collect(), range.clone())
            }
            _ => return None,
        };
        self.expect_same(&raised.curve()?)
    }

    fn restart(&mut self) -> Option<()> {
        let Model::Pieces(mut pieces) = self.a.clone() else { return None };
        (pieces.len() > 1 && self.a.is_closed()).then_some(())?;
        let steps = 1 + self.choices.below(pieces.len() - 1);
        pieces.rotate_left(steps);
        let restarted = Model::Pieces(pieces).curve()?;
        // Overlaps are cut at the seam, so only points keep their contacts.
        self.detail = Detail::Points;
        self.expect_same(&restarted)?;
        self.detail = Detail::Contacts;
        let overlaps = Answer::new(&restarted, self.curves.1.as_ref(), self.detail).overlaps;
        self.expect(&Answer { overlaps, ..self.answer() }, &restarted, self.curves.1.as_ref())
    }

    fn symmetry(&mut self) -> Option<()> {
        let (axis, signs) = (self.choices.below(2), [(); 2].map(|()| self.choices.pick(&[1, -1])));
        let exponent = self.choices.pick(&[0, 0, 1, -20, 200]);
        let exact =
            |point: &Xy| [0, 1].map(|index| &point[index ^ axis] * whole(signs[index]) * whole(2).pow(exponent));
        let rounded = |point: Point| {
            [0, 1].map(|index| [point.x, point.y][index ^ axis] * signs[index] as f64 * 2_f64.powi(exponent)).into()
        };
        let answer = self.answer();
        // Rounding commutes with a scale only within the normal range.
        let is_safe =
            |point: &Point| [point.x, point.y].iter().all(|part| *part == 0.0 || (1e-200..1e200).contains(&part.abs()));
        let mut points = answer
            .points
            .iter()
            .map(|touch| &touch.point)
            .chain(answer.overlaps.iter().flat_map(|(ends, _)| ends.iter().flatten()));
        points.all(is_safe).then_some(())?;
        let mut expected = answer.mapped(rounded);
        if (signs[0] == signs[1]) == (axis == 1) {
            let sides = expected.points.iter_mut().flat_map(|touch| touch.sides.as_flattened_mut());
            sides.for_each(|side| *side = side.map(|side| -side));
        }
        let b = self.b.as_ref().and_then(|b| b.mapped(&exact).curve());
        self.expect(&expected, &self.a.mapped(&exact).curve()?, b.as_ref())
    }

    fn other_form(&mut self) -> Option<()> {
        let forms = Some(self.a.other_forms()).filter(|forms| !forms.is_empty())?;
        let form = self.choices.pick(&forms);
        self.expect_same(&form)
    }

    fn implicitize(&mut self) -> Option<()> {
        let (Some(b), Some(curve)) = (&self.b, &self.curves.1) else { return self.implicit_crossings() };
        self.detail = Detail::Contacts;
        if let Some(equation) = b.whole_equation() {
            return self.expect(&self.answer(), &self.curves.0, Some(&equation));
        }
        let equation = curve.implicitize().ok()?;
        self.count_survives_squaring(&equation);
        let (part, all) = (self.answer(), Answer::new(&self.curves.0, Some(&equation.into()), self.detail));
        let is_found = |point| all.points.iter().any(|touch| touch.point == point);
        let holds = !all.overlaps.is_empty()
            || (part.overlaps.is_empty() && part.points.iter().all(|touch| is_found(touch.point)));
        assert!(holds, "{:?} gives {part:?}, but the second's whole curve gives {all:?}", self.curves);
        Some(())
    }

    /// Bézout's count is that of the curve, however often the parameter runs over it.
    fn count_survives_squaring(&self, equation: &Implicit<Number>) {
        if let Model::Powers(terms, _) = &self.a {
            let spread = terms.iter().flat_map(|term| [term.clone(), [0, 0, 0].map(whole)]).collect();
            let squared = parametric(&spread, None).expect("it moves as the curve does");
            assert_eq!(squared.bezout_count(equation), self.curves.0.bezout_count(equation), "{:?}", self.curves);
        }
    }

    /// A curve's own crossings are among those of its equation.
    fn implicit_crossings(&self) -> Option<()> {
        let all = Answer::new(&self.curves.0.implicitize().ok()?.into(), None, self.detail);
        for touch in self.answer().points.iter().filter(|touch| touch.contact == Contact::Transversal) {
            assert!(all.points.iter().any(|other| other.point == touch.point), "{:?}: {touch:?}, {all:?}", self.curves);
        }
        Some(())
    }
}
