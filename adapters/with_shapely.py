"""Shapely behind the wire format: two segments, and Boolean operations on valid polygons."""

import json
import sys
from collections.abc import Callable
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

JsonObject = dict[str, Any]

UNSUPPORTED: JsonObject = {"error": {"code": "unsupported"}}
OPERATIONS: dict[str, Callable[..., BaseGeometry]] = {
    "intersection": shapely.intersection,
    "union": shapely.union,
    "difference": shapely.difference,
    "xor": shapely.symmetric_difference,
}


def intersect(a: JsonObject, b: JsonObject) -> JsonObject:
    if not all("segment" in shape and len(shape["segment"][0]) == 2 for shape in (a, b)):
        return UNSUPPORTED
    lines = [shapely.LineString(shape["segment"]) for shape in (a, b)]
    if not all(line.is_valid for line in lines):
        return UNSUPPORTED
    common = lines[0].intersection(lines[1])
    if common.is_empty:
        return {"hits": []}
    if isinstance(common, shapely.Point):
        return {"hits": [{"kind": "point", "point": [common.x, common.y]}]}
    return {"hits": [{"kind": "overlap"}]}


def clip(operation: str, a: JsonObject, b: JsonObject) -> JsonObject:
    if any("CURVE" in region["wkt"] for region in (a, b)):
        return UNSUPPORTED
    polygons = [shapely.from_wkt(str(region["wkt"])) for region in (a, b)]
    if not all(polygon.is_valid for polygon in polygons):
        return UNSUPPORTED
    return {"area": OPERATIONS[operation](*polygons).area}


def answer(query: JsonObject) -> JsonObject:
    if query["op"] == "intersect":
        return intersect(query["a"], query["b"])
    if query["op"] == "clip":
        return clip(query["operation"], query["a"], query["b"])
    return UNSUPPORTED


for text in sys.stdin:
    query = json.loads(text)
    print(json.dumps({"id": query.get("id"), **answer(query)}), flush=True)
