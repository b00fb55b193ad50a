"""Which facts a deduction used, under which names, and which of them are only bookkeeping."""

from __future__ import annotations

from typing import NamedTuple

from verifier.engines.prove.deduction.deducing import Deduced
from verifier.engines.prove.deduction.products import contradiction
from verifier.engines.prove.deduction.signs import Combination
from verifier.engines.prove.language.arithmetic import atoms_of, is_comparison, slack
from verifier.engines.prove.language.propositions import atoms_in, signed_atoms
from verifier.engines.prove.language.terms import AGGREGATES, FALSE, ZERO, CoqTerm, make, words_in
from verifier.engines.prove.language.theorems import ProofForm, Theorem, title_of

_BY_SCORE = "σ picks by its score"
_INSTANTIATING = ("for_all_at", "exists_witness")
_SIDE_CONDITIONS = frozenset(
    ["In", "has", "agrees", "exists_in", "whole", "integer_valued", "whole_targets", "covers", "lawful", "finishes"]
)


class Reason(NamedTuple):
    title: str | None  # None for what the search has proved on the way: its proof then speaks for it
    formula: CoqTerm
    theorem: Theorem | None = None

    def has_the_source_of(self, other: Reason) -> bool:
        return self.theorem is other.theorem and self.title == other.title

    @property
    def has_a_proof(self) -> bool:
        """One that the search has found, for this claim or an earlier one."""
        return self.theorem is not None and self.theorem.form is ProofForm.STEP


def _is_a_sign(comparison: CoqTerm) -> bool:
    """That of a logarithm says something."""
    atoms = atoms_of(slack(comparison))
    if comparison.op == "=" or ZERO not in comparison.args or len(slack(comparison).terms) != 1:
        return not atoms
    return all(atom.op != "ln" for atom in atoms)


def is_bookkeeping(formula: CoqTerm) -> bool:
    """That things are in range, exist, or have a sign."""
    return all(_is_a_sign(atom) if is_comparison(atom) else atom.op in _SIDE_CONDITIONS for atom in atoms_in(formula))


def is_about_constants(formula: CoqTerm) -> bool:
    """Such as η ≤ Q, or the sign of ln(Q/η). Beside a main argument they go without saying."""
    is_closed = not formula.variables and words_in(formula).isdisjoint(AGGREGATES)
    return is_closed and all(
        is_comparison(atom) and (ZERO in atom.args or not any(side.args for side in atom.args))
        for atom in atoms_in(formula)
    )


def conclusion_of(formula: CoqTerm, wanted: set[CoqTerm]) -> CoqTerm:
    """Less its side conditions, and the parts that have none of the wanted atoms."""
    if formula.op == "->":
        return conclusion_of(formula.args[1], wanted)
    if formula.op != "/\\":
        return formula
    halves = [conclusion_of(half, wanted) for half in formula.args]
    needed = [half for half in halves if not wanted.isdisjoint(atoms_in(half))]
    return needed[0] if len(needed) == 1 else make("/\\", *halves)


def combination_of(deduced: Deduced) -> Combination:
    """If the goal is met in just one case, the sum of products that meets it."""
    refutation = deduced.refutation
    about_goal = [fact for fact in refutation.facts if fact in refutation.lemmas and deduced.goal in atoms_in(fact)]
    if len(about_goal) != 1:
        return []
    (lemma,) = about_goal
    if lemma in refutation.combinations:
        return refutation.combinations[lemma]
    # Z3 found this lemma, and gave no weights.
    literals = []
    while lemma.op == "->":
        premise, lemma = lemma.args
        literals.append(premise)
    if lemma is not FALSE:
        return []
    return contradiction(literals, literals, wide=False) or []


def _rule_of(theorem: Theorem) -> object:
    return theorem.parts[0] if theorem.form is ProofForm.APPLICATION else None


def _is_assumed(theorem: Theorem) -> bool:
    while theorem.form is ProofForm.APPLICATION and isinstance(theorem.parts[0], Theorem):
        if _rule_of(theorem.parts[0]) not in ("first_half", "second_half"):
            return False
        theorem = theorem.parts[1]
    return theorem.form is ProofForm.ASSUMPTION


class Reasons:
    def __init__(self, deduced: Deduced, choice: CoqTerm | None) -> None:
        """`choice` is how a policy of one's own picks."""
        self._facts = {fact: theorem for fact, theorem in deduced.facts.items() if fact is not ~deduced.goal}
        self._choice, self._goal = choice, deduced.goal
        self._lemmas = [fact for fact in deduced.refutation.facts if fact not in self._facts]

    def of(self, literal: CoqTerm, passed: frozenset[CoqTerm] = frozenset()) -> Reason | None:
        """The fact that gives the literal, if it is one that a reader should be told of."""
        wanted = signed_atoms(literal)
        for fact, theorem in self._facts.items():
            if fact in passed or not set(wanted) <= set(signed_atoms(fact)):
                continue
            if _rule_of(theorem) in _INSTANTIATING:
                if general := self.of(fact.args[0], passed | {fact}):
                    return general._replace(formula=literal)
            elif fact is self._choice:
                return Reason(_BY_SCORE, literal)
            elif _is_assumed(theorem):
                return Reason("By assumption", literal)
            elif title_of(theorem) or not isinstance(_rule_of(theorem), str):
                return Reason(title_of(theorem), literal, theorem)
        return None

    def titled(self) -> list[Reason]:
        found = []
        for fact, theorem in self._facts.items():
            if _rule_of(theorem) == "for_all_at" and is_comparison(last := atoms_in(fact)[-1]):
                reason = self.of(last)
                if reason is not None and reason.title == _BY_SCORE:
                    found.append(reason)
        for fact, theorem in self._facts.items():
            if title := title_of(theorem):
                others = [other for other in (self._goal, *self._facts, *self._lemmas) if other is not fact]
                found.append(Reason(title, conclusion_of(fact, set(atoms_in(*others))), theorem))
        return found
