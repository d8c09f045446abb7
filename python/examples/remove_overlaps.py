#!/usr/bin/env python3
"""Removes the overlaps from every glyph of a TrueType or CFF font: `remove_overlaps.py INPUT OUTPUT`.

It needs fontTools. A glyph without overlaps is left as it is; one with overlaps loses its hints and components.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from bezout import Region
from bezout.fonts import RegionPen, glyph_region
from fontTools.pens.roundingPen import RoundingPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont


def in_font_units(region: Region, *, is_true_type: bool) -> Region:
    """The same shape without overlaps, on whole units, and wound as the format wants."""
    winding: Any = "clockwise" if is_true_type else "counter-clockwise"
    # TrueType implies points between whole units. They stay implied if the pen rounds only the points that it gets.
    pen = RegionPen()
    region.round(keep_starts=True, winding=winding).draw(RoundingPen(pen))
    plain = pen.region()
    # Where that rounding makes new overlaps, the one that is checked and mended takes its place.
    return (
        region.round(keep_starts=True, winding=winding, grid=1)
        if plain.has_overlaps()
        else plain.round(keep_starts=True, winding=winding)
    )


@dataclass
class Outline:
    """A TrueType glyph where its points are. fontTools' glyph set would move it to its side bearing."""

    table: Any
    name: str

    def draw(self, pen: Any) -> None:
        self.table[self.name].draw(pen, self.table)

    def depth(self) -> int:
        glyph = self.table[self.name]
        return int(glyph.getCompositeMaxpValues(self.table).maxComponentDepth) if glyph.isComposite() else 0


def clean_true_type(font: TTFont) -> Iterator[str]:
    """Components come first, so that a composite stays one unless its parts overlap each other."""
    table, metrics = font["glyf"], font["hmtx"]
    outlines = {name: Outline(table, name) for name in font.getGlyphOrder()}
    for name in sorted(outlines, key=lambda name: outlines[name].depth()):
        region = glyph_region(outlines[name], outlines)
        if region.has_overlaps():
            pen, old = TTGlyphPen(None), table[name]
            in_font_units(region, is_true_type=True).draw(pen)
            table[name] = new = pen.glyph()
            new.recalcBounds(table)
            advance, bearing = metrics[name]
            metrics[name] = advance, bearing + new.xMin - old.xMin
            yield name


def clean_cff(font: TTFont) -> Iterator[str]:
    """A charstring holds its width too, as a difference from the nominal one."""
    glyphs, strings = font.getGlyphSet(), font["CFF "].cff[0].CharStrings
    for name in font.getGlyphOrder():
        region = glyph_region(glyphs[name], glyphs)
        if region.has_overlaps():
            old, width = strings[name], glyphs[name].width
            pen = T2CharStringPen(
                None if width == old.private.defaultWidthX else width - old.private.nominalWidthX, None
            )
            in_font_units(region, is_true_type=False).draw(pen)
            strings[name] = pen.getCharString(old.private, old.globalSubrs)
            yield name


def remove_overlaps(font: TTFont) -> list[str]:
    """Changes the font, and gives the names of the glyphs that had overlaps."""
    if "fvar" in font:
        raise ValueError("a variable font needs its overlaps; make an instance with `fonttools varLib.instancer`")
    if "glyf" not in font and "CFF " not in font:
        raise ValueError("the font has no TrueType or CFF outlines")
    return list(clean_true_type(font) if "glyf" in font else clean_cff(font))


def main(source: str, target: str) -> None:
    font = TTFont(source)
    changed = remove_overlaps(font)
    font.save(target)
    print(f"removed the overlaps from {len(changed)} of {len(font.getGlyphOrder())} glyphs")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
