"""Judging a function, in this process or in one of its own."""

import json
import math
import os
import pickle
import time

import bezout
import numpy as np
import pytest
from bezout import check, strategies
from bezout.testing import assert_agrees, assert_answer
from hypothesis import Phase, find, given, settings
from subjects import by_slopes, exit_on_a_repeated_point, is_number, schoolbook, segfault_on_one

REPEATABLE = settings(database=None, derandomize=True, deadline=None, max_examples=50)


def counts(report):
    return {finding.kind: finding.count for finding in report.findings}


def digits(example):
    return sum(map(str.isdigit, str(example.query["points"])))


def test_the_oracle_agrees_with_itself():
    report = check(bezout.query, kind=["segment-arc", "ray-triangle"], count=60, magnitude="unit")
    assert (report.findings, report.passed, str(report)) == ([], True, "60 of 60 agree, 0 wrong")


def test_faults_are_counted_sorted_and_shrunk():
    queries = list(bezout.generate("orient2d", 600, seed=1))
    raising = [query for query in queries if query["points"][0][0] == query["points"][1][0]]
    wrong = [
        query
        for query in queries
        if query not in raising and schoolbook(query)["sign"] != bezout.orient2d(*query["points"])
    ]
    report = check(by_slopes, kind="orient2d", count=600, seed=1)
    assert counts(report) == {"crash": len(raising), "wrong_sign": len(wrong)} and not report
    crash, sign = report.findings
    assert "ZeroDivisionError" in crash.example.detail and "subjects.py" in crash.example.detail
    assert crash.example.query["points"] == [[0, 0]] * 3
    assert by_slopes(sign.example.query) == sign.example.got and sign.example.got["sign"] != sign.example.exact["sign"]
    assert digits(sign.example) < digits(sign.original) and "<svg" in sign._repr_svg_()
    assert pickle.loads(pickle.dumps(report)) == report == check(by_slopes, queries=queries)
    assert json.loads(report.to_json())["wrong"] == len(raising) + len(wrong)


@pytest.mark.parametrize(
    ("answer", "kind"),
    [
        ({"sign": np.int8(1)}, "agrees"),
        ({"error": {"code": "unsupported"}}, "unsupported"),
        ({"error": {"code": "syntax"}}, "refusal"),
        ({"sign": -1}, "wrong_sign"),
        ({"sign": math.nan}, "garbage"),
        ({"sign": object()}, "garbage"),
        (1, "garbage"),
        (None, "no_answer"),
    ],
)
def test_whatever_comes_back_is_judged(answer, kind):
    query = {"op": "orient2d", "points": [[0, 0], [1, 0], [0, 1]], "expect": {"sign": 1}}
    verdict = bezout.judge(query, answer)
    report = check(lambda asked: asked.get("expect", answer), queries=[query], shrink=0)
    assert (verdict.kind, report.passed, list(counts(report))) == (kind, kind == "agrees", [] if verdict else [kind])


def test_a_tolerance():
    query = {"op": "closest", "a": {"point": [0, 1]}, "b": {"segment": [[0, 0], [1, 0]]}}
    reports = [check(lambda _: {"distance": 1 + 2**-51}, queries=[query], max_ulps=ulps, shrink=0) for ulps in (1, 2)]
    assert [(report.passed, report.worst_ulps) for report in reports] == [(False, 2), (True, 0)]


def test_ctrl_c_is_no_finding_and_the_state_resumes(tmp_path):
    state, asked = tmp_path / "state", []

    def interrupted(query):
        asked.append(query)
        if len(asked) == 600:
            raise KeyboardInterrupt
        return schoolbook(query)

    with pytest.raises(KeyboardInterrupt):
        check(interrupted, "orient2d", 800, state=state)
    with state.open("ab") as file:
        file.write(b'[500,750,{"agr')
    seen = []
    resumed = check(interrupted, "orient2d", 900, state=state, shrink=0, progress=lambda *step: seen.append(step))
    assert resumed == check(schoolbook, "orient2d", 900, shrink=0) and len(asked) == 600 + 400
    assert seen == [(250, 900), (500, 900), (750, 900), (900, 900)]
    assert check(interrupted, "orient2d", 900, state=state, shrink=0) == resumed and len(asked) == 1000


def test_another_file_is_not_taken_for_the_state(tmp_path):
    (notes := tmp_path / "notes").write_text("mine")
    with pytest.raises(ValueError, match="not a saved state"):
        check(schoolbook, "orient2d", 1, state=notes)
    assert notes.read_text() == "mine"
    check(schoolbook, "orient2d", 1, state=tmp_path / "state")
    with pytest.raises(ValueError, match="seed 0, not 1"):
        check(schoolbook, "orient2d", 1, seed=1, state=tmp_path / "state")


def test_an_isolated_function_may_end_its_process():
    report = check(segfault_on_one, "orient2d", 500, isolate=True, shrink=20)
    crash = report.findings[0]
    assert (crash.kind, crash.count, report.queries) == ("crash", 1, 500) and is_number(crash.example.query, 317)
    assert "Segmentation fault" in crash.example.detail


def test_such_a_crash_shrinks():
    query = {"op": "orient2d", "points": [[1.625, 77], [1.625, 77], [19.5, 3]]}
    (finding,) = check(exit_on_a_repeated_point, queries=[query], isolate=True).findings
    assert (finding.example.query["points"], finding.example.detail[-13:]) == ([[0, 0]] * 3, "exit status 3")


def test_a_hang():
    def sleepy(query):
        return time.sleep(600) if is_number(query, 2) else {"sign": bezout.orient2d(*query["points"])}

    report = check(sleepy, "orient2d", 5, timeout=1, shrink=0)
    assert (counts(report), report.agreed) == ({"hang": 1}, 4)


def test_a_crash_that_no_single_query_causes():
    calls = iter(range(100))

    def wearing_out(query):
        return os._exit(1) if next(calls) == 4 else {"sign": bezout.orient2d(*query["points"])}

    (finding,) = check(wearing_out, "orient2d", 7, isolate=True, shrink=0).findings
    assert finding.count == 1 and "only among other queries" in finding.example.detail


def test_a_function_that_always_crashes_is_given_up_on(monkeypatch):
    monkeypatch.setattr("bezout._check.isolated.PATIENCE", 2)
    report = check(lambda _: os._exit(1), "orient2d", 9, isolate=True, shrink=0)
    assert (report.wrong, report.unasked) == (2, 7)


def test_the_pytest_helper_fails_with_the_smallest_example():
    assert assert_agrees(schoolbook, "orient2d", 50, numbers="short", magnitude="unit", family="overlap").agreed == 50
    with pytest.raises(AssertionError, match=r"(?s)ZeroDivisionError.*by_slopes\(\{.*\[\[0.0, 0.0\], \[0.0, 0.0\]"):
        assert_agrees(by_slopes, "orient2d", 100, shrink=100)
    with pytest.raises(AssertionError, match="nothing could be judged"):
        assert_agrees(lambda _: {"error": {"code": "unsupported"}}, "orient2d", 1)


def test_hypothesis_finds_a_wrong_sign():
    limits = settings(REPEATABLE, max_examples=500, phases=[Phase.generate])
    query = find(
        strategies.queries("orient2d"), lambda query: not bezout.judge(query, schoolbook(query)), settings=limits
    )
    with pytest.raises(AssertionError, match="wrong_sign"):
        assert_answer(query, schoolbook(query))


@REPEATABLE
@given(
    strategies.shapes("line-circle", family="tangent", numbers="short", magnitude="unit"),
    strategies.points("insphere", family="overlap", numbers="short", magnitude="unit"),
)
def test_the_strategies_are_degenerate(shapes, points):
    assert [hit.contact for hit in bezout.intersect(*shapes)] == ["tangent"]
    assert bezout.insphere(*points) == 0
