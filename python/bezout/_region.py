"""Parts of the plane, and the Boolean operations on them.

The three classes make one another, and so share this file.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self, TypeAlias, TypeVar, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _geo, _native, _recipe
from ._affine import Affine, map_handle
from ._arrays import rows, shaped
from ._errors import InputError
from ._numbers import shown, whole
from ._picture import picture
from ._records import Defect, Relation, Rounding, Source, native_rounding
from ._rings import RingLike, is_shapely_polygon, native_ring, polygons_of
from ._shape import Shape
from ._types import ArrayLike, Bounds, ExactPoint, Fill, Location, Operation, Pen, PointLike
from ._value import LONGEST_REPR, Immutable, plain, written

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

T = TypeVar("T")


class BaseRegion(Immutable):
    """What a `Region` and an `Overlay` can both do. The operators `&`, `|`, `-` and `^` are those of `clip`.

    Whatever is written out is first dissolved and rounded, and so is valid.
    """

    _handle: _native.Region
    # So that NumPy leaves `array | region` to us.
    __array_ufunc__ = None

    @property
    def _rational_handle(self) -> _native.Region:
        return self._handle

    @cached_property
    def area(self) -> float:
        """The nearest float to the exact area."""
        return self._handle.area()

    @property
    def is_empty(self) -> bool:
        """Whether it has no points. One whose area underflows to zero has some."""
        return self._handle.is_empty()

    @property
    def bounds(self) -> Bounds | None:
        """A box round the rounded region as (min x, min y, max x, max y), unless that is empty."""
        handle = self._rounded._handle
        low, high = handle.bounds()
        return (*low, *high) if handle.edge_count() else None

    def round(self, **rounding: Unpack[Rounding]) -> "Region":
        """As valid shells and holes in floats. `Rounding` lists the keywords."""
        handle, mended = self._handle.round(native_rounding(rounding))
        return Region._result(handle, mended, rounding.get("grid") is not None or bool(rounding.get("integers")))

    def locate(self, point: PointLike) -> Location:
        """Where a point is, exactly. The first call indexes the region."""
        (code,) = on_handles(lambda handles: handles[0].locate([point]), [self])
        return "inside" if code == 1 else "boundary" if code == 0 else "outside"

    def locate_points(self, points: ArrayLike) -> NDArray[np.int8]:
        """For each point of an array of shape (..., 2): 1 inside, 0 on the boundary, and -1 outside."""
        array = shaped(points, 2)
        codes = on_handles(lambda handles: handles[0].locate(rows(array)), [self])
        return np.frombuffer(codes, np.int8).reshape(array.shape[:-1])

    def relate(self, other: "RegionLike") -> Relation:
        """Whether it intersects, touches, contains, is within and equals another region, exactly."""
        return Relation(*on_handles(_native.relate, [self, as_region(other)]))

    @cached_property
    def _rounded(self) -> "Region":
        return self.round()

    @cached_property
    def _contours(self) -> "Region":
        return self.round(keep_starts=True)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        polygons = self._rounded._handle.definition()
        if any(isinstance(ring[0][0], str) for polygon in polygons for ring in polygon):
            raise InputError(
                "GeoJSON and shapely hold no curves; round(flatten=) turns them into chords", "unsupported"
            )
        return {"type": "MultiPolygon", "coordinates": list(polygons)}

    def to_shapely(self) -> "BaseGeometry":
        """As a `MultiPolygon`."""
        return _geo.to_shapely(self.__geo_interface__)

    def to_wkt(self) -> str:
        """As a `MULTIPOLYGON`, or with arcs a `MULTISURFACE`."""
        return self._rounded._handle.wkt()

    def to_wkb(self, srid: int | None = None) -> bytes:
        """The same in binary. With an `srid` it is EWKB."""
        return self._rounded._handle.wkb(None if srid is None else whole(srid, "srid"))

    def to_dxf(self, units: int | None = None) -> str:
        """As a drawing of polylines and splines. `units` is its `$INSUNITS`."""
        return self._rounded._handle.dxf(None if units is None else whole(units, "units", most=255))

    def to_path_data(self) -> str:
        """As the `d` of an SVG path."""
        return self._contours._handle.path_data(self._contours._is_on_grid)

    def draw(self, pen: Pen) -> None:
        """Draws its contours with a fontTools pen."""
        if not hasattr(pen, "closePath"):
            raise TypeError(f"expected a pen, found {shown(pen)}")
        _native.draw(self._contours._handle, pen)

    def _repr_svg_(self) -> str:
        edges = (edge for polygon in self._rounded._handle.edges() for ring in polygon for edge in ring)
        return picture(type(self).__name__, edges, filled=True)

    def __and__(self, other: "RegionLike") -> "Overlay":
        return clip("intersection", self, other)

    def __or__(self, other: "RegionLike") -> "Overlay":
        return clip("union", self, other)

    def __sub__(self, other: "RegionLike") -> "Overlay":
        return clip("difference", self, other)

    def __xor__(self, other: "RegionLike") -> "Overlay":
        return clip("xor", self, other)

    def __rand__(self, other: "RegionLike") -> "Overlay":
        return clip("intersection", other, self)

    def __ror__(self, other: "RegionLike") -> "Overlay":
        return clip("union", other, self)

    def __rsub__(self, other: "RegionLike") -> "Overlay":
        return clip("difference", other, self)

    def __rxor__(self, other: "RegionLike") -> "Overlay":
        return clip("xor", other, self)


RegionLike: TypeAlias = BaseRegion | RingLike | Mapping[str, Any]


class Region(BaseRegion):
    """Polygons, each a list of rings, and the rule that fills them. Rings may cross, touch and wind either way.

    A ring is its corners, or its edges, or one closed shape. Two regions are equal if they have the same edges and rule.
    """

    _mended = False
    _is_on_grid = False
    # Whether it came from rounding, and so is written out as it is.
    _is_result = False

    def __init__(self, polygons: Iterable[Iterable[RingLike]] = (), fill: Fill = "any") -> None:
        vars(self)["_handle"] = _native.Region([[native_ring(ring) for ring in rings] for rings in polygons], fill)

    @classmethod
    def _holding(cls, handle: _native.Region) -> Self:
        region = cls.__new__(cls)
        vars(region)["_handle"] = handle
        return region

    @classmethod
    def _result(cls, handle: _native.Region, mended: bool, is_on_grid: bool) -> Self:
        region = cls._holding(handle)
        vars(region).update(_is_result=True, _mended=mended, _is_on_grid=is_on_grid)
        return region

    @classmethod
    def polygon(cls, shell: RingLike, *holes: RingLike, fill: Fill = "any") -> Self:
        """One polygon."""
        return cls([[shell, *holes]], fill)

    @classmethod
    def from_geometry(cls, geometry: Any, fill: Fill = "any") -> Self:
        """The polygons of a shapely geometry, of GeoJSON as a dict, or of anything with `__geo_interface__`."""
        if is_shapely_polygon(geometry):
            return cls._holding(_native.region_from_bytes(geometry.wkb, "wkb", fill, False))
        described = _geo.geometry_of(geometry)
        if described is None:
            raise TypeError(f"expected a geometry, found {shown(geometry)}")
        return cls(polygons_of(described), fill)

    @classmethod
    def from_wkt(cls, text: str, fill: Fill = "any", *, exact_decimals: bool = False) -> Self:
        """The polygons of well-known text, arcs included. With `exact_decimals`, 0.1 is a tenth."""
        return cls._holding(_native.region_from_bytes(str.encode(text), "wkt", fill, exact_decimals))

    @classmethod
    def from_path_data(cls, data: str, fill: Fill = "nonzero", *, exact_decimals: bool = False) -> Self:
        """What the `d` of an SVG path fills."""
        return cls._holding(_native.region_from_path_data(data, fill, exact_decimals))

    @cached_property
    def polygons(self) -> tuple[tuple[tuple[Shape, ...], ...], ...]:
        """The edges of each ring of each polygon. In a result, a polygon's first ring is its shell."""
        return tuple(tuple(tuple(map(Shape._of, ring)) for ring in polygon) for polygon in self._handle.edges())

    @property
    def edges(self) -> list[Shape]:
        """Every edge of every ring."""
        return [edge for polygon in self.polygons for ring in polygon for edge in ring]

    @property
    def fill(self) -> Fill:
        """Its rule."""
        return self._handle.fill()

    @property
    def mended(self) -> bool:
        """Whether it comes from a rounding that had to drop slivers or move edges to be valid."""
        return self._mended

    def with_fill(self, fill: Fill) -> Self:
        """The same rings under another rule."""
        return self._holding(self._handle.with_fill(fill))

    def has_overlaps(self) -> bool:
        """Whether any edges cross or run together, or any point is wound round twice."""
        return self._handle.has_overlaps()

    def validate(self) -> Defect | None:
        """What keeps its polygons from being valid shells and holes, if anything."""
        fields = self._handle.validate()
        return Defect(*fields) if fields else None

    def transformed(self, affine: Affine, *, rounded: bool = False) -> Self:
        """The exact image, in fractions if need be; or with `rounded`, in the nearest floats."""
        return self._holding(self._handle.transformed(map_handle(affine), rounded))

    @property
    def _rounded(self) -> "Region":
        return self if self._is_result else self.round()

    @property
    def _contours(self) -> "Region":
        return self if self._is_result else self.round(keep_starts=True)

    @classmethod
    def _restore(cls, polygons: Any, fill: Fill, state: dict[str, bool]) -> Self:
        def given(ring: Any) -> Any:
            return map(Shape._rebuild, ring) if ring and isinstance(ring[0][0], str) else ring

        region = cls._holding(Region((map(given, rings) for rings in polygons), fill)._handle)
        vars(region).update(state)
        return region

    def __reduce__(self) -> tuple[Any, ...]:
        state = {name: getattr(self, name) for name in ("_mended", "_is_on_grid", "_is_result")}
        return self._restore, (self._handle.definition(), self.fill, state)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Region):
            return NotImplemented
        return (self.fill, self._handle.definition()) == (other.fill, other._handle.definition())

    def __hash__(self) -> int:
        return hash(self._handle.definition())

    def __repr__(self) -> str:
        def ring(items: Any) -> str:
            is_curved = items and isinstance(items[0][0], str)
            return f"[{', '.join(map(written, items) if is_curved else map(repr, plain(items[:-1])))}]"

        count = self._handle.edge_count()
        if count > LONGEST_REPR // 50:
            return f"<Region of {count} edges, fill={self.fill!r}>"
        polygons = ", ".join(f"[{', '.join(map(ring, rings))}]" for rings in self._handle.definition())
        return f"Region([{polygons}]{'' if self.fill == 'any' else f', fill={self.fill!r}'})"


class Overlay(BaseRegion):
    """The exact result of an operation. It can be clipped again, and pickled, with nothing rounded.

    Two overlays are equal if they have the same points.
    """

    _step: _recipe.Step

    def __init__(self) -> None:
        raise TypeError("an Overlay is made by clip")

    @classmethod
    def _holding(cls, handle: _native.Region, step: _recipe.Step) -> Self:
        overlay = cls.__new__(cls)
        vars(overlay).update(_handle=handle, _step=step)
        return overlay

    @classmethod
    def _of(cls, rule: _recipe.Rule, operands: Sequence[BaseRegion]) -> Self:
        handle = on_handles(lambda handles: _recipe.apply(rule, handles, False), operands)
        steps = [operand._step if isinstance(operand, Overlay) else operand for operand in operands]
        return cls._holding(handle, _recipe.Step(rule, steps))

    @classmethod
    def _restore(cls, program: list[Any]) -> Self:
        try:
            handle = _recipe.evaluate(program, False)
        except _native.TooNarrow:
            handle = _recipe.evaluate(program, True)
        return cls._holding(handle, _recipe.linked(program))

    @cached_property
    def _rational_handle(self) -> _native.Region:
        return _recipe.evaluate(_recipe.flattened(self._step), True) if self._handle.is_float() else self._handle

    @property
    def sources(self) -> list[list[list[Source]]]:
        """Where each edge of each ring of each exact polygon came from."""
        return [[[Source(*edge) for edge in ring] for ring in polygon] for polygon in self._handle.sources()]

    @property
    def exact_vertices(self) -> list[list[list[ExactPoint]]]:
        """Where each of those edges starts. A coordinate is a `Fraction`, or if it is none, an `Irrational`."""
        return self._handle.exact_vertices()

    def __reduce__(self) -> tuple[Any, ...]:
        return self._restore, (_recipe.flattened(self._step),)

    def __eq__(self, other: object) -> bool:
        return self.relate(other).equals if isinstance(other, Overlay) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.area)

    def __repr__(self) -> str:
        return f"<Overlay of {self._handle.edge_count()} edges, with area {self.area!r}>"


def on_handles(call: Callable[[list[_native.Region]], T], regions: Sequence[BaseRegion]) -> T:
    """An overlay that was made in floats is made again in rationals when it meets a number that is no float."""
    try:
        return call([region._handle for region in regions])
    except _native.TooNarrow:
        pass
    return call([region._rational_handle for region in regions])


def as_region(value: Any, fill: Fill | None = None) -> BaseRegion:
    """A region as it is, the polygons of a geometry, or what one ring encloses. An overlay needs no `fill`."""
    if isinstance(value, BaseRegion):
        return value.with_fill(fill) if fill and isinstance(value, Region) else value
    if not isinstance(value, Shape) and (is_shapely_polygon(value) or _geo.geometry_of(value) is not None):
        return Region.from_geometry(value, fill or "any")
    if isinstance(value, (list, tuple)) and any(isinstance(v, BaseRegion) or is_shapely_polygon(v) for v in value[:1]):
        raise TypeError("a list of regions is not one operand; pass them as *regions")
    return Region.polygon(value, fill=fill or "any")


def clip(operation: Operation, *operands: RegionLike, fill: Fill | None = None) -> Overlay:
    """The exact intersection, union, difference or xor of any number of regions.

    An operand is a `Region`, an earlier result, a shapely geometry, GeoJSON, a closed shape, or the corners of a
    ring. A difference is the first less all the rest. `fill` replaces the operands' own rules.
    """
    if not isinstance(operation, str):
        raise TypeError(f"the first argument is the name of the operation, not {shown(operation)}")
    return Overlay._of(operation, [as_region(operand, fill) for operand in operands])
