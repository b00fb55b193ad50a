"""The shape of the code that docs/architecture.md describes."""

import ast
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import verifier
from verifier.cli.app import COMMANDS

ROOT = Path(__file__).parent.parent
PACKAGE, TESTS = ROOT / "verifier", ROOT / "tests"
HEAVY = {
    "cloudpickle",
    "distributed",
    "highspy",
    "jinja2",
    "lark",
    "matplotlib",
    "numba",
    "numpy",
    "openpyxl",
    "scipy",
    "sympy",
    "yaml",
    "z3",
}


@pytest.fixture(scope="module")
def modules():
    def name(file):
        return ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")

    return {name(file): ast.parse(file.read_bytes()) for file in PACKAGE.rglob("*.py")}


def folders_in(parent):
    return {file.relative_to(parent).parts[0] for file in parent.glob("*/**/*.py")}


def repeated(names):
    return [name for name, count in Counter(names).items() if count > 1]


def imported_by(statement):
    if isinstance(statement, ast.ImportFrom):
        return {statement.module, *(f"{statement.module}.{each.name}" for each in statement.names)}
    return {each.name for each in statement.names} if isinstance(statement, ast.Import) else set()


def copy_into(folder, *paths):
    for path in paths:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / path).is_dir() else shutil.copy)(ROOT / path, folder / path)


def test_the_tests_have_the_folders_of_the_package():
    assert folders_in(PACKAGE) == {"cli", "report", "jobs", "engines", "formats", "trusted"}
    assert folders_in(TESTS) - {"stored", "suites"} == folders_in(PACKAGE)


def test_no_two_classes_and_no_two_files_of_tests_share_a_name(modules):
    classes = [node.name for tree in modules.values() for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]
    assert repeated(classes) == []
    assert repeated(file.name for file in TESTS.rglob("test_*.py")) == []


def test_an_import_stands_in_a_function_only_to_put_off_a_heavy_library(modules):
    def loaded_with(names):
        loaded, pending = set(), list(names)
        while pending:
            if (name := pending.pop()) not in loaded:
                loaded.add(name)
                pending += [each for node in getattr(modules.get(name), "body", []) for each in imported_by(node)]
        return {name.partition(".")[0] for name in loaded} & HEAVY

    needless = {
        f"{name}:{node.lineno}"
        for name, tree in modules.items()
        for function in ast.walk(tree)
        if isinstance(function, ast.FunctionDef)
        for node in ast.walk(function)
        if imported_by(node) and loaded_with(imported_by(node)) <= loaded_with([name])
    }
    assert not needless, " ".join(sorted(needless))


def test_only_the_bridge_imports_z3_and_only_the_workers_run_in_parallel(modules):
    def users(*libraries):
        return {
            name
            for name, tree in modules.items()
            if any(imported_by(node).intersection(libraries) for node in ast.walk(tree))
        }

    assert users("z3") == {"verifier.engines.smt.bridge"}
    parallel = users("multiprocessing", "distributed", "concurrent.futures.ProcessPoolExecutor")
    assert parallel == {"verifier.engines.workers.cluster"}


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_uses_a_public_function(command, modules):
    tree = modules[f"verifier.cli.{'listing' if command == 'list' else command}"]
    imported = {name for node in tree.body for name in imported_by(node)}
    jobs = [name for name in imported if name.startswith(("verifier.jobs.", "verifier.formats.builders."))]
    assert any(name.rpartition(".")[2] in verifier.__all__ for name in jobs)


def test_each_public_name_leads_to_the_thing_of_that_name():
    assert [getattr(verifier, name).__name__ for name in verifier.__all__] == verifier.__all__


def test_the_list_of_commands_loads_no_engine_and_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "verifier", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {*HEAVY, "verifier.engines"}


@pytest.mark.parametrize(
    ("file", "line", "contract"),
    [
        ("trusted/exact.py", "import verifier.report.dot", "Imports point down"),
        ("trusted/exact.py", "import numpy", "trusted/ needs only the standard library"),
        ("engines/smt/bridge.py", "import verifier.engines.ranges.ratios", "and on the workers"),
    ],
)
def test_import_linter_refuses_an_import_that_points_up(file, line, contract, tmp_path):
    copy_into(tmp_path, "verifier", "pyproject.toml", "tests/import_contracts.py")
    with (tmp_path / "verifier" / file).open("a") as stream:
        stream.write(f"{line}\n")
    command = [sys.executable, "-c", "from importlinter.cli import lint_imports_command as main; main()"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, env=os.environ | {"COLUMNS": "200"})
    assert done.returncode == 1
    assert re.search(rf"{contract} \S*BROKEN", done.stdout)  # older releases always colour it


@pytest.mark.parametrize(
    ("stored", "certified"), [("format-1", 11), pytest.param("format-1-3x2", 10, marks=pytest.mark.slow)]
)
def test_a_copy_of_the_trusted_code_checks_certificates_on_a_bare_python(stored, certified, tmp_path):
    copy_into(tmp_path, "verifier/__init__.py", "verifier/kernel.py", "verifier/trusted", "proofs_checks")
    # -S leaves out every installed package, and -E the environment.
    command = [sys.executable, "-S", "-E", "-m", "verifier.kernel", TESTS / "stored" / stored]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout.count(" certified, ")) == (0, certified), done.stdout + done.stderr
