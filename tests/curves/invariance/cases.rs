//! From any bytes to curves on so few points that degenerate pairs are the rule.

use super::model::{Control, Model, Number, Xy, halves, powers, raised, whole};
use crate::choices::Choices;

impl Choices<'_> {
    pub fn share(&mut self) -> Number {
        let (numerator, denominator) = self.pick(&[(1, 2), (1, 2), (1, 4), (3, 4), (1, 3), (5, 8)]);
        whole(numerator) / whole(denominator)
    }

    fn small(&mut self) -> Number {
        whole(self.pick(&[0, 0, 0, 1, 1, -1, -1, 2, -2, 3, 4]))
    }

    /// Now and then a number is off by an ulp, or is far from all the others.
    fn coordinate(&mut self) -> Number {
        match (self.small(), self.below(256)) {
            (small, 250..255) => small + whole(2).pow(-50),
            (small, 255) => small * whole(2).pow(330),
            (small, _) => small,
        }
    }

    fn point(&mut self, is_flat: bool) -> Xy {
        [self.coordinate(), if is_flat { whole(0) } else { self.coordinate() }]
    }

    fn piece(&mut self, start: Xy, end: Xy, is_flat: bool, most_degree: usize) -> Control {
        let inner: Vec<_> = (0..self.below(most_degree)).map(|_| self.point(is_flat)).collect();
        let is_rational = self.chance(5);
        let weighted = |[x, y]: Xy| {
            let weight = whole(if is_rational { self.pick(&[1, 2, 3]) } else { 1 });
            [x * &weight, y * &weight, weight]
        };
        [start].into_iter().chain(inner).chain([end]).map(weighted).collect()
    }

    fn range(&mut self) -> Option<[Number; 2]> {
        self.pick(&[None, None, Some([0, 1]), Some([-1, 1]), Some([-1, 2])]).map(|range| range.map(whole))
    }

    pub fn model(&mut self) -> Model {
        let is_flat = self.chance(4);
        match self.below(10) {
            0..3 => {
                let (start, end) = (self.point(is_flat), self.point(is_flat));
                let most_degree = if self.chance(8) { 4 } else { 3 };
                Model::Pieces(vec![self.piece(start, end, is_flat, most_degree)])
            }
            3..5 => {
                let (mut joints, most_degree): (Vec<_>, _) =
                    ((0..2 + self.below(3)).map(|_| self.point(is_flat)).collect(), self.pick(&[1, 1, 2, 3]));
                joints.push(if self.chance(2) { joints[0].clone() } else { self.point(is_flat) });
                let piece = |ends: &[Xy]| self.piece(ends[0].clone(), ends[1].clone(), is_flat, most_degree);
                Model::Pieces(joints.windows(2).map(piece).collect())
            }
            5 => {
                // Single powers of t make cusps, folds and poles at t = 0.
                let [x, y, w] =
                    self.pick(&[[2, 3, 0], [3, 2, 0], [2, 4, 0], [1, 3, 0], [0, 2, 1], [0, 1, 2], [0, 0, 2]]);
                let term =
                    |power| [power == x, power == y && !is_flat, power == w].map(|is_there| whole(is_there.into()));
                Model::Powers((0..=x.max(y).max(w)).map(term).collect(), self.range())
            }
            6..8 => {
                let is_rational = self.chance(3);
                let count = 2 + self.below(3);
                let term = |power| {
                    let [x, y] = self.point(is_flat);
                    [x, y, if is_rational { self.small() } else { whole(i64::from(power == 0)) }]
                };
                let terms = (0..count).map(term).collect();
                Model::Powers(terms, self.range())
            }
            8 => {
                let radius = whole(self.pick(&[1, 2, 5]));
                let round = [[radius.clone(), whole(0)], [whole(0), radius]];
                let [u, v] = if self.chance(2) { [self.point(false), self.point(false)] } else { round };
                let ends = self.chance(2).then(|| [self.point(false), self.point(false)]);
                Model::Conic([self.point(is_flat), u, v], ends)
            }
            _ => Model::Ray([self.point(is_flat), self.point(is_flat)]),
        }
    }

    /// A shape that often lies along `first`, goes on from it, or is an ulp from that.
    pub fn partner(&mut self, first: &Model) -> Model {
        let related = match (first, self.below(12)) {
            (_, 6) => Some(first.clone()),
            (_, 7) => first.reversed(),
            (Model::Pieces(pieces), 8) => Some(Model::Powers(powers(&pieces[0]), None)),
            (Model::Pieces(pieces), 9) => {
                let mut part = halves(&pieces[0], &self.share())[self.below(2)].clone();
                if self.chance(3) {
                    let index = self.below(part.len());
                    part[index][self.below(2)] += whole(2).pow(-50);
                }
                Some(Model::Pieces(vec![if self.chance(4) { raised(&part) } else { part }]))
            }
            (Model::Pieces(pieces), 10) => {
                // The same end and tangent, and perhaps more.
                let [_, back] = halves(&pieces[pieces.len() - 1], &whole(self.pick(&[2, 0])));
                let mut next: Control = back.into_iter().rev().collect();
                for point in next.iter_mut().skip(1 + self.below(3)) {
                    let [x, y] = self.point(false);
                    *point = [x, y, whole(1)];
                }
                Some(Model::Pieces(vec![next]))
            }
            (Model::Conic(frame, _), 8..11) => {
                Some(Model::Conic(frame.clone(), Some([self.point(false), self.point(false)])))
            }
            (Model::Powers(..), 8..12) => {
                // Through the origin, and perhaps far enough to come close to a pole.
                let ([x, y], reach) =
                    (self.pick(&[[1, 0], [1, 0], [0, 1], [1, 1]]), whole(3).pow(self.pick(&[1, 1, 220])));
                let end = |t: Number| [whole(x) * &t, whole(y) * &t, whole(1)];
                Some(Model::Pieces(vec![vec![end(whole(self.pick(&[-1, 0]))), end(reach)]]))
            }
            _ => None,
        };
        related.unwrap_or_else(|| self.model())
    }
}
