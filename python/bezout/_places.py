"""Exact places on curves, for algorithms that must not round between their steps."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, total_ordering
from typing import Any, Self

from . import _native
from ._errors import InputError
from ._numbers import shown
from ._shape import Shape, ShapeLike, as_shape
from ._types import Axis, Exact, ExactPoint, Heading, Point, PointLike, Side


class Meeting:
    """The hits of two shapes, or of one with itself. It is pickled as its shapes."""

    def __init__(self, a: Shape, b: Shape | None) -> None:
        self.a, self.b = a, b
        self.handle = _native.Hits(a._handle, None if b is None else b._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        return Meeting, (self.a, self.b)

    def place(self, index: int, operand: int, end: int = 0) -> "Place | None":
        """A hit, or an end of one, on the first or second shape."""
        shape = self.b if operand and self.b is not None else self.a
        return Place._found(shape, ("of_hit", self, index, operand, end))


def _handle(locator: tuple[Any, ...]) -> _native.Place:
    method, source, *arguments = locator
    handle: _native.Place = getattr(_native.Place, method)(
        source.handle if isinstance(source, Meeting) else source._handle, *arguments
    )
    return handle


@total_ordering
@dataclass(frozen=True, eq=False)
class Place:
    """An exact place on a shape. Places on one shape compare by their order along it, whatever made them."""

    shape: Shape
    point: Point
    parameter: float | None
    is_start: bool
    is_end: bool
    _locator: tuple[Any, ...] = field(repr=False)

    @classmethod
    def _found(cls, shape: Shape, locator: tuple[Any, ...]) -> Self | None:
        fields = _handle(locator).fields()
        return cls(shape, *fields, _locator=locator) if fields else None

    @classmethod
    def at(cls, shape: ShapeLike, point: PointLike) -> Self | None:
        """The first place where a shape passes a point exactly, if it does."""
        shape = as_shape(shape)
        return cls._found(shape, ("of_point", shape, as_shape(point).start))

    @classmethod
    def start_of(cls, shape: ShapeLike) -> Self | None:
        """Where a shape starts, if it does."""
        shape = as_shape(shape)
        return cls._found(shape, ("of_end", shape, 0))

    @classmethod
    def end_of(cls, shape: ShapeLike) -> Self | None:
        """Where a shape ends, if it does."""
        shape = as_shape(shape)
        return cls._found(shape, ("of_end", shape, 1))

    @classmethod
    def extremes_of(cls, shape: ShapeLike, axis: Axis) -> list[Self]:
        """Where a shape turns back along an axis. Between them it is monotone."""
        shape = as_shape(shape)
        found = enumerate(_native.Place.extremes(shape._handle, axis))
        return [cls(shape, *fields, _locator=("of_extreme", shape, axis, index)) for index, fields in found]

    @cached_property
    def _handle(self) -> _native.Place:
        return _handle(self._locator)

    @property
    def exact_point(self) -> ExactPoint:
        """Each coordinate as a `Fraction`, or if it is none, as an `Irrational`."""
        return self._handle.exact_point()

    @property
    def exact_parameter(self) -> Exact | None:
        """The parameter in the same way, unless it is an angle or the shape is implicit."""
        return self._handle.exact_parameter()

    def compare(self, other: "Place", axis: Axis) -> int:
        """The sign of one of its coordinates less that of a place on any shape."""
        return self._handle.compare(_place(other)._handle, axis)

    def is_at(self, other: "Place") -> bool:
        """Whether a place on any shape is the same point."""
        return self.compare(other, "x") == 0 and self.compare(other, "y") == 0

    def compare_to_rounded(self, axis: Axis) -> int:
        """The sign of an exact coordinate less its value in `point`."""
        return self._handle.compare_to_rounded(axis)

    def side_of(self, shape: ShapeLike) -> Side:
        """The side that it is on, of another shape's whole line, circle or implicit curve."""
        return self._handle.side_of(as_shape(shape)._handle)

    def curve_to(self, other: "Place") -> Shape:
        """The part of its shape from here to another place, rounded."""
        return Shape._of(self._handle.curve_to(self._on_same_shape(other)))

    def departure(self, heading: Heading = "forward", along: ShapeLike | None = None) -> "Departure | None":
        """Its shape as it leaves here, unless that ends here; or else another shape that passes this point."""
        departure = Departure(self, heading, None if along is None else as_shape(along))
        return departure if self._handle.departs(*departure._way[1:]) else None

    def _on_same_shape(self, other: "Place") -> _native.Place:
        if self.shape != _place(other).shape:
            raise InputError("the places are on different shapes")
        return other._handle

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Place):
            return NotImplemented
        return self.shape == other.shape and self._handle.compare(other._handle, None) == 0

    def __lt__(self, other: "Place") -> bool:
        if not isinstance(other, Place):
            return NotImplemented
        return self._handle.compare(self._on_same_shape(other), None) < 0

    def __hash__(self) -> int:
        return hash(self.point)

    def __reduce__(self) -> tuple[Any, ...]:
        return Place, (self.shape, self.point, self.parameter, self.is_start, self.is_end, self._locator)


def _place(value: object) -> Place:
    if not isinstance(value, Place):
        raise TypeError(f"expected a Place, found {shown(value)}")
    return value


@total_ordering
@dataclass(frozen=True, eq=False)
class Departure:
    """A curve as it leaves a place. Those from one point sort counter-clockwise from +x, tangent or not."""

    place: Place
    heading: Heading
    along: Shape | None

    @property
    def _way(self) -> tuple[_native.Place, _native.Curve | None, str]:
        return self.place._handle, None if self.along is None else self.along._handle, self.heading

    def __eq__(self, other: object) -> bool:
        return _native.compare_departures(self._way, other._way) == 0 if isinstance(other, Departure) else False

    def __lt__(self, other: "Departure") -> bool:
        return _native.compare_departures(self._way, other._way) < 0 if isinstance(other, Departure) else NotImplemented


@dataclass(frozen=True)
class Leg:
    """The exact stretch of a line or circle between two places, which may be places on other shapes."""

    shape: Shape
    start: Place
    end: Place
    heading: Heading = "forward"

    def __post_init__(self) -> None:
        _native.leg(self._stretch)

    @property
    def _stretch(self) -> tuple[_native.Curve, _native.Place, _native.Place, str]:
        return as_shape(self.shape)._handle, _place(self.start)._handle, _place(self.end)._handle, self.heading

    @property
    def turn(self) -> int:
        """1 if it runs counter-clockwise, -1 if clockwise, and 0 if it is straight."""
        return _native.leg(self._stretch)[0]

    @property
    def waypoints(self) -> list[Point]:
        """The points between its ends that write it as arcs through three points."""
        return _native.leg(self._stretch)[1]


def signed_area(rings: Iterable[Iterable[Leg]]) -> float:
    """The nearest float to the area inside closed rings of legs: positive where they run counter-clockwise."""

    def stretch(leg: object) -> tuple[_native.Curve, _native.Place, _native.Place, str]:
        if not isinstance(leg, Leg):
            raise TypeError(f"expected a Leg, found {shown(leg)}")
        return leg._stretch

    return _native.signed_area([[stretch(leg) for leg in ring] for ring in rings])
