"""What a campaign has found."""

import json
from dataclasses import dataclass, field
from typing import Any, Literal, Self, TypeAlias

from .. import _native
from .._picture import cell_sized
from .._wire import Json, with_floats

FlawKind: TypeAlias = Literal[
    "crash",
    "hang",
    "no_answer",
    "garbage",
    "refusal",
    "missed_error",
    "missed_hit",
    "phantom_hit",
    "wrong_order",
    "wrong_sign",
    "wrong_class",
    "wrong_region",
    "wrong_witness",
    "inexact_number",
]


@dataclass(frozen=True)
class Example:
    """A query that was answered wrongly.

    Attributes:
        query: As the function got it, so that it can be called with it again.
        exact: The right answer.
        got: The function's answer; its text if that is no JSON; None if there was none.
        detail: What is wrong with it.
    """

    query: Json
    exact: Json
    got: Any
    detail: str

    @classmethod
    def _of(cls, example: Json) -> Self:
        try:
            got = json.loads(example["got"] or "null")
        except ValueError:
            got = example["got"]
        return cls(with_floats(example["query"]), example["exact"], got, example["detail"])


@dataclass(frozen=True)
class Finding:
    """All the queries with one kind of flaw. `example` is the smallest that was found, and was shrunk from `original`."""

    kind: FlawKind
    count: int
    example: Example
    original: Example = field(repr=False)
    _picture: str | None = field(repr=False, compare=False)

    def _repr_svg_(self) -> str | None:
        return self._picture and cell_sized(self._picture)


@dataclass(frozen=True, repr=False)
class Report:
    """The result of `check`. It prints as the command's report does.

    Attributes:
        unsupported: The queries that one side declined.
        unasked: Those that were passed over because the function's process kept failing.
        worst_ulps: The largest error among the inexact numbers.
    """

    queries: int
    agreed: int
    wrong: int
    unsupported: int
    unasked: int
    worst_ulps: int
    findings: list[Finding]
    _text: str
    _json: str

    @classmethod
    def _of(cls, campaign: _native.Campaign) -> Self:
        text, line, pictures = campaign.report()
        counts = json.loads(line)
        findings = [
            Finding(
                found["kind"], found["count"], Example._of(found["example"]), Example._of(found["original"]), picture
            )
            for found, picture in zip(counts.pop("findings"), pictures, strict=True)
        ]
        return cls(**counts, findings=findings, _text=text, _json=line)

    @property
    def passed(self) -> bool:
        """Whether some answer was right, and none wrong. To decline everything is to show nothing."""
        return not self.findings and self.agreed > 0

    def to_json(self) -> str:
        """As `bezout check --report` writes it."""
        return self._json

    def __bool__(self) -> bool:
        """So that `assert check(...)` can fail."""
        return self.passed

    def __repr__(self) -> str:
        return self._text
