#!/usr/bin/env python3
"""Times the Python package: `bindings.py ORIENT2D_TIMER [FONT...]`. It needs fontTools and skia-pathops.

ORIENT2D_TIMER is the built `orient2d-timer`. A variable FONT is taken at its default, where its overlaps are.
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import bezout
import numpy as np
import pathops
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.recordingPen import DecomposingRecordingPen, RecordingPen
from fontTools.ttLib import TTFont
from numpy.typing import NDArray

ROUNDS = 5


def best(work: Callable[[], object], seconds: float = 0.0) -> float:
    """The least time of the calls that fit in `seconds`, or of one."""
    times, begun = list[float](), time.perf_counter()
    while not times or time.perf_counter() - begun < seconds:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def triples(count: int) -> Iterator[tuple[str, NDArray[np.float64]]]:
    """Unrelated points; integers in a row; and floats that are in a row but for rounding."""
    dice = np.random.default_rng(1)
    yield "random", dice.random((3, count, 2))
    start, step = dice.integers(-100, 100, (2, count, 2))
    yield "grid", (start + step * dice.integers(-9, 9, (3, count, 1))).astype(np.float64)
    yield "near", dice.random((count, 2)) + dice.random((count, 2)) * dice.random((3, count, 1))


def orientation(timer: str, count: int) -> None:
    for family, points in triples(count):
        rust, python = [], []
        for _ in range(ROUNDS):
            said = subprocess.run([timer], input=points.astype("<f8").tobytes(), stdout=subprocess.PIPE, check=True)
            rust.append(float(said.stdout.split()[0]))
            python.append(best(partial(bezout.orient2d, *points), 0.3))
        if int(said.stdout.split()[1]) != np.sum(bezout.orient2d(*points), dtype=np.int64):
            sys.exit("the signs differ")
        each = [1e9 * min(times) / count for times in (rust, python)]
        print(
            f"orient2d/{family}, {count} rows: Rust {each[0]:.2f} ns, Python {each[1]:.2f} ns, {each[1] / each[0]:.2f} times as long"
        )


def with_pathops(glyph: Any, glyphs: Any, pen: Any) -> None:
    path = pathops.Path()
    glyph.draw(path.getPen(glyphSet=glyphs))
    path.simplify(clockwise=True)
    path.draw(pen)


def with_bezout(glyph: Any, glyphs: Any, pen: Any) -> None:
    bezout.fonts.remove_overlaps(glyph, pen, glyphs, winding="clockwise")


def whole_font(remove: Callable[[Any, Any, Any], None], glyphs: Any, make_pen: Any = RecordingPen) -> list[Any]:
    pens = [make_pen() for _ in glyphs]
    for name, pen in zip(glyphs, pens, strict=True):
        remove(glyphs[name], glyphs, pen)
    return pens


def overlaps(path: Path) -> None:
    glyphs = TTFont(path).getGlyphSet()
    recorded = {name: DecomposingRecordingPen(glyphs) for name in glyphs}
    for name, pen in recorded.items():
        glyphs[name].draw(pen)
    count = sum(bezout.fonts.glyph_region(glyph).has_overlaps() for glyph in recorded.values())
    areas = [[pen.value for pen in whole_font(remove, recorded, AreaPen)] for remove in (with_pathops, with_bezout)]
    differing = np.count_nonzero(~np.isclose(areas[0], areas[1], rtol=1e-4))
    print(f"{path.name}: {len(glyphs)} glyphs, {count} with overlaps, {differing} whose areas differ by over 1e-4")
    for label, source in (("drawn from the font", glyphs), ("drawn from recordings", recorded)):
        runs = [
            [best(partial(whole_font, remove, source)) for remove in (with_pathops, with_bezout)] for _ in range(ROUNDS)
        ]
        theirs, own = np.min(runs, axis=0)
        print(f"  {label}: skia-pathops {theirs:.3f} s, bezout {own:.3f} s, ratio {theirs / own:.2f}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    os.environ["RAYON_NUM_THREADS"] = "1"
    for size in (1 << 17, 1 << 20):
        orientation(sys.argv[1], size)
    for font in sys.argv[2:]:
        overlaps(Path(font))
    if len(sys.argv) == 2:
        print("skipped removing overlaps: no font was given")
