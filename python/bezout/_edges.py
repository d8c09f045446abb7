"""Many edges at once, with the hits as arrays."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import columns, rows, shaped
from ._errors import InputError
from ._shape import ShapeLike, as_shape
from ._types import ArrayLike

EdgesLike: TypeAlias = ArrayLike | Iterable[ShapeLike]


@dataclass(frozen=True, eq=False)
class HitArrays:
    """Hits, one to a row. A number that is missing is NaN.

    Attributes:
        kinds: "X", "T" or "V" for a point at an end of neither edge, one or both; "O" for an overlap; "" for a miss.
        points: The point, or the start of an overlap along the first edge.
        ends: The same point, or the end of the overlap.
        parameters: On the two edges, at `points`.
        is_tangent: Whether the tangents are parallel there.
    """

    kinds: NDArray[np.str_]
    points: NDArray[np.float64]
    ends: NDArray[np.float64]
    parameters: NDArray[np.float64]
    is_tangent: NDArray[np.bool_]

    @property
    def intersects(self) -> NDArray[np.bool_]:
        """Which rows are no miss."""
        found: NDArray[np.bool_] = self.kinds != ""
        return found

    def __len__(self) -> int:
        return len(self.kinds)


@dataclass(frozen=True, eq=False)
class Crossings(HitArrays):
    """All hits among many edges. `pairs` has the indices of each one's two edges."""

    pairs: NDArray[np.int64]


def _arrays(found: dict[str, bytearray], shape: tuple[int, ...]) -> tuple[Any, ...]:
    ends = np.frombuffer(found["ends"], np.float64).reshape(*shape, 2, 2)
    return (
        np.frombuffer(found["kinds"], "U1").reshape(shape),
        ends[..., 0, :],
        ends[..., 1, :],
        np.frombuffer(found["parameters"], np.float64).reshape(*shape, 2),
        np.frombuffer(found["is_tangent"], np.bool_).reshape(shape),
    )


def intersect_segments(a: ArrayLike, b: ArrayLike) -> HitArrays:
    """How each segment of `a` meets that of `b` at the same index. Arrays of shape (..., 2, 2) are broadcast."""
    shape, ends = columns(segments[..., end, :] for segments in (shaped(a, 2, 2), shaped(b, 2, 2)) for end in (0, 1))
    return HitArrays(*_arrays(_native.intersect_segments(ends), shape))


def _edges(edges: Any) -> Any:
    """A tuple of starts and ends, or a list of curves."""
    if not isinstance(edges, np.ndarray) or (edges.dtype == object and edges.ndim == 1):
        edges = list(getattr(edges, "geoms", edges))
        if not all(isinstance(edge, (list, tuple, np.ndarray)) and np.ndim(edge[:1]) == 2 for edge in edges):
            return [as_shape(edge)._handle for edge in edges]
    segments = shaped(edges, 2, 2)
    if segments.ndim != 3:
        raise InputError(f"expected an array of shape (n, 2, 2), found {segments.shape}")
    return rows(segments[:, 0]), rows(segments[:, 1])


def crossings(edges: EdgesLike, others: EdgesLike | None = None) -> Crossings:
    """Every hit between two of `edges`, or between one of them and one of `others`.

    Edges are an array of segments of shape (n, 2, 2), or any shapes or shapely lines. The search runs on all cores,
    and its order is the same on any number of them.
    """
    found = _native.crossings(_edges(edges), None if others is None else _edges(others))
    pairs = np.frombuffer(found["pairs"], np.int64).reshape(-1, 2)
    kinds, points, ends, parameters, is_tangent = _arrays(found, (len(pairs),))
    return Crossings(kinds, points, ends, parameters, is_tangent, pairs)


def edges_in_boxes(edges: EdgesLike, boxes: ArrayLike) -> NDArray[np.int64]:
    """The pairs (box, edge) whose `bounds` overlap. Each box is (min x, min y, max x, max y).

    No edge that has a point in a box is missing, but one that only passes near it may be listed.
    """
    corners = shaped(boxes, 4).astype(np.float64, copy=False).reshape(-1, 4)
    found = _native.edges_in_boxes(_edges(edges), (corners[:, :2], corners[:, 2:]))
    return np.frombuffer(found, np.int64).reshape(-1, 2)
