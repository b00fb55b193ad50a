"""Signals, and streams and folders that cannot be written."""

import json
import os
import runpy
import signal
import subprocess
import sys
from pathlib import Path
from random import Random

import psutil
import pytest
from commands import covercheck
from processes import until

from verifier.trusted.errors import InputError, InputWarning
from verifier.trusted.files import require_writable_folder, save_json

SIGNALS = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "signals.py"))
TRUE, FALSE = "greedy_cost >= optimal_cost", "greedy_cost < optimal_cost"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="uses /dev/full, /proc or groups of processes")


def audit_with(claim, redirection):
    command = [sys.executable, "-m", "verifier", "audit", "liu", "--claim", claim]
    return subprocess.run(["sh", "-c", f'"$@" {redirection}', "sh", *command], capture_output=True, text=True)


@on_linux
@pytest.mark.parametrize(("claim", "redirection", "status"), [(TRUE, ">&- 2>&-", 0), (FALSE, "2>/dev/full", 1)])
def test_a_stream_that_nobody_reads_leaves_the_status_to_the_verdict(claim, redirection, status):
    done = audit_with(claim, redirection)
    assert (done.returncode, done.stderr) == (status, "")


@on_linux
def test_output_that_is_lost_is_an_error_and_no_verdict():
    done = audit_with(FALSE, ">/dev/full")
    assert done.returncode == 2
    assert done.stderr.endswith("error: standard output cannot be written: No space left on device\n")


def test_a_reader_that_leaves_early_is_no_fault():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([sys.executable, "-m", "verifier", "list"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("fault", ["EOFError()", "SystemExit(1)"])
def test_only_a_verdict_exits_1(fault):
    script = f"from verifier.cli import listing, main\ndef fail(): raise {fault}\nlisting.list_shipped = fail\nmain()"
    done = subprocess.run([sys.executable, "-c", script, "list", "--json"], capture_output=True)
    assert done.returncode == 4
    assert "internal error" in json.loads(done.stdout)["error"]


@on_linux
def test_a_folder_that_takes_no_files_is_refused_before_the_work():
    with pytest.raises(InputError, match="cannot be used as a folder"):
        require_writable_folder(Path("/proc"))
    done = covercheck("search", "--claim", FALSE, "--out", "/proc")
    assert (done.returncode, "cannot be used as a folder" in done.stderr) == (2, True)


def test_evidence_that_cannot_be_saved_is_a_warning(tmp_path):
    (tmp_path / "taken.json").mkdir()
    with pytest.warns(InputWarning, match="taken.json: cannot be written"):
        assert save_json(tmp_path / "taken.json", {}) is None
    assert save_json(tmp_path / "free.json", {}) == tmp_path / "free.json"
    assert sorted(file.name for file in tmp_path.iterdir()) == ["free.json", "taken.json"]


@on_linux
def test_a_job_that_heeds_no_deadline_is_ended_by_force_with_its_process_and_folder(tmp_path):
    script = (
        "import time\n"
        "from verifier.cli import listing, main\n"
        "from verifier.engines.workers.pool import Pool\n"
        "from verifier.trusted import deadlines, stopping\n"
        "def hang():\n"
        "    with deadlines.time_limit(None), stopping.scratch_folder(), Pool(1) as pool:\n"
        "        pool.run(abs, 1)\n"
        f"        open({str(tmp_path / 'ready')!r}, 'w').close()\n"
        "        time.sleep(1000)\n"
        "listing.list_shipped = hang\n"
        "main()"
    )
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with psutil.Popen([sys.executable, "-c", script, "list", "--json"], env=environment, stdout=subprocess.PIPE) as run:
        assert until((tmp_path / "ready").exists)
        (worker,) = run.children()
        run.send_signal(signal.SIGTERM)
        assert json.loads(run.communicate()[0])["interrupted"]
    assert (run.returncode, worker.is_running(), os.listdir(tmp_path)) == (143, False, ["ready"])


@on_linux
@pytest.mark.slow
@pytest.mark.parametrize("name", ["decide", "verify", "search", "audit"])
def test_a_signal_at_a_random_moment_leaves_nothing_behind(name):
    random = Random(name)
    number = random.choice([signal.SIGINT, signal.SIGTERM])
    outcome = SIGNALS["interrupt"](SIGNALS["COMMANDS"][name][0], number, random.uniform(1, 3), number == signal.SIGINT)
    assert outcome is None or outcome.faults == []
