"""The four signs. Points give an int, and arrays of points give an array of int8."""

from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arrays import columns, is_point, shaped
from ._types import ArrayLike, Coordinates, HasGeoInterface

One: TypeAlias = Coordinates | HasGeoInterface
Many: TypeAlias = ArrayLike | One
Signs: TypeAlias = NDArray[np.int8]


def _sign(name: str, dimension: int, *points: Any) -> int | Signs:
    if all(map(is_point, points)):
        return _native.sign(name, points)
    shape, rows = columns(shaped(point, dimension) for point in points)
    signs = np.empty(shape, np.int8)
    _native.signs(name, rows, signs.reshape(-1))
    return signs


@overload
def orient2d(a: One, b: One, c: One) -> int: ...  # type: ignore[overload-overlap]
@overload
def orient2d(a: Many, b: Many, c: Many) -> Signs: ...
def orient2d(a: Many, b: Many, c: Many) -> int | Signs:
    """1 if the points turn counter-clockwise, -1 if clockwise, and 0 if they are on one line.

    Arrays of shape (..., 2) are broadcast together, so one line can be tested against many points.
    """
    return _sign("orient2d", 2, a, b, c)


@overload
def orient3d(a: One, b: One, c: One, d: One) -> int: ...  # type: ignore[overload-overlap]
@overload
def orient3d(a: Many, b: Many, c: Many, d: Many) -> Signs: ...
def orient3d(a: Many, b: Many, c: Many, d: Many) -> int | Signs:
    """1 if the first three turn clockwise as seen from `d`, -1 if not, and 0 if all are in one plane."""
    return _sign("orient3d", 3, a, b, c, d)


@overload
def incircle(a: One, b: One, c: One, d: One) -> int: ...  # type: ignore[overload-overlap]
@overload
def incircle(a: Many, b: Many, c: Many, d: Many) -> Signs: ...
def incircle(a: Many, b: Many, c: Many, d: Many) -> int | Signs:
    """1 if `d` is inside the circle through the others, where their `orient2d` is 1; and 0 if it is on it."""
    return _sign("incircle", 2, a, b, c, d)


@overload
def insphere(a: One, b: One, c: One, d: One, e: One) -> int: ...  # type: ignore[overload-overlap]
@overload
def insphere(a: Many, b: Many, c: Many, d: Many, e: Many) -> Signs: ...
def insphere(a: Many, b: Many, c: Many, d: Many, e: Many) -> int | Signs:
    """1 if `e` is inside the sphere through the others, where their `orient3d` is 1; and 0 if it is on it."""
    return _sign("insphere", 3, a, b, c, d, e)
