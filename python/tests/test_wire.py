"""The wire format as dicts, and the objects against it on generated cases."""

from decimal import Decimal
from fractions import Fraction

import bezout
import numpy as np
import pytest
from bezout import from_wire, generate, query, space


def listed(value):
    return [listed(item) for item in value] if isinstance(value, (tuple, list)) else value


def cases(kinds, count):
    for case in generate(kinds, count, seed=3, magnitude="unit,far"):
        yield from_wire(case["a"]), from_wire(case["b"]), case, query(case)


def test_a_query_is_a_dict():
    assert query({"op": "orient2d", "points": [[0, 0], [1, 0], [0, 1]]}) == {"sign": 1}
    points = [np.zeros(2), (1, np.int8(3)), (Decimal("0.1"), Fraction(3, 10))]
    assert query({"id": {1}, "op": "orient2d", "points": points}) == {"id": {1}, "sign": 0}
    assert query({"op": "orient2d", "points": [[0, 0], [2**53 + 1, 1], [2**53, 1]]}) == {"sign": 1}


def test_exact_forms_are_fractions_where_they_can_be():
    answer = query({"op": "closest", "a": {"point": [1, 0]}, "b": {"segment": [[0, 0], [1, 3]]}}, exact=True, digits=2)
    assert answer["exact"]["point"] == [Fraction(1, 10), Fraction(3, 10)]
    assert ("sqrt" in answer["exact"]["distance"], answer["digits"]["t"]) == (True, "0.10")


def test_a_bad_query_raises_with_its_code():
    with pytest.raises(ValueError, match=r'^in "b": a radius is not positive') as caught:
        query({"op": "intersect", "a": {"point": [0, 0]}, "b": {"circle": {"center": [0, 0], "radius": 0}}})
    assert caught.value.code == "invalid_shape"


def test_hits_in_the_plane():
    kinds = "segment-arc,line-circle,ray-ray,arc-arc,cubic-segment,ellipse-line,nurbs-point,implicit-line,path-polyline"
    seen = set()
    for a, b, _, answer in cases(kinds, 135):
        for hit, expected in zip(bezout.intersect(a, b), answer["hits"], strict=True):
            names = {"t": "parameters", "class": "junction", "from": "start", "to": "end"}
            assert {key: listed(getattr(hit, names.get(key, key))) for key in expected} == expected
            seen.add(hit.kind)
    assert seen == {"point", "overlap"}


def test_hits_in_space():
    kinds = "ray-triangle,plane-segment,sphere-line,triangle-triangle,segment-cylinder,polyhedron-ray"
    seen = set()
    for a, b, _, answer in cases(kinds, 120):
        assert space.intersects(a, b) == bool(answer["hits"])
        for hit, expected in zip(space.intersect(a, b), answer["hits"], strict=True):
            names = {"t": "parameters", "from": "start", "to": "end"}
            keys = expected.keys() - {"feature", "features"}
            assert {key: listed(getattr(hit, names.get(key, key))) for key in keys} == {
                key: expected[key] for key in keys
            }
            features = [feature.kind for feature in hit.features if feature]
            assert features == expected.get("features", [expected["feature"]] if "feature" in expected else [])
            seen.add(hit.kind)
    assert seen == {"point", "overlap", "area"}


def test_solids_and_their_proofs():
    for a, b, _, answer in cases("cylinder-sphere,capsule-capsule,polyhedron-polyhedron", 30):
        found = space.witness(a, b)
        assert found.relation == space.relate(a, b) == answer["relation"]
        assert (found.relation == "disjoint") == bool(found.axis and space.separates(found.axis, a, b))
        assert (found.relation == "overlapping") == bool(
            found.point and a.is_inside(found.point) and b.is_inside(found.point)
        )


def test_regions():
    for a, b, case, answer in cases("polygon-polygon,polygon-curvepolygon", 30):
        result = bezout.clip(case["operation"], a, b, fill=case.get("fill"))
        assert (result.area, result.to_wkt()) == (answer["area"], answer["wkt"])


def test_fitted_circles():
    for a, b, case, answer in cases("fit-line-circle,fit-circle-circle", 30):
        fits = bezout.fit.circles(a, b, case["radius"], pick=case.get("pick"))
        found = [listed([fit.center, fit.touches, fit.velocity, fit.sides, fit.branch]) for fit in fits]
        assert found == [
            [circle[key] for key in ("center", "touch", "velocity", "sides", "branch")] for circle in answer["circles"]
        ]
        assert fits.is_infinite == answer["infinite"]
