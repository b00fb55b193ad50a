"""The records of the claim language's words, and what follows from them."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from commands import CASES
from hypothesis import given
from naive_instances import documents, ranking_documents

import verifier
from verifier import Analysis, InputError, claim, instance_from_document, load_instance, parse_claim, policy
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.claims.vocabulary import with_formulas
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning.benchmarks import computed_value
from verifier.trusted.meaning.evaluator import MEANINGS
from verifier.trusted.meaning.replay import evaluator_for, replay

SMALL = {"sizes": (3, 2, 3, 1)}
HAVE_BOTH = [word for word in WORDS.values() if word.formula and word.computed]


def test_each_word_that_stands_in_a_tree_has_a_meaning_and_each_meaning_a_record():
    assert {name for name, word in WORDS.items() if word.computed or not word.formula} == set(MEANINGS)


@given(documents(**SMALL) | ranking_documents(**SMALL))
def test_a_formula_says_what_the_evaluator_computes(document):
    instance = instance_from_document(document)
    instance = replace(instance, dropped=instance.dropped | {"independence"})
    for word in HAVE_BOTH:
        if instance.targets and Reads.ONE_UTILITY in word.reads:
            continue
        for call in [f"{word.name}({j})" for j in range(5)] if word.arguments else [word.name]:
            stated = parse_claim(f"{call} >= 0")
            formula = with_formulas(stated.formula.args[1])
            assert word.name not in {part.op for part in formula.walk()}
            value = evaluator_for(instance, stated).value(with_weighted_costs(formula), {})
            assert value == replay(instance, stated).left, call


def test_a_formula_has_no_value_where_its_word_has_none():
    half = claim("half")(lambda a: a.greedy_value(Fraction(1, 2)) >= 0)
    derived = replace(half, written=with_formulas(half.written))
    assert replay(load_instance(CASES / "coverage-5.json"), derived).holds is None


@pytest.mark.parametrize("word", HAVE_BOTH, ids=lambda word: word.name)
def test_a_word_reads_what_its_formula_reads(word):
    stated = parse_claim(f"{word.name}(1) >= 0" if word.arguments else f"{word.name} >= 0")
    derived = replace(stated, written=with_formulas(stated.written))
    assert derived.reads - {Reads.REALIZATION} == stated.reads - {Reads.ALL_RUNS}


def test_a_class_of_policies_cannot_read_what_its_record_leaves_out():
    runs = evaluator_for(load_instance(CASES / "coverage-5.json"), parse_claim("Q > 0")).runs
    with pytest.raises(Undecided, match="reads σ's picks, and its record does not say so"):
        computed_value(replace(WORDS["greedy_max_cost"], reads=frozenset()), runs)


@pytest.mark.parametrize("name", ["nonadaptive_cost", "greedy_max_cost", "p_min"])
def test_a_word_stands_in_few_files(name):
    files = [file for file in Path(verifier.__file__).parent.rglob("*.py") if name in file.read_text("utf-8")]
    assert 1 <= len(files) <= 5, files


@pytest.mark.parametrize(
    "score",
    [
        lambda a, psi, e: a.indicator(psi.item == e),
        lambda a, psi, e: psi.price,
        lambda a, psi, e: psi.score + 1,
        lambda a, psi, e: a.root.item.cost,
        lambda a, psi, e: a.P(a.greedy.selects(e)),
        lambda a, psi, e: a.E(a.greedy.cover.utility),
        lambda a, psi, e: a.sum(psi.children(e), lambda child: child.item.cost),
        lambda a, psi, e: a.sum(psi.children(e), lambda child: a.sum(child.ancestors, lambda _: 1)),
        lambda a, psi, e: a.sum(psi.ancestors, lambda above: a.sum(above.children(above.item), lambda x: x.price)),
        lambda a, psi, e: a.marker_sum,
    ],
)
def test_a_score_cannot_read_its_own_pick_or_a_later_one(score):
    with pytest.raises(InputError, match="own pick at this node or a later one"):
        policy("circular")(score)


def test_a_score_may_read_earlier_picks():
    def spent(a, psi):
        return a.sum(psi.ancestors, lambda above: above.item.cost + a.sum(above.ancestors, lambda top: top.score))

    thrifty = policy("thrifty")(lambda a, psi, e: e.cost + spent(a, psi))
    covers = claim("covers", policy=thrifty)(lambda a: a.greedy_cost >= a.optimal_cost)
    assert replay(load_instance(CASES / "coverage-5.json"), covers).holds


@pytest.mark.parametrize(("grow", "cause"), [(lambda x: x + x, "operations"), (lambda x: x + 1, "levels deep")])
def test_a_claim_too_large_to_write_out_is_refused(grow, cause):
    def huge(a: Analysis):
        x = a.Q
        for _ in range(1000):
            x = grow(x)
        return x >= 0

    with pytest.raises(InputError, match=cause):
        claim("huge")(huge)


def test_a_notebook_finds_its_file_of_steps_in_the_working_folder(tmp_path, monkeypatch):
    (tmp_path / "steps.py").write_text("from verifier import step\n@step('A')\ndef first(a):\n    return a.Q > 0\n")
    monkeypatch.chdir(tmp_path)
    cell = {"claim": claim}
    exec(compile("made = claim('c', proof='steps.py')(lambda a: a.Q >= 0)", "/kernel/123.py", "exec"), cell)
    assert [step.id for step in cell["made"].steps] == ["c.A"]
