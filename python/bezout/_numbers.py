"""Numbers and points of the types that the extension does not know by itself."""

import numbers
import operator
import reprlib
from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._errors import InputError

# A Decimal with a large exponent is short to write, and can take all memory as a fraction.
MOST_EXPONENT = 10_000


def shown(value: object) -> str:
    """For a message."""
    return f"{type(value).__name__} {reprlib.repr(value)}" if value is not None else "None"


def fraction(value: Any) -> Fraction:
    """The exact value of a number."""
    if isinstance(value, Fraction):
        return value
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal) and value.is_finite() and abs(value.adjusted()) > MOST_EXPONENT:
        raise InputError(f"the exponent of a Decimal is past the limit of ±{MOST_EXPONENT}", "limit")
    if getattr(value, "shape", None) == () and hasattr(value, "__len__"):
        value = value[()]
    if hasattr(value, "__index__") and not hasattr(value, "__len__"):
        return Fraction(operator.index(value))
    if not hasattr(value, "as_integer_ratio"):
        raise TypeError(f"expected an int, float, Fraction or Decimal, found {shown(value)}")
    try:
        return Fraction(*map(int, value.as_integer_ratio()))
    except (ValueError, OverflowError):
        raise InputError("a number is NaN or infinite") from None


def coordinates(point: Any) -> tuple[Any, ...]:
    """Those of a point that is neither a tuple nor a list."""
    geometry = getattr(point, "__geo_interface__", None)
    if geometry is not None and geometry.get("type") == "Point":
        return tuple(geometry["coordinates"])
    if isinstance(point, (str, bytes, Mapping, AbstractSet)) or not hasattr(point, "__len__"):
        raise TypeError(f"expected a point as a sequence of numbers, found {shown(point)}")
    return tuple(point)


def whole(value: Any, name: str, least: int = 0, most: int = 2**32 - 1) -> int:
    """An integer argument."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an int, not {shown(value)}")
    if not least <= operator.index(value) <= most:
        raise InputError(f"{name} must be from {least} to {most}, not {reprlib.repr(value)}")
    return operator.index(value)


def rounded(value: Any) -> float:
    """The nearest float, for the few arguments that are no exact quantity."""
    if isinstance(value, float):
        return value
    try:
        return float(fraction(value))
    except OverflowError:
        raise InputError("a number is past the range of floats", "limit") from None
