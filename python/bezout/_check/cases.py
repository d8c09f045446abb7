"""The queries of a campaign, in batches."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, Self, TypeAlias

from .. import _native
from .._errors import InputError
from .._numbers import rounded, whole

# It does not depend on the number of workers, so neither does a report or a saved state.
BATCH = 250

Names: TypeAlias = str | Iterable[str]


def _names(names: Names) -> list[str]:
    return [name for name in names.split(",") if name] if isinstance(names, str) else list(names)


@dataclass(frozen=True)
class Selection:
    """Which cases are generated."""

    kinds: list[str]
    families: list[str]
    numbers: list[str]
    magnitudes: list[str]
    seed: int

    @classmethod
    def of(cls, kind: Names, family: Names, numbers: Names, magnitude: Names, seed: int = 0) -> Self:
        selection = cls(
            _names(kind), _names(family), _names(numbers), _names(magnitude), whole(seed, "seed", 0, 2**64 - 1)
        )
        selection.cases()
        return selection

    def cases(self) -> _native.Cases:
        return _native.Cases(self.kinds, self.families, self.numbers, self.magnitudes)


class Batch(NamedTuple):
    """The queries from index `start` up to `stop`: their lines, or how to generate them."""

    start: int
    stop: int
    source: Selection | list[str]

    def lines(self) -> list[str]:
        if isinstance(self.source, list):
            return self.source
        return self.source.cases().lines(self.source.seed, self.start, self.stop)


def batches(source: Selection | list[str], count: int) -> Iterator[Batch]:
    """In order."""
    for start in range(0, count, BATCH):
        stop = min(count, start + BATCH)
        yield Batch(start, stop, source[start:stop] if isinstance(source, list) else source)


def identity(source: Selection | list[str]) -> dict[str, Any]:
    """What a saved state must have in common with a campaign. A longer run of generated cases may resume a shorter."""
    if isinstance(source, list):
        return {"queries": hashlib.sha256("\n".join(source).encode()).hexdigest()}
    return vars(source)


class Tolerance(NamedTuple):
    """How far a number may be off, by either measure."""

    max_ulps: int
    tolerance: float

    @classmethod
    def of(cls, max_ulps: int, tolerance: float) -> Self:
        if not rounded(tolerance) >= 0:
            raise InputError(f"tolerance must not be negative, and is {tolerance!r}")
        return cls(whole(max_ulps, "max_ulps", most=2**64 - 1), rounded(tolerance))
