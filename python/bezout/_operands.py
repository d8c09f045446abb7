"""The operands of queries, as objects."""

from collections.abc import Mapping
from typing import Any

from . import _native, space
from ._numbers import shown
from ._region import Region
from ._shape import Shape
from ._wire import encode


def from_wire(operand: Mapping[str, Any]) -> Shape | space.Shape | Region:
    """The shape or region that a query's `a` or `b` stands for. A point is a segment of no length."""
    if not isinstance(operand, Mapping):
        raise TypeError(f"an operand is a dict, not {shown(operand)}")
    if "wkt" in operand:
        return Region.from_wkt(operand["wkt"], operand.get("fill", "any"))
    if "svg" in operand:
        return Region.from_path_data(operand["svg"], operand.get("fill", "nonzero"))
    line = encode(operand)
    if _native.is_spatial(line):
        return space.Shape._of(_native.SpaceShape.from_wire(line))
    return Shape._of(_native.Curve.from_wire(line))
