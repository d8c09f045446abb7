"""The pen protocol, and the example that removes a font's overlaps."""

import io
import pathlib
import runpy

import pytest
from bezout.fonts import RegionPen, glyph_region, remove_overlaps
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

EXAMPLE = runpy.run_path(str(pathlib.Path(__file__).parents[1] / "examples/remove_overlaps.py"))

BAR = [
    ("moveTo", ((0, 40),)),
    ("lineTo", ((0, 60),)),
    ("lineTo", ((300, 60),)),
    ("lineTo", ((300, 40),)),
    ("closePath", ()),
]
DOT = [("qCurveTo", ((0, 0), (0, 101), (101, 101), (101, 0), None)), ("closePath", ())]
DOME = [("moveTo", ((50, 0),)), ("qCurveTo", ((50, 91), (151, 91), (151, 0))), ("closePath", ())]
DROP = [("moveTo", ((0, 0),)), ("curveTo", ((0, 100), (100, 0), (0, 0))), ("closePath", ())]


def glyph(value):
    pen = RecordingPen()
    pen.value = value
    return pen


def area(drawn):
    drawn.draw(pen := AreaPen())
    return pen.value


@pytest.mark.parametrize("contour", [BAR, DOT, DOME, DROP])
def test_a_contour_that_meets_nothing_comes_back_as_it_was(contour):
    remove_overlaps(glyph(contour), out := RecordingPen())
    assert out.value == contour
    assert glyph_region(out).area == pytest.approx(-area(out))


def test_overlaps_go_and_curves_keep_their_degree():
    both = glyph(BAR + DOME)
    remove_overlaps(both, out := RecordingPen(), winding="counter-clockwise", grid=1)
    assert [call for call, _ in out.value].count("closePath") == 1 and "curveTo" not in dict(out.value)
    assert all(x % 1 == y % 1 == 0 for _, points in out.value for x, y in points)
    assert area(out) == pytest.approx(glyph_region(both).area, rel=0.01)


def test_a_super_bezier():
    many = glyph([("moveTo", ((0, 0),)), ("curveTo", ((9, 0), (12, 6), (9, 12), (0, 9), (0, 3))), ("closePath", ())])
    assert glyph_region(many).area == pytest.approx(area(many))


def test_components():
    glyphs = {"bar": glyph(BAR), "loop": glyph([("addComponent", ("loop", (1, 0, 0, 1, 0, 0)))])}
    pen = RegionPen(glyphs)
    pen.addComponent("bar", (1, 0, 0, 1, 0, 0))
    pen.addComponent("bar", (0, 1, -1, 0, 100, 0))
    assert pen.region().area == 2 * 6000 - 400
    for name, cause in (("loop", "of itself"), ("lost", "not in the pen's glyph_set")):
        with pytest.raises(ValueError, match=cause):
            pen.addComponent(name, (1, 0, 0, 1, 0, 0))


def test_an_open_contour_is_an_error_and_an_anchor_is_none():
    assert glyph_region(glyph([("moveTo", ((1, 1),)), ("endPath", ())])).is_empty
    for value in (BAR[:-1], [*BAR[:-1], ("endPath", ())], BAR[:-1] + BAR):
        with pytest.raises(ValueError, match="not closed"):
            glyph_region(glyph(value))


def built_font(is_true_type):
    shifted = [("addComponent", ("dot", (1, 0, 0, 1, x, 0))) for x in (0, 60)]
    drawn = {".notdef": [], "dot": DOME, "crossed": BAR + DOME, "dots": shifted}
    builder, sources = FontBuilder(1000, isTTF=is_true_type), {name: glyph(value) for name, value in drawn.items()}
    pens = {name: TTGlyphPen(sources) if is_true_type else T2CharStringPen(500, sources) for name in sources}
    for name, pen in pens.items():
        sources[name].draw(pen)
    builder.setupGlyphOrder(list(drawn))
    builder.setupCharacterMap({})
    if is_true_type:
        builder.setupGlyf({name: pen.glyph() for name, pen in pens.items()})
    else:
        builder.setupCFF("Test", {}, {name: pen.getCharString() for name, pen in pens.items()}, {})
    builder.setupHorizontalMetrics({name: (500, 50 if "dot" in name else 0) for name in drawn})
    builder.setupHorizontalHeader()
    builder.setupPost()
    return builder.font


def regions_of(font):
    font.save(file := io.BytesIO())
    glyphs = TTFont(file).getGlyphSet()
    return {name: glyph_region(glyphs[name], glyphs) for name in glyphs}


@pytest.mark.parametrize("is_true_type", [True, False])
def test_the_example(is_true_type):
    font = built_font(is_true_type)
    before = regions_of(font)
    assert EXAMPLE["remove_overlaps"](font) == ["crossed", "dots"]
    for name, after in regions_of(font).items():
        assert not after.has_overlaps()
        assert (after ^ before[name]).area <= 0.02 * before[name].area
