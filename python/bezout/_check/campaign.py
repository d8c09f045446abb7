"""`check`, `generate` and `judge`."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass
from typing import Any, Literal

from .. import _native
from .._errors import InputError
from .._numbers import rounded, shown, whole
from .._wire import Json, decode_query, encode_query
from .answerer import Function, InProcess, reply_of
from .cases import Batch, Names, Selection, Tolerance, batches, identity
from .isolated import Isolated, Shipment
from .journal import Journal
from .progress import Callback, Progress, is_watched
from .report import FlawKind, Report
from .runners import Local, OnCluster

DEFAULT_TIMEOUT = 10.0
MOST_QUERIES = 2**47


def kinds() -> dict[str, tuple[str, ...]]:
    """Every kind of case that can be generated, with its families."""
    return {kind: tuple(families) for kind, families in _native.kinds()}


def generate(
    kind: Names, count: int = 100, *, seed: int = 0, family: Names = (), numbers: Names = (), magnitude: Names = ()
) -> Iterator[Json]:
    """The queries that `bezout generate` prints for these arguments, which are degenerate by construction."""
    parts = batches(Selection.of(kind, family, numbers, magnitude, seed), whole(count, "count", most=MOST_QUERIES))
    return (decode_query(line) for batch in parts for line in batch.lines())


@dataclass(frozen=True)
class Verdict:
    """How one answer compares with the exact one. It is true unless the answer is wrong."""

    kind: FlawKind | Literal["agrees", "unsupported"]
    detail: str

    def __bool__(self) -> bool:
        return self.kind in ("agrees", "unsupported")


def judge(query: Mapping[str, Any], answer: Any, *, max_ulps: int = 0, tolerance: float = 0) -> Verdict:
    """Compares the keys that an answer has with those of the exact one."""
    return Verdict(*_native.judge(encode_query(query), reply_of(answer), Tolerance.of(max_ulps, tolerance)))


class Tally:
    """Merges batches in the order of their queries, whatever order they come in."""

    def __init__(self, tolerance: Tolerance, progress: Progress) -> None:
        self.tolerance, self.progress = tolerance, progress
        self.campaign = _native.Campaign(tolerance, [], [])
        self.waiting: dict[int, _native.Campaign] = {}
        self.done = self.wrong = 0

    def add(self, batch: Batch, state: str) -> None:
        part = self.waiting[batch.start] = _native.Campaign.restore(self.tolerance, state)
        if part.total() != batch.stop - batch.start:
            raise InputError("the saved state is damaged", "syntax")
        while self.campaign.total() in self.waiting:
            self.campaign.merge(self.waiting.pop(self.campaign.total()))
        self.done, self.wrong = self.done + part.total(), self.wrong + part.wrong()
        self.progress.update(self.done, self.wrong)


def _runner(
    function: Function, tolerance: Tolerance, client: Any, isolate: bool, timeout: float | None
) -> Local | OnCluster:
    if client is None and not isolate and timeout is None:
        return Local(InProcess(function), tolerance)
    if client is not None and not hasattr(client, "nthreads"):
        raise TypeError(f"client must be a distributed.Client, not {shown(client)}")
    seconds = DEFAULT_TIMEOUT if timeout is None else rounded(timeout)
    if not seconds > 0:
        raise InputError(f"timeout must be positive, and is {timeout!r}")
    # A month is as good as for ever, and every platform can wait for it.
    shipment = Shipment.of(function, min(seconds, 30 * 86_400))
    return Local(Isolated(shipment), tolerance) if client is None else OnCluster(client, shipment, tolerance)


def check(
    function: Function,
    kind: Names = (),
    count: int = 1000,
    *,
    seed: int = 0,
    family: Names = (),
    numbers: Names = (),
    magnitude: Names = (),
    queries: Iterable[Mapping[str, Any]] | None = None,
    max_ulps: int = 0,
    tolerance: float = 0,
    shrink: int = 5000,
    isolate: bool = False,
    timeout: float | None = None,
    client: Any = None,
    state: str | os.PathLike[str] | None = None,
    progress: bool | Callback | None = None,
) -> Report:
    """Finds the smallest queries that a function gets wrong.

    The function takes a query in the wire format as a dict, and returns a dict with the keys that it knows. Only
    those are judged, against rational arithmetic. An exception is a finding.

    Args:
        kind, count, seed, family, numbers, magnitude: The queries, as for `generate`.
        queries: Queries of your own, in place of those.
        max_ulps, tolerance: A number may be off by so many floats, or else by so much.
        shrink: How many simpler queries are tried for each kind of flaw.
        isolate: Runs the function in another process, so that ending that process or hanging is a finding too.
        timeout: The seconds that count as a hang, 10 by default. Giving it isolates the function.
        client: A Dask client, on whose workers the function runs isolated. The report is that of one process.
        state: A file to which each batch is added when it is done, and from which a later call resumes.
        progress: Whether to show it on standard error, or a function of the queries done and their total. By default
            it is shown with a client, on a terminal and in a notebook.
    """
    if not callable(function):
        raise TypeError(f"expected a function from a query to an answer, found {shown(function)}")
    if (queries is None) == (not kind):
        raise TypeError("check takes either a kind, such as 'orient2d', or queries")
    source: Selection | list[str]
    if queries is None:
        source, count = Selection.of(kind, family, numbers, magnitude, seed), whole(count, "count", 1, MOST_QUERIES)
    else:
        source = [encode_query(query) for query in queries]
        if not (count := len(source)):
            raise InputError("there are no queries")
        source = _native.without_answers(source)
    allowed, candidates = Tolerance.of(max_ulps, tolerance), whole(shrink, "shrink", most=2**63)

    with ExitStack() as stack:
        runner = stack.enter_context(closing(_runner(function, allowed, client, isolate, timeout)))
        journal = None
        if state is not None:
            name = getattr(function, "__qualname__", type(function).__qualname__)
            campaign = {"version": _native.VERSION, "function": name, **identity(source), **allowed._asdict()}
            journal = stack.enter_context(closing(Journal(state, campaign)))
        shown_as = (client is not None or is_watched()) if progress is None else progress
        tally = Tally(allowed, stack.enter_context(closing(Progress(shown_as, count))))

        def unfinished() -> Iterator[Batch]:
            for batch in batches(source, count):
                if journal and (saved := journal.done.pop((batch.start, batch.stop), None)):
                    tally.add(batch, saved)
                else:
                    yield batch

        for batch, found in runner.judge(unfinished()):
            if journal:
                journal.add(batch.start, batch.stop, found)
            tally.add(batch, found)
        assert tally.campaign.total() == count
        if not (candidates and tally.wrong):
            return Report._of(tally.campaign)
        return Report._of(_native.Campaign.restore(allowed, runner.shrink(tally.campaign.save(), candidates)))
