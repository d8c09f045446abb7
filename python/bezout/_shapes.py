"""The shapes in the plane. Each has its constructor's arguments as attributes."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from . import _geo, _native
from ._arrays import points as as_points
from ._errors import InputError
from ._numbers import whole
from ._shape import Shape, ShapeLike, as_shape
from ._types import GivenPoint, Number, NumberLike, PointLike, PointsLike
from ._value import Argument

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Numbers = Iterable[NumberLike]


class _Straight(Shape):
    """A shape that GeoJSON can hold."""

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": "LineString", "coordinates": self._corners()}

    def to_shapely(self) -> "BaseGeometry":
        """As a `LineString`."""
        return _geo.to_shapely(self.__geo_interface__)


class Segment(_Straight):
    """From `start`, at parameter 0, to `end`, at 1. The two may be one point."""

    _FORMS: ClassVar = {"Segment": "start end"}

    def __init__(self, start: PointLike, end: PointLike) -> None:
        self._define("Segment", start, end)

    @property
    def start(self) -> GivenPoint:
        """The point at parameter 0."""
        return self._definition[1][0]  # type: ignore[no-any-return]

    @property
    def end(self) -> GivenPoint:
        """The point at parameter 1."""
        return self._definition[1][1]  # type: ignore[no-any-return]


class Ray(Shape):
    """The points `origin + t * direction`, from t = 0 up."""

    _FORMS: ClassVar = {"Ray": "origin direction"}
    origin = Argument[GivenPoint]()
    direction = Argument[GivenPoint]()

    def __init__(self, origin: PointLike, direction: PointLike) -> None:
        self._define("Ray", origin, direction)


class Line(Shape):
    """The points `origin + t * direction`."""

    _FORMS: ClassVar = {"Line": "origin direction", "Line.through": "first second", "Line.from_coefficients": "a b c"}
    origin = Argument[GivenPoint | None]()
    direction = Argument[GivenPoint | None]()
    first = Argument[GivenPoint | None]()
    second = Argument[GivenPoint | None]()
    a = Argument[Number | None]()
    b = Argument[Number | None]()
    c = Argument[Number | None]()

    def __init__(self, origin: PointLike, direction: PointLike) -> None:
        self._define("Line", origin, direction)

    @classmethod
    def through(cls, first: PointLike, second: PointLike) -> Self:
        """At `first` for parameter 0, and at `second` for 1."""
        return cls._holding(_native.Curve("Line.through", (first, second)))

    @classmethod
    def from_coefficients(cls, a: NumberLike, b: NumberLike, c: NumberLike) -> Self:
        """The line ax + by + c = 0, from its point nearest the origin along (b, -a)."""
        return cls._holding(_native.Curve("Line.from_coefficients", (a, b, c)))


class Circle(Shape):
    """A whole circle. Its parameter is the angle from +x, counter-clockwise."""

    _FORMS: ClassVar = {"Circle": "center radius"}
    center = Argument[GivenPoint]()
    radius = Argument[Number]()

    def __init__(self, center: PointLike, radius: NumberLike) -> None:
        self._define("Circle", center, radius)

    def relation(
        self, other: "Circle"
    ) -> Literal["apart", "touching-outside", "crossing", "touching-inside", "nested", "same"]:
        """How two circles lie."""
        return self._handle.circle_relation(as_shape(other)._handle)


class Arc(Shape):
    """The circular arc from `start` through `middle` to `end`. Its parameter is the share of its sweep."""

    _FORMS: ClassVar = {
        "Arc": "start middle end",
        "Arc.with_bulge": "start end bulge",
        "Arc.around": "center radius start_direction end_direction",
    }
    middle = Argument[GivenPoint | None]()
    bulge = Argument[Number | None]()
    center = Argument[GivenPoint | None]()
    radius = Argument[Number | None]()
    start_direction = Argument[GivenPoint | None]()
    end_direction = Argument[GivenPoint | None]()

    def __init__(self, start: PointLike, middle: PointLike, end: PointLike) -> None:
        self._define("Arc", start, middle, end)

    @classmethod
    def with_bulge(cls, start: PointLike, end: PointLike, bulge: NumberLike) -> Self:
        """With `bulge = tan(sweep / 4)`, positive counter-clockwise, as in DXF."""
        return cls._holding(_native.Curve("Arc.with_bulge", (start, end, bulge)))

    @classmethod
    def around(
        cls, center: PointLike, radius: NumberLike, start_direction: PointLike, end_direction: PointLike
    ) -> Self:
        """Counter-clockwise from one direction to another. Equal directions give a full turn."""
        return cls._holding(_native.Curve("Arc.around", (center, radius, start_direction, end_direction)))

    @property
    def turn(self) -> int:
        """1 if it runs counter-clockwise, -1 if clockwise, and 0 if it is straight."""
        return self._handle.turn()


class Ellipse(Shape):
    """The points `center + u cos t + v sin t`. The two semi-axes need only not be parallel."""

    _FORMS: ClassVar = {"Ellipse": "center u v", "Ellipse.arc": "center u v start_direction end_direction"}
    center = Argument[GivenPoint]()
    u = Argument[GivenPoint]()
    v = Argument[GivenPoint]()
    start_direction = Argument[GivenPoint | None]()
    end_direction = Argument[GivenPoint | None]()

    def __init__(self, center: PointLike, u: PointLike, v: PointLike) -> None:
        self._define("Ellipse", center, u, v)

    @classmethod
    def arc(
        cls, center: PointLike, u: PointLike, v: PointLike, start_direction: PointLike, end_direction: PointLike
    ) -> Self:
        """The part between two angles, each given as a multiple of (cos t, sin t)."""
        return cls._holding(_native.Curve("Ellipse.arc", (center, u, v, start_direction, end_direction)))


class Bezier(Shape):
    """A Bézier curve of degree up to 16, which is rational if it has positive `weights`."""

    _FORMS: ClassVar = {"Bezier": "points weights"}
    points = Argument[tuple[GivenPoint, ...]]()
    weights = Argument[tuple[Number, ...] | None]()

    def __init__(self, points: PointsLike, weights: Numbers | None = None) -> None:
        self._define("Bezier", as_points(points, 2), weights)


class Nurbs(Shape):
    """A B-spline with `degree + 1` more knots than points, which is rational if it has positive `weights`."""

    _FORMS: ClassVar = {"Nurbs": "degree points knots weights"}
    degree = Argument[int]()
    points = Argument[tuple[GivenPoint, ...]]()
    knots = Argument[tuple[Number, ...]]()
    weights = Argument[tuple[Number, ...] | None]()

    def __init__(self, degree: int, points: PointsLike, knots: Numbers, weights: Numbers | None = None) -> None:
        self._define("Nurbs", [whole(degree, "the degree")], as_points(points, 2), knots, weights)


class Parametric(Shape):
    """The points (x/w, y/w) of three polynomials, constant terms first, over `domain` or else all real t."""

    _FORMS: ClassVar = {"Parametric": "x y w domain"}
    x = Argument[tuple[Number, ...]]()
    y = Argument[tuple[Number, ...]]()
    w = Argument[tuple[Number, ...]]()

    def __init__(self, x: Numbers, y: Numbers, w: Numbers = (1,), domain: Numbers | None = None) -> None:
        self._define("Parametric", x, y, w, domain)


class Implicit(Shape):
    """The curve on which the sum of c xⁱ yʲ is 0, from the terms (i, j, c)."""

    _FORMS: ClassVar = {"Implicit": "terms"}
    terms = Argument[tuple[tuple[int, int, Number], ...]]()

    def __init__(self, terms: Iterable[tuple[int, int, NumberLike]]) -> None:
        terms = list(terms)
        powers = [whole(power, "a power") for i, j, _ in terms for power in (i, j)]
        self._define("Implicit", powers, [coefficient for _, _, coefficient in terms])


class Path(_Straight):
    """Pieces that each start exactly where the last ends. Its parameter is a piece's index plus 0 to 1."""

    _FORMS: ClassVar = {"Path": "pieces", "Path.polyline": "points"}
    points = Argument[tuple[GivenPoint, ...] | None]()

    def __init__(self, pieces: Iterable[ShapeLike]) -> None:
        shapes = [as_shape(piece) for piece in pieces]
        depth = 1 + max((shape._depth for shape in shapes if isinstance(shape, Path)), default=0)
        if depth > _geo.MOST_NESTING:
            raise InputError(f"paths are nested more than {_geo.MOST_NESTING} deep; join their pieces", "limit")
        vars(self).update(_handle=_native.Curve.path([shape._handle for shape in shapes]), _depth=depth)

    @classmethod
    def polyline(cls, points: PointsLike) -> Self:
        """The segments between two or more points."""
        return cls._holding(_native.Curve("Path.polyline", (as_points(points, 2),)))

    @cached_property
    def pieces(self) -> tuple[Shape, ...]:
        """In order."""
        return tuple(map(Shape._of, self._handle.pieces()))

    @cached_property
    def _depth(self) -> int:
        """The extension follows nested paths by recursion."""
        return 1 + max((piece._depth for piece in self.pieces if isinstance(piece, Path)), default=0)
