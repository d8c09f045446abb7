"""The clipper, shapely, and files."""

import gzip
import io
import math
import pathlib
import pickle
import struct
from decimal import Decimal
from fractions import Fraction

import bezout
import pytest
import shapely
from bezout import Circle, Region, Segment, clip
from shapely.geometry import mapping, shape

SAMPLES = pathlib.Path(__file__).parents[2] / "samples"
SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
FRAME = shapely.box(0, 0, 4, 4) - shapely.box(1, 1, 2, 2)
WEDGE = shapely.Polygon([(-1, 0.1), (7, 1.3), (0.7, 5)])


@pytest.mark.parametrize("operation", ["union", "intersection", "difference", "xor"])
def test_shapely_in_and_out(operation):
    expected = getattr(shapely, operation.replace("xor", "symmetric_difference"))(FRAME, WEDGE)
    for a in (FRAME, mapping(FRAME), shapely.force_3d(FRAME), shapely.GeometryCollection([shapely.force_3d(FRAME)])):
        result = clip(operation, a, WEDGE)
        assert result.area == pytest.approx(expected.area, rel=1e-14)
        assert shape(result).is_valid and shape(result).symmetric_difference(expected).area < 1e-14
    assert (
        shape(result) == result.to_shapely() == shapely.from_wkt(result.to_wkt()) == shapely.from_wkb(result.to_wkb())
    )


def test_empty_geometries():
    nothing = clip("intersection", shapely.Polygon(), FRAME)
    assert (nothing.is_empty, nothing.area, nothing.bounds, shape(nothing).is_empty) == (True, 0, None, True)


def test_a_result_is_clipped_again_exactly():
    less, both = clip("difference", FRAME, WEDGE), clip("intersection", FRAME, WEDGE)
    less, both = pickle.loads(pickle.dumps((less, both)))
    assert ((less | both) ^ FRAME).is_empty and less | both == clip("union", FRAME) != less

    assert not less.round().relate(less).equals


def test_floats_and_fractions_meet_in_one_chain():
    corner = clip("intersection", SQUARE, [(0, 0), (1, 0), (0, 3)]) - [(0, 0), (1, 0), (1, 1), (0, 1)]
    third = Fraction(1, 3)
    tip = pickle.loads(pickle.dumps(corner & [(0, 0), (third, 0), (third, 9), (0, 9)]))
    assert tip.exact_vertices == [[[(0, 1), (third, 1), (third, 2), (0, 3)]]]
    assert [source.operand for source in tip.sources[0][0]][:3] == [2, 3, 1]


def test_a_long_chain_needs_no_recursion():
    result = clip("union", SQUARE)
    for _ in range(1100):
        result &= result
    assert pickle.loads(pickle.dumps(result)).locate((Fraction(1, 3), 4)) == "boundary"


def test_curves_stay_curves():
    grass = Region.polygon(SQUARE) - Circle((0, 0), 2)
    assert grass.area == 16 - math.pi
    assert "CIRCULARSTRING" in grass.to_wkt() and "A" in grass.to_path_data()
    assert bezout.read_region(grass.to_dxf().encode()).area == pytest.approx(grass.area)
    assert Region.from_wkt(grass.to_wkt()) == grass.round()
    with pytest.raises(ValueError, match="flatten"):
        shape(grass)
    assert shape(grass.round(flatten=1e-3)).area == pytest.approx(grass.area, abs=1e-2)


def test_a_grid():
    rounded = clip("union", WEDGE).round(grid=Decimal("0.5"), integers=True, winding="clockwise")
    assert rounded == Region.polygon([(-2, 0), (1, 10), (14, 3)]) and not rounded.mended
    assert not shape(pickle.loads(pickle.dumps(rounded))).geoms[0].exterior.is_ccw


def test_fill_rules_and_tests():
    twice = Region([[SQUARE, [(1, 1), (2, 1), (2, 2), (1, 2)]]])
    assert (twice.area, twice.with_fill("nonzero").area, clip("union", twice, fill="negative").area) == (15, 16, 0)
    assert shape(twice.with_fill("nonzero")).area == 16
    assert twice.has_overlaps() and twice.validate() is None
    assert Region.polygon([(0, 0), (2, 2), (2, 0), (0, 2)]).validate().point == (1, 1)
    assert twice.relate(shapely.box(1, 1, 2, 2)) == bezout.Relation(True, True, False, False, False)
    assert twice.transformed(bezout.Affine.scaling((Fraction(1, 3), 1))).area == 5
    assert Region.from_path_data("M0 0H0.3V0.1Z", exact_decimals=True).locate((Decimal("0.3"), 0)) == "boundary"


def test_lines():
    road = shapely.LineString([(-1, 1.5), (5, 1.5)])
    inside = bezout.clip_lines(road, FRAME)
    assert list(inside) == [Segment((0, 1.5), (1, 1.5)), Segment((2, 1.5), (4, 1.5))]
    assert shape(inside) == shapely.from_wkt(inside.to_wkt()) == shapely.from_wkb(inside.to_wkb())
    assert inside.sources[1][0].parameters == (0.5, 5 / 6)
    assert len(bezout.clip_lines([[(-1, 1.5), (5, 1.5)]], FRAME, ["outside", "boundary"])) == 3
    assert shape(bezout.node([road, FRAME])).equals(shapely.union(road, FRAME.boundary))
    assert sorted(face.area for face in bezout.polygonize([road, FRAME])) == [0.5, 0.5, 5.5, 9.5]
    assert [hit.point for hit in bezout.intersect(road, FRAME.exterior)] == [(0, 1.5), (4, 1.5)]


def test_a_rule_of_ones_own():
    graph = bezout.Graph(*(shapely.box(x, 0, x + 3, 1) for x in range(3)))
    assert len(graph.vertices) - len(graph.half_edges) // 2 + len(graph.faces) == 2 and graph.faces[0].windings == (
        0,
        0,
        0,
    )
    assert all(graph.half_edges[half.next].origin == graph.half_edges[half.twin].origin for half in graph.half_edges)
    twice = pickle.loads(pickle.dumps(graph.select(lambda face: sum(face.inside) >= 2)))
    assert (twice.bounds, twice.locate((Fraction(4, 3), 1))) == ((1, 0, 4, 1), "boundary")


def test_a_file_is_a_path_or_bytes_or_open():
    path = SAMPLES / "paths.geojson"
    drawing = bezout.read(path)
    for source in (str(path), gzip.compress(path.read_bytes()), io.StringIO(path.read_text())):
        assert bezout.read(source) == drawing
    assert len(drawing.edges) > len(drawing.features) > 1
    assert pickle.loads(pickle.dumps(drawing)) == drawing and "<path" in drawing._repr_svg_()


def test_features_keep_their_properties():
    table = b'name,wkt,kind\nlot,"POLYGON ((0 0, 0.3 0, 0 1, 0 0))",grass\nwell,POINT (1 2),water\n'
    lot, well = bezout.read_areas(table, exact_decimals=True).features
    assert (lot.properties["kind"], lot.region.area, well.region, well.points) == ("grass", 0.15, None, ((1, 2),))
    assert bezout.read(table).left_out == {"point": 1}
    with pytest.warns(bezout.InputWarning, match="1 × point"):
        assert bezout.read_region(table).area == 0.15


def test_a_shapefile_brings_the_files_beside_it(tmp_path):
    box = struct.pack("<4d", 0, 0, 4, 4)
    triangle = struct.pack("<i", 5) + box + struct.pack("<3i8d", 1, 4, 0, 0, 0, 0, 4, 4, 0, 0, 0)
    record = struct.pack(">2i", 1, len(triangle) // 2) + triangle
    header = struct.pack(">i20xi", 9994, 50 + len(record) // 2) + struct.pack("<2i", 1000, 5) + box + bytes(32)
    (path := tmp_path / "lot.shp").write_bytes(header + record)
    assert bezout.read(path).crs is None
    path.with_suffix(".PRJ").write_text('GEOGCS["WGS 84",AUTHORITY["EPSG","4326"]]')
    assert bezout.read(path).srid == 4326 and bezout.read_areas(path).features[0].region.area == 8


def test_an_error_names_the_file_and_the_place(tmp_path):
    (path := tmp_path / "gap.wkt").write_text("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0.5))")
    with pytest.raises(ValueError, match=r"gap\.wkt: line 1, column 10: .*join=0\.5"):
        bezout.read_region(path)
    with pytest.warns(bezout.InputWarning, match="0.5"):
        assert bezout.read_region(path, join=0.5).area == 16
