"""What two shapes in space share."""

from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, NamedTuple, TypeAlias

from .. import _native
from .._types import Contact, Direction, End, Exact, ExactPoint3, Point3
from ._shape import Shape, ShapeLike, Solid, as_shape

Parameters: TypeAlias = tuple[float | None, float | None]


class Feature(NamedTuple):
    """The smallest part of a triangle that holds a hit. `number` is that of the vertex or edge."""

    kind: Literal["face", "edge", "vertex"]
    number: int | None


Features: TypeAlias = tuple[Feature | None, Feature | None]


class Origin(NamedTuple):
    """The call that gave a hit, and its position in the result."""

    a: Shape
    b: Shape
    solid: bool
    position: int


@dataclass(frozen=True)
class _Hit:
    _origin: Origin = field(repr=False, compare=False)

    def _exact(self, key: str) -> Any:
        a, b, solid, position = self._origin
        return _native.space_hits(a._handle, b._handle, solid, True)[position][key]


@dataclass(frozen=True)
class PointHit(_Hit):
    """A single point. What has no meaning for the two shapes is None.

    Attributes:
        parameters, features: On the first shape and on the second.
        barycentric: The weights of a triangle's corners, where a segment, ray or line meets one.
        enters: Whether the point is in the interior of a solid.
    """

    kind: ClassVar[Literal["point"]] = "point"
    point: Point3
    parameters: Parameters
    features: Features
    contact: Contact | None
    multiplicity: int | None
    ends: tuple[End, ...]
    barycentric: Point3 | None
    enters: bool | None

    @property
    def exact_point(self) -> ExactPoint3:
        """Each coordinate as a `Fraction`, or if it is none, as an `Irrational`."""
        point: ExactPoint3 = self._exact("points")[0]
        return point

    @property
    def exact_parameters(self) -> tuple[Exact | None, ...]:
        """The parameters in the same way."""
        return tuple(own[0] if own else None for own in self._exact("parameters"))

    @property
    def exact_barycentric(self) -> ExactPoint3 | None:
        """The weights in the same way."""
        weights: ExactPoint3 | None = self._exact("barycentric")
        return weights


@dataclass(frozen=True)
class Overlap(_Hit):
    """A straight stretch. What has no meaning for the two shapes is None.

    Attributes:
        start, end: In order along the first segment, ray or line, or else by x, y and z; None at infinity.
        parameters: For each shape, its parameters at `start` and at `end`.
        direction: How the second of two lines runs compared with the first.
        enters: Whether it has a point of the interior of a solid, and does not only graze it.
    """

    kind: ClassVar[Literal["overlap"]] = "overlap"
    start: Point3 | None
    end: Point3 | None
    parameters: tuple[Parameters, Parameters]
    features: Features
    direction: Direction | None
    enters: bool | None

    @property
    def exact_points(self) -> tuple[ExactPoint3 | None, ...]:
        """The start and the end, with each coordinate a `Fraction` or an `Irrational`."""
        return tuple(self._exact("points"))

    @property
    def exact_parameters(self) -> tuple[tuple[Exact | None, ...], ...]:
        """The parameters in the same way."""
        return tuple(tuple(own or (None, None)) for own in self._exact("parameters"))


@dataclass(frozen=True)
class Area(_Hit):
    """A convex polygon with these corners; or with none, a whole plane."""

    kind: ClassVar[Literal["area"]] = "area"
    points: tuple[Point3, ...]
    features: Features

    @property
    def exact_points(self) -> tuple[ExactPoint3, ...]:
        """The corners, in fractions."""
        return tuple(self._exact("points"))


@dataclass(frozen=True)
class CircleSection(_Hit):
    """The circle that a plane cuts from a sphere."""

    kind: ClassVar[Literal["circle"]] = "circle"
    center: Point3
    radius: float

    @property
    def exact_center(self) -> ExactPoint3:
        """In fractions."""
        center: ExactPoint3 = self._exact("points")[0]
        return center

    @property
    def exact_radius(self) -> Exact:
        """A fraction, or the square root of one."""
        radius: Exact = self._exact("radius")
        return radius


@dataclass(frozen=True)
class LineSection(_Hit):
    """The line in which two planes cross."""

    kind: ClassVar[Literal["line"]] = "line"
    origin: Point3
    direction: Point3

    @property
    def exact_origin(self) -> ExactPoint3:
        """In fractions."""
        origin: ExactPoint3 = self._exact("points")[0]
        return origin

    @property
    def exact_direction(self) -> ExactPoint3:
        """In fractions."""
        direction: ExactPoint3 = self._exact("points")[1]
        return direction


Hit: TypeAlias = PointHit | Overlap | Area | CircleSection | LineSection


def _features(record: dict[str, Any]) -> Features:
    a, b = (feature and Feature(*feature) for feature in record["features"])
    return a, b


def point_hit(record: dict[str, Any], origin: Origin) -> PointHit:
    """From the extension's record."""
    a, b = (own[0] if own else None for own in record["parameters"])
    plain = {key: record[key] for key in ("contact", "multiplicity", "barycentric", "enters")}
    return PointHit(origin, record["points"][0], (a, b), _features(record), ends=tuple(record["ends"]), **plain)


def _hit(record: dict[str, Any], origin: Origin) -> Hit:
    points = record["points"]
    match record["kind"]:
        case "point":
            return point_hit(record, origin)
        case "overlap":
            a, b = ((own[0], own[1]) if own else (None, None) for own in record["parameters"])
            return Overlap(
                origin, points[0], points[1], (a, b), _features(record), record["direction"], record["enters"]
            )
        case "area":
            return Area(origin, tuple(points), _features(record))
        case "circle":
            return CircleSection(origin, points[0], record["radius"])
    return LineSection(origin, *points)


def intersect(a: ShapeLike, b: ShapeLike, *, solid: bool = False) -> list[Hit]:
    """What two shapes share, in order along the one that is a segment, ray or line.

    Such a shape, or a point, goes with any other. A plane goes with a plane, triangle or sphere, and a triangle with
    a triangle. A line meets a sphere as a surface, or with `solid` as a ball.
    """
    a, b = as_shape(a), as_shape(b)
    records = _native.space_hits(a._handle, b._handle, solid, False)
    return [_hit(record, Origin(a, b, solid, position)) for position, record in enumerate(records)]


def intersects(a: ShapeLike, b: ShapeLike, *, solid: bool = False) -> bool:
    """Whether `intersect` would find anything, or two solids have a common point."""
    a, b = as_shape(a), as_shape(b)
    if isinstance(a, Solid) and isinstance(b, Solid):
        return a._handle.relate(b._handle) != "disjoint"
    quick = _native.triangles_intersect(a._handle, b._handle)
    return bool(_native.space_hits(a._handle, b._handle, solid, False)) if quick is None else quick
