"""Assertions for pytest, or any other runner."""

from collections.abc import Mapping
from typing import Any

from . import _native
from ._check.answerer import Function
from ._check.campaign import check, judge
from ._check.cases import Names
from ._check.report import Report
from ._wire import encode_query

__all__ = ["assert_agrees", "assert_answer"]


def assert_agrees(function: Function, kind: Names = (), count: int = 1000, **options: Any) -> Report:
    """Runs `check` with these arguments, and fails with the smallest example of each kind of flaw."""
    __tracebackhide__ = True
    report = check(function, kind, count, **options)
    if report.passed:
        return report
    name = getattr(function, "__name__", "function")
    calls = "".join(f"\n  {name}({finding.example.query!r})" for finding in report.findings)
    summary = "; ".join(finding.example.detail for finding in report.findings) or "nothing could be judged"
    raise AssertionError(f"{summary}\n\n{report}" + (f"\n\nTo see it again:{calls}" if calls else ""))


def assert_answer(query: Mapping[str, Any], answer: Any, *, max_ulps: int = 0, tolerance: float = 0) -> None:
    """Fails if one answer is wrong. It suits a query that Hypothesis has drawn."""
    __tracebackhide__ = True
    verdict = judge(query, answer, max_ulps=max_ulps, tolerance=tolerance)
    if not verdict:
        exact = _native.answer(encode_query(query), "rational", False, None)
        lines = [f"{verdict.kind}: {verdict.detail}", f"query  {query!r}", f"exact  {exact}", f"got    {answer!r}"]
        raise AssertionError("\n  ".join(lines))
