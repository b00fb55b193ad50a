"""Backward search by iterative deepening: each goal is tried with no guess, then with one, and so on."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from verifier.engines.prove.assumptions import Assumptions
from verifier.engines.prove.deduction.deducing import Deduction
from verifier.engines.prove.deduction.matching import FactSource
from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.arithmetic import is_comparison, linear_fact, slack
from verifier.engines.prove.language.library import rules, spelt_out
from verifier.engines.prove.language.terms import TRUE, CoqTerm
from verifier.engines.prove.language.theorems import Theorem, applied, as_step, resting_on
from verifier.engines.prove.moves import logic
from verifier.engines.prove.moves.order import moves_for
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.engines.prove.samples.points import Points
from verifier.engines.prove.samples.values import SamplePoint
from verifier.engines.prove.topics import TOPICS

_MOST_GUESSES = 3  # on one branch. Each multiplies the goals to try by the number of guesses that there are.
_DEEPEST_LEMMA = 2  # a conjecture's proof may use conjectures, but theirs may not
_LONGEST_BRANCH = 70  # moves that undo each other could otherwise go on for ever, with no deduction to count


def _holds_by_expanding(formula: CoqTerm) -> bool:
    difference = slack(formula).value if is_comparison(formula) else None
    if difference is None:
        return False
    return {"=": difference == 0, "<=": difference >= 0, "<": difference > 0}[formula.op]


class OutOfDeductions(Exception):
    pass


class ProofSearch:
    """It may make so many deductions. Searches under the same hypotheses may share `proved`."""

    topics = TOPICS

    def __init__(
        self,
        sources: Sequence[FactSource],
        samples: Iterable[SampleInstance],
        deductions: int,
        proved: dict[CoqTerm, list[Theorem]],
        hypotheses: frozenset[str],
        choice: CoqTerm | None = None,
    ) -> None:
        self.choice, self._hypotheses = choice and spelt_out(choice), hypotheses
        self.left: Subgoal | None = None  # the last part of the claim that was not proved
        self.nearest: Subgoal | None = None  # the smallest goal that was left on the way from there, with no guess
        self._deduction, self._deductions_left = Deduction(sources), deductions
        points = Points(SamplePoint(sample, {}) for sample in samples)
        self._root = Assumptions(points.where(self.choice), (self.choice,)) if self.choice else Assumptions(points)
        self._proved = proved
        self._failed: set[Hashable] = set()
        self._branch: list[CoqTerm] = []  # the goals that are being worked on, outermost first

    def prove(self, formula: CoqTerm) -> Theorem | None:
        """The theorem may assume `choice`. Raises OutOfDeductions and TooLargeToExpand."""
        return self.solve(Subgoal(spelt_out(formula), self._root, self, _MOST_GUESSES, _DEEPEST_LEMMA))

    def may_use(self, rule: str) -> bool:
        return rules()[rule].needs <= self._hypotheses

    def is_refuted_by_samples(self) -> bool:
        """Whether the part of the claim that was left fails on some sample, in floats."""
        return self.left is not None and not self.left.survives_all_samples(self.left.formula)

    def solve(self, goal: Subgoal) -> Theorem | None:
        if found := self._recall(goal):
            return found
        is_part_of_the_claim = not self._branch
        if goal.formula.op in logic.INTRODUCTIONS:
            # A claim that fails on a sample is still taken apart, to name the part that fails.
            if is_part_of_the_claim or goal.given.points.allow(goal.formula):
                return logic.introduce(goal, self.solve)
            return None
        if is_part_of_the_claim:
            self.left, self.nearest = goal, None
        if len(self._branch) > _LONGEST_BRANCH or goal.formula in self._branch:
            return None
        if not goal.given.points.allow(goal.formula):
            return None
        self._branch.append(goal.formula)
        try:
            return self._after_lemmas(goal) if is_part_of_the_claim else self._deepen(goal)
        finally:
            self._branch.pop()

    def _after_lemmas(self, goal: Subgoal) -> Theorem | None:
        lemmas, given = [lemma for topic in self.topics for lemma in topic.lemmas(goal)], goal.given
        for lemma in lemmas:
            given = given.assuming(lemma.formula)
        self.left, self.nearest = goal.about(goal.formula, given), None
        found = self._deepen(self.left)
        return None if found is None else resting_on(lemmas, found)

    def _deepen(self, goal: Subgoal) -> Theorem | None:
        for guesses in range(goal.guesses + 1):
            attempt = (goal.formula, goal.given.as_set, guesses, goal.lemma_depth)
            if attempt in self._failed:
                continue
            if guesses > 0 and not goal.survives_all_samples(goal.formula):
                return None
            limited = replace(goal, guesses=guesses)
            for move in moves_for(limited):
                if found := move(limited):
                    step = as_step(found)
                    self._proved.setdefault(goal.formula, []).append(step)
                    return step
            self._failed.add(attempt)
            if self.nearest is None and goal.lemma_depth == _DEEPEST_LEMMA and goal.given.points:
                self.nearest = goal
        return None

    def _recall(self, goal: Subgoal) -> Theorem | None:
        formula, given = goal.formula, goal.given
        if formula is TRUE:
            return applied(TRUE, "I")
        if formula in given.facts:
            return given.facts[formula]
        if _holds_by_expanding(formula):
            return linear_fact([], formula)
        for theorem in self._proved.get(formula, []):
            if theorem.assumptions <= given.as_set and theorem.variables.issubset(given.variables):
                return theorem
        return None

    def deduce(
        self, goal: Subgoal, known: Sequence[Theorem] = (), wide: bool = False, conjectures: bool = False
    ) -> Theorem | None:
        allowance = (goal.guesses, goal.lemma_depth) if conjectures else None
        attempt = (goal.formula, goal.given.as_set, tuple(each.formula for each in known), allowance, wide)
        if attempt in self._failed:
            return None
        self._count_deduction()
        found = self._deduction.prove(goal, known, wide, conjectures)
        if found is None:
            self._failed.add(attempt)
        return found

    def _count_deduction(self) -> None:
        if self._deductions_left == 0:
            raise OutOfDeductions
        self._deductions_left -= 1

    def rules_about(self, goal: Subgoal) -> list[Theorem]:
        """What a narrow deduction would gather. This is for a reader, so it does not count as one."""
        return list(self._deduction.facts(goal, (), wide=False).facts.values())

    def facts_near(self, goal: Subgoal) -> list[Theorem]:
        self._count_deduction()
        return list(self._deduction.facts(goal, (), wide=True).facts.values())
