"""The clipper's labelled graph, for a selection rule of one's own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from . import _native
from ._records import Source
from ._region import Overlay, RegionLike, as_region, on_handles
from ._types import Point


@dataclass(frozen=True)
class Vertex:
    """A rounded point, and the half-edges that leave it, clockwise."""

    point: Point
    leaving: tuple[int, ...]


@dataclass(frozen=True)
class HalfEdge:
    """The links of a doubly connected edge list, with the face on the left; and each input edge that it runs along."""

    origin: int
    twin: int
    next: int
    face: int
    sources: tuple[Source, ...]


@dataclass(frozen=True)
class Face:
    """For each operand, how often it winds round this face, and whether it holds it under its own rule."""

    windings: tuple[int, ...]
    inside: tuple[bool, ...]


class Graph:
    """The edges of any regions, cut where they meet. Its three lists refer to one another by index.

    The first face is the unbounded one.
    """

    def __init__(self, *operands: RegionLike) -> None:
        self._operands = [as_region(operand) for operand in operands]
        vertices, half_edges, faces = on_handles(_native.graph, self._operands)
        self.vertices = [Vertex(point, tuple(leaving)) for point, leaving in vertices]
        self.half_edges = [
            HalfEdge(origin, twin, following, face, tuple(Source(*source) for source in sources))
            for origin, twin, following, face, sources in half_edges
        ]
        self.faces = [Face(tuple(windings), tuple(inside)) for windings, inside in faces]

    def select(self, keeps: Callable[[Face], Any]) -> Overlay:
        """The union of the bounded faces that `keeps` accepts. It is called once for all faces that are equal."""
        kept = filter(keeps, dict.fromkeys(self.faces[1:]))
        return Overlay._of(frozenset((face.windings, face.inside) for face in kept), self._operands)

    def __repr__(self) -> str:
        return (
            f"<Graph of {len(self.vertices)} vertices, {len(self.half_edges) // 2} edges and {len(self.faces)} faces>"
        )
