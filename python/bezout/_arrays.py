"""Arrays on their way in, with nothing rounded and floats left where they lie."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._numbers import coordinates, shown


def exact_array(values: Any) -> NDArray[Any]:
    """An array of float64 if that holds the numbers, and otherwise of objects."""
    if hasattr(values, "__geo_interface__"):
        values = coordinates(values)
    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise InputError("a masked array has missing numbers")
    # Left to itself, NumPy would round the large integers of a list that also has floats.
    array = np.asarray(values, dtype=object if isinstance(values, (list, tuple)) else None)
    kind = array.dtype.kind
    if kind not in "fiuO" or array.ndim == 0:
        raise TypeError(f"expected an array of real numbers, found {shown(values)}")
    if kind == "f" and array.itemsize <= 8:
        return array.astype(np.float64, copy=False)
    if kind in "iu" and (array.size == 0 or max(int(array.max()), -int(array.min())) <= 2**53):
        return array.astype(np.float64)
    if kind == "O" and array.ndim == 1 and array.size and hasattr(array[0], "__geo_interface__"):
        return exact_array([coordinates(point) for point in array])
    if kind == "O" and all(map(_is_float, array.flat)):
        return array.astype(np.float64)
    return array.astype(object, copy=False)


def _is_float(value: Any) -> bool:
    return isinstance(value, float) or (isinstance(value, (int, np.integer)) and abs(int(value)) <= 2**53)


def shaped(values: Any, *tail: int) -> NDArray[Any]:
    """An exact array whose last axes have these lengths."""
    array = exact_array(values)
    if array.shape == (0,):
        return array.reshape(0, *tail)
    if array.shape[-len(tail) :] != tail:
        raise InputError(f"expected an array of shape (..., {', '.join(map(str, tail))}), found {array.shape}")
    return array


def rows(array: NDArray[Any]) -> Any:
    """The points along the last axis, as the extension reads them."""
    table = array if array.ndim == 2 else array.reshape(math.prod(array.shape[:-1]), array.shape[-1])
    return table.tolist() if table.dtype == object else table


def columns(arrays: Iterable[NDArray[Any]]) -> tuple[tuple[int, ...], list[Any]]:
    """Broadcasts arrays of points. Gives the shape without the coordinates, and the rows of each."""
    arrays = list(arrays)
    shape = arrays[0].shape
    if any(array.shape != shape for array in arrays):
        arrays = list(np.broadcast_arrays(*arrays))
    return arrays[0].shape[:-1], [rows(array) for array in arrays]


def points(values: Any, dimension: int) -> Any:
    """A list of points, as the extension reads it fastest."""
    if not hasattr(values, "__array__"):
        return values
    array = shaped(values, dimension)
    if array.ndim != 2:
        raise InputError(f"expected an array of shape (n, {dimension}), found {array.shape}")
    return rows(array)


def is_point(value: Any) -> bool:
    """Whether something that is a point or an array of them is the first."""
    if isinstance(value, (tuple, list)):
        return bool(value) and (type(value[0]) in (float, int) or not is_compound(value[0]))
    if isinstance(value, np.ndarray):
        return value.ndim == 1 and value.size > 0 and not (value.dtype == object and is_compound(value[0]))
    return np.ndim(value) < 2


def is_compound(value: Any) -> bool:
    """Whether an item is more than a number."""
    return hasattr(value, "__geo_interface__") or (
        hasattr(value, "__len__") and not isinstance(value, str) and getattr(value, "ndim", 1) > 0
    )
