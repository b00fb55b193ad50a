"""Neither a rule nor the cache can change what a statement says."""

import shutil

import pytest

from verifier.trusted.cache import read_entry, write_entry
from verifier.trusted.coq import library
from verifier.trusted.coq.proofs import RULES, ProofScript, objections
from verifier.trusted.coq.toolchain import SOURCE, Coq, coq_is_installed

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

IMPORTS = f"From Coq Require Import Reals.\nFrom Covercheck Require Import {' '.join(library.TRUSTED)}.\n"
# Wherever Coq picks this instance, Q is 1.
BIASED_RULE = """#[global] Instance biased : instance | 0 :=
  {| n := 0; k := 0; p := fun _ _ => 0%R; c := fun _ => 0%R; f := fun _ => 0%R; Q := 1%R |}.
#[global] Hint Extern 0 instance => exact biased : typeclass_instances.
"""


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    (folder := tmp_path / "source").mkdir()
    for module in library.TRUSTED:
        shutil.copy(SOURCE / f"{module}.v", folder)
    (folder / f"{RULES}.v").write_text(IMPORTS)
    return folder


def objection(statement, proof, source, folder):
    folder.mkdir()
    coq = Coq(folder)
    coq.use_library(RULES, source=source)
    script = ProofScript("", f"forall s : setting, basics ->\n {statement}", {"h": f"Definition h := {proof}."}, "h")
    return objections([script], coq)[0]


def test_a_global_instance_in_a_rule_file_does_not_reach_the_statement(source, tmp_path):
    (source / f"{RULES}.v").write_text(IMPORTS + BIASED_RULE)
    assert objection("1 = 1", "@eq_refl R 1", source, tmp_path / "true") == ""
    assert "expected to have type" in objection("Q = 1", "@eq_refl R 1", source, tmp_path / "false")


def test_a_library_with_another_vocabulary_proves_nothing_even_under_right_checksums(source, tmp_path):
    claim = ("size = 1", "@eq_refl R 1")
    assert "expected to have type" in objection(*claim, source, tmp_path / "first")
    (honest,) = (f"coq/{entry.name}" for entry in tmp_path.glob("cache/covercheck/coq/*"))

    edited = shutil.copytree(source, tmp_path / "edited")
    text = (edited / "Vocabulary.v").read_text(encoding="utf-8")
    (edited / "Vocabulary.v").write_text(text.replace("size : R := INR n", "size : R := 1"), encoding="utf-8")
    assert objection(*claim, edited, tmp_path / "second") == ""
    (forged,) = {f"coq/{entry.name}" for entry in tmp_path.glob("cache/covercheck/coq/*")} - {honest}

    write_entry(honest, read_entry(forged))
    assert "inconsistent assumptions" in objection(*claim, source, tmp_path / "third")
