"""The types that signatures share."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._native import Irrational


class HasGeoInterface(Protocol):
    """A shapely geometry, or anything else that describes itself as GeoJSON."""

    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


class Pen(Protocol):
    """A fontTools pen."""

    def moveTo(self, point: tuple[float, float], /) -> None: ...
    def lineTo(self, point: tuple[float, float], /) -> None: ...
    def curveTo(self, *points: tuple[float, float]) -> None: ...
    def qCurveTo(self, *points: Any) -> None: ...
    def closePath(self) -> None: ...


# What goes in.
NumberLike: TypeAlias = float | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Coordinates: TypeAlias = Sequence[NumberLike]
PointLike: TypeAlias = Coordinates | NDArray[Any] | HasGeoInterface
PointsLike: TypeAlias = Iterable[PointLike] | NDArray[Any]
ArrayLike: TypeAlias = NDArray[Any] | Sequence[Sequence[Any]]

# A shape's own numbers: floats if they all are such, and otherwise fractions.
Number: TypeAlias = float | Fraction
GivenPoint: TypeAlias = tuple[Number, Number]
GivenPoint3: TypeAlias = tuple[Number, Number, Number]

# Results: the nearest floats, or on request the exact numbers.
Point: TypeAlias = tuple[float, float]
Point3: TypeAlias = tuple[float, float, float]
Exact: TypeAlias = Fraction | Irrational
ExactPoint: TypeAlias = tuple[Exact, Exact]
ExactPoint3: TypeAlias = tuple[Exact, Exact, Exact]
Bounds: TypeAlias = tuple[float, float, float, float]

Axis: TypeAlias = Literal["x", "y"]
Side: TypeAlias = Literal["left", "on", "right"]
Contact: TypeAlias = Literal["transversal", "tangent", "none"]
End: TypeAlias = Literal["a_start", "a_end", "b_start", "b_end"]
Direction: TypeAlias = Literal["same", "opposite"]
Heading: TypeAlias = Literal["forward", "backward"]
Operation: TypeAlias = Literal["intersection", "union", "difference", "xor"]
Fill: TypeAlias = Literal["any", "even-odd", "nonzero", "positive", "negative", "shell-minus-holes"]
Winding: TypeAlias = Literal["counter-clockwise", "clockwise", "as-input"]
Location: TypeAlias = Literal["inside", "boundary", "outside"]
