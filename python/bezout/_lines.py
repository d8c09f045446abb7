"""Lines against regions, and against one another."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias, Unpack, overload

from . import _geo, _native
from ._arrays import is_point
from ._numbers import shown
from ._picture import picture
from ._records import Rounding, Source, native_rounding
from ._region import BaseRegion, Region, RegionLike, as_region, on_handles
from ._shape import Shape, polyline
from ._types import HasGeoInterface, Location, PointsLike

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

LineLike: TypeAlias = Shape | BaseRegion | HasGeoInterface | Mapping[str, Any] | PointsLike
LinesLike: TypeAlias = LineLike | Iterable[LineLike]


@dataclass(frozen=True)
class Lines(Sequence[Shape]):
    """Rounded lines, each one shape or a `Path`.

    Attributes:
        sources: Where each edge of each exact line came from. Rounding may drop a line of next to no length.
        mended: Whether rounding had to move edges to keep the lines from crossing.
    """

    shapes: tuple[Shape, ...]
    sources: tuple[tuple[Source, ...], ...] = field(repr=False, compare=False)
    mended: bool = field(compare=False)

    @overload
    def __getitem__(self, index: int) -> Shape: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Shape, ...]: ...
    def __getitem__(self, index: int | slice) -> Shape | tuple[Shape, ...]:
        return self.shapes[index]

    def __len__(self) -> int:
        return len(self.shapes)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": "MultiLineString", "coordinates": [shape._corners() for shape in self]}

    def to_shapely(self) -> "BaseGeometry":
        """As a `MultiLineString`."""
        return _geo.to_shapely(self.__geo_interface__)

    def to_wkt(self) -> str:
        """As a `MULTILINESTRING`, or with arcs a `MULTICURVE`."""
        return _native.lines_wkt([shape._handle for shape in self])

    def to_wkb(self) -> bytes:
        """The same in binary."""
        return _native.lines_wkb([shape._handle for shape in self])

    def to_path_data(self) -> str:
        """As the `d` of an SVG path."""
        return _native.lines_path_data([shape._handle for shape in self])

    def _repr_svg_(self) -> str:
        return picture("Lines", [shape._handle for shape in self])


def _lines(value: Any, depth: int = 0) -> Iterator[list[_native.Curve]]:
    """The edges of each line and ring."""
    if isinstance(value, Shape):
        yield value._handle.pieces()
    elif isinstance(value, BaseRegion):
        rings = value if isinstance(value, Region) else value._rounded
        yield from (ring for polygon in rings._handle.edges() for ring in polygon)
    elif not isinstance(value, Lines) and (geometry := _geo.geometry_of(value)) is not None:
        for kind, coordinates in _geo.parts(geometry):
            if kind == "Point":
                raise TypeError("a Point is no line; points are found by locate")
            for line in coordinates if kind == "Polygon" else [coordinates]:
                yield polyline(_geo.flat(line))._handle.pieces()
    elif isinstance(value, (str, bytes)) or not isinstance(value, Iterable) or depth > 2:
        raise TypeError(f"expected lines, as shapes, geometries or lists of points, found {shown(value)}")
    elif (items := list(value)) and _is_corner(items[0]):
        yield polyline(value if hasattr(value, "__array__") else items)._handle.pieces()
    else:
        for item in items:
            yield from _lines(item, depth + 1)


def _is_corner(item: Any) -> bool:
    is_sequence = isinstance(item, (tuple, list)) or getattr(item, "ndim", 0) > 0
    return is_sequence and not any(isinstance(first, (Shape, BaseRegion)) for first in item[:1]) and is_point(item)


def _result(found: tuple[list[_native.Curve], list[list[Any]], bool]) -> Lines:
    handles, sources, mended = found
    return Lines(
        tuple(map(Shape._of, handles)), tuple(tuple(Source(*edge) for edge in line) for line in sources), mended
    )


def clip_lines(
    lines: LinesLike, region: RegionLike, keep: Location | Iterable[Location] = "inside", **rounding: Unpack[Rounding]
) -> Lines:
    """The longest parts of lines that are inside a region, on its boundary or outside, or any choice of those."""
    edges, wanted, how = list(_lines(lines)), [keep] if isinstance(keep, str) else list(keep), native_rounding(rounding)
    return _result(on_handles(lambda handles: _native.clip_lines(edges, handles[0], wanted, how), [as_region(region)]))


def node(lines: LinesLike, **rounding: Unpack[Rounding]) -> Lines:
    """The lines cut wherever they meet, with what they share once. After rounding too, they meet only at their ends."""
    return _result(_native.node(list(_lines(lines)), native_rounding(rounding)))


def polygonize(lines: LinesLike, **rounding: Unpack[Rounding]) -> list[Region]:
    """Each bounded face that lines enclose, as a valid polygon."""
    faces, mended = _native.polygonize(list(_lines(lines)), native_rounding(rounding))
    is_on_grid = rounding.get("grid") is not None or bool(rounding.get("integers"))
    return [Region._result(face, mended, is_on_grid) for face in faces]
