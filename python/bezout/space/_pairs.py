"""How two shapes in space lie, and how far apart."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, TypeAlias, overload

from .._types import Exact, PointLike
from ._shape import Linear, ShapeLike, Solid, as_shape

Relation: TypeAlias = Literal["disjoint", "touching", "overlapping"]


@dataclass(frozen=True)
class Witness:
    """A relation with its proof: an `axis` that separates disjoint solids, or a `point` interior to both."""

    relation: Relation
    axis: tuple[Fraction, ...] | None
    point: tuple[Fraction, ...] | None


def relate(a: Solid, b: Solid) -> Relation:
    """How two solids lie. Those that touch have common points, but none that is interior to both."""
    return as_shape(a)._handle.relate(as_shape(b)._handle)


def witness(a: Solid, b: Solid) -> Witness:
    """As `relate`, with a proof that `separates` or `is_inside` can check."""
    relation, proof = as_shape(a)._handle.witness(as_shape(b)._handle)
    found = tuple(proof) if proof else None
    return Witness(relation, found if relation == "disjoint" else None, found if relation == "overlapping" else None)


def separates(axis: PointLike, a: Solid, b: Solid) -> bool:
    """Whether the projections of two solids onto a direction have no point in common."""
    return as_shape(a)._handle.separates(as_shape(b)._handle, axis)


def line_relation(a: ShapeLike, b: ShapeLike) -> Literal["crossing", "parallel", "same", "skew"] | None:
    """How the whole lines of two segments, rays or lines lie. A single point has no line."""
    if not isinstance(first := as_shape(a), Linear):
        raise TypeError(f"expected a segment, ray or line, found a {type(first).__name__}")
    return first._handle.relation(as_shape(b)._handle)  # type: ignore[no-any-return]


@overload
def distance(a: ShapeLike, b: ShapeLike, *, exact: Literal[False] = False) -> float: ...
@overload
def distance(a: ShapeLike, b: ShapeLike, *, exact: Literal[True]) -> Exact: ...
def distance(a: ShapeLike, b: ShapeLike, *, exact: bool = False) -> Any:
    """The least distance between two points or segments."""
    return as_shape(a)._handle.distance(as_shape(b)._handle, exact)
