"""Other libraries' geometries, through `__geo_interface__`."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from ._errors import InputError
from ._numbers import shown

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

MOST_NESTING = 128


def geometry_of(value: Any) -> Mapping[str, Any] | None:
    """The GeoJSON that something is or describes itself as, if any."""
    geometry = getattr(value, "__geo_interface__", value)
    return geometry if isinstance(geometry, Mapping) and "type" in geometry else None


def parts(geometry: Any, depth: int = 0) -> Iterator[tuple[str, Any]]:
    """The type and the coordinates of each single point, line and polygon that is not empty."""
    if not isinstance(geometry, Mapping):
        raise TypeError(f"expected GeoJSON, found {shown(geometry)}")
    if depth > MOST_NESTING:
        raise InputError(f"collections are nested more than {MOST_NESTING} deep", "limit")
    kind = str(geometry.get("type"))
    key = {"Feature": "geometry", "FeatureCollection": "features", "GeometryCollection": "geometries"}.get(kind)
    if kind.removeprefix("Multi") not in ("Point", "LineString", "LinearRing", "Polygon") and key is None:
        raise InputError(f"{kind!r} is no type of GeoJSON", "syntax")
    if (key or "coordinates") not in geometry:
        raise InputError(f"a {kind} has no {key or 'coordinates'!r}", "syntax")
    content = geometry[key or "coordinates"]
    if key is None:
        single = kind.removeprefix("Multi")
        yield from ((single, part) for part in ([content] if single == kind else content) if len(part))
    elif content is not None:
        for member in [content] if kind == "Feature" else content:
            yield from parts(member, depth + 1)


def flat(line: Any) -> Any:
    """Its positions without heights."""
    return line if all(len(position) == 2 for position in line) else [position[:2] for position in line]


def to_shapely(geometry: Mapping[str, Any]) -> "BaseGeometry":
    """This needs shapely."""
    from shapely.geometry import shape

    return shape(dict(geometry))
