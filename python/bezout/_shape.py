"""What every shape in the plane can do."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, TypeAlias

import numpy as np

from . import _geo, _native
from ._affine import Affine, map_handle
from ._arrays import points
from ._errors import InputError
from ._numbers import rounded as nearest
from ._numbers import shown
from ._picture import picture
from ._types import Bounds, Exact, ExactPoint, GivenPoint, NumberLike, Point, PointLike, Side
from ._value import Defined


class BezoutCount(NamedTuple):
    """How the m·n intersections of two whole curves are made up, with multiplicity."""

    real: int
    complex: int
    at_infinity: int


@dataclass(frozen=True)
class Closest:
    """The point of a segment, ray or line that is nearest to another, and the side that the other is on."""

    point: Point
    parameter: float
    distance: float
    side: Side
    _asked: "tuple[Shape, Any]" = field(repr=False, compare=False)

    @cached_property
    def _exact(self) -> tuple[ExactPoint, Exact, Exact]:
        return self._asked[0]._handle.exact_closest(self._asked[1])

    @property
    def exact_point(self) -> ExactPoint:
        """Its coordinates, which are fractions."""
        return self._exact[0]

    @property
    def exact_parameter(self) -> Exact:
        """A fraction."""
        return self._exact[1]

    @property
    def exact_distance(self) -> Exact:
        """A fraction, or the square root of one."""
        return self._exact[2]

    def __reduce__(self) -> tuple[Any, ...]:
        return self._asked[0].closest, self._asked[1:]


class Shape(Defined):
    """A curve in the plane. It cannot be changed, and equals a shape of the same form with the same numbers."""

    _handle: _native.Curve
    _CLASSES: ClassVar[dict[str, type[Any]]] = {}

    def __init__(self) -> None:
        raise TypeError("Shape is a base class; make a Segment, a Circle or the like")

    def _define(self, form: str, *arguments: Any) -> None:
        vars(self)["_handle"] = _native.Curve(form, arguments)

    def _end(self, which: int) -> GivenPoint | None:
        place = _native.Place.of_end(self._handle, which)
        fields = place.fields()
        if fields and not self._handle.is_float():
            x, y = place.exact_point()
            if isinstance(x, Fraction) and isinstance(y, Fraction):
                return x, y
        return fields[0] if fields else None

    @property
    def start(self) -> GivenPoint | None:
        """Its first point, if it has one. One that is not among its own numbers may be rounded."""
        return self._end(0)

    @property
    def end(self) -> GivenPoint | None:
        """Its last point, if it has one."""
        return self._end(1)

    @property
    def domain(self) -> tuple[float, float]:
        """The first and the last parameter."""
        return self._handle.domain()

    @property
    def bounds(self) -> Bounds:
        """A box that is never too small, as (min x, min y, max x, max y)."""
        low, high = self._handle.bounds()
        return (*low, *high)

    @property
    def is_point(self) -> bool:
        """Whether it never moves."""
        return self._handle.is_point()

    def intersects(self, other: "ShapeLike") -> bool:
        """Whether the two have a common point."""
        return self._handle.intersects(as_shape(other)._handle)

    def contains(self, point: PointLike) -> bool:
        """Whether a point is exactly on the curve."""
        return self._handle.contains(point)

    def parameter_of(self, point: PointLike) -> float | None:
        """The parameter at a point, if that is exactly on the curve."""
        fields = _native.Place.of_point(self._handle, point).fields()
        return fields[1] if fields else None

    def side_of(self, point: PointLike) -> Side:
        """The side of its whole line, circle or implicit curve that a point is on."""
        return self._handle.side_of(point)

    def is_parallel_to(self, other: "ShapeLike") -> bool:
        """Whether two segments, rays or lines have the same or opposite directions."""
        return self._handle.is_parallel_to(as_shape(other)._handle)

    def closest(self, point: PointLike) -> Closest:
        """The point of a segment, ray or line that is nearest to `point`."""
        found = self._handle.closest(point)
        return Closest(*found, _asked=(self, _native.Curve("Segment", (point, point)).definition()[1][0]))

    def point_at(self, t: NumberLike) -> Point:
        """The point at the float nearest to `t`."""
        return self._handle.point_at(nearest(t))

    def tangent_at(self, t: NumberLike) -> Point:
        """The direction of travel there, of unit length."""
        return self._handle.tangent_at(nearest(t))

    def sub_curve(self, start: NumberLike, end: NumberLike) -> "Shape":
        """The part between two parameters, rounded."""
        return Shape._of(self._handle.sub_curve(nearest(start), nearest(end)))

    def beziers(self, start: NumberLike | None = None, end: NumberLike | None = None) -> "list[Shape]":
        """The part between two parameters, or else the whole, as rounded Bézier curves."""
        ends = [nearest(own if t is None else t) for t, own in zip((start, end), self.domain, strict=True)]
        return [Shape._of(handle) for handle in self._handle.beziers(*ends)]

    def implicitize(self) -> "Shape":
        """The `Implicit` curve that it lies on."""
        return Shape._of(self._handle.implicitize())

    def bezout_count(self, other: "Shape") -> BezoutCount | None:
        """Sorts the intersections of its whole curve with that of `other`, unless the two are one."""
        counts = self._handle.bezout_count(as_shape(other).implicitize()._handle)
        return BezoutCount(*counts) if counts else None

    def rounded(self) -> "Shape":
        """With each of its numbers the nearest float."""
        return Shape._of(self._handle.rounded())

    def reversed(self) -> "Shape":
        """The same points in the other order. A circle becomes an `Ellipse`, since circles run only one way."""
        return Shape._of(self._handle.reversed())

    def transformed(self, affine: Affine, *, rounded: bool = False) -> "Shape":
        """The exact image, in fractions if need be; or with `rounded`, in the nearest floats."""
        return Shape._of(self._handle.transformed(map_handle(affine), rounded))

    def split_at(self, t: NumberLike, *, rounded: bool = False) -> "tuple[Shape, Shape]":
        """The exact parts before and after a parameter, which must not be an angle."""
        before, after = self._handle.split_at(t, rounded)
        return Shape._of(before), Shape._of(after)

    def split_at_point(self, point: PointLike, *, rounded: bool = False) -> "tuple[Shape, Shape]":
        """The exact parts before and after a point that is exactly on the curve."""
        before, after = self._handle.split_at_point(point, rounded)
        return Shape._of(before), Shape._of(after)

    def _corners(self) -> tuple[Point, ...]:
        """Those of a segment or a polyline, rounded."""
        form, arguments = self.rounded()._definition
        if form not in ("Segment", "Path.polyline"):
            raise InputError(f"GeoJSON and shapely hold no {type(self).__name__}, only segments", "unsupported")
        return tuple(arguments if form == "Segment" else arguments[0])

    def _repr_svg_(self) -> str:
        ends = [end for which in (0, 1) if (end := _native.Place.of_end(self._handle, which).fields())]
        return picture(type(self).__name__, [self._handle], [end[0] for end in ends])


ShapeLike: TypeAlias = Shape | PointLike


def as_shape(value: Any) -> Shape:
    """A shape as it is; a point as a segment of no length; a shapely line as a segment or a polyline."""
    if isinstance(value, Shape):
        return value
    geometry = _geo.geometry_of(value)
    if geometry is None and isinstance(value, (tuple, list, np.ndarray)):
        return Shape._of(_native.Curve("Segment", (value, value)))
    if geometry is None:
        raise TypeError(f"expected a shape in the plane, a point or a shapely line, found {shown(value)}")
    match list(_geo.parts(geometry)):
        case [("Point", position)]:
            return as_shape(tuple(position[:2]))
        case [("LineString" | "LinearRing", line)]:
            return polyline(_geo.flat(line))
        case []:
            raise InputError("the geometry is empty")
    raise TypeError(f"a {geometry['type']} is not one curve; take its lines or rings one by one")


def polyline(corners: Any) -> Shape:
    """A segment if there are two corners, and otherwise a path."""
    handle = _native.Curve("Path.polyline", (points(corners, 2),))
    return Shape._of(handle.pieces()[0] if handle.domain()[1] == 1 else handle)
