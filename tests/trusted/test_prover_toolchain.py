"""What reaches Coq, and how Coq is driven. Shell scripts stand in for it."""

import re
from contextlib import suppress
from random import Random

import pytest

from verifier import InputError
from verifier.trusted.coq.syntax import INFIX, coq_text
from verifier.trusted.coq.toolchain import Coq, CoqError, error_in, require_coq

ROCQ = """#!/bin/sh
echo "$@" >> "${0%/*}/calls"
case "$1 $2" in
  "compile --print-version") echo "9.0.0 4.14.1" ;;
  "compile -where") echo "${0%/*}" ;;
  "dep -Q") echo "Base.vo Base.glob: Base.v"; echo "Top.vo: Top.v ./Base.vo /lib/Reals.vo"; echo "Top.vio: Top.v" ;;
  "check -silent") echo "a summary" >&2 ;;
  "compile -q")
    for file; do :; done
    read -r line < "$file"
    [ "$line" != wrong ] || { echo "Error: no" >&2; exit 1; }
    echo "$line" > "${file}o" ;;
  *) exit 2 ;;
esac
"""


def test_terms_are_written_with_all_their_parentheses():
    code = ["forall", "x0", "R", ["->", ["<", -1, "x0"], ["s0", ["fun", "e1", "item", ["*", 2, ["c", "e1"]]]]]]
    text = "(forall (x0 : R), (((-1) < x0) -> (step (fun (e1 : item) => (2 * (c e1))))))"
    assert coq_text(code, {"s0": "step"}) == text


@pytest.mark.parametrize(
    "code",
    [
        *["I. Axiom cheat : False", "I.", "Found.step", "(* I", "I *)", '"I"', "I\n", "I I", "", "x'", "ℝ", "@I", "?x"],
        *["ltac", "ltac2", "ltac:(admit)", ["ltac", "admit"], "*", ["*", "I"], ["*", 1, 2, 3], [":", "I", "False"]],
        ["fun", "ltac", "R", "I"],
        ["fun", "x0 : R) => I). Axiom cheat : False. Check (fun (x0", "R", "I"],
        ["forall", "x0\n", "R", "I"],
        *[[], ["I"], 1.5, True, None, {"I": "I"}],
    ],
    ids=ascii,
)
def test_what_is_not_a_term_is_refused_wherever_it_stands(code):
    for place in (
        code,
        ["f", code],
        [code, "x"],
        ["+", 1, code],
        ["fun", "x0", code, "I"],
        ["forall", "x0", "R", code],
    ):
        with pytest.raises(InputError, match="not a term"):
            coq_text(place)


def test_no_data_gives_a_full_stop_a_comment_a_string_or_a_tactic():
    random, texts = Random(0), []
    words = [*sorted(INFIX), "fun", "forall", "ltac", ".", '"', "(*", ":", *["x0", "R", -1] * 10]

    def data(depth):
        return [data(random.randrange(depth)) for _ in range(random.randint(2, 4))] if depth else random.choice(words)

    for _ in range(3000):
        with suppress(InputError):
            texts.append(coq_text(data(2)))
    assert len(texts) > 100
    assert [text for text in texts if re.search(r'[."]|\(\*|\*\)|ltac', text)] == []


def test_an_error_is_shown_without_the_warnings_before_it():
    warning = 'File "./A.v", line 1, characters 0-9:\nWarning: "From Coq" has been replaced. [deprecated]\n'
    error = 'File "./A.v", line 7, characters 2-5:\nError:\nThe term "0"\n  has type "nat".\n'
    assert error_in(warning * 50 + error) == " ".join(error.split())
    assert error_in("Killed\n") == "Killed"


def test_a_long_error_keeps_its_start_and_its_end():
    shown = error_in("Error: In environment\n" + "x : R\n" * 1000 + "Cannot find witness.")
    assert shown.startswith("Error: In environment")
    assert shown.endswith("Cannot find witness.")
    assert len(shown) < 700


@pytest.fixture
def rocq_calls(tmp_path, monkeypatch):
    """Makes `rocq` the only program there is. Gives the commands that it has run since last asked."""
    (programs := tmp_path / "bin").mkdir()
    (programs / "rocq").write_text(ROCQ)
    (programs / "rocq").chmod(0o755)
    monkeypatch.setenv("PATH", str(programs))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def calls():
        lines = (programs / "calls").read_text().splitlines()
        (programs / "calls").write_text("")
        return [(line.split()[0], line.split()[-1]) for line in lines if line.endswith((".v", ".Top"))]

    return calls


@pytest.fixture
def source(tmp_path):
    (folder := tmp_path / "source").mkdir()
    for module in ("Base", "Top"):
        (folder / f"{module}.v").write_text("right\n")
    return folder


BUILD = [("dep", "Top.v"), ("compile", "Base.v"), ("compile", "Top.v")]


def test_an_installation_with_only_rocq_is_driven_by_its_commands(tmp_path, source, rocq_calls):
    require_coq()
    coq = Coq(tmp_path)
    assert coq.version() == "9.0.0"
    assert coq.recheck(coq.build(source, "Top")) == "a summary\n"
    assert rocq_calls() == [*BUILD, ("check", "Covercheck.Top")]


def test_a_module_is_compiled_again_only_if_it_or_what_it_requires_has_changed(tmp_path, source, rocq_calls):
    def compiled():
        Coq(tmp_path).use_library("Top", source=source)
        return [file for command, file in rocq_calls() if command == "compile"]

    assert compiled() == ["Base.v", "Top.v"]
    assert compiled() == []
    (source / "Top.v").write_text("changed\n")
    assert compiled() == ["Top.v"]
    (source / "Base.v").write_text("changed\n")
    assert compiled() == ["Base.v", "Top.v"]
    (tmp_path / "bin" / "theories").mkdir()
    (tmp_path / "bin" / "theories" / "Reals.vo").write_text("the standard library, built anew")
    assert compiled() == ["Base.v", "Top.v"]


def test_a_trusted_module_is_never_cached_and_rests_on_trusted_ones_alone(tmp_path, source, rocq_calls, monkeypatch):
    monkeypatch.setattr("verifier.trusted.coq.library.TRUSTED", ("Base",))
    Coq(tmp_path).use_library("Top", source=source)
    assert [entry.name.partition("-")[0] for entry in tmp_path.glob("cache/covercheck/coq/*")] == ["Top"]
    monkeypatch.setattr("verifier.trusted.coq.toolchain.TRUSTED", ("Top",))
    with pytest.raises(CoqError, match=r"may not require Base\.v"):
        Coq(tmp_path).use_library("Top", source=source)


@pytest.mark.parametrize(("platform", "advice"), [("linux", "apt-get"), ("darwin", "brew"), ("win32", "installer")])
def test_the_advice_on_a_missing_coq_fits_the_platform(tmp_path, monkeypatch, platform, advice):
    monkeypatch.setattr("shutil.which", lambda program: None)
    monkeypatch.setattr("sys.platform", platform)
    with pytest.raises(InputError, match=advice):
        require_coq()


def test_a_build_that_failed_is_never_taken_for_a_library(tmp_path, source, rocq_calls):
    (source / "Top.v").write_text("wrong\n")
    for _ in range(2):
        with pytest.raises(CoqError, match="status 1: Error: no"):
            Coq(tmp_path).use_library("Top", source=source)
        assert rocq_calls()[-1] == ("compile", "Top.v")
