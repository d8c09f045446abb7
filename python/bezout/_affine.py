"""Affine maps."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Self

from . import _native
from ._errors import InputError
from ._numbers import coordinates, fraction, shown
from ._types import NumberLike, PointLike
from ._value import Immutable, plain


class Affine(Immutable):
    """The map `p -> matrix @ p + offset` of the plane or of space, from the rows of a matrix that is not singular.

    It holds fractions, so composing and inverting never round. Calling it gives a point's exact image.
    """

    _handle: _native.Map

    def __init__(self, matrix: Iterable[PointLike], offset: PointLike | None = None) -> None:
        rows = list(matrix)
        vars(self)["_handle"] = _native.Map(rows, [0] * len(rows) if offset is None else offset)

    @classmethod
    def _holding(cls, handle: _native.Map) -> Self:
        affine = cls.__new__(cls)
        vars(affine)["_handle"] = handle
        return affine

    @classmethod
    def identity(cls, dimension: int = 2) -> Self:
        """The map that moves nothing."""
        if dimension not in (2, 3):
            raise InputError(f"the dimension is 2 or 3, not {dimension!r}")
        return cls.scaling([1] * dimension)

    @classmethod
    def translation(cls, offset: PointLike) -> Self:
        """Moves every point by `offset`."""
        return cls(cls.identity(len(coordinates(offset))).matrix, offset)

    @classmethod
    def scaling(cls, factors: PointLike) -> Self:
        """Multiplies each coordinate by its own factor. A negative one mirrors."""
        diagonal = coordinates(factors)
        return cls([factor if i == j else 0 for j in range(len(diagonal))] for i, factor in enumerate(diagonal))

    @classmethod
    def rotation(cls, cos: NumberLike, sin: NumberLike) -> Self:
        """Turns the plane so that (1, 0) goes to (cos, sin), and so scales it by the length of that."""
        return cls([(cos, -fraction(sin)), (sin, cos)])

    @property
    def matrix(self) -> tuple[tuple[Fraction, ...], ...]:
        """The rows."""
        return tuple(map(tuple, self._handle.matrix()))

    @property
    def offset(self) -> tuple[Fraction, ...]:
        """Where the origin goes."""
        return self([0] * len(self.matrix))

    @property
    def is_mirror(self) -> bool:
        """Whether it exchanges left and right."""
        return self._handle.is_mirror()

    @property
    def is_similarity(self) -> bool:
        """Whether it scales all lengths alike, and so keeps circles round."""
        return self._handle.is_similarity()

    def then(self, other: "Affine") -> Self:
        """This map, and after it `other`. That is `other @ self`."""
        return self._holding(self._handle.then(map_handle(other)))

    def inverse(self) -> Self:
        """The map that undoes this one."""
        return self._holding(self._handle.inverse())

    def __call__(self, point: PointLike) -> tuple[Fraction, ...]:
        return tuple(self._handle.point(point))

    def __matmul__(self, other: "Affine") -> "Affine":
        return other.then(self) if isinstance(other, Affine) else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Affine):
            return NotImplemented
        return (self.matrix, self.offset) == (other.matrix, other.offset)

    def __hash__(self) -> int:
        return hash((self.matrix, self.offset))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.matrix, self.offset)

    def __repr__(self) -> str:
        return f"Affine({plain(self.matrix)}, {plain(self.offset)})"


def map_handle(affine: object) -> _native.Map:
    """What the extension takes for a map."""
    if not isinstance(affine, Affine):
        raise TypeError(f"expected an Affine, found {shown(affine)}")
    return affine._handle
