"""Campaigns on a real Dask cluster of processes, on the loopback interface."""

import json
import os
import signal

import psutil
import pytest
from bezout import check
from distributed import Client, LocalCluster
from subjects import by_slopes, is_number, schoolbook, segfault_on_one, slow_schoolbook


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            local_directory=tmp_path_factory.mktemp("dask"),
        ) as cluster,
        Client(cluster) as client,
    ):
        yield client


def test_the_report_is_that_of_one_process(client, capsys):
    report = check(by_slopes, "orient2d", 1100, seed=1, client=client)
    assert [finding.kind for finding in report.findings] == ["crash", "wrong_sign"]
    assert report == check(by_slopes, "orient2d", 1100, seed=1)
    assert "checked 1,100 of 1,100 (100%)" in capsys.readouterr().err
    assert not any(psutil.Process(worker).children() for worker in client.run(os.getpid).values())


def test_a_worker_is_killed_in_mid_run(client, tmp_path):
    workers, seen = list(client.run(os.getpid).values()), []

    def kill_one(done, _):
        seen.append(done)
        if len(seen) == 2:
            os.kill(workers[0], signal.SIGKILL)

    report = check(
        slow_schoolbook, "orient2d", 2500, client=client, progress=kill_one, state=tmp_path / "state", shrink=50
    )
    assert report == check(schoolbook, "orient2d", 2500, shrink=50)
    assert seen == list(range(250, 2501, 250))
    assert sorted(json.loads(line)[0] for line in (tmp_path / "state").read_text().splitlines()[1:]) == list(
        range(0, 2500, 250)
    )
    client.wait_for_workers(2, timeout=60)
    assert workers[0] not in client.run(os.getpid).values()


def test_a_function_that_crashes_its_process_is_a_finding(client):
    workers = client.run(os.getpid)
    report = check(segfault_on_one, "orient2d", 750, client=client, shrink=20)
    crash = report.findings[0]
    assert (crash.kind, crash.count) == ("crash", 1) and is_number(crash.example.query, 317)
    assert report.agreed + report.wrong == 750
    assert report == check(segfault_on_one, "orient2d", 750, isolate=True, shrink=20)
    assert client.run(os.getpid) == workers


def test_a_process_that_is_killed_from_outside_is_no_finding(client, tmp_path):
    def killed_once(query):
        if is_number(query, 30) and not (tmp_path / "killed").exists():
            (tmp_path / "killed").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return schoolbook(query)

    assert check(killed_once, "orient2d", 100, client=client, shrink=0) == check(schoolbook, "orient2d", 100, shrink=0)
    assert (tmp_path / "killed").exists()


def test_an_interrupted_run_resumes(client, tmp_path):
    def interrupt(done, _):
        if done == 500:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        check(schoolbook, "orient2d", 1500, client=client, state=tmp_path / "state", progress=interrupt)
    resumed = check(schoolbook, "orient2d", 1500, client=client, state=tmp_path / "state", shrink=50)
    assert resumed == check(schoolbook, "orient2d", 1500, shrink=50)
    assert len((tmp_path / "state").read_text().splitlines()) == 1 + 6
