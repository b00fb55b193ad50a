"""On one sample, the policies that attain the best values. Each is found by backward induction, in floats."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

from verifier.engines.prove.samples.instances import SampleInstance, SampleTree, observed
from verifier.trusted.problem.utility import EMPTY, Subrealization

_Order = tuple[int, ...]


def _is_over(sample: SampleInstance, psi: Subrealization) -> bool:
    return sample.instance.is_cover(psi) or not sample.instance.unseen(psi)


def _tree(sample: SampleInstance, pick: Callable[[Subrealization], int]) -> SampleTree:
    picks, leaves, pending = {}, [], [EMPTY]
    for psi in pending:
        if _is_over(sample, psi):
            leaves.append(psi)
        else:
            picks[psi] = pick(psi)
            pending += sample.children(psi, picks[psi])
    return SampleTree(picks, leaves)


def in_order(sample: SampleInstance, first: Sequence[int]) -> SampleTree:
    order = list(dict.fromkeys([*first, *sample.items]))
    return _tree(sample, lambda psi: order[len(psi)])


def _best_order_on(sample: SampleInstance, realizations: Sequence[Subrealization]) -> SampleTree:
    @cache
    def best(seen: frozenset[int], waiting: tuple[Subrealization, ...]) -> tuple[float, _Order]:
        options = []
        for e in sample.items if waiting else ():
            if e not in seen:
                more = seen | {e}
                views = ((phi, frozenset(pair for pair in phi if pair[0] in more)) for phi in waiting)
                cost, order = best(more, tuple(phi for phi, psi in views if not _is_over(sample, psi)))
                options.append((cost + sample.costs[e] * sum(sample.weights[phi] for phi in waiting), (e, *order)))
        return min(options, default=(0.0, ()))

    return in_order(sample, best(frozenset(), tuple(realizations))[1])


def best_order(sample: SampleInstance) -> SampleTree:
    return _best_order_on(sample, sample.support)


def foresight(sample: SampleInstance, phi: Subrealization) -> SampleTree:
    return _best_order_on(sample, [phi] if phi in sample.weights else [])


def minimax(sample: SampleInstance) -> SampleTree:
    @cache
    def best(psi: Subrealization) -> tuple[float, int]:
        if _is_over(sample, psi):
            return 0.0, 0
        return min((dearest_with(psi, e), e) for e in sample.instance.unseen(psi))

    def dearest_with(psi: Subrealization, e: int) -> float:
        return sample.costs[e] + max(best(child)[0] for child in sample.children(psi, e))

    return _tree(sample, lambda psi: best(psi)[1])


def best_for(sample: SampleInstance, budget: float) -> SampleTree:
    @cache
    def best(psi: Subrealization) -> tuple[float, int]:
        if _is_over(sample, psi):
            return sample.f(psi), 0
        if len(psi) >= round(budget):
            return sample.f(psi), sample.instance.unseen(psi)[0]
        return max((value_with(psi, e), e) for e in sample.instance.unseen(psi))

    def value_with(psi: Subrealization, e: int) -> float:
        return sample.mean(lambda phi: best(observed(phi, psi, e))[0], psi.issubset)

    return _tree(sample, lambda psi: best(psi)[1])
