"""Policies of one's own: by a score at each node, in a fixed order, or by turns among several orders."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction

from verifier.trusted.claims.claim import ScoredPolicy
from verifier.trusted.claims.expr import SCORED_ITEM, SCORED_NODE, Expr, without_notation
from verifier.trusted.claims.objects import Item, Node
from verifier.trusted.claims.scores import require_known_before_the_pick
from verifier.trusted.claims.terms import Number, Term, term_of
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.errors import InputError

_NODE, _ITEM = Node(Expr("var", SCORED_NODE)), Item(Expr("var", SCORED_ITEM))


def policy(name: str) -> Callable[[Callable[[Analysis, Node, Item], Term]], ScoredPolicy]:
    """Make a policy of a score(a, ψ, e). It picks an item of least score among those of positive expected gain."""
    _require_name(name, '@policy("my-policy")')

    def decorate(function: Callable[[Analysis, Node, Item], Term]) -> ScoredPolicy:
        return ScoredPolicy(str(name), _checked(function(Analysis(), _NODE, _ITEM)))

    return decorate


def order(name: str) -> Callable[[Callable[[Analysis, Item], Number]], ScoredPolicy]:
    """Make a fixed order of a score(a, e): least first, followed until f = Q. It pays for useless items too."""
    _require_name(name, '@order("my-order")')

    def decorate(function: Callable[[Analysis, Item], Number]) -> ScoredPolicy:
        return ScoredPolicy(str(name), Expr("order", _checked(function(Analysis(), _ITEM)), label=str(name)))

    return decorate


def round_robin(name: str, *orders: ScoredPolicy, weights: Iterable[int | Fraction] | None = None) -> ScoredPolicy:
    """An order made from orders, each of which has an account of what its own picks have cost.

    The next pick is the first unseen item of the order for which (account + that item's cost)/weight is least.
    """
    _require_name(name, 'round_robin("both", first, second)')
    if not orders or not all(isinstance(each, ScoredPolicy) and each.order for each in orders):
        raise InputError("after its name, a round robin takes functions decorated with @order, or other round robins")
    shares = [term_of(1)] * len(orders)
    if weights is not None:
        shares = [term_of(weight) for weight in weights] if isinstance(weights, Iterable) else []
    if len(shares) != len(orders) or not all(share.op == "const" and share.args[0] > 0 for share in shares):
        raise InputError(f"weights= takes a list of {len(orders)} positive numbers, one for each order")
    members = [part for each, share in zip(orders, shares, strict=True) for part in (each.score, share.args[0])]
    return ScoredPolicy(str(name), Expr("round_robin", *members, label=str(name)))


def _require_name(name: object, example: str) -> None:
    if callable(name) or isinstance(name, ScoredPolicy):
        raise InputError(f"a policy needs a name, as in {example}")


def _checked(written: Number) -> Expr:
    score = without_notation(term_of(written))
    require_known_before_the_pick(score)
    return score
