"""Moves that take a comparison of sums or expectations down to their terms."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice, product

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.arithmetic import is_comparison, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import rules, shorthand
from verifier.engines.prove.language.terms import SUPPORT, ZERO, CoqTerm, abstract, function, make, replace, rewrite
from verifier.engines.prove.language.theorems import (
    Remark,
    Theorem,
    as_step,
    by_rule,
    discharged,
    hidden,
    modus_ponens,
    rewritten,
)
from verifier.engines.prove.moves.members import notable_members
from verifier.engines.prove.moves.pulling import (
    ALL_ITEMS,
    REALIZATIONS,
    Pulled,
    Puller,
    SummedRange,
    linear_parts,
    ranges_in,
)

_RULES = {"=": "equal", "<=": "at_most", "<": "below"}
_MOST_PAIRS = 40  # of a way for each side. Each costs a thorough try on the samples.
_MOST_EVENTS = 2  # one for each side
_ATTEMPTS_WITH_A_GUESS = 3  # with none, only the plainest way is tried
_GUESSES_FOR_A_SECOND_WAY = 3  # over one range, which seldom helps


def events_of(formula: CoqTerm) -> list[CoqTerm]:
    """What the formula's own expectations are conditioned on."""
    found = (part.args[1] for part in formula.walk() if part.op == "Ex_given" and not part.args[1].loose)
    return list(dict.fromkeys(found))[:_MOST_EVENTS]


def summed_ranges(formula: CoqTerm) -> list[SummedRange]:
    """n counts as a sum over the items."""
    ranges = ranges_in(formula)
    if ALL_ITEMS not in ranges and make("size") in formula.walk(under_binders=False):
        ranges.append(ALL_ITEMS)
    return ranges


def puller_over(goal: Subgoal, summed: SummedRange) -> Puller:
    return Puller(summed.members, goal.given.new_variable(summed.sort))


@dataclass(frozen=True)
class TermwiseComparison:
    """Both sides of a goal as totals over one range, whose terms seem to compare as the sides are to."""

    goal: Subgoal
    puller: Puller
    ways: tuple[Pulled, Pulled]
    averaged_item: CoqTerm | None = None  # whose state is averaged out first, by independence

    @property
    def bodies(self) -> list[CoqTerm]:
        if self.averaged_item is None:
            return [way.body for way in self.ways]
        return [_averaged(way.body, self.puller.member, self.averaged_item) for way in self.ways]

    def prove(self) -> Theorem | None:
        relation, puller = self.goal.formula.op, self.puller
        summands = [abstract(puller.member, body) for body in self.bodies]
        if puller.is_mean:
            rule = by_rule(f"mean_{_RULES[relation]}", *summands)
        else:
            rule = by_rule(f"sum_{_RULES[relation]}", puller.members, *summands)
        found = self.goal.apply(rule, premises=2 if relation == "<" else 1)
        for side, summand in enumerate(summands):
            if found is not None:
                found = self._with_own_side(found, side, summand)
        if found is not None and puller.event is not None:
            found = self._with_event_possible(found, make("exists_in", SUPPORT, puller.event))
        if found is None:
            return None
        remarks = [Remark("Compare term by term:", rule.formula.args[0])]
        if self.averaged_item is not None:
            remarks.insert(0, Remark("By independence, average over the state of", self.averaged_item))
        return as_step(found, *remarks)

    def _with_own_side(self, comparison: Theorem, side: int, summand: CoqTerm) -> Theorem | None:
        """Put the goal's side back for the total of `summand`."""
        way = self.ways[side]
        pulled = abstract(self.puller.member, way.body)
        if self.averaged_item is not None and pulled is not summand:
            averaging = by_rule("averaging", self.averaged_item, pulled, summand)
            premises = self.goal.prove_all(*averaging.premises(2))
            if premises is None:
                return None
            comparison = _with_side(comparison, side, modus_ponens(averaging, *map(hidden, premises)))
        return _with_side(comparison, side, way.proof())

    def _with_event_possible(self, found: Theorem, is_possible: CoqTerm) -> Theorem | None:
        if is_possible not in found.assumptions:
            return found
        proved = self.goal.prove(is_possible)
        return None if proved is None else modus_ponens(discharged(is_possible, found), hidden(proved))


def termwise_comparisons(
    goal: Subgoal, summed: SummedRange, averaging: bool = False, constants: Collection[CoqTerm] = ()
) -> Iterator[TermwiseComparison]:
    """Those that the samples allow, the plainest first. The expectations in `constants` are not opened."""
    member, inner = goal.given.with_member(summed.sort, summed.members)
    relation = "<=" if goal.formula.op == "<" else goal.formula.op
    events = events_of(goal.formula) if summed == REALIZATIONS else []
    seen = {goal.formula}
    for event in [None, *events]:
        puller = Puller(summed.members, member, event, constants)
        for ways in _pairs_of_ways(puller, goal.formula):
            for e in _observed_items(ways[0].body + ways[1].body, member) if averaging else [None]:
                comparison = TermwiseComparison(goal, puller, ways, e)
                bodies = comparison.bodies
                of_terms = make(relation, *bodies)
                if of_terms in seen or not inner.points.allow(of_terms, thoroughly=True):
                    continue
                seen.add(of_terms)
                sides = zip(goal.formula.args, bodies, strict=True)
                if e is None or goal.seems_true(*(make("=", side, puller.around(body)) for side, body in sides)):
                    yield comparison


def plainest_termwise(
    goal: Subgoal, summed: SummedRange, constants: Collection[CoqTerm] = ()
) -> TermwiseComparison | None:
    return next(termwise_comparisons(goal, summed, constants=constants), None)


def _pairs_of_ways(puller: Puller, comparison: CoqTerm) -> list[tuple[Pulled, Pulled]]:
    left, right = map(puller.ways, comparison.args)
    pairs = [(x, y) for x, y in product(left, right) if x.opens or y.opens]
    return sorted(pairs, key=lambda pair: pair[0].penalty + pair[1].penalty)[:_MOST_PAIRS]


def termwise(goal: Subgoal) -> Theorem | None:
    """Compare both sides term by term, over the first range for which the samples allow it."""
    ranges = summed_ranges(goal.formula)
    per_range = 2 if goal.guesses >= _GUESSES_FOR_A_SECOND_WAY else 1

    def comparisons() -> Iterator[TermwiseComparison]:
        for summed in ranges:
            yield from islice(termwise_comparisons(goal, summed), per_range)
        if REALIZATIONS in ranges:  # independence is the last resort
            yield from islice(termwise_comparisons(goal, REALIZATIONS, averaging=True), per_range)

    for comparison in islice(comparisons(), _ATTEMPTS_WITH_A_GUESS if goal.guesses > 0 else 1):
        if found := comparison.prove():
            return found
    return None


def _with_side(comparison: Theorem, side: int, equation: Theorem) -> Theorem:
    """The comparison's side is the equation's right side, and becomes its left."""
    old, new = equation.formula.args
    if old is new:
        return comparison
    relation, (left, right) = comparison.formula.op, comparison.formula.args
    shape = function(Sort.REAL, lambda x: make(relation, x, right) if side == 0 else make(relation, left, x))
    return modus_ponens(by_rule("rewriting", shape, old, new), equation, comparison)


def _observed_items(body: CoqTerm, phi: CoqTerm) -> list[CoqTerm | None]:
    seen = (part.args[2] for part in body.walk() if part.op == "observe" and part.args[0] is phi)
    return [e for e in dict.fromkeys(seen) if not e.loose and phi not in e.variables]


def _averaged(body: CoqTerm, phi: CoqTerm, e: CoqTerm) -> CoqTerm:
    """With e's expected gain for its gain on φ."""

    def averaged(term: CoqTerm) -> CoqTerm:
        if term.op == "f" and term.args[0].op == "observe":
            realization, psi, item = term.args[0].args
            if realization is phi and item is e:
                return make("f", psi) + shorthand("mean_gain")(psi, e)
        if term.op == "-" and term.args[0].op == "+" and term.args[0].args[0] is term.args[1]:
            return term.args[0].args[1]  # (f ψ + gain) − f ψ
        return term

    return rewrite(body, averaged)


def _no_repeats(members: CoqTerm) -> Theorem | None:
    """The rule for a list such as `nodes π` is called `nodes_distinct`."""
    name = f"{members.op.removeprefix('all_')}_distinct"
    return by_rule(name, *members.args) if name in rules() else None


def collapse(goal: Subgoal) -> Theorem | None:
    """Replace a sum by its one term that can differ from 0."""
    for total in goal.formula.walk(under_binders=False):
        if total.op != "sum" or (no_repeats := _no_repeats(total.args[0])) is None:
            continue
        members, summand = total.args
        for member in notable_members(goal, members, summand.data):
            rule = modus_ponens(by_rule("sum_one_term", members, summand, member), no_repeats)
            (others_vanish,) = rule.premises(1)
            if not goal.seems_true(others_vanish) or (vanishing := goal.prove(others_vanish)) is None:
                continue
            equation = modus_ponens(rule, hidden(vanishing))
            found = goal.prove(replace(goal.formula, *equation.formula.args))
            if found is None:
                return None
            remark = Remark("A sum has only one term, the one at", member)
            return as_step(rewritten(goal.formula, equation, found), remark)
    return None


def in_two_parts(goal: Subgoal) -> Theorem | None:
    """Compare the parts that are sums over one range, and the other parts, each on their own."""
    if not is_comparison(goal.formula) or len(linear_parts(goal.formula)) < 2:
        return None
    for summed in ranges_in(goal.formula):
        halves = list(map(puller_over(goal, summed).split, goal.formula.args))
        parts = [tidied(make(goal.formula.op, x, y)) for x, y in zip(*halves, strict=True)]
        if all(part.args != (ZERO, ZERO) for part in parts) and goal.seems_true(*parts):
            add_up = (make("=", side, x + y) for side, (x, y) in zip(goal.formula.args, halves, strict=True))
            return goal.reduce_to(*parts, *add_up)
    return None
