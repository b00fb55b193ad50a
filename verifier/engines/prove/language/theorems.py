"""Facts with their proof terms, and the rules of natural deduction that put them together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cache
from typing import Any

from verifier.engines.prove.language.library import rules
from verifier.engines.prove.language.terms import FALSE, CoqTerm, abstract, make


@dataclass(frozen=True)
class Remark:
    """A line for the reader of a proof."""

    text: str
    formula: CoqTerm | None = None
    is_case: bool = False  # it is shown only if something stands under it


class ProofForm(Enum):
    """How a theorem is proved, with what its `parts` then are."""

    ASSUMPTION = auto()  # none
    APPLICATION = auto()  # a rule's name or a theorem, then its arguments
    ABSTRACTION = auto()  # a variable or a premise, then a theorem that may use it
    LINEAR = auto()  # a formula about variables that Coq's lra confirms, then their values
    STEP = auto()  # one theorem, which Coq checks on its own


@dataclass(frozen=True, eq=False)
class Theorem:
    formula: CoqTerm
    form: ProofForm
    parts: tuple[Any, ...]
    assumptions: frozenset[CoqTerm]  # those not yet discharged
    variables: frozenset[CoqTerm]  # free in the formula or in its proof
    remarks: Sequence[Remark] = ()
    is_hidden: bool = False  # the reader is not shown its proof
    title: str | None = None  # under which a deduction shows it among its reasons

    def premises(self, count: int) -> list[CoqTerm]:
        """The first few of an implication A → B → … → C."""
        found, rest = [], self.formula
        for _ in range(count):
            premise, rest = rest.args
            found.append(premise)
        return found


def applied(formula: CoqTerm, *parts: Any) -> Theorem:
    """A part is a term, a theorem, or Coq code that has no variables."""
    assumptions = frozenset().union(*(part.assumptions for part in parts if isinstance(part, Theorem)))
    variables = formula.variables.union(*(part.variables for part in parts if isinstance(part, Theorem | CoqTerm)))
    return Theorem(formula, ProofForm.APPLICATION, parts, assumptions, variables)


@cache
def assumed(formula: CoqTerm) -> Theorem:
    return Theorem(formula, ProofForm.ASSUMPTION, (), frozenset([formula]), formula.variables)


@cache
def by_rule(name: str, *args: CoqTerm) -> Theorem:
    return applied(rules()[name].statement(*args), name, *args)


def modus_ponens(implication: Theorem, *premises: Theorem) -> Theorem:
    """As in Coq, a negation is the implication of False."""
    formula = implication.formula
    for premise in premises:
        assert formula.args[0] is premise.formula, (formula, premise.formula)
        formula = formula.args[1] if formula.op == "->" else FALSE
    return applied(formula, implication, *premises)


def restated(theorem: Theorem, formula: CoqTerm) -> Theorem:
    """For a formula that Coq takes to be the same, once definitions are unfolded."""
    return replace(theorem, formula=formula, variables=theorem.variables | formula.variables)


def discharged(premise: CoqTerm, theorem: Theorem) -> Theorem:
    formula = make("->", premise, theorem.formula)
    assumptions, variables = theorem.assumptions - {premise}, theorem.variables | premise.variables
    return Theorem(formula, ProofForm.ABSTRACTION, (premise, theorem), assumptions, variables)


def resting_on(lemmas: Sequence[Theorem], theorem: Theorem) -> Theorem:
    """With proofs in place of those of its assumptions."""
    for lemma in reversed(lemmas):
        if lemma.formula in theorem.assumptions:
            theorem = modus_ponens(discharged(lemma.formula, theorem), lemma)
    return theorem


def generalised(formula: CoqTerm, member: CoqTerm, theorem: Theorem) -> Theorem:
    """`formula` says that `theorem` holds for every value of the variable `member`."""
    return Theorem(formula, ProofForm.ABSTRACTION, (member, theorem), theorem.assumptions, theorem.variables - {member})


def _step(theorem: Theorem) -> Theorem:
    variables = theorem.variables.union(*(each.variables for each in theorem.assumptions))
    return Theorem(theorem.formula, ProofForm.STEP, (theorem,), theorem.assumptions, variables)


def as_step(theorem: Theorem, *remarks: Remark) -> Theorem:
    if not remarks and theorem.form in (ProofForm.STEP, ProofForm.ASSUMPTION):
        return theorem
    return replace(_step(theorem), remarks=remarks)


def hidden(theorem: Theorem) -> Theorem:
    """Too plain to show its proof."""
    return replace(_step(theorem), is_hidden=True)


def cited(theorem: Theorem, claim_id: str) -> Theorem:
    return titled(theorem, f"By {claim_id}")


def titled(theorem: Theorem, title: str | None, with_proof: bool = False) -> Theorem:
    return replace(_step(theorem), title=title, is_hidden=not with_proof)


def title_of(theorem: Theorem) -> str | None:
    """None for a fact too plain to show."""
    if theorem.form is ProofForm.APPLICATION and theorem.parts[0] in rules():
        return rules()[theorem.parts[0]].title
    return theorem.title


def rewritten(goal: CoqTerm, equation: Theorem, theorem: Theorem) -> Theorem:
    """`theorem` is the goal with the equation's right side for its left."""
    old, new = equation.formula.args
    return modus_ponens(by_rule("rewriting", abstract(old, goal), old, new), equation, theorem)


def conjuncts(theorem: Theorem) -> list[Theorem]:
    if theorem.formula.op != "/\\":
        return [theorem]
    first = modus_ponens(by_rule("first_half", *theorem.formula.args), theorem)
    second = modus_ponens(by_rule("second_half", *theorem.formula.args), theorem)
    return conjuncts(first) + conjuncts(second)


def implication(premises: Iterable[CoqTerm], conclusion: CoqTerm) -> CoqTerm:
    for premise in reversed(list(premises)):
        conclusion = make("->", premise, conclusion)
    return conclusion
