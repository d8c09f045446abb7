"""Shapes as Python values, and what they say about one another."""

import copy
import itertools
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import bezout
import numpy as np
import pytest
from bezout import (
    Affine,
    Arc,
    Bezier,
    Circle,
    Ellipse,
    Implicit,
    Line,
    Nurbs,
    Parametric,
    Path,
    Place,
    Ray,
    Region,
    Segment,
    space,
)

THIRD = Fraction(1, 3)
PLANE = [
    Segment((0, 0), (1, THIRD)),
    Ray((0, 0), (1, 2)),
    Line((0, 1), (1, 2)),
    Line.through((0, 1), (1, 2)),
    Line.from_coefficients(1, 2, 3),
    Circle((1, 2), Decimal("0.1")),
    Arc((1, 0), (0, 1), (-1, 0)),
    Arc.with_bulge((1, 0), (0, 1), 0.5),
    Arc.around((0, 0), 2, (1, 0), (1, 1)),
    Ellipse((0, 0), (2, 0), (0, 1)),
    Ellipse.arc((0, 0), (2, 0), (0, 1), (1, 0), (0, 1)),
    Bezier([(0, 0), (1, 2), (3, 0)]),
    Bezier(np.array([(0, 0), (1, 2), (3, 0)]), [1, THIRD, 1]),
    Nurbs(1, [(0, 0), (1, 1), (2, 0)], [0, 0, 1, 2, 2]),
    Parametric([0, 1], [0, 0, 1]),
    Parametric([0, 1], [0, 0, 1], [2, 1], (0, 1)),
    Implicit([(2, 0, 1), (0, 2, 1), (0, 0, -1)]),
    Path.polyline([(0, 0), (1, 1), (2, 0)]),
    Path([Segment((0, 0), (1, 0)), Path([Arc((1, 0), (2, 1), (3, 0))])]),
]
SPACE = [
    space.Segment((0, 0, 0), (1, 1, THIRD)),
    space.Ray((0, 0, 0), (1, 1, 1)),
    space.Line((0, 0, 0), (1, 1, 1)),
    space.Line.through((0, 0, 0), (1, 1, 1)),
    space.Plane(1, 2, 3, 4),
    space.Plane.through((0, 0, 0), (1, 0, 0), (0, 1, 0)),
    space.Triangle((0, 0, 0), (1, 0, 0), (0, 1, 0)),
    space.Sphere((0, 0, 0), 2**60 + 1),
    space.Capsule((0, 0, 0), (0, 0, 3), 1),
    space.Cylinder((0, 0, 0), (0, 0, 3), 1),
    space.Cylinder.centered((0, 0, 0), (1, 1, 3), 1, 2),
    space.Polyhedron.box((0, 0, 0), (1, 2, 3)),
    space.Polyhedron([(0, 0, 0), (1, 0, 0), (0, 1, 0)]),
]
REGIONS = [
    Region.polygon([(0, 0), (4, 0), (0, THIRD)]),
    Region.polygon(Circle((0, 0), 3), [(0, 0), (1, 0), (0, 1)], fill="nonzero"),
]


@pytest.mark.parametrize("shape", PLANE + SPACE + REGIONS, ids=repr)
def test_a_shape_is_a_value(shape):
    names = {"Fraction": Fraction, **vars(space if isinstance(shape, space.Shape) else bezout)}
    for same in (pickle.loads(pickle.dumps(shape)), copy.deepcopy(shape), eval(repr(shape), names)):
        assert (same, hash(same), type(same)) == (shape, hash(shape), type(shape))
    assert sum(shape == other for other in PLANE + SPACE + REGIONS) == 1
    with pytest.raises(AttributeError):
        shape.radius = 2
    drawn = ElementTree.fromstring(shape._repr_svg_()).find("{*}svg")
    assert "L" in drawn.find(".//{*}path").get("d")


def test_the_first_example():
    (hit,) = bezout.intersect(Segment((0, 5), (9, 5)), Circle((3, 0), 5))
    assert (hit.point, hit.contact, hit.multiplicity, hit.junction) == ((3.0, 5.0), "tangent", 2, "X")
    assert hit.exact_parameters == (THIRD, None)
    assert hit.sides == (("right", "right"), ("right", "right"))
    assert pickle.loads(pickle.dumps(hit)).exact_point == (3, 5)


def test_arguments_are_attributes():
    assert (PLANE[5].center, PLANE[5].radius) == ((1, 2), Fraction(1, 10))
    assert (PLANE[7].bulge, PLANE[7].middle, PLANE[7].start, PLANE[7].turn) == (0.5, None, (1, 0), 1)
    assert PLANE[8].end == (math.sqrt(2), math.sqrt(2))
    assert PLANE[17] == Path(PLANE[17].pieces) == PLANE[17].reversed().reversed()


@pytest.mark.parametrize("tenth", [Fraction(1, 10), Decimal("0.1")])
def test_fractions_and_decimals_are_exact(tenth):
    assert Line((0, 0), (1, 3)).contains((tenth, 3 * tenth))
    assert not Line((0, 0), (1, 3)).contains((0.1, 0.3))


@pytest.mark.parametrize("big", [2**53 + 1, np.int64(2**53 + 1), np.uint64(2**64 - 1), 10**400])
def test_integers_are_exact(big):
    assert Segment((big, 0), (big, 1)).start == (int(big), 0)
    assert not bezout.intersects(Segment((big, 0), (big, 1)), (int(big) - 1, 0))


def test_an_irrational_compares_exactly():
    root, _ = bezout.intersect(Ray((0, 0), (1, 1)), Circle((0, 0), 2))[0].exact_point
    assert (float(root), root.to_decimal(30)) == (math.sqrt(2), Decimal("1.414213562373095048801688724210"))
    assert math.nextafter(math.sqrt(2), 0) < root < math.sqrt(2) < math.inf > root
    assert Fraction(root.to_decimal(31)) > root != "text"
    assert len({root, Segment((0, 0), (0, 0)).closest((1, 1)).exact_distance}) == 1


def test_an_overlap_has_places_and_a_curve():
    (overlap,) = bezout.intersect(Ray((0, 0), (1, 0)), Segment((3, 0), (-THIRD, 0)))
    assert (overlap.start, overlap.end, overlap.direction) == ((0, 0), (3, 0), "opposite")
    assert overlap.curve == Segment((0, 0), (3, 0))
    assert [place.exact_parameter for place in overlap.places[1]] == [Fraction(9, 10), 0]


def test_places_sort_where_their_floats_tie():
    road, tiny = Segment((0, 0), (2, 0)), Fraction(1, 10**40)
    places = [bezout.intersect(road, Line((x, 1), (0, 1)))[0].places[0] for x in (1 + tiny, 1, 1 - tiny)]
    assert {place.point for place in places} == {(1, 0)}
    assert sorted(places) == places[::-1] != places
    assert [place.compare_to_rounded("x") for place in places] == [1, 0, -1]
    assert [place.side_of(Line((1, 0), (0, 1))) for place in places] == ["right", "on", "left"]
    assert pickle.loads(pickle.dumps(places[1])) == Place.at(road, (1, 0))
    assert Place.start_of(road).curve_to(places[1]) == Segment((0, 0), (1, 0))
    with pytest.raises(ValueError, match="different shapes"):
        sorted([places[0], Place.end_of(Segment((0, 0), (1, 1)))])


def test_departures_and_legs():
    flat, rising = (Place.start_of(shape) for shape in (Segment((0, 0), (5, 0)), Arc((0, 0), (1, 1), (0, 2))))
    assert flat.departure() < rising.departure() == flat.departure(along=Circle((0, 1), 1))
    assert flat.departure("backward") is None
    circle = Circle((7, 7), 1)
    east, west = Place.extremes_of(circle, "x")
    dome = [bezout.Leg(circle, east, west), bezout.Leg(Line((0, 7), (1, 0)), west, east)]
    assert (bezout.signed_area([dome]), dome[0].waypoints, dome[0].turn) == (math.pi / 2, [(7, 8)], 1)
    with pytest.raises(ValueError, match="ring"):
        bezout.signed_area([dome[:1]])
    with pytest.raises(ValueError, match="on the"):
        bezout.Leg(circle, flat, west)


def test_new_shapes_from_old_are_exact():
    arch, turn = Bezier([(0, 0), (3, 6), (7, 0)]), Affine.rotation(0.6, 0.8) @ Affine.translation((THIRD, 0))
    part, _ = arch.split_at(THIRD)
    assert [hit.kind for hit in bezout.intersect(arch.transformed(turn), part.transformed(turn))] == ["overlap"]
    assert arch.transformed(turn).transformed(turn.inverse()) == arch
    assert arch.split_at_point(part.end)[0] == part != arch.split_at(THIRD, rounded=True)[0] == part.rounded()
    assert pickle.loads(pickle.dumps(turn)) == eval(repr(turn)) == turn
    assert Affine.scaling((-1, 2))((THIRD, 1)) == (-THIRD, 2)


def test_the_other_questions():
    arch = Bezier([(0, 0), (3, 6), (6, 0)])
    assert (arch.point_at(0.5), arch.tangent_at(0.5), arch.parameter_of((3, 3))) == ((3, 3), (1, 0), 0.5)
    assert arch.sub_curve(0, 0.5) == arch.beziers(0, 0.5)[0] == arch.split_at(0.5)[0]
    assert arch.implicitize().contains((-3, -9))
    assert arch.bezout_count(Line((0, 9), (1, 0))) == (0, 2, 0)
    assert (Circle((0, 0), 1).relation(Circle((3, 0), 2)), arch.bounds) == ("touching-outside", (0, 0, 6, 6))
    assert bezout.line_relation(PLANE[1], PLANE[2]) == "parallel" and PLANE[1].is_parallel_to(PLANE[2])
    assert bezout.self_intersect(Path.polyline([(0, 0), (2, 2), (2, 0), (0, 2)]))[0].parameters == (0.5, 2.5)
    nearest = pickle.loads(pickle.dumps(Segment((0, 0), (1, 3)).closest([1, 0])))
    assert (nearest.exact_point, nearest.side) == ((Fraction(1, 10), Fraction(3, 10)), "right")


def test_parallel_lines_meet_at_infinity():
    far = bezout.HomogeneousLine(1, 2, 3).meet(bezout.HomogeneousLine(2, 4, THIRD))
    assert (far, far.to_point()) == (bezout.HomogeneousPoint(4, -2, 0), None)
    line = far.join(bezout.HomogeneousPoint(0, 0))
    assert line.contains(far) and line.to_line().contains((2, -1))


def test_fitting():
    floor, ramp = Line((0, 0), (1, 0)), Line((0, 0), (4, 3))
    (fillet,) = bezout.fit.circles(floor, ramp, 5, pick=(10, 1))
    assert (fillet.circle, fillet.exact_touches, fillet.velocity) == (Circle((15, 5), 5), ((15, 0), (12, 9)), (3, 1))
    assert bezout.fit.circles(floor, Line((0, 2), (1, 0)), 1).is_infinite
    (case,) = pickle.loads(pickle.dumps(bezout.fit.cases(floor, (0, THIRD))))
    assert (case.radii, case.included, case.locus) == ((THIRD / 2, None), (True, False), "parabola")
    assert case.sample(4, chords=3)[-1] == (4, case.center_at(4))


def test_packing():
    wires = bezout.fit.read_wires(b"name;OD;qty\nred;2;7\n", {"diameter": "OD"})
    packing = bezout.fit.smallest_hole(wire.radius for wire in wires)
    assert (wires[6], packing.duct.radius) == (("red", 1), pytest.approx(3))
    assert {a.relation(b) for a, b in itertools.combinations(packing.wires, 2)} <= {"apart", "touching-outside"}
    assert bezout.fit.pack([1, 1], [(0, 0), (2, 0), (2, 2), (0, 2)]).wires == (Circle((1, 1), 1), None)
