"""Worker processes on this machine."""

import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from processes import is_gone, until

from verifier import verify_claims
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputWarning, warn


def child_that_outlives_its_call():
    yield subprocess.Popen([sys.executable, "-c", "import time; time.sleep(1000)"]).pid
    time.sleep(1000)


def two_values_and_an_error():
    yield from (1, 2)
    raise KeyError("late")


def test_a_call_that_ignores_its_limit_is_killed():
    with Pool(1) as pool:
        with pytest.raises(WorkerLost):
            pool.result(pool.submit(time.sleep, 1000, limit=0.5))
        worker = psutil.Process(pool.run(os.getpid))
        pool.deadline = Deadline(0.2)
        with pytest.raises(OutOfTime, match="out of time"):
            pool.run(time.sleep, 1000)
    assert is_gone(worker)


def test_a_stopped_call_takes_its_children_along_and_frees_its_place():
    with Pool(1) as pool:
        values = pool.stream(child_that_outlives_its_call)
        child = psutil.Process(next(values))
        values.close()
        assert pool.run(abs, -3) == 3
        assert until(lambda: is_gone(child))


def test_the_children_of_a_worker_end_when_the_caller_is_killed():
    script = (
        "from test_worker_pool import Pool, child_that_outlives_its_call as call\n"
        "for pid in Pool(1).stream(call): print(pid, flush=True)"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, env=environment) as caller:
        child = psutil.Process(int(caller.stdout.readline()))
        caller.kill()
    assert until(lambda: is_gone(child))


def test_a_stream_gives_its_values_before_its_error():
    seen = []
    with Pool(1) as pool, pytest.raises(KeyError, match="late"):
        seen.extend(pool.stream(two_values_and_an_error))
    assert seen == [1, 2]


def test_a_warning_in_a_worker_reaches_the_caller():
    with Pool(1) as pool, pytest.warns(InputWarning, match="look again"):
        pool.run(warn, "look again")


def test_calls_run_side_by_side_in_no_more_processes_than_asked():
    with Pool(2) as pool:
        pool.submit(time.sleep, 1000)
        assert len(set(pool.run_all(os.getpid, [()] * 5))) == 1


def test_a_path_object_on_sys_path_does_no_harm(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "path", [*sys.path, Path(tmp_path)])
    assert verify_claims(["lemma-2"], jobs=1)[0].verdict == "certified"
