"""Triangle meshes."""

import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._arrays import columns, rows, shaped
from .._errors import InputError
from .._numbers import fraction, rounded, shown, whole
from .._sources import FileLike, content, naming, warn
from .._types import ArrayLike, Location, PointLike
from .._value import Immutable
from ._hits import Origin, PointHit, point_hit
from ._shape import Shape, as_shape
from ._shapes import Triangle
from ._sketch import sketch

KINDS = np.array(["crossing", "contact", "coplanar"])

# A notebook's picture shows a sample of a larger mesh.
MOST_FACES_DRAWN = 3000


@dataclass(frozen=True, eq=False)
class FacePairs:
    """Faces that meet. `intersect` on their triangles gives what they share.

    Attributes:
        pairs: Their indices, in an order that is the same on any number of threads.
        kinds: "crossing" if they pass through each other, "coplanar" if they share an area, and otherwise "contact".
    """

    pairs: NDArray[np.int64]
    kinds: NDArray[np.str_]

    def __len__(self) -> int:
        return len(self.pairs)


class FirstHit(NamedTuple):
    """Where a ray first meets a mesh."""

    face: int
    hit: PointHit


@dataclass(frozen=True, eq=False)
class RayHits:
    """The first hit of each ray. A miss has the face -1, and NaN for its numbers."""

    faces: NDArray[np.int64]
    points: NDArray[np.float64]
    parameters: NDArray[np.float64]


def _table(array: NDArray[Any], name: str) -> NDArray[Any]:
    table = array.reshape(0, 3) if array.shape == (0,) else array
    if table.ndim != 2 or table.shape[1] != 3:
        raise InputError(f"{name} must have the shape (n, 3), not {array.shape}")
    view = np.require(table, requirements=["C", "A"]).view()
    view.flags.writeable = False
    return view


def _vertices(values: Any) -> NDArray[np.floating[Any]]:
    array = values if type(values) is np.ndarray and values.dtype == np.float32 else shaped(values, 3)
    if array.dtype == object:
        if any(not isinstance(value, float) and rounded(value) != fraction(value) for value in array.flat):
            raise InputError("a mesh takes only numbers that are floats", "unsupported")
        array = array.astype(np.float64)
    return _table(array, "vertices")


def _faces(values: Any) -> NDArray[np.integer[Any]]:
    array = np.asarray(values)
    if array.dtype.kind not in "iu" and array.size:
        raise TypeError(f"faces must be integers, not {array.dtype}")
    return _table(array if array.dtype in (np.int64, np.int32, np.uint32) else array.astype(np.int64), "faces")


class Mesh(Immutable):
    """Triangles as indices into positions, which are floats. Vertices at one position count as one.

    The arrays are kept and not copied, where their layout allows, so they must not be changed afterwards.

    Attributes:
        source_faces: For a mesh from a file, which of the file's faces each triangle is part of.
    """

    vertices: NDArray[np.floating[Any]]
    faces: NDArray[np.integer[Any]]
    source_faces: NDArray[np.int64] | None = None
    _handle: _native.Mesh

    def __init__(self, vertices: ArrayLike, faces: ArrayLike) -> None:
        vars(self).update(vertices=_vertices(vertices), faces=_faces(faces))
        vars(self)["_handle"] = _native.Mesh(self.vertices, self.faces)

    def triangle(self, face: int) -> Triangle:
        """The face of this index."""
        return Triangle._holding(self._handle.triangle(whole(face, "the face", most=len(self.faces) - 1)))

    @property
    def degenerate_faces(self) -> NDArray[np.int64]:
        """The faces with no area, which take part in no pair."""
        return np.frombuffer(self._handle.degenerate_faces(), np.int64)

    @property
    def boundary_edges(self) -> NDArray[np.int64]:
        """The edges that an odd number of faces have, as pairs of indices of vertices."""
        return np.frombuffer(self._handle.boundary_edges(), np.int64).reshape(-1, 2)

    @cached_property
    def is_closed(self) -> bool:
        """Whether it has no boundary edge, and so has an inside."""
        return len(self.boundary_edges) == 0

    def _pairs(self, other: _native.Mesh | None) -> FacePairs:
        pairs, kinds = self._handle.intersections(other)
        return FacePairs(np.frombuffer(pairs, np.int64).reshape(-1, 2), KINDS[np.frombuffer(kinds, np.uint8)])

    def self_intersections(self) -> FacePairs:
        """The pairs of faces that share more than a vertex of both or an edge of both, found on all cores."""
        return self._pairs(None)

    def intersections(self, other: "Mesh") -> FacePairs:
        """The pairs of a face of this mesh and one of `other` that have any common point."""
        if not isinstance(other, Mesh):
            raise TypeError(f"expected a Mesh, found {shown(other)}")
        return self._pairs(other._handle)

    def _locate(self, points: Any) -> bytearray:
        if not self.is_closed:
            a, b = self.boundary_edges[0]
            raise InputError(
                f"the mesh is open, so it has no inside: the edge from vertex {a} to {b} is on its boundary"
            )
        return self._handle.locate(points)

    def locate(self, point: PointLike) -> Location:
        """Where a point is with respect to a closed mesh, exactly."""
        (code,) = self._locate([point])
        return "inside" if code == 1 else "boundary" if code == 0 else "outside"

    def locate_points(self, points: ArrayLike) -> NDArray[np.int8]:
        """For each point of an array of shape (..., 3): 1 inside, 0 on a face, and -1 outside."""
        array = shaped(points, 3)
        return np.frombuffer(self._locate(rows(array)), np.int8).reshape(array.shape[:-1])

    def first_hit(self, ray: Shape) -> FirstHit | None:
        """The first point of a ray, segment or line that is on a face. It never slips through an edge or a vertex."""
        found = self._handle.first_hit(as_shape(ray)._handle)
        if found is None:
            return None
        return FirstHit(found[0], point_hit(found[1], Origin(as_shape(ray), self.triangle(found[0]), False, 0)))

    def first_hits(self, origins: ArrayLike | PointLike, directions: ArrayLike | PointLike) -> RayHits:
        """The same for many rays. Arrays of shape (..., 3) are broadcast together."""
        shape, rays = columns(shaped(vectors, 3) for vectors in (origins, directions))
        faces, found = self._handle.first_hits(rays)
        numbers = np.frombuffer(found, np.float64).reshape(*shape, 4)
        return RayHits(np.frombuffer(faces, np.int64).reshape(shape), numbers[..., :3], numbers[..., 3])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mesh):
            return NotImplemented
        return np.array_equal(self.vertices, other.vertices) and np.array_equal(self.faces, other.faces)

    def __hash__(self) -> int:
        return hash((len(self.vertices), len(self.faces)))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.vertices, self.faces), {"source_faces": self.source_faces}

    def __repr__(self) -> str:
        return f"<Mesh of {len(self.vertices)} vertices and {len(self.faces)} faces>"

    def _repr_svg_(self) -> str:
        step = len(self.faces) // MOST_FACES_DRAWN + 1
        title = "Mesh" if step == 1 else f"Mesh, one face in {step}"
        return sketch(title, ("Mesh", (self.vertices,)), self.faces[::step].tolist())


def read_mesh(source: FileLike) -> Mesh:
    """Reads STL, OBJ, PLY or OFF. Triangulating a face, or leaving something out, gives an `InputWarning`."""
    name = os.fspath(source).lower().removesuffix(".gz") if isinstance(source, (str, os.PathLike)) else ""
    with naming(source):
        vertices, faces, sources, notes = _native.read_mesh(content(source), os.path.splitext(name)[1][1:])
        mesh = Mesh(np.frombuffer(vertices, np.float64).reshape(-1, 3), np.frombuffer(faces, np.uint32).reshape(-1, 3))
    vars(mesh)["source_faces"] = np.frombuffer(sources, np.int64)
    warn(notes)
    return mesh
