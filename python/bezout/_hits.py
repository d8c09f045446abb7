"""How two shapes in the plane meet."""

from dataclasses import dataclass, field
from typing import ClassVar, Literal, TypeAlias

from . import _native
from ._places import Meeting, Place
from ._shape import Shape, ShapeLike, as_shape
from ._types import Contact, Direction, End, Exact, ExactPoint, Point, Side

Parameters: TypeAlias = tuple[float | None, float | None]


@dataclass(frozen=True)
class PointHit:
    """A single point that two shapes share.

    Attributes:
        point: The nearest floats to it.
        parameters: On the first shape and on the second. An implicit curve has none.
        contact: "tangent" if the tangents are parallel, and "none" at a corner or a shape that is a point.
        multiplicity: 1 for a crossing, 2 for a touch, 3 for equal curvature, and so on.
        ends: Which ends of the shapes are here.
        junction: "X" at no end, "T" at an end of one shape, and "V" at an end of both.
    """

    kind: ClassVar[Literal["point"]] = "point"
    point: Point
    parameters: Parameters
    contact: Contact
    multiplicity: int | None
    ends: tuple[End, ...]
    junction: Literal["X", "T", "V"]
    _meeting: Meeting = field(repr=False, compare=False)
    _index: int = field(repr=False, compare=False)

    def _place(self, operand: int) -> Place:
        place = self._meeting.place(self._index, operand)
        assert place is not None
        return place

    @property
    def places(self) -> tuple[Place, Place]:
        """This point as an exact place on each shape."""
        return self._place(0), self._place(1)

    @property
    def exact_point(self) -> ExactPoint:
        """Each coordinate as a `Fraction`, or if it is none, as an `Irrational`."""
        return self._place(0).exact_point

    @property
    def exact_parameters(self) -> tuple[Exact | None, Exact | None]:
        """The parameters in the same way. One that is an angle is None."""
        return self._place(0).exact_parameter, self._place(1).exact_parameter

    @property
    def sides(self) -> tuple[tuple[Side | None, Side | None], ...]:
        """For each shape, the side of the other that it is on before this point, and after it."""
        found = [self._meeting.handle.sides(self._index, operand) for operand in (0, 1)]
        return tuple((before, after) for before, after in found)


@dataclass(frozen=True)
class Overlap:
    """A stretch that two shapes share.

    Attributes:
        start, end: In order along the first shape; None at infinity, and for a whole circle.
        parameters: For each shape, its parameters at `start` and at `end`.
        direction: How the second shape runs compared with the first.
    """

    kind: ClassVar[Literal["overlap"]] = "overlap"
    start: Point | None
    end: Point | None
    parameters: tuple[Parameters, Parameters]
    direction: Direction
    _meeting: Meeting = field(repr=False, compare=False)
    _index: int = field(repr=False, compare=False)

    @property
    def places(self) -> tuple[tuple[Place | None, Place | None], ...]:
        """For each shape, its exact places at `start` and at `end`."""
        place = self._meeting.place
        return tuple((place(self._index, operand, 0), place(self._index, operand, 1)) for operand in (0, 1))

    @property
    def curve(self) -> Shape:
        """The stretch as a shape of its own, rounded."""
        return Shape._of(self._meeting.handle.overlap(self._index))


Hit: TypeAlias = PointHit | Overlap


def _hits(meeting: Meeting) -> list[Hit]:
    hits: list[Hit] = []
    for index, fields in enumerate(meeting.handle.fields()):
        if len(fields) == 4:
            hits.append(Overlap(*fields, meeting, index))
        else:
            point, parameters, contact, multiplicity, ends, junction = fields
            hits.append(PointHit(point, parameters, contact, multiplicity, tuple(ends), junction, meeting, index))
    return hits


def intersect(a: ShapeLike, b: ShapeLike) -> list[Hit]:
    """The points and stretches that two shapes share, in exact order along `a` and then along `b`."""
    return _hits(Meeting(as_shape(a), as_shape(b)))


def self_intersect(shape: ShapeLike) -> list[Hit]:
    """Where a shape passes a point twice, or runs along itself."""
    return _hits(Meeting(as_shape(shape), None))


def intersects(a: ShapeLike, b: ShapeLike) -> bool:
    """Whether two shapes have a common point."""
    return as_shape(a).intersects(b)


def line_relation(a: ShapeLike, b: ShapeLike) -> Literal["crossing", "parallel", "same"] | None:
    """How the whole lines of two segments, rays or lines lie. Any other shape gives None."""
    return _native.Hits.line_relation(as_shape(a)._handle, as_shape(b)._handle)
