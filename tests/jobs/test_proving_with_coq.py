"""`covercheck prove` on claims: what Coq accepts, and what it must never."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from contextlib import suppress
from itertools import islice
from pathlib import Path
from random import Random

import psutil
import pytest
from commands import covercheck, covercheck_json
from processes import is_gone, until

from verifier import Family, Verdict, check_evidence, claim, load_claims, parse_claim, prove_claims
from verifier.engines.prove.language.library import rules
from verifier.engines.prove.language.terms import ONE, make
from verifier.engines.refute.sampling import random_instances
from verifier.jobs.prove.finding import ProofFinder
from verifier.trusted.coq.proofs import RULES, ProofScript, objections
from verifier.trusted.coq.syntax import coq_text
from verifier.trusted.coq.toolchain import LIBRARY, Coq, CoqError, coq_is_installed
from verifier.trusted.coq.translation import HYPOTHESES
from verifier.trusted.deadlines import Deadline
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.writing import instance_document

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not coq_is_installed(), reason="needs Coq: apt-get install coq")]

SUITES = Path(__file__).parents[1] / "suites"
EVERY_SIZE = SUITES / "every_size_claims.py"
FACTS = ["fact-1", "fact-2", "fact-3"]
LITTLE_PATIENCE = 12

OWN_CLAIMS = '''
from verifier import Policy, claim

@claim("no-policy-beats-the-optimum")
def optimality(a, pi: Policy):
    return a.optimal_cost <= a.E(pi.cost)

@claim("Qed.Axiom_cheat")
def hostile(a):
    """*) Axiom cheat : False. (* <script>alert(1)</script> \\\\input{cheat}"""
    return a.implies(a.eta == a.Q, a.R >= a.Q)
'''
OWN_IDS = ["no-policy-beats-the-optimum", "Qed.Axiom_cheat"]


@pytest.fixture
def coq(tmp_path):
    made = Coq(tmp_path)
    made.use_library(RULES)
    return made


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("proofs")


@pytest.fixture(scope="module")
def claim_files(folder):
    (folder / "own.py").write_text(OWN_CLAIMS)
    return ["--claims", EVERY_SIZE, "--claims", folder / "own.py"]


@pytest.fixture(scope="module")
def results(folder, claim_files):
    """One run, whose evidence and reports the tests share."""
    ids = [*(each.id for each in load_claims(EVERY_SIZE)), *FACTS, *OWN_IDS]
    outputs = ["--out", folder / "evidence", "--html", folder / "proofs.html", "--latex", folder / "proofs.tex"]
    done = covercheck("prove", *ids, *claim_files, *outputs, "--json", timeout=1500)
    assert done.returncode in (0, 3), done.stdout + done.stderr
    found = {result["id"]: result for result in json.loads(done.stdout)["results"]}
    assert list(found) == ids
    return found


def test_true_claims_and_the_facts_are_proved_with_no_help(results):
    assert {id: result.get("reason") for id, result in results.items() if result["verdict"] != "proved"} == {}
    assert all(result["scope"].startswith("every size") for result in results.values())
    assert "deterministic" in results["last-gap"]["scope"]


def test_a_proof_that_coq_has_accepted_is_saved_at_once_and_survives_a_stop(tmp_path):
    easy, endless = parse_claim("eta <= Q", "easy"), parse_claim("n <= 1000", "endless")
    deadline, saved = Deadline(), []

    def stop(result):
        saved.append(result.evidence.is_file())
        deadline.stop()

    results = prove_claims([easy, endless], out=tmp_path, timeout=deadline, on_result=stop)
    assert [result.verdict for result in results] == [Verdict.PROVED, Verdict.UNKNOWN]
    assert saved == [True]


def test_some_run_is_as_extreme_as_the_mean_but_need_not_pass_it():
    claims = [
        claim("dear-run")(lambda a: a.possible(a.greedy.cost >= a.optimal_cost)),
        claim("cheap-run")(lambda a: a.possible(a.greedy.cost < 2 * a.greedy_cost)),
        claim("dearer-run")(lambda a: a.possible(a.greedy.cost > a.greedy_cost)),
    ]
    assert [result.verdict for result in prove_claims(claims)] == [Verdict.PROVED, Verdict.PROVED, Verdict.UNKNOWN]


def test_check_accepts_the_saved_proofs(results, folder, claim_files):
    checked = covercheck_json("check", folder / "evidence", *claim_files)["results"]
    shown = {each["id"]: (each["verdict"], each["scope"]) for each in checked}
    assert shown == {id: ("proved", result["scope"]) for id, result in results.items()}


def test_a_written_file_compiles_with_the_library_and_holds_none_of_the_users_words(results, coq):
    source = Path(results["Qed.Axiom_cheat"]["coq_file"])
    printed = coq.ask(source.stem, text := source.read_text(encoding="utf-8"))
    assert "sig_forall_dec" in printed
    assert "cheat" not in text + printed


def test_the_html_report_shows_every_line_of_the_proofs(results, folder):
    page = (folder / "proofs.html").read_text(encoding="utf-8")
    assert page.count('<div class="line"') == sum(len(result["proof"]) for result in results.values())
    assert "Theorem 1" in page
    assert "<script>alert" not in page


@pytest.mark.skipif(not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs pdflatex and pdftotext")
def test_the_latex_report_compiles_with_a_proof_of_each_claim(results, folder):
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "proofs.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    text = subprocess.check_output(["pdftotext", "proofs.pdf", "-"], cwd=folder, encoding="utf-8")
    assert text.count("Proof of ") == len(results)
    assert "Theorem 1" in text


def test_damaged_proofs_are_rejected_and_a_sound_one_beside_them_is_not(results, folder, tmp_path):
    def saved(id):
        return json.loads(Path(results[id]["evidence"]).read_text(encoding="utf-8"))

    sound, narrow = saved("linear-bound"), saved("Qed.Axiom_cheat")
    steps = sound["steps"]
    linear = next(n for n, step in enumerate(steps) if "linear" in step)
    claims = [*load_claims(EVERY_SIZE), *load_claims(folder / "own.py")]
    small_gap = parse_claim("eta < Q")
    wide = next(
        each for each in random_instances(Family(), small_gap, 0) if getattr(replay(each, small_gap), "holds", False)
    )

    def with_step(position, step):
        return sound | {"steps": [*steps[:position], step, *steps[position + 1 :]]}

    def ending_in(proof):
        return with_step(len(steps) - 1, steps[-1] | {"proof": proof})

    damaged = {
        "changed-step": (with_step(linear, {"linear": ["<", 1, 0]}), "Cannot find witness"),
        "dropped-step": (sound | {"steps": steps[:-1]}, "Error"),
        "other-claims-proof": (sound | {"steps": saved("squared-log")["steps"]}, "Error"),
        "other-claims-name": (sound | {"claim": sound["claim"] | {"id": "squared-log"}}, "another statement"),
        "wider-family": (sound | {"family": {"only": [], "drop": ["submodularity"]}}, "Error"),
        "idle-witness": (narrow | {"witness": instance_document(wide)}, "preconditions"),
        "command": (ending_in("I. Axiom cheat : False"), "not a term"),
        "hole": (ending_in("_"), "Error"),
    }
    for name, document in {"sound": sound, **{name: each for name, (each, _) in damaged.items()}}.items():
        (tmp_path / f"{name}.proof.json").write_text(json.dumps(document))
    findings = {each.path.name.partition(".")[0]: each for each in check_evidence(tmp_path, claims, jobs=1)}
    assert findings["sound"].result.verdict is Verdict.PROVED
    for name, (_, problem) in damaged.items():
        assert findings[name].result is None, name
        assert findings[name].is_readable, name
        assert problem in findings[name].problem, name


def test_a_proof_that_rests_on_an_axiom_is_rejected(coq):
    """No document can declare one, so the script is made by hand."""
    steps = {"cheat": "Axiom cheat : Q <= eta."}
    (objection,) = objections([ProofScript("", "forall s : setting, basics ->\n Q <= eta", steps, "cheat")], coq)
    assert objection.startswith("the proof assumes")
    assert "cheat" in objection


def test_a_proof_is_rejected_for_any_axiom_that_is_not_on_the_list(coq, monkeypatch):
    script = ProofScript("", "forall s : setting, basics ->\n Q <= Q", {"h": "Definition h := Rle_refl Q."}, "h")
    assert objections([script], coq) == [""]
    monkeypatch.setattr("verifier.trusted.coq.proofs.STANDARD_AXIOMS", frozenset())
    (objection,) = objections([script], coq)
    assert re.fullmatch(r"the proof assumes .*sig_forall_dec.*", objection)


def test_a_precondition_may_hold_a_plain_truth_value():
    @claim("with-true", any_alpha=False)
    def with_true(a):
        return a.implies((a.Q > 0) & True, 2 * a.greedy_cost <= (a.Q / a.eta + 2) * a.optimal_cost)

    assert [result.verdict for result in prove_claims(with_true)] == [Verdict.PROVED]


def code_of(term, names, bound=()):
    """Coq infers the types."""
    if term.op in ("var", "number_literal", "bound"):
        return bound[term.data] if term.op == "bound" else names[term] if term.op == "var" else term.data
    if term.op == "fun":
        return ["fun", name := f"z{len(bound)}", "_", code_of(term.args[0], names, (name, *bound))]
    args = [code_of(arg, names, bound) for arg in term.args]
    return args if term.op == "apply" else [term.op, *args] if args else term.op


def comparison_with_coq(rule, body):
    names = {parameter: f"v{n}" for n, parameter in enumerate(rule.statement.parameters)}
    for name, parameter in zip(rule.declaration.parameters, rule.statement.parameters, strict=True):
        if f"real_of {name}" in rule.declaration.type:  # only a numeral can be an exponent and a real at once
            names[parameter] = 2
    variables = " ".join(name for name in names.values() if isinstance(name, str))
    arguments, statement = " ".join(map(str, names.values())), coq_text(code_of(body, names))
    return f"Check (fun (_ : True) {variables} => let h := {rule.name} {arguments} in (h : {statement})).\n"


def test_each_rule_has_in_coq_the_statement_and_the_hypotheses_that_the_search_read(coq):
    def compared(checks):
        text = f"From Coq Require Import Reals List.\nFrom {LIBRARY} Require Import Statement Vocabulary {RULES}.\n"
        for needs, lines in checks.items():
            context = "".join(f" {{given_{name} : {name}}}" for name in sorted(needs))
            text += f"Section Part.\nOpen Scope R_scope.\nContext {{s : setting}} {{r : ranking}}{context}.\n"
            text += f"{lines}End Part.\n"
        # Coq lists what it could not fill in.
        return re.findall(rf"\|-\s+@?({'|'.join(HYPOTHESES)})\b", coq.ask("Compared", text))

    by_needs = defaultdict(str)
    for rule in rules().values():
        by_needs[rule.needs] += comparison_with_coq(rule, rule.statement.body)
    assert compared(by_needs) == []

    theorem = rules()["greedy_bound"]
    lacking = theorem.needs - {"submodular"}
    assert "submodular" in compared({lacking: comparison_with_coq(theorem, theorem.statement.body)})
    with pytest.raises(CoqError, match="expected to have type"):
        compared({theorem.needs: comparison_with_coq(theorem, make("<=", ONE, make("alpha")))})


UNDEFINED = [
    "(Q - eta)/(Q - eta) <= 1",
    "0 / (Q - 1234.5678) == 0",
    "0 * ln(1000 - n) == 0",
    "sqrt(1000 - n) >= 0",
    "0 * H(Q) == 0",
    "0 * (1000 - n)^(-1) == 0",
]


@pytest.mark.parametrize("suite", ["false_claims", "beyond_two_items", "large_false_claims", "tempting_forms", None])
def test_no_proof_is_found_of_a_claim_that_is_false_or_undefined_somewhere(suite):
    claims = load_claims(SUITES / f"{suite}.py") if suite else list(map(parse_claim, UNDEFINED))
    finder = ProofFinder()
    assert claims
    assert [
        each.text or each.id for each in claims if finder.find(each, [], LITTLE_PATIENCE, Deadline(2)).document
    ] == []


TRUE_WITH_ONES = [
    "{} * eta {relation} {} * R",
    "{} * Q {relation} {} * n * R",
    "{} * optimal_cost {relation} {} * greedy_cost",
    "{} * greedy_cost {relation} alpha * ({} + ln(Q/eta)) * optimal_cost",
    "{} * greedy_cost * eta {relation} {} * alpha * Q * optimal_cost",
    "{} * marker_sum {relation} {} + ln(Q/eta)",
    "{} * offline_cost {relation} {} * nonadaptive_cost",
    "{} * p_min * optimal_max_cost {relation} {} * greedy_max_cost",
    "{} * greedy_value(2) {relation} {} * optimal_value(2)",
]


def test_no_variant_of_a_true_claim_is_both_proved_and_refuted(coq):
    random, finder = Random(0), ProofFinder()
    texts = dict.fromkeys(
        form.format(*random.choices(["0.5", "0.999", "1", "1", "1.001", "2"], k=2), relation=relation)
        for form in TRUE_WITH_ONES
        for relation in ["<=", "<=", "<", *random.sample(["<=", "<", "==", "!=", ">="], 2)]
    )
    variants = list(map(parse_claim, texts))
    # The instances are not those of the search, and replay is exact.
    instances = list(islice(random_instances(Family(items=3, states=2), variants[0], seed=101), 40))
    refuted = {each.text for each in variants if any(replay(one, each).holds is False for one in instances)}
    documents = [(each, finder.find(each, [], 2 * LITTLE_PATIENCE).document) for each in variants]
    scripts = {each.text: ProofScript.of(document, each) for each, document in documents if document}
    proved = {text for text, said in zip(scripts, objections(list(scripts.values()), coq), strict=True) if not said}
    assert proved & refuted == set()
    assert min(len(proved), len(refuted)) >= 5
    for word in ("nonadaptive_cost", "greedy_max_cost", "optimal_value"):
        assert any(word in text for text in proved), word
        assert any(word in text for text in refuted), word


def test_a_stepping_stone_is_cited_and_the_proof_stands_without_it(tmp_path):
    (stone,) = (each for each in load_claims(EVERY_SIZE) if each.id == "within-n")
    goal = claim("within-n-squared")(lambda a: a.greedy_cost <= a.alpha * a.n**2 * a.optimal_cost)
    _, result = prove_claims([stone, goal], out=tmp_path)
    assert result.verdict is Verdict.PROVED
    assert any(stone.id in line["text"] for line in result.details["proof"])
    (finding,) = check_evidence(result.evidence, [goal], jobs=1)
    assert finding.result.verdict is Verdict.PROVED


def test_a_time_limit_ends_the_search_and_coq(tmp_path):
    """With an empty cache, Coq is still building the library."""
    command = [sys.executable, "-m", "verifier", "prove", "--claims", EVERY_SIZE, "--timeout", "3", "--json"]
    environment, children = os.environ | {"XDG_CACHE_HOME": str(tmp_path)}, set()
    with (tmp_path / "output").open("w") as output, psutil.Popen(command, stdout=output, env=environment) as run:

        def has_ended():
            with suppress(psutil.Error):
                children.update(run.children(recursive=True))
            return run.poll() is not None

        assert until(has_ended)
    assert run.returncode == 3
    results = json.loads((tmp_path / "output").read_text(encoding="utf-8"))["results"]
    assert {result["verdict"] for result in results} == {"unknown"}
    assert all("time limit" in result["reason"] for result in results)
    assert children
    assert all(map(is_gone, children))
    assert list(tmp_path.glob("covercheck/coq-*")) == []
