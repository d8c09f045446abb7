"""Points and lines of the projective plane, in which parallel lines meet."""

from dataclasses import dataclass
from fractions import Fraction

from . import _native
from ._numbers import shown
from ._shapes import Line
from ._types import NumberLike


def _coordinates(value: object, kind: type) -> tuple[int, ...]:
    if not isinstance(value, kind):
        raise TypeError(f"expected a {kind.__name__}, found {shown(value)}")
    return tuple(vars(value).values())


@dataclass(frozen=True, init=False)
class HomogeneousPoint:
    """The point (x/w, y/w), held as integers in lowest terms. With w = 0 it is at infinity."""

    x: int
    y: int
    w: int

    def __init__(self, x: NumberLike, y: NumberLike, w: NumberLike = 1) -> None:
        vars(self).update(zip("xyw", _native.lowest_terms((x, y, w)), strict=True))

    def join(self, other: "HomogeneousPoint") -> "HomogeneousLine | None":
        """The line through both points, unless they are one."""
        line = _native.join((self.x, self.y, self.w), _coordinates(other, HomogeneousPoint))
        return HomogeneousLine(*line) if line else None

    def to_point(self) -> tuple[Fraction, Fraction] | None:
        """The ordinary point, unless it is at infinity."""
        return (Fraction(self.x, self.w), Fraction(self.y, self.w)) if self.w else None


@dataclass(frozen=True, init=False)
class HomogeneousLine:
    """The line ax + by + cw = 0, held as integers in lowest terms."""

    a: int
    b: int
    c: int

    def __init__(self, a: NumberLike, b: NumberLike, c: NumberLike) -> None:
        vars(self).update(zip("abc", _native.lowest_terms((a, b, c)), strict=True))

    def meet(self, other: "HomogeneousLine") -> HomogeneousPoint | None:
        """The common point, unless the lines are one."""
        point = _native.join((self.a, self.b, self.c), _coordinates(other, HomogeneousLine))
        return HomogeneousPoint(*point) if point else None

    def contains(self, point: HomogeneousPoint) -> bool:
        """Whether a point is on it."""
        x, y, w = _coordinates(point, HomogeneousPoint)
        return self.a * x + self.b * y + self.c * w == 0

    def to_line(self) -> Line | None:
        """The ordinary line, unless this is the line at infinity."""
        return Line.from_coefficients(self.a, self.b, self.c) if self.a or self.b else None
