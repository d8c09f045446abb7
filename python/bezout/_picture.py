"""Pictures for notebooks."""

import re
from collections.abc import Iterable

from . import _native
from ._types import Point

WIDTH = 400


def picture(
    title: str, edges: Iterable[_native.Curve], marks: Iterable[Point] = (), *, filled: bool = False, y_axis: str = "up"
) -> str:
    """An SVG document of curves and marked points."""
    return cell_sized(_native.picture(title, list(edges), filled, list(marks), y_axis))


def cell_sized(document: str) -> str:
    """The pictures of the command are too large for a notebook's cell."""
    return re.sub(r'width="[^"]*" height="[^"]*"', f'width="{WIDTH}"', document, count=1)
