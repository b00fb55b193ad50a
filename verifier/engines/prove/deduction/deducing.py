"""One deduction: deny the goal, gather the facts that bear on it, and refute them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from verifier.engines.prove.deduction.cases import CaseSplitter, Refutation
from verifier.engines.prove.deduction.facts import FactBase
from verifier.engines.prove.deduction.matching import FactSource, TriggerIndex
from verifier.engines.prove.goals import Conjecture, Subgoal
from verifier.engines.prove.language.arithmetic import factors_of, is_comparison, slack
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.propositions import atoms_in, first_comparison
from verifier.engines.prove.language.terms import ROOT, SIGMA, ZERO, CoqTerm, make
from verifier.engines.prove.language.theorems import (
    Theorem,
    as_step,
    assumed,
    by_rule,
    conjuncts,
    discharged,
    modus_ponens,
)
from verifier.engines.prove.moves.conjectures import about_premises, about_sums
from verifier.engines.prove.moves.members import SOME_REALIZATION, policies_of

_MOST_FAILED_CONJECTURES = 3  # each has used up a search of its own
_MOST_CONSTANTS = 2  # at which ln and H are taken. The rules relate every two such terms.


@dataclass(frozen=True, eq=False, kw_only=True)
class Deduced(Theorem):
    """With what is needed to explain it to a reader, should it end up in a proof."""

    goal: CoqTerm
    refutation: Refutation
    facts: Mapping[CoqTerm, Theorem]  # those used, but for the refutation's own lemmas


class Deduction:
    def __init__(self, sources: Sequence[FactSource]) -> None:
        self._triggers, self._splitter = TriggerIndex(sources), CaseSplitter()

    def facts(self, goal: Subgoal, known: Sequence[Theorem], wide: bool) -> FactBase:
        comparisons = list(filter(is_comparison, atoms_in(goal.formula)))
        base = FactBase(self._triggers, goal.given.variables, wide, opens_events=wide or not comparisons)
        for theorem in [assumed(~goal.formula), *goal.given.facts.values(), *known]:
            for part in conjuncts(theorem):
                base.add_given(part)
        for term in list(_seeds(goal, base, wide)):
            base.mention(term, generation=1)
        # Arithmetic multiplies by a factor only once it knows the factor's sign.
        for comparison in comparisons:
            for factor in factors_of(comparison):
                base.add_given(by_rule("has_a_sign", factor))
        base.saturate(_constants(goal) if wide else [])
        return base

    def prove(self, goal: Subgoal, known: Sequence[Theorem], wide: bool, conjectures: bool) -> Theorem | None:
        unproved: dict[CoqTerm, Conjecture] = {}
        if conjectures:
            unproved = {each.formula: each for each in about_sums(goal) if each.formula not in goal.given.facts}
        base = self.facts(goal, [*known, *map(assumed, unproved)], wide)
        proofs = {formula: fact for formula, fact in base.facts.items() if formula not in unproved}
        if conjectures and goal.guesses > 0:
            unproved |= {each.formula: each for each in about_premises(goal, proofs)}
        if conjectures and not unproved:
            return None
        refutation = self._refute(goal, proofs, unproved, wide)
        if refutation is None:
            return None
        absurd = discharged(~goal.formula, refutation.theorem(proofs))
        found = modus_ponens(by_rule("by_contradiction", goal.formula), absurd)
        used = {fact: proofs[fact] for fact in refutation.facts if fact not in refutation.lemmas}
        return Deduced(**vars(as_step(found)), goal=goal.formula, refutation=refutation, facts=used)

    def _refute(
        self, goal: Subgoal, proofs: dict[CoqTerm, Theorem], unproved: dict[CoqTerm, Conjecture], wide: bool
    ) -> Refutation | None:
        """The conjectures that it needs are proved, and moved to `proofs`. One that fails is done without."""
        points, in_the_goal = goal.given.points, set(atoms_in(goal.formula))
        in_the_assumptions = set(atoms_in(*goal.given.facts))

        def is_in_support(literal: CoqTerm) -> bool:
            """A contradiction must use a literal that is false, and the samples tell which those are."""
            (atom,) = atoms_in(literal)
            if atom in in_the_goal:
                return True
            return not any(points.values(literal)) if points else atom in in_the_assumptions

        failures = 0
        while failures <= _MOST_FAILED_CONJECTURES:
            refutation = self._splitter.refute(list(proofs), list(unproved), is_in_support, wide)
            if refutation is None:
                return None
            needed = [fact for fact in refutation.facts if fact in unproved]
            if false := [formula for formula in needed if not goal.survives_all_samples(formula)]:
                for formula in false:
                    del unproved[formula]
                continue
            for formula in needed:
                proved = unproved.pop(formula).prove()
                if proved is None:
                    failures += 1
                    break
                proofs[formula] = proved
            else:
                return refutation
        return None


def _seeds(goal: Subgoal, base: FactBase, wide: bool) -> Iterator[CoqTerm]:
    """Terms that no rule would bring in, and that a proof may need."""
    words, nodes = base.words(), goal.given.of_sort(Sort.NODE)
    for topic in goal.prover.topics:
        yield from topic.seeds(goal, words, wide)
    if "c" in words:  # the greedy choice speaks of costs through the unit price
        yield from (make("unit_price", psi) for psi in nodes if wide or base.has_term(make("pick", SIGMA, psi)))
    if wide:
        if not nodes:
            yield from _ends_of_a_run(goal)
        yield make("<=", ZERO, make("f", ROOT))


def _ends_of_a_run(goal: Subgoal) -> list[CoqTerm]:
    """A goal that names no node may yet rest on some step. Every run has two: its first and its last."""
    policy = policies_of(goal)[-1]
    phi, *_ = *goal.given.of_sort(Sort.REALIZATION), SOME_REALIZATION
    last = make("last_node", policy, phi)
    return [make("pick", policy, ROOT), shorthand("gained")(last, make("pick", policy, last), phi)]


def _constants(goal: Subgoal) -> list[Fraction]:
    """Where a tangent of ln or H may touch: the ratios above 1 among a comparison's coefficients."""
    found = []
    for comparison in filter(None, map(first_comparison, [*goal.given.facts, goal.formula])):
        sizes = {abs(Fraction(each)) for each in slack(comparison).terms.values()}
        found += sorted(x / y for x in sizes for y in sizes if x > y)
    return list(dict.fromkeys(found))[:_MOST_CONSTANTS]
