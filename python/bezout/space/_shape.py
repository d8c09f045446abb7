"""What the shapes in space can do."""

from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, Self, TypeAlias, overload

import numpy as np

from .. import _native
from .._affine import Affine, map_handle
from .._numbers import shown
from .._types import Exact, ExactPoint3, GivenPoint3, Point3, PointLike
from .._value import Defined
from ._sketch import sketch


class Shape(Defined):
    """A shape in space. It cannot be changed, and equals a shape of the same form with the same numbers."""

    _handle: _native.SpaceShape
    _CLASSES: ClassVar[dict[str, type[Any]]] = {}

    def __init__(self) -> None:
        raise TypeError(f"{type(self).__name__} is a base class; make a Triangle, a Sphere or the like")

    def _define(self, form: str, *arguments: Any) -> None:
        vars(self)["_handle"] = _native.SpaceShape(form, arguments)

    def transformed(self, affine: Affine, *, rounded: bool = False) -> Self:
        """The exact image, in fractions if need be; or with `rounded`, in the nearest floats.

        A round solid needs a similarity.
        """
        return self._holding(self._handle.transformed(map_handle(affine), rounded))

    def _repr_svg_(self) -> str:
        return sketch(type(self).__name__, self._definition)


ShapeLike: TypeAlias = Shape | PointLike


def as_shape(value: Any) -> Shape:
    """A shape as it is, and a point as a segment of no length."""
    if isinstance(value, Shape):
        return value
    if not isinstance(value, (tuple, list, np.ndarray)) and getattr(value, "geom_type", None) != "Point":
        raise TypeError(f"expected a shape in space or a point, found {shown(value)}")
    return Shape._of(_native.SpaceShape("Segment", (value, value)))


class Reversible(Shape):
    """A shape that has a direction, or two sides."""

    def reversed(self) -> Self:
        """The same points the other way round."""
        return self._holding(self._handle.reversed())


@dataclass(frozen=True)
class Closest:
    """The point of a segment, ray or line that is nearest to another."""

    point: Point3
    parameter: float
    distance: float
    _asked: tuple[Shape, GivenPoint3] = field(repr=False, compare=False)

    def _exact(self) -> tuple[ExactPoint3, Exact, Exact]:
        return self._asked[0]._handle.closest(self._asked[1], True)

    @property
    def exact_point(self) -> ExactPoint3:
        """Its coordinates, which are fractions."""
        return self._exact()[0]

    @property
    def exact_parameter(self) -> Exact:
        """A fraction."""
        return self._exact()[1]

    @property
    def exact_distance(self) -> Exact:
        """A fraction, or the square root of one."""
        return self._exact()[2]


class Linear(Shape):
    """A segment, ray or line."""

    def closest(self, point: PointLike) -> Closest:
        """Its point that is nearest to `point`."""
        return Closest(*self._handle.closest(point, False), _asked=(self, as_shape(point)._argument("start")))


class Solid(Shape):
    """A sphere, capsule, cylinder or polyhedron."""

    def is_inside(self, point: PointLike) -> bool:
        """Whether a point is in its interior."""
        return self._handle.is_inside(point)

    @overload
    def extent(self, line: Shape, *, exact: Literal[False] = False) -> tuple[float, float]: ...
    @overload
    def extent(self, line: Shape, *, exact: Literal[True]) -> tuple[Exact, Exact]: ...
    def extent(self, line: Shape, *, exact: bool = False) -> tuple[Any, Any]:
        """The least and the greatest parameter of a line that it projects to."""
        return self._handle.extent(as_shape(line)._handle, exact)


@dataclass(frozen=True)
class Shadow:
    """A cylinder's projection onto a plane, in floats or in exact numbers.

    A disk has `center` and `radius`. A rectangle's corners are each of `ends` plus or minus `across`. A capped one
    has half ellipses, which reach `minor_radius` past its ends.
    """

    kind: Literal["disk", "rectangle", "capped"]
    center: tuple[Any, Any, Any] | None = None
    radius: Any = None
    ends: tuple[tuple[Any, Any, Any], ...] | None = None
    across: tuple[Any, Any, Any] | None = None
    minor_radius: Any = None
