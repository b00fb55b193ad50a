"""Choosing how σ and π* break their ties. A claim must hold for every choice, so a search has to try them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from random import Random

from verifier.engines.trees import all_trees, grow
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.words import Reads
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.reals import sign
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.contested import contested_picks
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import BestResponse, greedy_choices, unit_prices
from verifier.trusted.problem.utility import Subrealization

Choose = Callable[[Subrealization, Sequence[int]], int]


class _ChoosingWorld(InstanceWorld):
    """Lets the caller break the ties of a scored policy, whose scores may depend on its earlier picks."""

    def __init__(self, instance: Instance, choose: Choose) -> None:
        super().__init__(instance)
        self._choose = choose

    def pick_least(self, psi: Subrealization, scores: Mapping[int, Value]) -> int:
        least = list(scores.values())[self.least(list(scores.values()))]
        tied = [item for item, score in scores.items() if sign(score - least) == 0]
        return self.trees["greedy"].setdefault(psi, self._choose(psi, tied))


def greedy_by(instance: Instance, claim: Claim, choose: Choose) -> Tree:
    """σ's tree, with `choose` picking among the legal items. A claim's own policy may raise Undefined or Undecided."""
    if not claim.any_alpha and instance.alpha != 1:
        instance = replace(instance, alpha=Fraction(1))
    if claim.policy is not None:
        runs = Evaluator(_ChoosingWorld(instance, choose), claim.policy.score).runs
        return runs.picks_by_node("greedy")
    is_free = "greedy-choice" in instance.dropped | claim.drop

    def pick(psi: Subrealization) -> int | None:
        if instance.is_cover(psi):
            return None
        return choose(psi, instance.unseen(psi) if is_free else greedy_choices(instance, psi, instance.alpha))

    return grow(instance, pick)


def pinned(instance: Instance, claim: Claim, random: Random) -> Instance:
    """With legal trees: the instance's own picks where they are still legal, and random ones elsewhere."""

    def keeping(tree: Tree | None) -> Choose:
        picks = tree or {}
        return lambda psi, legal: picks[psi] if picks.get(psi) in legal else random.choice(legal)

    def policy(tree: Tree | None, legal: Callable[[Subrealization], Sequence[int]] = instance.unseen) -> Tree:
        choose = keeping(tree)
        return grow(instance, lambda psi: None if instance.is_cover(psi) else choose(psi, legal(psi)))

    reference = policy(instance.pinned_reference, BestResponse(instance).choices)
    greedy = greedy_by(instance, claim, keeping(instance.pinned_greedy))
    parameters = sum(part.op == "policies" for part in claim.formula.walk())
    others = tuple(map(policy, instance.pinned_others or [None] * parameters))
    return replace(instance, pinned_greedy=greedy, pinned_reference=reference, pinned_others=others)


def greedy_trees(instance: Instance, claim: Claim) -> Iterator[Tree]:
    """Every legal σ, by counting through its ties like an odometer."""
    path: list[int] = []
    widths: list[int] = []

    def choose(psi: Subrealization, legal: Sequence[int]) -> int:
        widths.append(len(legal))
        path.extend([0] * (len(widths) - len(path)))
        return legal[path[len(widths) - 1]]

    while True:
        widths.clear()
        yield greedy_by(instance, claim, choose)
        while path and path[-1] + 1 == widths[len(path) - 1]:
            path.pop()
        if not path:
            return
        path[-1] += 1


def pinnings(instance: Instance, claim: Claim, limit: int) -> Iterator[Instance]:
    """The instance under up to `limit` choices of each tree. Only those that the claim reads are varied."""
    reads_reference = Reads.OPTIMAL in claim.reads
    references = list(islice(all_trees(instance, BestResponse(instance).choices), limit if reads_reference else 1))
    for greedy in islice(greedy_trees(instance, claim), limit):
        for reference in references:
            yield replace(instance, pinned_greedy=greedy, pinned_reference=reference)


def reads_greedy(claim: Claim) -> bool:
    return Reads.GREEDY in claim.reads


def relies_on_ties(instance: Instance, claim: Claim) -> bool:
    """Whether some pick of σ that the claim may read has a rival at the very same unit price, or score."""
    if not reads_greedy(claim) or "greedy-choice" in instance.dropped | claim.drop:
        return False
    if claim.policy is not None:
        return len(list(islice(greedy_trees(instance, claim), 2))) > 1
    for psi, item in contested_picks(instance, instance.pinned_greedy or {}, Fraction(1), counts_ties=True):
        prices = unit_prices(instance, psi)
        if sum(prices.get(e) == prices.get(item) for e in instance.unseen(psi)) > 1:
            return True
    return False
