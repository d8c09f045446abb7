"""The shapes in space. Each has its constructor's arguments as attributes."""

import itertools
from typing import Any, ClassVar, Literal, Self, overload

from .. import _native
from .._arrays import points as as_points
from .._types import Exact, GivenPoint3, Number, NumberLike, PointLike, PointsLike
from .._value import Argument
from ._shape import Linear, Reversible, Shadow, Solid, as_shape
from ._sketch import sketch


class Segment(Linear, Reversible):
    """From `start`, at parameter 0, to `end`, at 1. The two may be one point."""

    _FORMS: ClassVar = {"Segment": "start end"}
    start = Argument[GivenPoint3]()
    end = Argument[GivenPoint3]()

    def __init__(self, start: PointLike, end: PointLike) -> None:
        self._define("Segment", start, end)

    def split_at(self, t: NumberLike, *, rounded: bool = False) -> tuple[Self, Self]:
        """The exact parts before and after a parameter between 0 and 1."""
        before, after = self._handle.split_at(t, rounded)
        return self._holding(before), self._holding(after)


class Ray(Linear):
    """The points `origin + t * direction`, from t = 0 up."""

    _FORMS: ClassVar = {"Ray": "origin direction"}
    origin = Argument[GivenPoint3]()
    direction = Argument[GivenPoint3]()

    def __init__(self, origin: PointLike, direction: PointLike) -> None:
        self._define("Ray", origin, direction)


class Line(Linear, Reversible):
    """The points `origin + t * direction`."""

    _FORMS: ClassVar = {"Line": "origin direction", "Line.through": "first second"}
    origin = Argument[GivenPoint3 | None]()
    direction = Argument[GivenPoint3 | None]()
    first = Argument[GivenPoint3 | None]()
    second = Argument[GivenPoint3 | None]()

    def __init__(self, origin: PointLike, direction: PointLike) -> None:
        self._define("Line", origin, direction)

    @classmethod
    def through(cls, first: PointLike, second: PointLike) -> Self:
        """At `first` for parameter 0, and at `second` for 1."""
        return cls._holding(_native.SpaceShape("Line.through", (first, second)))


class Plane(Reversible):
    """The plane ax + by + cz + d = 0."""

    _FORMS: ClassVar = {"Plane": "a b c d", "Plane.through": "first second third"}
    a = Argument[Number | None]()
    b = Argument[Number | None]()
    c = Argument[Number | None]()
    d = Argument[Number | None]()
    first = Argument[GivenPoint3 | None]()
    second = Argument[GivenPoint3 | None]()
    third = Argument[GivenPoint3 | None]()

    def __init__(self, a: NumberLike, b: NumberLike, c: NumberLike, d: NumberLike) -> None:
        self._define("Plane", a, b, c, d)

    @classmethod
    def through(cls, first: PointLike, second: PointLike, third: PointLike) -> Self:
        """The plane of three points, which turn counter-clockwise as seen from its positive side."""
        return cls._holding(_native.SpaceShape("Plane.through", (first, second, third)))

    def side_of(self, point: PointLike) -> int:
        """The sign of its equation at a point."""
        return self._handle.side_of(point)

    @overload
    def signed_distance(self, point: PointLike, *, exact: Literal[False] = False) -> float: ...
    @overload
    def signed_distance(self, point: PointLike, *, exact: Literal[True]) -> Exact: ...
    def signed_distance(self, point: PointLike, *, exact: bool = False) -> Any:
        """The distance to a point, with the sign of `side_of`."""
        return self._handle.signed_distance(point, exact)

    def relation(self, other: "Plane") -> Literal["crossing", "parallel", "same"]:
        """How two planes lie."""
        return self._handle.relation(as_shape(other)._handle)  # type: ignore[no-any-return]


class Triangle(Reversible):
    """A filled triangle. With no area, it is the segment or point that it covers."""

    _FORMS: ClassVar = {"Triangle": "a b c"}
    a = Argument[GivenPoint3]()
    b = Argument[GivenPoint3]()
    c = Argument[GivenPoint3]()

    def __init__(self, a: PointLike, b: PointLike, c: PointLike) -> None:
        self._define("Triangle", a, b, c)


class Sphere(Solid):
    """A surface to `intersect`, and otherwise a ball."""

    _FORMS: ClassVar = {"Sphere": "center radius"}
    center = Argument[GivenPoint3]()
    radius = Argument[Number]()

    def __init__(self, center: PointLike, radius: NumberLike) -> None:
        self._define("Sphere", center, radius)


class Capsule(Solid):
    """The points within `radius` of a segment."""

    _FORMS: ClassVar = {"Capsule": "start end radius"}
    start = Argument[GivenPoint3]()
    end = Argument[GivenPoint3]()
    radius = Argument[Number]()

    def __init__(self, start: PointLike, end: PointLike, radius: NumberLike) -> None:
        self._define("Capsule", start, end, radius)


class Cylinder(Solid):
    """A solid cylinder, with flat caps at `start` and `end`."""

    _FORMS: ClassVar = {"Cylinder": "start end radius", "Cylinder.centered": "center axis radius height"}
    start = Argument[GivenPoint3 | None]()
    end = Argument[GivenPoint3 | None]()
    center = Argument[GivenPoint3 | None]()
    axis = Argument[GivenPoint3 | None]()
    radius = Argument[Number]()
    height = Argument[Number | None]()

    def __init__(self, start: PointLike, end: PointLike, radius: NumberLike) -> None:
        self._define("Cylinder", start, end, radius)

    @classmethod
    def centered(cls, center: PointLike, axis: PointLike, radius: NumberLike, height: NumberLike) -> Self:
        """With its caps `height / 2` to either side of `center`, along an axis of any length."""
        return cls._holding(_native.SpaceShape("Cylinder.centered", (center, axis, radius, height)))

    def shadow(self, plane: Plane, *, exact: bool = False) -> Shadow:
        """Its orthogonal projection onto a plane."""
        kind, points, across, radius = self._handle.shadow(as_shape(plane)._handle, exact)
        if kind == "disk":
            return Shadow(kind, center=points[0], radius=radius)
        return Shadow(kind, ends=tuple(points), across=across, minor_radius=radius)


class Polyhedron(Solid):
    """The convex hull of one or more points. `points` keeps only its corners, unless it is flat."""

    _FORMS: ClassVar = {"Polyhedron": "points"}
    points = Argument[tuple[GivenPoint3, ...]]()

    def __init__(self, points: PointsLike) -> None:
        self._define("Polyhedron", as_points(points, 3))

    @classmethod
    def box(cls, corner: PointLike, opposite: PointLike) -> Self:
        """The box along the axes that has these opposite corners."""
        return cls._holding(_native.SpaceShape("Polyhedron.box", (corner, opposite)))

    @property
    def faces(self) -> list[tuple[int, int, int]]:
        """Its boundary as triangles of indices into `points`, counter-clockwise from outside. A flat one has none."""
        return self._handle.hull()[0]

    @property
    def dimension(self) -> int:
        """3 if it has an interior, 2 for a polygon, 1 for a segment and 0 for a point."""
        return self._handle.hull()[1]

    def _repr_svg_(self) -> str:
        chords = itertools.islice(itertools.combinations_with_replacement(range(len(self.points)), 2), 5000)
        return sketch("Polyhedron", self._definition, self.faces or chords)
