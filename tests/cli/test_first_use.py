"""The commands with a cache that is empty, damaged or out of reach, and on other people's machines."""

import ast
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from commands import CASES, covercheck, covercheck_json
from damage import delete, empty, halve

import verifier
from verifier.trusted.cache import cache_folder, read_entry
from verifier.trusted.coq.toolchain import coq_is_installed

PACKAGE = Path(verifier.__file__).parent
UNIX_ONLY = {"fcntl", "grp", "pty", "pwd", "resource", "termios", "tty"}
PROVABLE = "greedy_cost ≤ (1 + ln(Q/η))² · OPT"
LARGE_AUDIT = ["audit", CASES / "sensors-30x16.json", "--costs-only", "--timeout", 200]
needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")
slow = pytest.mark.slow


@pytest.fixture(scope="module")
def warm_cache():
    assert verifier.prepare().failed == {}
    return cache_folder()


@pytest.fixture
def cache(warm_cache, tmp_path, monkeypatch):
    """A copy of a complete cache, which the commands now use."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return shutil.copytree(warm_cache, cache_folder(), ignore=shutil.ignore_patterns("*.building", "*.tmp"))


def test_the_version_is_printed():
    done = covercheck("--version")
    assert done.returncode == 0
    assert re.fullmatch(r"covercheck \d+\.\d+\S*\n", done.stdout)


def test_no_module_that_windows_lacks_is_imported():
    nodes = [node for file in PACKAGE.rglob("*.py") for node in ast.walk(ast.parse(file.read_bytes()))]
    imported = {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert "subprocess" in imported
    assert imported & UNIX_ONLY == set()


@slow
def test_prepare_succeeds_without_coq_and_builds_nothing_twice(cache, monkeypatch):
    monkeypatch.setenv("PATH", "")
    done = covercheck("prepare")
    assert (done.returncode, done.stderr) == (0, "")
    assert f"Cache: {cache}\nCoq: not found" in done.stdout


@slow
@needs_coq
@pytest.mark.parametrize(("damage", "module"), [(empty, "Rules"), (halve, "Shorthand"), (delete, "RulesNumbers")])
def test_a_damaged_file_of_coqs_library_is_mended_alone(cache, damage, module):
    for entry in cache.glob(f"coq/{module}-*"):
        damage(entry)
    done = covercheck("decide", "--claim", PROVABLE)
    assert (done.returncode, "proved" in done.stdout) == (0, True), done.stderr
    assert re.findall(r"^Compiling (\w+)\.v", done.stderr, re.MULTILINE) == [module]


@slow
def test_damaged_machine_code_is_mended_even_with_numba_told_not_to_compile(cache, monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    for entry in cache.glob("numba/rehash-*"):
        halve(entry)
    assert covercheck_json(*LARGE_AUDIT)["optimality"]["status"] == "exact"
    assert any(read_entry(f"numba/{entry.name}") for entry in cache.glob("numba/rehash-*"))
    assert list(PACKAGE.rglob("*.nb[ic]")) == []


@slow
@needs_coq
def test_a_time_limit_that_is_too_short_for_a_build_points_to_prepare(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    for seconds in (5, 10, 20):  # until the machine gets as far as the build
        done = covercheck("prove", "--claim", PROVABLE, "--timeout", seconds)
        assert done.returncode == 3
        if "only the first time" in done.stderr:
            break
    assert "`covercheck prepare`" in done.stdout + done.stderr


@slow
@pytest.mark.usefixtures("warm_cache")
@pytest.mark.parametrize(
    ("arguments", "status"),
    [(["verify", "lemma-2"], 0), (["decide", "--claim", "greedy_cost <= optimal_cost"], 1), (["prepare"], 0)],
    ids=["verify", "decide", "prepare"],
)
def test_commands_run_without_fcntl(tmp_path, monkeypatch, arguments, status):
    (tmp_path / "sitecustomize.py").write_text("import sys\nsys.modules['fcntl'] = None\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep if "PYTHONPATH" in os.environ else None)
    assert subprocess.run([sys.executable, "-c", "import fcntl"], capture_output=True).returncode == 1
    assert "results" in covercheck_json(*arguments, status=status)


@slow
@pytest.mark.parametrize(("backend", "kept"), [("of_another_environment", "False"), ("pdf", "True")])
def test_a_plot_needs_no_backend_and_leaves_the_users_alone(backend, kept):
    script = """
import os
from verifier.report.plot import _load_matplotlib
_load_matplotlib()
import matplotlib
print(matplotlib.get_backend() == os.environ["MPLBACKEND"])
"""
    done = subprocess.run([sys.executable, "-c", script], env=os.environ | {"MPLBACKEND": backend}, capture_output=True)
    assert done.stdout.decode().strip() == kept, done.stderr
