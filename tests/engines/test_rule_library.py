"""Reading the Coq library, and the promise that a released rule keeps its name and its statement."""

from collections import Counter
from pathlib import Path

import pytest

from verifier.engines.prove.language.declarations import Sort, declarations, declarations_in
from verifier.engines.prove.language.library import Rule, rules
from verifier.trusted.coq.toolchain import SOURCE
from verifier.trusted.coq.translation import HYPOTHESES

RELEASED = Path(__file__).parents[1] / "suites" / "released_rules.txt"

EXAMPLE = """
Section Outer.
Context {s : setting} {B : basics}.
Implicit Types (cost : R) (first second : item).
Section Inner.
Context {M : monotone}.
(* A title. With a full stop. [c first; c second] [[f node]] *)
Lemma declared cost first' (node : subrealization) : cost <= c first' + f node.
Proof. (* Lemma hidden : False. *) easy. Qed.
End Inner.
Lemma undeclared x : x <= x.
Proof. easy. Qed.
Lemma unreadable cost : cost >= cost.
Proof. easy. Qed.
End Outer.
"""


def changed(rows):
    """A rule may come to need fewer hypotheses, since Coq fills them in."""
    found = []
    for row in rows:
        keyword, heading, hypotheses, text = row.split(" | ", 3)
        name, *parameters = heading.split()
        now = declarations().get(name)
        is_same = now and (now.keyword, list(now.parameters), now.body or now.type) == (keyword, parameters, text)
        if not is_same or not now.context.intersection(HYPOTHESES) <= set(hypotheses.split()):
            found.append(name)
    return found


def test_every_released_rule_has_its_name_and_its_statement():
    _, *rows = RELEASED.read_text(encoding="utf-8").splitlines()
    assert sum(row.startswith("Lemma") for row in rows) >= 393
    assert changed(rows) == []


def test_a_changed_rule_is_noticed():
    rows = ["Lemma | square x | - | 0 < x * x", "Lemma | Q_is_positive | - | 0 < Q", "Lemma | gone | - | True"]
    assert changed(rows) == ["square", "Q_is_positive", "gone"]


def test_no_two_rules_have_one_name():
    """The search and Coq might each take a different one."""
    names = Counter(each.name for path in SOURCE.glob("Rules?*.v") for each in declarations_in(path))
    assert [name for name, count in names.items() if count > 1] == []


def test_every_rule_can_be_read_and_its_triggers_give_its_numbers():
    for rule in rules().values():
        assert rule.statement.body.variables <= set(rule.parameters), rule.name
        for trigger in rule.triggers:
            matched = frozenset().union(*(pattern.variables for pattern in trigger.patterns))
            assert all(each in matched for each in rule.parameters if each.sort in (Sort.REAL, Sort.OTHER)), rule.name


@pytest.fixture
def example(tmp_path):
    (path := tmp_path / "RulesExample.v").write_text(EXAMPLE, encoding="utf-8")
    return {each.name: Rule(each) for each in declarations_in(path)}


def test_a_parameter_has_the_type_that_is_declared_for_it(example):
    rule = example["declared"]
    assert list(example) == ["declared", "undeclared", "unreadable"]
    assert [each.sort for each in rule.parameters] == [Sort.REAL, Sort.ITEM, Sort.NODE]
    assert (rule.title, rule.needs) == ("A title. With a full stop", {"basics", "monotone"})
    assert [(len(each.patterns), each.is_late) for each in rule.triggers] == [(2, False), (1, True)]
    assert example["undeclared"].needs == {"basics"}


@pytest.mark.parametrize(("name", "cause"), [("undeclared", "does not declare the type of x"), ("unreadable", "'>'")])
def test_a_rule_that_cannot_be_read_is_named(example, name, cause):
    with pytest.raises(ValueError, match=f"RulesExample.v: {name} .*{cause}"):
        _ = example[name].statement
