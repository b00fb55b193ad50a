"""A formula to prove, with what a move may ask about it, and what a topic may add to the search."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from verifier.engines.prove.assumptions import Assumptions
from verifier.engines.prove.language.terms import AGGREGATES, CoqTerm, make, words_in
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, modus_ponens
from verifier.engines.prove.samples.instances import SampleValue

Attempt = Callable[[], Theorem | None]


@dataclass(frozen=True)
class Conjecture:
    """A fact that the samples suggest. It is proved only if it turns out to be of use."""

    formula: CoqTerm
    prove: Attempt


class Prover(Protocol):
    @property
    def topics(self) -> Sequence[Topic]: ...

    @property
    def choice(self) -> CoqTerm | None:
        """How a policy of one's own picks, if one is in σ's place. Every goal assumes it."""

    def may_use(self, rule: str) -> bool:
        """Whether the claim has the hypotheses that the rule needs."""

    def solve(self, goal: Subgoal) -> Theorem | None:
        """By any moves."""

    def deduce(
        self, goal: Subgoal, known: Sequence[Theorem] = (), wide: bool = False, conjectures: bool = False
    ) -> Theorem | None:
        """By the rules and arithmetic alone. A wide deduction gathers more facts, and tries more products."""

    def facts_near(self, goal: Subgoal) -> list[Theorem]:
        """What a wide deduction would gather."""


@dataclass(frozen=True)
class Subgoal:
    formula: CoqTerm
    given: Assumptions
    prover: Prover
    guesses: int  # how many more moves may be tried that make the goal larger
    lemma_depth: int  # how deep proofs of conjectures may still nest

    def about(self, formula: CoqTerm, given: Assumptions | None = None) -> Subgoal:
        return replace(self, formula=formula, given=given or self.given)

    @property
    def after_guess(self) -> Subgoal:
        return replace(self, guesses=self.guesses - 1)

    @property
    def for_lemma(self) -> Subgoal:
        """With the smaller allowance of a fact that is proved on the side."""
        return replace(self, guesses=max(0, self.guesses - 1), lemma_depth=self.lemma_depth - 1)

    def seems_true(self, *formulas: CoqTerm) -> bool:
        """There are samples, and none of the first few speaks against the formulas."""
        return bool(self.given.points) and all(map(self.given.points.allow, formulas))

    def survives_all_samples(self, formula: CoqTerm) -> bool:
        return self.given.points.allow(formula, thoroughly=True)

    def first_that_seems_true(self, *formulas: CoqTerm) -> CoqTerm | None:
        return next(filter(self.seems_true, formulas), None)

    def relation_between(self, x: CoqTerm, y: CoqTerm) -> CoqTerm | None:
        """The strongest of =, ≤ and ≥ that survives all samples."""
        return next(filter(self.survives_all_samples, [make("=", x, y), make("<=", x, y), make("<=", y, x)]), None)

    def seems_implied_by(self, comparison: CoqTerm) -> bool:
        """Whether that comparison never has more slack on the samples than the goal has."""
        (left, right), (own_left, own_right) = comparison.args, self.formula.args
        return self.seems_true(make("<=", right - left, own_right - own_left))

    def prove(self, formula: CoqTerm, given: Assumptions | None = None) -> Theorem | None:
        return self.prover.solve(self.about(formula, given))

    def prove_all(self, *formulas: CoqTerm) -> list[Theorem] | None:
        proved = []
        for formula in formulas:
            theorem = self.prove(formula)
            if theorem is None:
                return None
            proved.append(theorem)
        return proved

    def apply(self, rule: Theorem, premises: int = 1) -> Theorem | None:
        """The rule's conclusion, if this many of its premises can be proved."""
        proved = self.prove_all(*rule.premises(premises))
        return None if proved is None else modus_ponens(rule, *proved)

    def follows_from(self, *known: Theorem) -> Theorem | None:
        """By the rules and arithmetic, from what a move has proved."""
        return self.prover.deduce(self, known)

    def follows_widely_from(self, *known: Theorem) -> Theorem | None:
        """Where a move has done the hard part, a wide deduction is worth its cost."""
        return self.follows_from(*known) or self.prover.deduce(self, known, wide=True)

    def reduce_to(self, *formulas: CoqTerm) -> Theorem | None:
        """Prove these, and deduce the goal from them."""
        proved = self.prove_all(*formulas)
        return None if proved is None else self.follows_from(*proved)

    def after_side_goals(self, main: Theorem | None, side_goals: Sequence[CoqTerm], remark: Remark) -> Theorem | None:
        """Finish a guess. What it needs on the side is worth proving only if its main goal was proved."""
        if main is None:
            return None
        proved = self.after_guess.prove_all(*side_goals)
        if proved is None:
            return None
        found = self.follows_from(*proved, main)
        return None if found is None else as_step(found, remark)

    def conjecture(self, formula: CoqTerm) -> Conjecture:
        def prove() -> Theorem | None:
            if not formula.variables and words_in(formula).isdisjoint(AGGREGATES):
                # A fact about the constants alone serves every branch, so it is worth a guess of its own.
                lemma = replace(self.for_lemma, guesses=min(1, self.guesses))
                return lemma.prove(formula, self.given.fewest_for(formula))
            if not self.given.points:  # with fewer assumptions, there are samples to steer by
                return self.for_lemma.prove(formula, self.given.fewest_for(formula))
            return self.for_lemma.prove(formula)

        return Conjecture(formula, prove)


Move = Callable[[Subgoal], Theorem | None]


@dataclass(frozen=True)
class KnownTotal:
    """A sum that is, or bounds, a known amount."""

    amount: CoqTerm
    sum: CoqTerm
    rule: Theorem | None = None  # that says so, where no trigger would call for it


def _nothing(*_: object) -> tuple[()]:
    return ()


@dataclass(frozen=True)
class Topic:
    """What the search knows about a group of words, beside their rules.

    Every topic is asked at every goal. So each of its functions first looks for its own words, and returns at once if
    they are not there.
    """

    # For each Coq function that is no quantity of the claim language, its value on a sample.
    values: Mapping[str, SampleValue] = field(default_factory=dict)
    # From a part of the claim: facts that are proved first, and assumed throughout the search for that part.
    lemmas: Callable[[Subgoal], Iterable[Theorem]] = _nothing
    # Moves that are tried on any goal, once a plain deduction has failed.
    moves: Sequence[Move] = ()
    # Moves on a comparison, where a guess is allowed: those that go before the general guesses, and those after them.
    first_guesses: Sequence[Move] = ()
    guesses: Sequence[Move] = ()
    # From a goal, the words in its deduction and whether that is wide: terms at which the rules are to be tried too.
    seeds: Callable[[Subgoal, Collection[str], bool], Iterable[CoqTerm]] = _nothing
    # From a goal and a list: members that a proof may want to name.
    members: Callable[[Subgoal, CoqTerm], Iterable[CoqTerm]] = _nothing
    # From a part of the claim that has no proof: what stood in the way, for a reader.
    obstacles: Callable[[Subgoal], Iterable[Remark]] = _nothing
    # From a list and the amounts that are to be shared out over it: sums over that list whose total is known.
    totals: Callable[[CoqTerm, Sequence[CoqTerm]], Iterable[KnownTotal]] = _nothing
