"""Circles of a given radius that touch two lines, circles or points; and wires packed into a duct."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Self, TypeAlias

from . import _native
from ._arrays import points
from ._errors import InputError
from ._numbers import rounded, whole
from ._picture import picture
from ._shape import Shape, ShapeLike, as_shape
from ._shapes import Circle, Path
from ._sources import FileLike, content, naming
from ._types import Exact, ExactPoint, NumberLike, Point, PointLike, PointsLike

__all__ = ["Case", "Fit", "Fits", "Packing", "Wire", "Wires", "cases", "circles", "pack", "read_wires", "smallest_hole"]

Side: TypeAlias = Literal["left", "right", "outside", "inside", "around", "through"]
Branch: TypeAlias = Literal["left", "right"]


def _handles(guides: tuple[Shape, Shape]) -> tuple[_native.Curve, _native.Curve]:
    return guides[0]._handle, guides[1]._handle


@dataclass(frozen=True)
class Fit:
    """A circle that touches both shapes.

    Attributes:
        touches: Its point of tangency on each.
        velocity: The derivative of the centre by the radius; None where two solutions merge.
        sides: How it lies to each.
        branch: Which of two mirror images it is; None if no other circle has its sides.
    """

    radius: NumberLike
    center: Point
    touches: tuple[Point, Point]
    velocity: Point | None
    sides: tuple[Side, Side]
    branch: Branch | None
    _guides: tuple[Shape, Shape] = field(repr=False, compare=False)

    def _exact(self) -> tuple[ExactPoint, tuple[ExactPoint, ExactPoint], ExactPoint | None]:
        return _native.exact_fit(_handles(self._guides), self.radius, self.sides, self.branch or "left")

    @property
    def circle(self) -> Circle:
        """The circle about the rounded centre."""
        return Circle(self.center, self.radius)

    @property
    def exact_center(self) -> ExactPoint:
        """Each coordinate as a `Fraction`, or if it is none, as an `Irrational`."""
        return self._exact()[0]

    @property
    def exact_touches(self) -> tuple[ExactPoint, ExactPoint]:
        """The points of tangency in the same way."""
        return self._exact()[1]

    @property
    def exact_velocity(self) -> ExactPoint | None:
        """The velocity in the same way."""
        return self._exact()[2]

    def _repr_svg_(self) -> str:
        return picture("Fit", [*_handles(self._guides), self.circle._handle], self.touches)


class Fits(list[Fit]):
    """The isolated circles. `is_infinite` says whether a continuous family fits too, as between parallel lines."""

    is_infinite = False


def circles(a: ShapeLike, b: ShapeLike, radius: NumberLike, *, pick: PointLike | None = None) -> Fits:
    """Every circle of `radius` that touches both shapes, in the exact order of their centres by x and then y.

    With `pick`, only the circle on that point's side of each shape and of the mirror line, if there is one.
    """
    guides = as_shape(a), as_shape(b)
    found, is_infinite = _native.fit_circles(_handles(guides), radius, pick)
    fits = Fits(Fit(radius, *fields, _guides=guides) for fields in found)
    fits.is_infinite = is_infinite
    return fits


@dataclass(frozen=True)
class Case:
    """A pair of sides that circles of some radii have.

    Attributes:
        radii: The exact ends of that range; None for no end.
        included: Whether each end belongs to it.
        locus: The path of the centre; None if each radius has a continuous family.
    """

    sides: tuple[Side, Side]
    radii: tuple[Exact | None, Exact | None]
    included: tuple[bool, bool]
    locus: Literal["line", "parabola", "ellipse", "hyperbola"] | None
    _guides: tuple[Shape, Shape] = field(repr=False, compare=False)

    @classmethod
    def _find(cls, guides: tuple[Shape, Shape], sides: tuple[Side, Side]) -> "Case":
        return next(case for case in cases(*guides) if case.sides == sides)

    def center_at(self, radius: NumberLike, branch: Branch = "left") -> Point | None:
        """The centre for the float nearest to `radius`, if that is in the range."""
        found = _native.locus(_handles(self._guides), self.sides, branch, rounded(radius), None)
        return found[0][1] if found else None

    def sample(self, up_to: NumberLike, branch: Branch = "left", chords: int = 32) -> list[tuple[float, Point]]:
        """Radii and their centres, for a polyline along one branch of the locus."""
        count = whole(chords, "chords", 1, 2**16 - 1)
        return _native.locus(_handles(self._guides), self.sides, branch, rounded(up_to), count)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._find, (self._guides, self.sides)


def cases(a: ShapeLike, b: ShapeLike) -> list[Case]:
    """Each way in which a circle of some radius touches both shapes."""
    guides = as_shape(a), as_shape(b)
    return [
        Case(sides, (low, high), (has_low, has_high), locus, guides)
        for sides, [(low, has_low), (high, has_high)], locus in _native.fit_cases(_handles(guides))
    ]


@dataclass(frozen=True)
class Packing:
    """Wires that are proved not to overlap one another, the wall or the core.

    Attributes:
        wires: In the order of the radii; None for one that found no room.
        duct: A circle, or a closed polyline.
        fill_ratio: The area of the placed wires over that of the duct less its core.
    """

    wires: tuple[Circle | None, ...]
    duct: Circle | Path
    core: Circle | None
    fill_ratio: float

    @classmethod
    def _of(cls, fields: tuple[Any, ...]) -> Self:
        def circle(handle: _native.Curve | None) -> Circle | None:
            return None if handle is None else Circle._holding(handle)

        wires, hole, corners, core, ratio = fields
        return cls(tuple(map(circle, wires)), circle(hole) or Path.polyline(corners + corners[:1]), circle(core), ratio)

    def _repr_svg_(self) -> str:
        return picture("Packing", [shape._handle for shape in (self.duct, self.core, *self.wires) if shape])


def pack(radii: Iterable[NumberLike], duct: Circle | PointsLike, core: Circle | None = None) -> Packing:
    """Places wires greedily in a round hole, or in the convex polygon with these corners, round a `core`."""
    hole, corners = (duct._handle, []) if isinstance(duct, Shape) else (None, points(duct, 2))
    return Packing._of(_native.pack(radii, hole, corners, None if core is None else as_shape(core)._handle))


def smallest_hole(radii: Iterable[NumberLike], core_radius: NumberLike | None = None) -> Packing:
    """Searches for the smallest round hole about the origin in which `pack` places every wire."""
    return Packing._of(_native.smallest_hole(radii, core_radius))


class Wire(NamedTuple):
    """One wire of a file."""

    name: str | None
    radius: float


class Wires(list[Wire]):
    """The wires of a file. `notes` say which columns were used, and what was assumed."""

    notes: tuple[str, ...] = ()


def read_wires(source: FileLike, columns: Mapping[str, str | int | None] | None = None) -> Wires:
    """Reads a list of radii, or a table of wires.

    `columns` gives the heading or number of "radius" or "diameter", "count" and "name". A count of None means none.
    """
    if columns is not None and not isinstance(columns, Mapping):
        raise TypeError("columns is a dict, such as {'diameter': 'Max OD'}")
    if any("=" in str(column) for column in (columns or {}).values()):
        raise InputError("a heading with = in it can be named only by its number", "unsupported")
    named = ",".join(f"{key}={'' if column is None else column}" for key, column in (columns or {}).items())
    with naming(source):
        found, notes = _native.read_wires(content(source), named or None)
    wires = Wires(map(Wire._make, found))
    wires.notes = tuple(notes)
    return wires
