"""The wire format, as dicts."""

import json
import math
import re
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np

from . import _native
from ._errors import InputError
from ._numbers import fraction, shown, whole

Json: TypeAlias = dict[str, Any]

MOST_NESTING = 128


def _plain(value: Any, depth: int) -> Any:
    """With each number that is no float as an exact string."""
    if isinstance(value, float):
        return repr(float(value)) if math.isinf(value) else value
    if value is None or isinstance(value, (str, bool)):
        return value
    if isinstance(value, int):
        return value if abs(value) <= 2**53 else str(value)
    if depth >= MOST_NESTING:
        raise InputError(f"lists and dicts are nested more than {MOST_NESTING} deep", "limit")
    if isinstance(value, (list, tuple)):
        return [_plain(item, depth + 1) for item in value]
    if isinstance(value, Mapping):
        return {key: _plain(item, depth + 1) for key, item in value.items()}
    if isinstance(value, (Fraction, Decimal, np.longdouble)):
        return str(fraction(value))
    if isinstance(value, (np.ndarray, np.generic)):
        return _plain(value.tolist(), depth + 1)
    raise TypeError(f"the wire format cannot hold {shown(value)}")


def encode(value: Any) -> str:
    """One line of JSON. A NaN is written as such, which is no JSON."""
    return json.dumps(_plain(value, 0), separators=(",", ":"))


def encode_query(query: Any) -> str:
    """The line of a query."""
    if not isinstance(query, Mapping):
        raise TypeError(f"a query is a dict, not {shown(query)}")
    return encode(query)


def with_floats(value: Any) -> Any:
    """A JSON number stands for a float, though `json` reads 3 as an int, whose arithmetic is exact."""
    if isinstance(value, list):
        return [with_floats(item) for item in value]
    if isinstance(value, dict):
        return {key: _member(key, item) for key, item in value.items()}
    return float(value) if type(value) is int else value


def _member(key: str, value: Any) -> Any:
    if key == "implicit" and isinstance(value, list):
        return [term[:2] + with_floats(term[2:]) if isinstance(term, list) else term for term in value]
    return value if key in ("id", "degree", "chords") else with_floats(value)


def decode_query(line: str) -> Json:
    """A query as a function under test gets it."""
    query: Json = with_floats(json.loads(line))
    return query


def _with_fractions(value: Any, is_exact: bool = False) -> Any:
    if isinstance(value, list):
        return [_with_fractions(item, is_exact) for item in value]
    if isinstance(value, dict):
        return {key: _with_fractions(item, is_exact or key == "exact") for key, item in value.items()}
    if is_exact and isinstance(value, str) and re.fullmatch(r"-?\d+(/\d+)?", value):
        # Through Decimal, since int refuses long strings.
        return Fraction(*(int(Decimal(part)) for part in value.split("/")))
    return value


def query(
    query: Mapping[str, Any],
    *,
    exact: bool = False,
    digits: int | None = None,
    scalar: Literal["auto", "f64", "rational"] = "auto",
) -> Json:
    """The answer to a query in the wire format. A bad query raises `InputError`, whose `code` is the wire format's.

    An int, `Fraction` or `Decimal` is taken exactly. `exact` adds the exact forms, with rational ones as `Fraction`,
    and `digits` the numbers to so many decimals.
    """
    line = encode_query({**query, "id": None} if isinstance(query, Mapping) else query)
    answer: Json = json.loads(_native.answer(line, scalar, exact, None if digits is None else whole(digits, "digits")))
    if error := answer.get("error"):
        # The place is in a line that the caller never saw.
        raise InputError(re.sub(r"^line 1(, column \d+)?: ", "", error["message"]), error["code"])
    answer = _with_fractions(answer) if exact else answer
    if "id" in query:
        answer["id"] = query["id"]
    else:
        del answer["id"]
    return answer
