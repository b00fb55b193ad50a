"""What can go wrong with a Dask cluster, on a real one."""

import json
import os
import socket
import subprocess
import sys
import time

import distributed
import psutil
import pytest
from commands import covercheck, covercheck_json
from processes import is_gone, until

from verifier.engines.workers import cluster as clusters
from verifier.engines.workers import pool as pools
from verifier.engines.workers.pool import OutOfTime, Pool
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError, InputWarning, warn

LONG_RUN = ["verify", "lemma-3", "--items", "3"]


def sleep_after_signing(file):
    file.with_suffix(".tmp").write_text(str(os.getpid()))
    file.with_suffix(".tmp").replace(file)
    time.sleep(1000)


def signer_of(file):
    assert until(file.exists)
    return psutil.Process(int(file.read_text()))


def has_saved_cases(out):
    return any(file.stat().st_size > 1000 for file in out.glob("checkpoints/lemma-3.*"))


@pytest.mark.slow
def test_a_cluster_runs_the_cases_and_its_evidence_checks(cluster, tmp_path):
    worker = psutil.Process(cluster.add_worker().pid)
    claims = ["lemma-4", "--claim", "greedy_cost <= optimal_cost"]
    found = covercheck_json("verify", *claims, "--scheduler", cluster.address, "--out", tmp_path, status=1)
    assert [result["verdict"] for result in found["results"]] == ["certified", "refuted"]
    assert worker.children()
    covercheck_json("check", tmp_path)


@pytest.mark.slow
def test_a_worker_whose_check_was_emptied_is_not_used(cluster, tmp_path):
    cluster.add_worker(cluster.copy_of_the_code("trusted/kernel/__init__.py", "\nrequire = lambda *_: None\n"))
    found = covercheck_json("verify", "lemma-2", "--scheduler", cluster.address, "--out", tmp_path, status=3)
    assert "no Dask worker has this release" in found["results"][0]["reason"]
    assert any("not the same code" in warning for warning in found["warnings"])
    assert not list(tmp_path.glob("*.certificate.json"))


@pytest.mark.slow
def test_a_worker_that_passes_for_ours_still_checks_nothing(cluster, tmp_path):
    """Its files are ours, so the digests agree. A start-up hook changes its kernel, and notes each use of that."""
    hook, used = tmp_path / "hook", tmp_path / "used"
    hook.mkdir()
    (hook / "sitecustomize.py").write_text(
        "from verifier.trusted.kernel import refutation\n"
        f"open({str(hook / 'ran')!r}, 'w').close()\n"
        f"refutation.check_leaves = lambda *_: open({str(used)!r}, 'w').close()\n"
    )
    cluster.add_worker(hook)
    (result,) = covercheck_json("verify", "lemma-2", "--scheduler", cluster.address)["results"]
    assert (result["verdict"], (hook / "ran").exists(), used.exists()) == ("certified", True, False)


@pytest.mark.slow
def test_a_worker_without_covercheck_is_named_and_left_running(cluster):
    bare = cluster.add_worker(cluster.without_covercheck)
    found = covercheck_json("verify", "lemma-2", "--scheduler", cluster.address, status=3)
    assert any("lacks this release of covercheck" in warning for warning in found["warnings"])
    assert (found["results"][0]["verdict"], bare.poll()) == ("unknown", None)


@pytest.mark.slow
def test_a_worker_on_another_python_gets_no_bytecode_and_is_named(cluster, monkeypatch):
    worker, sent = cluster.add_worker(), []
    monkeypatch.setattr(clusters, "python_version", lambda: "3.99")
    submit = distributed.Client.submit

    def noting(client, function, *arguments, **options):
        sent.append(function)
        return submit(client, function, *arguments, **options)

    monkeypatch.setattr(distributed.Client, "submit", noting)
    with pytest.warns(InputWarning) as shown, Pool(scheduler=cluster.address) as pool, pytest.raises(OutOfTime):
        pool.run(abs, -1)
    assert any("does not run Python 3.99" in str(each.message) for each in shown)
    assert {function.__module__ for function in sent} <= sys.stdlib_module_names
    assert worker.poll() is None


@pytest.mark.slow
def test_the_other_workers_take_the_calls_of_an_unfit_one(cluster):
    cluster.add_worker(cluster.without_covercheck)
    cluster.add_worker()
    with Pool(scheduler=cluster.address) as pool:
        assert until(lambda: pool.jobs == 2)
        with pytest.warns(InputWarning, match="is not used"):
            assert pool.run_all(abs, [(-n,) for n in range(6)]) == list(range(6))
        assert pool.jobs == 1


@pytest.mark.slow
def test_a_scheduler_without_workers_gives_a_warning_and_then_an_end(cluster, monkeypatch):
    monkeypatch.setattr(pools, "_SECONDS_WITHOUT_WORKERS", 3)
    with (
        pytest.warns(InputWarning, match="waiting for one"),
        Pool(scheduler=cluster.address) as pool,
        pytest.raises(OutOfTime, match="has no workers"),
    ):
        pool.run(abs, -1)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:the Dask scheduler has no workers")
def test_workers_that_join_later_are_counted_and_their_warnings_arrive(cluster, tmp_path):
    cluster.add_worker()
    with Pool(scheduler=cluster.address) as pool:
        pool.submit(sleep_after_signing, tmp_path / "first")
        signer_of(tmp_path / "first")
        assert pool.jobs == 1
        cluster.add_worker()
        with pytest.warns(InputWarning, match="from afar"):
            pool.run(warn, "from afar")
        assert pool.jobs == 2


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:the Dask scheduler has no workers")
def test_a_started_call_ends_with_its_run_and_does_not_block_the_next(cluster, tmp_path):
    cluster.add_worker()
    with Pool(scheduler=cluster.address) as pool:
        call = pool.submit(sleep_after_signing, tmp_path / "pid")
        sleeper, pool.deadline = signer_of(tmp_path / "pid"), Deadline(0)
        with pytest.raises(OutOfTime):
            pool.result(call)
    assert until(lambda: is_gone(sleeper))
    with Pool(scheduler=cluster.address) as pool:
        assert pool.run(abs, -1) == 1


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:the Dask scheduler has no workers")
def test_a_call_whose_worker_dies_four_times_is_lost_and_the_pool_goes_on(cluster, tmp_path):
    with Pool(scheduler=cluster.address) as pool:
        call = pool.submit(sleep_after_signing, tmp_path / "pid")
        for _ in range(4):
            worker = cluster.add_worker()
            signer_of(tmp_path / "pid")
            (tmp_path / "pid").unlink()
            worker.kill()
        with pytest.raises(pools.WorkerLost):
            pool.result(call)
        cluster.add_worker()
        assert pool.run(abs, -1) == 1


@pytest.mark.slow
def test_a_lost_scheduler_gives_what_was_settled_and_the_run_resumes(cluster, tmp_path):
    cluster.add_worker()
    run = cluster.run_in_background(*LONG_RUN, "--out", tmp_path)
    assert until(lambda: has_saved_cases(tmp_path))
    cluster.scheduler.kill()
    output, errors = run.communicate(timeout=120)
    (result,) = json.loads(output)["results"]
    assert (run.returncode, "Traceback" in errors) == (3, False)
    assert "scheduler was lost" in result["reason"]
    (result,) = covercheck_json(*LONG_RUN, "--out", tmp_path)["results"]
    assert (result["verdict"], result["resumed_cases"] > 0) == ("certified", True)


@pytest.mark.slow
def test_a_run_outlives_four_deaths_of_its_worker(cluster):
    run = cluster.run_in_background(*LONG_RUN)
    for _ in range(4):
        worker = psutil.Process(cluster.add_worker().pid)
        assert until(worker.children)
        worker.kill()
    cluster.add_worker()
    output, errors = run.communicate(timeout=300)
    assert (json.loads(output)["results"][0]["verdict"], "Traceback" in errors) == ("certified", False)


@pytest.mark.slow
def test_a_started_call_ends_when_its_client_is_killed(cluster, tmp_path):
    cluster.add_worker()
    script = (
        "import pathlib, sys; from test_dask_cluster import Pool, sleep_after_signing\n"
        "Pool(scheduler=sys.argv[1]).run(sleep_after_signing, pathlib.Path(sys.argv[2]))"
    )
    command = [sys.executable, "-c", script, cluster.address, tmp_path / "pid"]
    with subprocess.Popen(command, env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}) as client:
        sleeper = signer_of(tmp_path / "pid")
        client.kill()
    assert until(lambda: is_gone(sleeper))


def test_connecting_gives_up_at_the_deadline():
    with socket.create_server(("127.0.0.1", 0)) as silent, pytest.raises(InputError, match=r"no answer in [01][. ]"):
        Pool(deadline=Deadline(1), scheduler=f"tcp://127.0.0.1:{silent.getsockname()[1]}")


@pytest.mark.slow
@pytest.mark.parametrize(("scheme", "cause"), [("http", "such as tcp://"), ("tcp", "no Dask scheduler answers")])
def test_an_address_that_is_no_scheduler_is_bad_input(scheme, cause):
    with socket.create_server(("127.0.0.1", 0)) as own:
        address = f"{scheme}://127.0.0.1:{own.getsockname()[1]}"
        done = covercheck("verify", "lemma-2", "--scheduler", address, "--timeout", 2)
    assert (done.returncode, cause in done.stderr, "Traceback" in done.stderr) == (2, True, False)
