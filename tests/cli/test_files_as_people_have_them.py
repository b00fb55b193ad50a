"""Ordinary files that a reader could misread or refuse, through the real command line."""

import gzip
import io
import json
import lzma
import subprocess
import sys
import tarfile

import openpyxl
import pytest
from commands import covercheck, covercheck_json

TESTS = "animal,flies,swims,fur\nbat,1,0,1\nduck,1,1,0\notter,0,1,1\nsnail,0,0,0\n"


def table(*covers):
    return "item,cost,covers\n" + "".join(f'i{number},1,"{cell}"\n' for number, cell in enumerate(covers))


def document(*covers):
    return json.dumps({"items": {f"i{number}": {"cost": 1, "covers": row} for number, row in enumerate(covers)}})


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def tar_xz(name, data):
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w") as archive:
        member = tarfile.TarInfo(name)
        member.size = len(data)
        archive.addfile(member, io.BytesIO(data))
    return lzma.compress(packed.getvalue())


def written(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


# The content, its optimum, and a part of each warning.
FILES = {
    "grid-cells.csv": (table("[(0, 0), (1, 1)]", "[(0, 1)]", "[(1, 0)]"), "3"),
    "grid-cells.yaml": ("items: {A: {cost: 1, covers: [(0, 0), (1, 1)]}, B: {cost: 1, covers: [(0, 1)]}}", "2"),
    "round-brackets.csv": (table("(1, 2, 3)", "(3, 4)", "(4, 1)"), "2"),
    "bit-rows.csv": (table("1,1,0", "0,1,1", "0,0,1"), "1", "rows of a matrix"),
    "bit-rows.json": (document([1, 1, 0], [0, 1, 1]), "1", "rows of a matrix"),
    "near-names.json": (
        document(["door", "hall"], ["Door"], ["hall "]),
        "3",
        "'door' and 'Door'",
        "'hall' and 'hall '",
    ),
    "matrix.csv": ("item,cost,north,south,east\nA,2,1,1,0\nB,3,0,1,1\nC,6,1,0,1\n", "5"),
    "plan.xlsx": (workbook(["item", "cost", "covers"], ["A", 2, "x, y"], ["B", 1, "y"]), "2"),
    "zero-based-sets.txt": ("4 3\n2 0 1\n3 2 3\n6 0 1 2 3\n", "5"),
    "small.hgr.tar.xz": (tar_xz("small.hgr", b"p hs 3 2\n1 2\n2 3\n"), "1"),
    "comment.gr": ("p ds 3 1\ncomment here\n1 2\n", "2"),
}
QUICK = ("near-names.json", "matrix.csv")


@pytest.mark.parametrize("name", [pytest.param(name, marks=[pytest.mark.slow] * (name not in QUICK)) for name in FILES])
def test_a_file_gives_its_optimum_and_its_warnings(tmp_path, name):
    content, optimum, *expected = FILES[name]
    done = covercheck("audit", written(tmp_path / name, content), "--costs-only", "--json")
    found = json.loads(done.stdout)
    assert (done.returncode, found["quantities"]["optimal_cost"]) == (0, optimum)
    for part, warning in zip(expected, found["warnings"], strict=True):
        assert part in warning
        assert warning in done.stderr


def test_a_table_of_tests_points_to_its_format_and_is_then_read(tmp_path):
    path = written(tmp_path / "tests.csv", TESTS)
    done = covercheck("audit", path, "--costs-only")
    assert (done.returncode, "--format identify" in done.stderr) == (2, True)
    assert covercheck_json("audit", path, "--costs-only", "--format", "identify")["quantities"]["optimal_cost"] == "2"


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
@pytest.mark.parametrize(
    ("content", "status", "message"),
    [
        (lambda: "p ds 1000000 0\n", 2, "is past the limit"),
        (lambda: "p hs 1000000 1\n1\n", 0, "cover nothing and are left out"),
        (lambda: gzip.compress(b"1\n" * 2**19) * 10_000, 2, "at most 128 MiB"),
    ],
    ids=["a million vertices", "a million items", "10 GB"],
)
def test_a_huge_input_is_answered_or_refused_within_a_gigabyte(tmp_path, content, status, message):
    command = [sys.executable, "-m", "verifier", "audit", written(tmp_path / "huge", content()), "--costs-only"]
    done = subprocess.run(["sh", "-c", 'ulimit -v 1000000; exec "$@"', "sh", *command], capture_output=True, text=True)
    assert (done.returncode, message in done.stderr) == (status, True), done.stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    "command", [["audit", "--costs-only"], ["export"], ["extend"], ["build", "min-sum"]], ids=" ".join
)
def test_each_command_that_reads_a_file_takes_the_options_for_tables(tmp_path, command):
    path = written(tmp_path / "lines.csv", "7,1,0,0\n9,0,1,0\n")
    options = ["--format", "matrix", "--no-header", "--names", "1", "--skip-uncovered"]
    done = covercheck(*command, path, *options)
    assert (done.returncode, "no item covers the element 'e3'; left out" in done.stderr) == (0, True), done.stderr


@pytest.mark.slow
def test_the_costs_of_tests_reach_an_audit(tmp_path):
    path = written(tmp_path / "tests.csv", TESTS + "Test cost,1,2,6\n")
    found = covercheck_json("audit", path, "--costs-only", "--format", "identify", "--costs", "Test cost")
    assert found["quantities"]["optimal_cost"] == "3"


@pytest.mark.slow
def test_each_policy_that_is_given_is_compared(tmp_path):
    first, second = written(tmp_path / "a.json", '["guard"]'), written(tmp_path / "b.json", '["camera", "guard"]')
    found = covercheck_json("audit", "camera-guard", "--costs-only", "--policy", first, "--policy", second)
    assert [row["cost"] for row in found["compared"]] == ["5", "7/2"]
