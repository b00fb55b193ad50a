"""`covercheck prove`: what is reported as proved, and what must never be."""

import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys

import pytest
from commands import covercheck

from verifier.cli.prove import _print_paper
from verifier.jobs.prove.paper import prove_paper
from verifier.trusted.coq.axioms import full_name, own_assumptions, printed_axioms
from verifier.trusted.coq.paper import SAFEGUARDS, STATEMENTS
from verifier.trusted.coq.toolchain import SOURCE, Coq, CoqError, coq_is_installed
from verifier.trusted.verdicts import Verdict

needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="the formal proof needs Coq: apt-get install coq")

IDS = ["lemma-1", "lemma-2", "lemma-3", "lemma-4", "lemma-5", "lemma-6", "theorem-1", "tightness"]
SOUND = "Theorem lemma_3_holds : lemma_3. Proof. exact I. Qed."


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Where the commands make their temporary folders."""
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    return folder


def miniature(folder, lemma_3=SOUND):
    """A development with the real one's names and trivial statements, which builds in a moment."""
    names = [*STATEMENTS.values(), *SAFEGUARDS]
    folder.mkdir(exist_ok=True)
    (folder / "Statement.v").write_text("".join(f"Definition {name} := True.\n" for name in names))
    others = "".join(f"Theorem {name}_holds : {name}. Proof. exact I. Qed.\n" for name in names if name != "lemma_3")
    (folder / "Proofs.v").write_text(f"From Covercheck Require Import Statement.\n{others}{lemma_3}\n")
    return folder


def reasons(proof):
    assert [result.id for result in proof.results] == IDS
    assert {result.verdict for result in proof.results} == {Verdict.UNKNOWN}
    return {result.id: result.reason for result in proof.results}


@needs_coq
@pytest.mark.slow
def test_the_lemmas_and_the_theorem_are_proved_from_the_axioms_of_the_reals(tmp_path, scratch):
    done = covercheck("prove", "--json", cwd=tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    report = json.loads(done.stdout)
    assert report["format"] == 1
    assert [(result["id"], result["verdict"]) for result in report["results"]] == [(id, "proved") for id in IDS]
    assert {axiom.rpartition(".")[2] for result in report["results"] for axiom in result["axioms"]} == {
        "classic",
        "functional_extensionality_dep",
        "sig_forall_dec",
        "sig_not_dec",
    }
    assert [result["id"] for result in report["results"] if "H(q) times" in result["scope"]] == ["tightness"]
    assert report["statement_sha256"] == hashlib.sha256((SOURCE / "Statement.v").read_bytes()).hexdigest()
    assert [path.name for path in tmp_path.iterdir()] == ["scratch"]
    assert list(scratch.iterdir()) == []


@needs_coq
@pytest.mark.slow
def test_admitting_lemma_6_in_the_real_proof_is_traced_to_the_theorem(tmp_path):
    source = shutil.copytree(SOURCE, tmp_path / "coq")
    text = (source / "Proofs.v").read_text(encoding="utf-8")
    text, count = re.subn(r"(Theorem lemma_6_holds : lemma_6\.).*?Qed\.", r"\1 Admitted.", text, flags=re.DOTALL)
    assert count == 1
    (source / "Proofs.v").write_text(text, encoding="utf-8")
    why = reasons(prove_paper(source=source))
    assert why["lemma-6"] == why["theorem-1"] == "its proof assumes Covercheck.Proofs.lemma_6_holds"
    assert why["lemma-5"] == "another part of the proof assumes Covercheck.Proofs.lemma_6_holds"


@needs_coq
@pytest.mark.slow
@pytest.mark.parametrize("proof", ["Proof. exact I. Qed.", "Admitted."])
def test_the_text_says_that_the_bound_is_tight_only_if_that_is_proved(proof, tmp_path, capsys):
    proofs = miniature(tmp_path / "coq") / "Proofs.v"
    proofs.write_text(proofs.read_text().replace("tightness. Proof. exact I. Qed.", f"tightness. {proof}"))
    _print_paper(prove_paper(source=proofs.parent))
    text = " ".join(capsys.readouterr().out.split())
    if proof == "Admitted.":
        assert "theorem-1 unknown tightness unknown" in text
        assert "is tight" not in text
    else:
        assert "theorem-1 proved tightness proved" in text
        assert "Theorem 1 is tight for every whole q ≥ 1" in text


def from_false(term):
    return f"Definition lemma_3_holds : lemma_3 := False_ind _ ({term})."


FLAWS = {
    "admitted": ("Theorem lemma_3_holds : lemma_3. Admitted.", "its proof assumes Covercheck.Proofs.lemma_3_holds"),
    "an axiom": ("Axiom cheat : False. " + from_false("cheat"), "its proof assumes Covercheck.Proofs.cheat"),
    "an unused axiom": ("Local Axiom spare : False. " + SOUND, "the proof assumes Covercheck.Proofs.spare"),
    "an axiom with a standard short name": (
        "Module Classical_Prop. Axiom classic : False. End Classical_Prop. " + from_false("Classical_Prop.classic"),
        "its proof assumes Covercheck.Proofs.Classical_Prop.classic",
    ),
    "an axiom with a standard full name": (
        "Module Coq. Module Logic. Module Classical_Prop. Axiom classic : False. Definition falsum := classic. "
        "End Classical_Prop. End Logic. End Coq. " + from_false("Coq.Logic.Classical_Prop.falsum"),
        "its proof assumes Covercheck.Proofs.Coq.Logic.Classical_Prop.classic",
    ),
    "an axiom behind a signature": (
        "Module Type T. Parameter x : False. End T. Module M : T. Axiom y : False. Definition x := y. End M. "
        + from_false("M.x"),
        "Covercheck.Proofs.M.y",
    ),
    "a standard axiom that the reals do not need": (
        "From Coq Require Import ProofIrrelevance. "
        "Definition lemma_3_holds : lemma_3 := let _ := proof_irrelevance in I.",
        "Logic.ProofIrrelevance.proof_irrelevance",
    ),
    "endless recursion": (
        "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking. " + from_false("loop 0"),
        "loop is assumed to be guarded",
    ),
    "no proof": ("", "lemma_3_holds was not found"),
    "a proof of something else": ("Theorem lemma_3_holds : 0 = 0. Proof. easy. Qed.", "expected to have type"),
    "a proof of a statement of the same name": (
        "Definition lemma_3 := 0 = 0. Theorem lemma_3_holds : lemma_3. Proof. easy. Qed.",
        "expected to have type",
    ),
    "a wrong proof": ("Theorem lemma_3_holds : lemma_3. Proof. exact 0. Qed.", "Proofs.v"),
}


@needs_coq
@pytest.mark.slow
@pytest.mark.parametrize("flaw", FLAWS)
def test_a_flaw_in_one_proof_withholds_every_verdict(tmp_path, flaw):
    text, expected = FLAWS[flaw]
    assert expected in reasons(prove_paper(source=miniature(tmp_path / "coq", text)))["lemma-3"]


@needs_coq
@pytest.mark.slow
@pytest.mark.parametrize("name", ["lemma_3", *SAFEGUARDS])
def test_a_missing_statement_withholds_every_verdict(tmp_path, name):
    source = miniature(tmp_path / "coq")
    for path in source.iterdir():
        path.write_text("".join(line for line in path.read_text().splitlines(keepends=True) if name not in line))
    assert f"{name} was not found" in reasons(prove_paper(source=source))["theorem-1"]


@needs_coq
@pytest.mark.slow
def test_compiled_files_left_by_a_sound_proof_do_not_vouch_for_a_changed_one(tmp_path, scratch):
    source = miniature(tmp_path / "coq")
    assert {result.verdict for result in prove_paper(source=source).results} == {Verdict.PROVED}
    miniature(source, "Theorem lemma_3_holds : lemma_3. Admitted.")
    Coq(scratch).build(miniature(tmp_path / "sound"), "Proofs")
    for compiled in scratch.glob("*.vo"):
        shutil.copy(compiled, source)
    assert "lemma_3_holds" in reasons(prove_paper(source=source))["lemma-3"]


@needs_coq
def test_a_folder_without_sources_proves_nothing(tmp_path):
    assert "holds no Proofs.v" in reasons(prove_paper(source=tmp_path))["lemma-1"]


@needs_coq
def test_running_out_of_time_is_unknown_and_leaves_nothing_behind(tmp_path, scratch):
    done = covercheck("prove", "--timeout", "0.2", cwd=tmp_path)
    assert done.returncode == 3
    assert "the time limit was reached" in done.stdout
    assert "proved" not in done.stdout
    assert list(scratch.iterdir()) == []


@needs_coq
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_run_that_is_stopped_leaves_nothing_behind(scratch, stop):
    command = [sys.executable, "-m", "verifier", "prove"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        assert "Compiling" in run.stderr.readline()
        run.send_signal(stop)
        assert run.wait(timeout=60) == 128 + stop
    assert list(scratch.iterdir()) == []


def test_without_coq_the_command_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    done = covercheck("prove")
    assert done.returncode == 2
    assert "apt-get install coq" in " ".join(done.stderr.split())
    assert "Traceback" not in done.stderr


@pytest.mark.skipif(os.name != "posix", reason="uses shell scripts")
def test_programs_that_succeed_in_silence_prove_nothing(tmp_path, monkeypatch):
    for program in ("coqc", "coqdep", "coqchk"):
        (tmp_path / program).write_text("#!/bin/sh\n")
        (tmp_path / program).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "no answer" in reasons(prove_paper())["theorem-1"]


def test_axioms_are_read_across_wrapped_lines():
    assert printed_axioms("Axioms:\nA.b\n  : forall P,\n    P\nc' : False\n") == ["A.b", "c'"]


@pytest.mark.parametrize(
    ("reader", "answer"),
    [
        (printed_axioms, ""),
        (printed_axioms, "Axioms:\n"),
        (printed_axioms, "Section Variables:\nx : False\n"),
        (printed_axioms, "Axioms:\nx : True\nTheory:\nType hierarchy is collapsed (logic is inconsistent)\n"),
        (full_name, "x not a defined object.\n"),
        (own_assumptions, ""),
        (own_assumptions, "\n* Theory: Set is impredicative\n* Axioms: <none>\n"),
    ],
)
def test_output_that_is_not_understood_is_an_error(reader, answer):
    with pytest.raises(CoqError):
        reader(answer)
