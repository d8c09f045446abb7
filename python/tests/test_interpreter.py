"""Bad input, Ctrl-C, forks, imports and the manual."""

import doctest
import functools
import math
import pathlib
import subprocess
import sys
import textwrap
from decimal import Decimal
from fractions import Fraction

import bezout
import numpy as np
import pytest
import shapely
from bezout import Bezier, Circle, Path, Region, Segment, clip, space

ROOT = pathlib.Path(__file__).parents[2]
UNIT = Segment((0, 0), (1, 0))
CYCLE = []
CYCLE.append(CYCLE)

BAD = [
    (ValueError, "NaN", lambda: Segment((0, math.nan), (1, 1))),
    (ValueError, "NaN", lambda: Circle((0, 0), Decimal("Infinity"))),
    (ValueError, "exponent", lambda: Circle((0, 0), Decimal("1e999999999"))),
    (ValueError, "radius", lambda: Circle((0, 0), -1)),
    (ValueError, "2 coordinates, found 3", lambda: Circle((0, 0, 0), 1)),
    (TypeError, "str '1'", lambda: Circle((0, 0), "1")),
    (TypeError, "complex", lambda: Circle((1j, 0), 1)),
    (TypeError, "a point", lambda: Circle({0, 1}, 1)),
    (ValueError, "16", lambda: Bezier([(i, i * i) for i in range(18)])),
    (ValueError, "degree", lambda: bezout.Nurbs(-1, [], [])),
    (ValueError, "16", lambda: bezout.Implicit([(2**31, 2**31, 1)])),
    (ValueError, "piece", lambda: Path([UNIT, UNIT])),
    (ValueError, "nested", lambda: functools.reduce(lambda path, _: Path([path]), range(200), UNIT)),
    (TypeError, "in the plane", lambda: bezout.intersect(UNIT, space.Sphere((0, 0, 0), 1))),
    (TypeError, "not one curve", lambda: bezout.intersect(UNIT, shapely.box(0, 0, 1, 1))),
    (ValueError, r"\(4, 3\)", lambda: bezout.orient2d((0, 0), (1, 1), np.zeros((4, 3)))),
    (ValueError, "broadcast", lambda: bezout.orient2d((0, 0), np.zeros((3, 2)), np.zeros((4, 2)))),
    (TypeError, "real numbers", lambda: bezout.orient2d((0, 0), (1, 1), np.zeros((4, 2), complex))),
    (ValueError, "masked", lambda: bezout.orient2d((0, 0), (1, 1), np.ma.masked_all((4, 2)))),
    (MemoryError, "memory", lambda: Region().locate_points(np.broadcast_to(np.zeros(2), (2**57, 2)))),
    (ValueError, "union, difference", lambda: clip("merge", Circle((0, 0), 1))),
    (TypeError, "name of the operation", lambda: clip(UNIT, UNIT)),
    (TypeError, r"\*regions", lambda: clip("union", [shapely.box(0, 0, 1, 1)])),
    (TypeError, "bounds no area", lambda: clip("union", shapely.LineString([(0, 0), (1, 1)]))),
    (ValueError, "ring", lambda: clip("union", UNIT)),
    (ValueError, "no 'coordinates'", lambda: clip("union", {"type": "Polygon"})),
    (ValueError, "point", lambda: Region.from_wkt("POINT (1 1)")),
    (ValueError, "grid", lambda: Region().round(grid=0)),
    (TypeError, "'gird'", lambda: Region().round(gird=1)),
    (TypeError, "a pen", lambda: Region().draw(None)),
    (TypeError, "a glyph", lambda: bezout.fonts.glyph_region("A")),
    (ValueError, "line 1", lambda: bezout.read(b"LINESTRING (0 0, 1")),
    (ValueError, "nested", lambda: bezout.query({"op": "orient2d", "points": CYCLE})),
    (ValueError, "NaN", lambda: bezout.query({"op": "orient2d", "points": [[math.nan, 0]] * 3})),
    (TypeError, "dict", lambda: bezout.query('{"op": "orient2d"}')),
    (ValueError, "no kind", lambda: bezout.check(print, "orient4d")),
    (ValueError, "count", lambda: bezout.check(print, "orient2d", 0)),
    (TypeError, "either a kind", lambda: bezout.check(print)),
    (ValueError, "singular|inverse", lambda: bezout.Affine([(1, 2), (2, 4)])),
    (ValueError, "plane", lambda: UNIT.transformed(bezout.Affine.identity(3))),
    (ValueError, "floats", lambda: bezout.fit.smallest_hole([Fraction(1, 3)])),
    (TypeError, "a solid, found a Plane", lambda: space.relate(space.Plane(1, 0, 0, 0), space.Sphere((0, 0, 0), 1))),
    (ValueError, "out of range", lambda: space.Mesh(np.zeros((3, 3)), [(0, 1, -1)])),
    (ValueError, "floats", lambda: space.Mesh([(2**53 + 1, 0, 0)], [])),
    (TypeError, "integers", lambda: space.Mesh(np.zeros((3, 3)), np.zeros((1, 3)))),
]


@pytest.mark.parametrize(("kind", "cause", "call"), BAD)
def test_bad_input_names_its_cause(kind, cause, call):
    with pytest.raises(kind, match=cause):
        call()


def run(script):
    return subprocess.run(
        [sys.executable, "-c", textwrap.dedent(script)], capture_output=True, text=True, timeout=120, check=True
    ).stdout


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal")
@pytest.mark.parametrize(
    "call",
    [
        "bezout.insphere(*[np.broadcast_to(np.ones(3), (10**9, 3))] * 5)",
        "bezout.crossings(dice.random((8000, 2, 2)))",
        "bezout.clip('xor', dice.random((3000, 2)), dice.random((3000, 2)))",
    ],
)
def test_a_long_call_releases_the_gil_and_stops_at_ctrl_c(call):
    # The thread that sends the signal can run only while the call has let go of the GIL.
    script = f"""
        import os, signal, threading
        import numpy as np
        import bezout
        signal.signal(signal.SIGINT, signal.default_int_handler)
        dice = np.random.default_rng(1)
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            {call}
            print("finished")
        except KeyboardInterrupt:
            print("stopped, and then", bezout.orient2d((0, 0), (1, 0), (0, 1)))
    """
    assert run(script) == "stopped, and then 1\n"


@pytest.mark.skipif(sys.platform == "win32", reason="it forks")
def test_a_forked_child_has_threads_of_its_own():
    script = """
        import multiprocessing
        import numpy as np
        import bezout
        def count(_):
            return len(bezout.crossings(np.random.default_rng(1).random((99, 2, 2))))
        before = count(0)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(pool.map_async(count, [0]).get(60) == [before])
    """
    assert run(script) == "True\n"


def test_the_optional_packages_are_not_needed():
    script = """
        import sys
        sys.modules.update(dict.fromkeys(["shapely", "fontTools", "hypothesis", "dask", "distributed", "cloudpickle"]))
        import bezout
        print(bezout.clip("union", [(0, 0), (2, 0), (0, 2)]).area, bezout.check(bezout.query, "orient2d", 9, isolate=True))
    """
    assert run(script) == "2.0 9 of 9 agree, 0 wrong\n"


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_in_the_manual(monkeypatch, page):
    monkeypatch.chdir(ROOT)
    text = (ROOT / page).read_text(encoding="utf-8").replace("```", "\n")
    manual = doctest.DocTestParser().get_doctest(text, {}, page, None, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(manual)
    assert tried and not failed and not doctest.testmod(bezout).failed
