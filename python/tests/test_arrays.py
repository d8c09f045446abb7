"""NumPy arrays in and out."""

import itertools
import tracemalloc
from fractions import Fraction

import bezout
import numpy as np
import pytest
import shapely
from bezout import Circle, Segment, orient2d


def by_definition(a, b, c):
    (ax, ay), (bx, by), (cx, cy) = (map(Fraction, point) for point in (a, b, c))
    area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
    return (area > 0) - (area < 0)


def nearly_in_a_row(count):
    dice = np.random.default_rng(1)
    return dice.random((count, 2)) + dice.random((count, 2)) * dice.integers(0, 4, (3, count, 1))


def unaligned(array):
    return np.frombuffer(b"?" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)


LAYOUTS = {
    "plain": lambda array: array,
    "columns": np.asfortranarray,
    "backwards": lambda array: array[::-1, ::-1].copy()[::-1, ::-1],
    "big-endian": lambda array: array.astype(">f8"),
    "unaligned": unaligned,
    "long": lambda array: array.astype(np.longdouble),
    "lists": np.ndarray.tolist,
}


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
def test_orient2d_in_any_layout(layout):
    points = nearly_in_a_row(300)
    signs = orient2d(*map(layout, points))
    assert signs.dtype == np.int8 and set(signs) == {-1, 0, 1}
    assert signs.tolist() == list(map(by_definition, *points))


@pytest.mark.parametrize("name", ["orient2d", "orient3d", "incircle", "insphere"])
def test_points_give_an_int_and_arrays_an_array(name):
    queries, predicate = list(bezout.generate(name, 40)), getattr(bezout, name)
    expected = [bezout.query(query)["sign"] for query in queries]
    points = np.array([query["points"] for query in queries])
    assert [predicate(*row) for row in points] == predicate(*points.swapaxes(0, 1)).tolist() == expected
    assert type(predicate(*points[0])) is int


def test_broadcasting():
    grid = np.stack(np.meshgrid(range(3), range(3), indexing="ij"), axis=-1)
    assert orient2d((0, 0), shapely.Point(1, 1), grid).tolist() == [[0, 1, 1], [-1, 0, 1], [-1, -1, 0]]
    assert orient2d((0, 0), (1, 1), np.empty((0, 2))).shape == orient2d((0, 0), (1, 1), []).shape == (0,)


def test_integers_past_a_float_are_not_rounded():
    big = 2**53
    for points in (np.array([[big + 1, big]]), [[big + 1, float(big)]], np.array([[big + 1, Fraction(big)]])):
        assert orient2d((0, 0), (1, 1), points).tolist() == [-1]


def test_floats_are_not_copied():
    points = np.zeros((100_000, 3, 2))
    tracemalloc.start()
    orient2d(points[:, 0], (1, 0.5), points[:, 2])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4 * len(points)


def test_more_rows_than_one_block():
    points = nearly_in_a_row(301)
    assert orient2d(*np.tile(points, (1, 120, 1))).tolist() == list(map(by_definition, *points)) * 120


def test_a_bad_row_is_named():
    points = np.zeros((3000, 2))
    points[2500, 1] = np.nan
    with pytest.raises(ValueError, match=r"row 2500: .*NaN"):
        orient2d((0, 0), (1, 1), points)


def row_of(hit):
    return (hit.junction, hit.point, hit.point) if hit.kind == "point" else ("O", hit.start, hit.end)


def rows_of(hits):
    return list(zip(hits.kinds, map(tuple, hits.points), map(tuple, hits.ends), strict=True))


def test_pairs_of_segments():
    a, b = np.random.default_rng(2).integers(0, 4, (2, 300, 2, 2))
    hits, expected = bezout.intersect_segments(a, b), [bezout.intersect(Segment(*p), Segment(*q)) for p, q in zip(a, b)]
    assert set(hits.kinds) == {"", "X", "T", "V", "O"} and np.isnan(hits.points[~hits.intersects]).all()
    assert [row for row in rows_of(hits) if row[0]] == [row_of(hit) for found in expected for hit in found]
    exact = bezout.intersect_segments([(0, 0), (3, 1)], [[(1, Fraction(1, 3)), (1, 5)]])
    assert (exact.kinds.tolist(), exact.parameters.tolist()) == (["T"], [[1 / 3, 0]])


@pytest.mark.parametrize("given", [np.array, list, lambda ends: [Segment(*pair) for pair in ends], shapely.linestrings])
def test_all_crossings(given):
    ends = np.random.default_rng(3).integers(0, 9, (40, 2, 2)).tolist()
    found = bezout.crossings(given(ends))
    pairs = itertools.combinations(enumerate(Segment(*pair) for pair in ends), 2)
    expected = {(i, j): row_of(hit) for (i, a), (j, b) in pairs for hit in bezout.intersect(a, b)}
    assert dict(zip(map(tuple, found.pairs), rows_of(found), strict=True)) == expected and len(found) == len(expected)


def test_crossings_between_curves_and_segments():
    found = bezout.crossings(
        [Circle((0, 0), Fraction(1, 3)), Circle((0, 0), 5)], np.array([[(-9, 5), (9, 5)], [(-9, 3), (9, 3)]])
    )
    rows = sorted(zip(found.pairs.tolist(), found.points.tolist(), found.is_tangent, strict=True))
    assert rows == [([1, 0], [0, 5], True), ([1, 1], [-4, 3], False), ([1, 1], [4, 3], False)]
    assert len(bezout.crossings([])) == 0


def test_edges_in_boxes():
    edges = [Segment((0, 0), (4, 4)), Circle((9, 0), 1)]
    assert bezout.edges_in_boxes(edges, [(8, 0, 9, 1), (-np.inf, 0, np.inf, 0)]).tolist() == [[0, 1], [1, 0], [1, 1]]


def test_locating_points():
    grid = np.stack(np.meshgrid(range(-6, 7), range(-6, 7)), axis=-1)
    pond = bezout.clip("union", Circle((0, 0), 5))
    assert (pond.locate_points(grid) == np.sign(25 - (grid**2).sum(axis=-1))).all()
    on_it = (Fraction(25, 13), Fraction(60, 13))
    assert (pond.locate(on_it), pond.locate((0, 0)), pond.locate_points([on_it, (9, 9)]).tolist()) == (
        "boundary",
        "inside",
        [0, -1],
    )
