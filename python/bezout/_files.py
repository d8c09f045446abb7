"""WKT, WKB, GeoJSON, Shapefiles, CSV, SVG and DXF."""

import json
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from . import _native
from ._numbers import rounded
from ._picture import picture
from ._region import BaseRegion, Overlay, Region, clip
from ._shape import Shape
from ._shapes import Path
from ._sources import FileLike, content, naming, sidecars, warn
from ._types import Fill, NumberLike, Point

Format: TypeAlias = Literal["wkt", "wkb", "json", "shapefile", "csv", "svg", "dxf"]


@dataclass(frozen=True)
class Subpath:
    """Edges that follow one another: a line, or a polygon's shell, or a hole in the shell before it."""

    role: Literal["line", "shell", "hole"]
    edges: tuple[Shape, ...]

    @property
    def shape(self) -> Shape:
        """Its only edge, or else a `Path` of them."""
        return self.edges[0] if len(self.edges) == 1 else Path(self.edges)


@dataclass(frozen=True, repr=False)
class Feature:
    """One top-level thing in a file.

    Attributes:
        line: Where it starts in the file; in WKB and Shapefiles, its number from 1.
        properties: Those of GeoJSON, or the other cells of its row in a table.
        paths: Its lines and rings. From `read_areas`, only the lines that stay lines.
        region: What it fills, if anything. Only `read_areas` gives this, and `points`.
    """

    name: str | None
    line: int
    properties: dict[str, Any]
    id: Any
    paths: tuple[Subpath, ...]
    region: BaseRegion | None
    points: tuple[Point, ...]

    def __repr__(self) -> str:
        return f"<Feature {'' if self.name is None else repr(self.name) + ' '}on line {self.line}>"


@dataclass(frozen=True, repr=False)
class Drawing:
    """The shapes of one file.

    Attributes:
        left_out: How many things of each kind gave no shape.
        notes: What was assumed or joined, and what could not be applied.
        crs, srid: The first coordinate system that the file names, and its EPSG code.
        dxf_units: The `$INSUNITS` of a DXF file.
    """

    features: tuple[Feature, ...]
    left_out: dict[str, int]
    notes: tuple[str, ...]
    crs: str | None
    srid: int | None
    dxf_units: int | None
    y_axis: Literal["up", "down"]

    @property
    def paths(self) -> list[Subpath]:
        """Those of every feature."""
        return [path for feature in self.features for path in feature.paths]

    @property
    def edges(self) -> list[Shape]:
        """Those of every path, in the order of the file."""
        return [edge for path in self.paths for edge in path.edges]

    def __repr__(self) -> str:
        left_out = "".join(f", {count} × {noun} left out" for noun, count in self.left_out.items())
        return f"<Drawing of {len(self.features)} features{left_out}>"

    def _repr_svg_(self) -> str:
        regions = [feature.region._rounded for feature in self.features if feature.region is not None]
        edges = self.edges + [edge for region in regions for edge in region.edges]
        points = [point for feature in self.features for point in feature.points]
        return picture("Drawing", [edge._handle for edge in edges], points, y_axis=self.y_axis)


def _file(source: FileLike, format: Format | None, exact_decimals: bool, join: NumberLike | None) -> tuple[Any, ...]:
    return content(source), sidecars(source), format, bool(exact_decimals), None if join is None else rounded(join)


def _drawing(facts: dict[str, Any], paths: Any, areas: Any = (), points: Any = ()) -> Drawing:
    parts: list[tuple[list[Subpath], list[Region], list[Point]]] = [([], [], []) for _ in facts["features"]]
    for feature, role, edges in paths:
        parts[feature][0].append(Subpath(role, tuple(map(Shape._of, edges))))
    for feature, handle in areas:
        parts[feature][1].append(Region._holding(handle))
    for feature, point in points:
        parts[feature][2].append(point)
    features = []
    for (name, line, properties, id), (own, regions, marks) in zip(facts["features"], parts, strict=True):
        region = clip("union", *regions) if len(regions) > 1 else next(iter(regions), None)
        properties, id = (json.loads(text or "null") for text in (properties, id))
        features.append(Feature(name, line, properties or {}, id, tuple(own), region, tuple(marks)))
    others = {key: facts[key] for key in ("crs", "srid", "dxf_units", "y_axis")}
    return Drawing(tuple(features), dict(facts["left_out"]), tuple(facts["notes"]), **others)


def read(
    source: FileLike, *, format: Format | None = None, exact_decimals: bool = False, join: NumberLike | None = None
) -> Drawing:
    """The lines and rings in a file, given as a path, as bytes or as an open file. The content says its format.

    With `exact_decimals`, 0.1 is a tenth and not the nearest float. `join` closes gaps up to that width.
    """
    with naming(source):
        return _drawing(*_native.read(_file(source, format, exact_decimals, join)))


def read_areas(
    source: FileLike,
    *,
    fill: Fill | None = None,
    drop_open: bool = False,
    format: Format | None = None,
    exact_decimals: bool = False,
    join: NumberLike | None = None,
) -> Drawing:
    """As `read`, but each feature has the `region` that it fills, by `fill` or else by the rules of its format.

    A map's open lines and points are kept as such. In other formats, `drop_open` leaves out lines that do not close.
    """
    with naming(source):
        file = _file(source, format, exact_decimals, join)
        facts, areas, lines, points = _native.read_areas(file, fill, bool(drop_open), True)
    return _drawing(facts, [(feature, "line", edges) for feature, edges in lines], areas, points)


def read_region(
    source: FileLike,
    *,
    fill: Fill | None = None,
    drop_open: bool = False,
    format: Format | None = None,
    exact_decimals: bool = False,
    join: NumberLike | None = None,
) -> Overlay:
    """All that a file fills, as one exact region. What was assumed or left out gives an `InputWarning`."""
    with naming(source):
        facts, areas, _, _ = _native.read_areas(
            _file(source, format, exact_decimals, join), fill, bool(drop_open), False
        )
    warn([*facts["notes"], *(f"left out: {count} × {noun}" for noun, count in facts["left_out"])])
    return clip("union", *(Region._holding(handle) for _, handle in areas))
