"""Wire frames of shapes in space, for notebooks. They are drawn in floats, and decide nothing."""

import contextlib
import itertools
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .. import _native
from .._picture import picture
from .._value import Definition

Vector: TypeAlias = NDArray[np.float64]

# A plane shape's constructor, and its arguments as vectors in space.
Stroke: TypeAlias = tuple[str, list[Vector]]

# Right and up on the screen, for a view from above the first octant.
VIEW = np.array([[-0.6, 0.8, 0.0], [-0.8 * 5 / 13, -0.6 * 5 / 13, 12 / 13]])


def _across(axis: Vector, length: float) -> list[Vector]:
    """Two perpendicular vectors of this length, of which the first is also perpendicular to the line of sight."""
    axis = axis / np.abs(axis).max()
    first = max((np.cross(axis, towards) for towards in (np.cross(*VIEW), VIEW[0] * 1e-9)), key=lambda v: v @ v)
    return [length * vector / np.linalg.norm(vector) for vector in (first, np.cross(axis, first))]


def _ball(center: Vector, radius: float) -> Iterator[Stroke]:
    for u, v in (VIEW, np.eye(3)[:2]):
        yield "Ellipse", [center, radius * u, radius * v]


def _tube(start: Vector, end: Vector, radius: float) -> Iterator[Stroke]:
    u, v = _across(end - start, radius)
    yield from (("Ellipse", [center, u, v]) for center in (start, end))
    yield from (("Segment", [start + side, end + side]) for side in (u, -u))


def _ring(corners: list[Vector]) -> Iterator[Stroke]:
    return (("Segment", list(ends)) for ends in itertools.pairwise([*corners, corners[0]]))


def _strokes(form: str, values: list[Any], faces: Iterable[tuple[int, ...]]) -> Iterator[Stroke]:
    match form, values:
        case "Segment" | "Ray" | "Line" | "Line.through", _:
            yield form, values
        case "Triangle", _:
            yield from _ring(values)
        case "Plane.through", [a, b, c]:
            yield from _ring([a, b, b + c - a, c])
        case "Plane", [*coefficients, d]:
            normal = np.array(coefficients)
            foot, (u, v) = -d * normal / (normal @ normal), _across(normal, 1)
            yield from _ring([foot + u + v, foot - u + v, foot - u - v, foot + u - v])
        case "Sphere", _:
            yield from _ball(*values)
        case "Capsule", [start, end, radius]:
            yield from itertools.chain(_ball(start, radius), _ball(end, radius), _tube(start, end, radius))
        case "Cylinder", _:
            yield from _tube(*values)
        case "Cylinder.centered", [center, axis, radius, height]:
            half = axis * (height / 2 / np.linalg.norm(axis))
            yield from _tube(center - half, center + half, radius)
        case _, [vertices]:
            for face in faces:
                yield from _ring([vertices[index] for index in face])


def sketch(title: str, definition: Definition, faces: Iterable[tuple[int, ...]] = ()) -> str:
    """An SVG document. What is seen exactly edge on, or is past the range of floats, is left out."""
    curves = []
    with np.errstate(all="ignore"), contextlib.suppress(OverflowError):
        for form, vectors in _strokes(definition[0], [np.asarray(value, float) for value in definition[1]], faces):
            with contextlib.suppress(ValueError):
                curves.append(_native.Curve(form, tuple((VIEW @ vector).tolist() for vector in vectors)))
    return picture(title, curves)
