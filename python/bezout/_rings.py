"""Rings and polygons on their way in."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

from . import _geo
from ._arrays import points
from ._numbers import shown
from ._shape import Shape, as_shape
from ._types import HasGeoInterface, PointsLike

RingLike: TypeAlias = Shape | Iterable[Shape] | PointsLike | HasGeoInterface


def native_ring(ring: Any) -> Any:
    """A tuple of curves, or the corners."""
    if isinstance(ring, Shape) or hasattr(ring, "__geo_interface__"):
        return (as_shape(ring)._handle,)
    if hasattr(ring, "__array__"):
        return points(ring, 2)
    if isinstance(ring, (str, bytes, Mapping)) or not isinstance(ring, Iterable):
        raise TypeError(f"expected a ring, as points or as shapes, found {shown(ring)}")
    items = list(ring)
    return tuple(as_shape(edge)._handle for edge in items) if items and isinstance(items[0], Shape) else items


def polygons_of(geometry: Mapping[str, Any]) -> list[list[Any]]:
    """The rings of each polygon in GeoJSON."""
    polygons = []
    for kind, coordinates in _geo.parts(geometry):
        if kind not in ("Polygon", "LinearRing"):
            raise TypeError(f"a {kind} bounds no area; lines are cut by clip_lines, and points found by locate")
        polygons.append([_geo.flat(ring) for ring in (coordinates if kind == "Polygon" else [coordinates])])
    return polygons


def is_shapely_polygon(value: Any) -> bool:
    """Those come faster as WKB than as tuples."""
    kind = type(value)
    return kind.__module__.startswith("shapely.") and kind.__name__ in ("Polygon", "MultiPolygon")
