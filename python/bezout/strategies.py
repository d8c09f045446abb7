"""Hypothesis strategies for cases that are degenerate by construction.

The arguments are those of `bezout.generate`. A failing case shrinks toward small integers.
"""

from typing import Any

from hypothesis import strategies

from . import _native
from ._check.cases import Names, Selection
from ._errors import InputError
from ._operands import from_wire
from ._wire import Json, decode_query

__all__ = ["points", "queries", "shapes"]

# Each choice reads its own bytes, and these are enough for most cases. The rest follow from them.
TAPE_LENGTH = 160


def queries(
    kind: Names, *, family: Names = (), numbers: Names = (), magnitude: Names = ()
) -> strategies.SearchStrategy[Json]:
    """Queries in the wire format, as dicts."""
    chosen = Selection.of(kind, family, numbers, magnitude)

    def of_kind(name: str) -> strategies.SearchStrategy[Json]:
        cases = _native.Cases([name], chosen.families, chosen.numbers, chosen.magnitudes)
        tapes = strategies.binary(min_size=TAPE_LENGTH, max_size=TAPE_LENGTH)
        return tapes.map(lambda tape: decode_query(cases.line_from_bytes(tape)))

    return strategies.one_of([of_kind(name) for name in chosen.kinds])


def _having(keys: set[str], what: str, kind: Names, **choices: Names) -> strategies.SearchStrategy[Json]:
    names = Selection.of(kind, (), (), ()).kinds
    for name in names:
        if not keys <= decode_query(_native.Cases([name], [], [], []).line_from_bytes(b"")).keys():
            raise InputError(f"a case of the kind {name!r} is not {what}", "unsupported")
    return queries(names, **choices)


def points(
    kind: Names, *, family: Names = (), numbers: Names = (), magnitude: Names = ()
) -> strategies.SearchStrategy[tuple[tuple[float, ...], ...]]:
    """The arguments of "orient2d", "orient3d", "incircle" or "insphere"."""
    cases = _having({"points"}, "a list of points", kind, family=family, numbers=numbers, magnitude=magnitude)
    return cases.map(lambda query: tuple(map(tuple, query["points"])))


def shapes(
    kind: Names, *, family: Names = (), numbers: Names = (), magnitude: Names = ()
) -> strategies.SearchStrategy[tuple[Any, Any]]:
    """Pairs of shapes or regions, for a kind such as "segment-circle", "ray-triangle" or "polygon-polygon"."""
    cases = _having({"a", "b"}, "a pair of shapes", kind, family=family, numbers=numbers, magnitude=magnitude)
    return cases.map(lambda query: (from_wire(query["a"]), from_wire(query["b"])))
