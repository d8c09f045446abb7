"""Where a campaign's work is done. Results travel as saved campaigns, so any process can make one."""

import contextlib
import itertools
import threading
import uuid
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from .. import _native
from .answerer import Answerer
from .cases import Batch, Tolerance
from .isolated import Isolated, Shipment

# Dask gives a task up once a few workers have died under it. The function cannot be the cause, being isolated.
MOST_SUBMISSIONS = 5


def judge_batch(answerer: Answerer, tolerance: Tolerance, batch: Batch) -> str:
    lines = batch.lines()
    return _native.Campaign(tolerance, lines, answerer.ask_all(lines)).save()


def shrink_examples(answerer: Answerer, tolerance: Tolerance, state: str, candidates: int) -> str:
    campaign = _native.Campaign.restore(tolerance, state)
    campaign.shrink(answerer, candidates)
    return campaign.save()


class Local:
    """One batch after another."""

    def __init__(self, answerer: Answerer, tolerance: Tolerance) -> None:
        self.answerer, self.tolerance = answerer, tolerance

    def judge(self, batches: Iterable[Batch]) -> Iterator[tuple[Batch, str]]:
        return ((batch, judge_batch(self.answerer, self.tolerance, batch)) for batch in batches)

    def shrink(self, state: str, candidates: int) -> str:
        return shrink_examples(self.answerer, self.tolerance, state, candidates)

    def close(self) -> None:
        self.answerer.close()


class Job(NamedTuple):
    """What each task of one campaign needs."""

    token: str
    shipment: Shipment
    tolerance: Tolerance


# On a worker: the processes of each campaign with whether they are busy, or None once it has ended.
_children: dict[str, dict[Isolated, bool] | None] = {}
_lock = threading.Lock()


def on_worker(job: Job, work: Callable[..., str], *arguments: Any) -> str:
    """Does some work with an idle process of this campaign, or a new one."""
    with _lock:
        known = _children.setdefault(job.token, {})
        if known is None:
            raise RuntimeError("the campaign has ended")
        answerer = next((idle for idle, is_busy in known.items() if not is_busy), None) or Isolated(job.shipment)
        known[answerer] = True
    try:
        return work(answerer, job.tolerance, *arguments)
    finally:
        with _lock:
            known[answerer] = False


def release(token: str) -> None:
    """Ends a campaign's processes on a worker."""
    with _lock:
        known, _children[token] = _children.get(token), None
    for answerer in known or ():
        answerer.close()


class OnCluster:
    """Batches on the workers of a Dask client. Dask runs a lost task again, and each future is read once."""

    def __init__(self, client: Any, shipment: Shipment, tolerance: Tolerance) -> None:
        self.client, self.job = client, Job(uuid.uuid4().hex, shipment, tolerance)
        # The work and arguments of each future, and how often that has been submitted.
        self.running: dict[Any, tuple[tuple[Any, ...], int]] = {}

    def _submit(self, task: tuple[Any, ...], submissions: int = 1) -> Any:
        # Dask takes apart the tuples and lists among a task's arguments, but not a closure.
        job, key = self.job, f"bezout-{task[0].__name__}-{uuid.uuid4().hex}"
        future = self.client.submit(lambda: on_worker(job, *task), key=key)
        self.running[future] = task, submissions
        return future

    def _results(self, tasks: Iterator[tuple[Any, ...]]) -> Iterator[tuple[tuple[Any, ...], str]]:
        from distributed import KilledWorker, as_completed

        # Enough to keep every worker busy and to let the cluster grow, and few enough for any count.
        window = max(64, 8 * sum(self.client.nthreads().values()))
        finished = as_completed([self._submit(task) for task in itertools.islice(tasks, window)], loop=self.client.loop)  # type: ignore[no-untyped-call]
        for future in finished:
            task, submissions = self.running.pop(future)
            try:
                result = future.result()
            except KilledWorker:
                if submissions == MOST_SUBMISSIONS:
                    raise
                finished.add(self._submit(task, submissions + 1))  # type: ignore[no-untyped-call]
                continue
            finished.update([self._submit(following) for following in itertools.islice(tasks, 1)])  # type: ignore[no-untyped-call]
            yield task, result

    def judge(self, batches: Iterable[Batch]) -> Iterator[tuple[Batch, str]]:
        return ((task[1], state) for task, state in self._results((judge_batch, batch) for batch in batches))

    def shrink(self, state: str, candidates: int) -> str:
        return next(self._results(iter([(shrink_examples, state, candidates)])))[1]

    def close(self) -> None:
        # If the cluster is gone, so are the processes, and the error that says so is on its way already.
        with contextlib.suppress(Exception):
            self.client.cancel(list(self.running))
            self.client.run(release, self.job.token, on_error="ignore")
