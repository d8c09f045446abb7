"""Glyph outlines, through the fontTools pen protocol. `Region.draw` goes the other way."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from . import _native
from ._errors import InputError
from ._numbers import shown
from ._region import Region
from ._types import Fill, NumberLike, Pen, Winding

__all__ = ["RegionPen", "glyph_region", "remove_overlaps"]


class Glyph(Protocol):
    """Anything that draws itself with a pen."""

    def draw(self, pen: Any, /) -> None: ...


class RegionPen(_native.Pen):
    """A pen that collects closed contours. Components are drawn from `glyph_set`, which needs fontTools."""

    def __init__(self, glyph_set: Mapping[str, Glyph] | None = None) -> None:
        self.glyph_set = glyph_set
        self._drawing: list[str] = []

    def addComponent(self, glyphName: str, transformation: Sequence[float]) -> None:
        """Draws another glyph. A mirrored one winds the other way, as it does for a rasteriser."""
        from fontTools.pens.transformPen import TransformPen

        if self.glyph_set is None or glyphName not in self.glyph_set:
            raise InputError(f"the component {glyphName!r} is not in the pen's glyph_set")
        if glyphName in self._drawing:
            raise InputError(f"the glyph {glyphName!r} is a component of itself")
        self._drawing.append(glyphName)
        try:
            self.glyph_set[glyphName].draw(TransformPen(self, transformation))
        finally:
            self._drawing.pop()

    def addVarComponent(self, glyphName: str, transformation: Any, location: Any) -> None:
        """Tells fontTools to draw the component itself."""
        raise AttributeError("a RegionPen takes no variable components")

    def region(self, fill: Fill = "nonzero") -> Region:
        """What has been drawn so far."""
        return Region._holding(self._region(fill))


def glyph_region(glyph: Glyph, glyph_set: Mapping[str, Glyph] | None = None) -> Region:
    """What a glyph fills."""
    if not hasattr(glyph, "draw"):
        raise TypeError(f"expected a glyph that can draw itself, found {shown(glyph)}")
    pen = RegionPen(glyph_set)
    glyph.draw(pen)
    return pen.region()


def remove_overlaps(
    glyph: Glyph,
    pen: Pen,
    glyph_set: Mapping[str, Glyph] | None = None,
    *,
    winding: Winding = "as-input",
    grid: NumberLike | None = None,
) -> None:
    """Draws a glyph with `pen` as contours that do not overlap.

    A contour that meets nothing keeps its points and its start, and a cut curve keeps its degree. With `grid=1`, all
    points are whole font units, and the contours still do not cross.
    """
    glyph_region(glyph, glyph_set).round(keep_starts=True, winding=winding, grid=grid).draw(pen)
