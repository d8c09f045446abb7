"""Three dimensions. test_wire.py compares the hits with the wire format's."""

import math
import pickle
import tracemalloc
from fractions import Fraction

import bezout
import numpy as np
import pytest
from bezout.space import (
    Cylinder,
    Line,
    Mesh,
    Plane,
    Polyhedron,
    Ray,
    Segment,
    Sphere,
    Triangle,
    distance,
    intersect,
    line_relation,
    read_mesh,
    relate,
)

THIRD = Fraction(1, 3)
FLOOR = Plane(0, 0, 1, 0)
VERTICES = np.array([(0, 0, 0), (4, 0, 0), (0, 4, 0), (0, 0, 4)], float)
FACES = np.array([(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)])


def test_exact_hits():
    (hit,) = intersect(Triangle((0, 0, 0), (1, 0, 0), (0, 1, 0)), Segment((0, 0, -1), (1, 1, 2)))
    hit = pickle.loads(pickle.dumps(hit))
    assert (hit.exact_point, hit.exact_parameters, hit.exact_barycentric) == (
        (THIRD, THIRD, 0),
        (None, THIRD),
        (THIRD,) * 3,
    )
    assert hit.features == (("face", None), None)
    (chord,) = intersect(Line((0, 1, 1), (1, 0, 0)), Sphere((0, 0, 0), 2), solid=True)
    assert (chord.enters, chord.end, float(chord.exact_points[0][0])) == (True, (math.sqrt(2), 1, 1), -math.sqrt(2))


def test_two_lines():
    a, b = Segment((0, 0, 0), (3, 3, 3)), Ray((2, 2, 2), (-1, -1, -1))
    (overlap,) = intersect(a, b)
    assert (overlap.exact_parameters, overlap.direction) == (((0, 2 * THIRD), (2, 0)), "opposite")
    assert intersect(a, (3, 3, 3))[0].ends == ("a_end", "b_start", "b_end")
    assert (line_relation(a, b), line_relation(a, Line((1, 0, 0), (0, 0, 1)))) == ("same", "skew")


def test_sections():
    (circle,), (touch,) = (intersect(FLOOR, Sphere((1, 2, 3), radius)) for radius in (5, 3))
    assert (circle.center, circle.exact_radius, touch.point, touch.contact) == ((1, 2, 0), 4, (1, 2, 0), "tangent")
    (line,) = intersect(FLOOR, Plane(3, 0, 0, -1))
    assert (line.exact_origin, line.direction[0], line.direction[2]) == ((THIRD, 0, 0), 0, 0)
    assert (intersect(FLOOR, FLOOR.reversed())[0].points, FLOOR.relation(Plane(0, 0, 2, 1))) == ((), "parallel")
    (cut,) = intersect(FLOOR, Triangle((0, 0, -1), (2, 0, 1), (0, 2, 1)))
    assert ({cut.start, cut.end}, cut.features) == ({(1, 0, 0), (0, 1, 0)}, (None, ("face", None)))


def test_measures():
    post = Cylinder((0, 0, 0), (0, 0, 4), 1)
    assert distance((0, 0, THIRD), Segment((-1, 0, 0), (1, 0, 0)), exact=True) == THIRD
    assert (FLOOR.signed_distance((5, 5, -2)), FLOOR.side_of((0, 0, THIRD))) == (-2, 1)
    assert Line((0, 0, 0), (1, 1, 1)).closest((1, 0, 0)).exact_point == (THIRD,) * 3
    assert post.extent(Line((0, 0, 0), (0, 0, 3)), exact=True) == (0, 4 * THIRD)
    assert (post.shadow(FLOOR).radius, post.shadow(Plane(1, 0, 0, 0)).kind) == (1, "rectangle")
    box = Polyhedron.box((0, 0, 0), (1, 1, 1))
    moved = [box.transformed(bezout.Affine.translation((1 + gap, 0, 0))) for gap in (-THIRD, 0, THIRD**99)]
    assert [relate(post, solid) for solid in moved] == ["overlapping", "touching", "disjoint"]
    assert (len(box.faces), box.dimension) == (12, 3)
    assert Segment((0, 0, 0), (1, 1, 1)).split_at(THIRD)[0].end == (THIRD,) * 3


@pytest.mark.parametrize(
    ("floats", "integers"), [("f4", "u4"), ("f8", "i8"), ("f8", "i4"), (">f8", "u1"), ("i2", ">i8")]
)
def test_a_mesh_that_cuts_itself(floats, integers):
    both = Mesh(
        np.concatenate([VERTICES, VERTICES + 1]).astype(floats), np.concatenate([FACES, FACES + 4]).astype(integers)
    )
    found = both.self_intersections()
    assert sorted(found.pairs.tolist()) == [[2, 4], [2, 5], [2, 7]] and set(found.kinds) == {"crossing"}
    assert pickle.loads(pickle.dumps(both)) == both and "<path" in both._repr_svg_()


def test_a_mesh_is_not_copied():
    vertices, faces = np.zeros((50_000, 3), np.float32), FACES.astype(np.uint32)
    tracemalloc.start()
    mesh = Mesh(vertices, faces)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < len(vertices) and mesh.degenerate_faces.tolist() == [0, 1, 2, 3]


def test_inside_and_rays():
    mesh = Mesh(VERTICES.tolist(), FACES.tolist())
    assert (mesh.locate((1, 1, 2)), mesh.locate_points([(1, 1, 1), (9, 9, 9)]).tolist()) == ("boundary", [1, -1])
    face, hit = mesh.first_hit(Ray((9, 9, 9), (-1, -1, -1)))
    assert (face, hit.exact_point) == (2, (4 * THIRD,) * 3)
    rays = mesh.first_hits((9, 9, 9), [(-1, -1, -1), (1, 1, 1)])
    assert (rays.faces.tolist(), tuple(rays.points[0]), math.isnan(rays.parameters[1])) == ([2, -1], hit.point, True)
    assert set(mesh.intersections(mesh).kinds) == {"coplanar", "contact"}
    with pytest.raises(ValueError, match="edge from vertex 0 to 2"):
        Mesh(VERTICES, FACES[:3]).locate((1, 1, 1))


def test_a_mesh_file():
    with pytest.warns(bezout.InputWarning, match="into triangles"):
        mesh = read_mesh(b"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n")
    assert (len(mesh.faces), mesh.is_closed, pickle.loads(pickle.dumps(mesh)).source_faces.tolist()) == (
        2,
        False,
        [0, 0],
    )
