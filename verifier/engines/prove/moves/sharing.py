"""The charging argument: what is not a sum is shared out over the terms of one, in proportion to a known total.

To show Q ≤ Σ g(e), say, write Q as the sum of a cover's gains, and compare item by item.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, product

from verifier.engines.prove.goals import Attempt, KnownTotal, Subgoal
from verifier.engines.prove.language.arithmetic import over, tidied
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    GOAL,
    ITEMS,
    ONE,
    ROOT,
    ZERO,
    CoqTerm,
    abstract,
    function,
    make,
    only_if,
    replace,
    sum_over,
)
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, by_rule
from verifier.engines.prove.moves.members import policies_of
from verifier.engines.prove.moves.pulling import REALIZATIONS
from verifier.engines.prove.moves.sums import (
    TermwiseComparison,
    events_of,
    plainest_termwise,
    puller_over,
    summed_ranges,
)

_MOST_TOTALS = 3  # of those that the samples allow. Each opens a branch of its own.


def potentials(amount: CoqTerm) -> Iterator[CoqTerm]:
    """Functions of the utility that fall by `amount` from 0 to Q: its Q read as what is left, or as what is gained."""

    def of_what_is_left(term: CoqTerm, x: CoqTerm) -> CoqTerm:
        return only_if(make("<", x, GOAL), term)

    if GOAL in amount.walk():
        yield function(Sort.REAL, lambda x: of_what_is_left(replace(amount, GOAL, GOAL - x), x))
        yield function(Sort.REAL, lambda x: ZERO - replace(amount, GOAL, x))
    gaps = [part for part in amount.walk() if part.op == "-" and part.args[0] is GOAL and not part.loose]
    if gaps:  # such as Q − f(ψ), which stays as it is
        around_gap = abstract(gaps[0], amount)
        yield function(Sort.REAL, lambda x: of_what_is_left(replace(around_gap, GOAL, GOAL - x)(gaps[0]), x))


def _lacking_at(psi: CoqTerm) -> CoqTerm:
    return GOAL if psi is ROOT else GOAL - make("f", psi)


def _gains_of_a_cover(policy: CoqTerm, psi: CoqTerm, phi: CoqTerm) -> KnownTotal:
    """The unseen items that a policy selects gain at least what ψ lacks."""

    def gain(e: CoqTerm) -> CoqTerm:
        counts = make("/\\", make("selects", policy, e, phi), ~make("has", psi, e))
        return only_if(counts, shorthand("gained")(psi, e, phi))

    return KnownTotal(_lacking_at(psi), sum_over(ITEMS, Sort.ITEM, gain))


def _gains_of_a_run(policy: CoqTerm, psi: CoqTerm, phi: CoqTerm) -> KnownTotal:
    """The steps from ψ on gain what ψ lacks."""

    def gain(chi: CoqTerm) -> CoqTerm:
        counts = make("agrees", phi, chi)
        if psi is not ROOT:
            counts = make("/\\", counts, make("contained", psi, chi))
        return only_if(counts, shorthand("gained")(chi, make("pick", policy, chi), phi))

    return KnownTotal(_lacking_at(psi), sum_over(make("nodes", policy), Sort.NODE, gain))


def _telescoped(policy: CoqTerm, phi: CoqTerm, amount: CoqTerm, potential: CoqTerm) -> KnownTotal:
    rule = by_rule("telescoping", policy, phi, function(Sort.NODE, lambda psi: ZERO - potential(make("f", psi))))
    *_, equation = rule.formula.args[1].args
    return KnownTotal(amount, equation.args[0], rule)


def _totals_of_gains(goal: Subgoal, members: CoqTerm, phi: CoqTerm) -> Iterator[tuple[KnownTotal, CoqTerm]]:
    """On the realization φ, each with the node that φ must agree with."""
    nodes = [*goal.given.of_sort(Sort.NODE), ROOT]
    if members is ITEMS:
        for psi, policy in product(nodes, policies_of(goal)):
            yield _gains_of_a_cover(policy, psi, phi), psi
    elif members.op == "nodes":
        for psi in nodes:
            yield _gains_of_a_run(members.args[0], psi, phi), psi


def _totals(goal: Subgoal, members: CoqTerm, amounts: Sequence[CoqTerm]) -> Iterator[KnownTotal]:
    for topic in goal.prover.topics:
        yield from topic.totals(members, amounts)
    # On the realization that the goal is about.
    for phi in goal.given.of_sort(Sort.REALIZATION)[-1:]:
        yield from (total for total, _ in _totals_of_gains(goal, members, phi))
        if members.op == "nodes":
            for amount in amounts:
                yield from (_telescoped(members.args[0], phi, amount, each) for each in potentials(amount))
    # In expectation.
    phi = goal.given.new_variable(Sort.REALIZATION)
    for total, psi in _totals_of_gains(goal, members, phi):
        on_each, events = abstract(phi, total.sum), events_of(goal.formula)
        if psi is ROOT:
            yield KnownTotal(total.amount, make("Ex", on_each))
        else:
            events.append(abstract(phi, make("agrees", phi, psi)))
        for event in dict.fromkeys(events):
            yield KnownTotal(total.amount, make("Ex_given", on_each, event))
    if members is ITEMS:
        yield KnownTotal(make("size"), sum_over(ITEMS, Sort.ITEM, lambda _: ONE))


def share_out(goal: Subgoal) -> Theorem | None:
    for attempt in islice(_sharings(goal), _MOST_TOTALS):
        if found := attempt():
            return found
    return None


def _sharings(goal: Subgoal) -> Iterator[Attempt]:
    for summed in summed_ranges(goal.formula):
        if summed == REALIZATIONS:
            continue
        halves = list(map(puller_over(goal, summed).split, goal.formula.args))
        amounts = [rest for _, rest in halves if rest is not ZERO]
        if not amounts:
            continue
        add_up = [make("=", side, x + y) for side, (x, y) in zip(goal.formula.args, halves, strict=True)]
        for total in _totals(goal, summed.members, amounts):
            sides = (part + over(rest, total.amount) * total.sum for part, rest in halves)
            shared = goal.after_guess.about(tidied(make(goal.formula.op, *sides)))
            if not goal.seems_true(shared.formula):
                continue
            link = goal.relation_between(total.amount, total.sum)
            if link is None or (comparison := plainest_termwise(shared, summed)) is None:
                continue
            side_goals = add_up + _signs_needed(goal, total, link, amounts)
            yield partial(_prove_sharing, goal, comparison, total, link, side_goals)


def _signs_needed(goal: Subgoal, total: KnownTotal, link: CoqTerm, amounts: list[CoqTerm]) -> list[CoqTerm]:
    """The signs of what an inequality is multiplied by, and of what is divided by."""
    ratios = [over(amount, total.amount) for amount in amounts]
    terms = [] if link.op == "=" else list(ratios)
    if any(ratio.op == "/" for ratio in ratios):
        terms.append(total.amount)
    signs = (goal.first_that_seems_true(make("<", ZERO, x), make("<=", ZERO, x), make("<=", x, ZERO)) for x in terms)
    return [sign for sign in signs if sign is not None]


def _prove_sharing(
    goal: Subgoal, comparison: TermwiseComparison, total: KnownTotal, link: CoqTerm, side_goals: list[CoqTerm]
) -> Theorem | None:
    main = comparison.prove()
    if main is None:
        return None
    linked = goal.after_guess.prove(link) if total.rule is None else goal.about(link).follows_from(total.rule)
    if linked is None:
        return None
    proved = goal.after_guess.prove_all(*side_goals)
    if proved is None:
        return None
    found = goal.follows_from(linked, main, *proved)
    return None if found is None else as_step(found, Remark("Share out over the sum in", link))
