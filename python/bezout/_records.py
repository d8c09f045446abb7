"""The plain results of the clipper."""

from dataclasses import dataclass
from typing import Literal, TypedDict

from ._numbers import rounded
from ._types import Direction, NumberLike, Point, Winding


@dataclass(frozen=True)
class Source:
    """The stretch of an input edge that an edge of a result is.

    An operand that is itself an overlay counts as all the operands that it was made of. For lines, `polygon` is the
    index of the line.
    """

    operand: int
    polygon: int
    ring: int
    edge: int
    direction: Direction
    parameters: tuple[float, float]


@dataclass(frozen=True)
class Defect:
    """Why polygons are not valid by OGC's Simple Features, and where."""

    cause: Literal[
        "empty-ring",
        "overlap",
        "crossing",
        "self-touch",
        "hole-outside-shell",
        "nested-holes",
        "nested-shells",
        "disconnected-interior",
    ]
    point: Point | None
    polygon: int
    ring: int
    edge: int


@dataclass(frozen=True)
class Relation:
    """How one region lies to another. Two that touch have a common point, and no common area."""

    intersects: bool
    touches: bool
    contains: bool
    within: bool
    equals: bool


class Rounding(TypedDict, total=False):
    """The keywords of every call that rounds.

    Attributes:
        grid: Every vertex is the nearest float to a multiple of this. `Decimal("0.001")` is an exact thousandth.
        integers: Coordinates are whole numbers of the grid's steps.
        flatten: Curves become chords that are within this distance of them.
        winding: The way that shells wind, with y up; counter-clockwise by default.
        keep_starts: Rings start where input rings did, and come in their order.
    """

    grid: NumberLike | None
    integers: bool
    flatten: NumberLike | None
    winding: Winding
    keep_starts: bool


def native_rounding(options: Rounding) -> tuple[NumberLike | None, float | None, bool, str, bool]:
    """As the extension takes it."""
    if unknown := options.keys() - Rounding.__optional_keys__:
        raise TypeError(f"unexpected keyword {min(unknown)!r}; rounding takes {', '.join(Rounding.__annotations__)}")
    flatten = options.get("flatten")
    return (
        options.get("grid"),
        None if flatten is None else rounded(flatten),
        bool(options.get("integers")),
        options.get("winding", "counter-clockwise"),
        bool(options.get("keep_starts")),
    )
