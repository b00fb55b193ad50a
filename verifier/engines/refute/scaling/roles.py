"""Which of a claim's policies takes the baits, and which follows the rival's order."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from verifier.engines.refute.scaling.evaluation import RIVAL, OutOfScope
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import GREEDY, SCORED_ITEM, SCORED_NODE, Expr, rewrite, without_notation
from verifier.trusted.claims.objects import Item, Node
from verifier.trusted.claims.words import WORDS, Reads

_NODE, _ITEM = Node(Expr("var", SCORED_NODE)), Item(Expr("var", SCORED_ITEM))
_UNIT_PRICE = without_notation(_NODE.unit_price(_ITEM).expr)


class Roles(NamedTuple):
    """A policy is given by its scores. A round robin has several, and picks what all of them put first."""

    formula: Expr  # in which σ is the policy that takes the baits
    baited: tuple[Expr, ...]  # none for greedy
    rival: tuple[Expr, ...]  # none if the rival is no policy of the claim's


def roles_of(claim: Claim) -> Iterator[Roles]:
    sigma = GREEDY if claim.policy is None else claim.policy.followed
    followed = [policy for policy in dict.fromkeys(_followed_in(claim.formula)) if policy != sigma]
    policies = [sigma, *followed] if Reads.GREEDY in claim.reads or not followed else followed
    if len(policies) > 2:
        raise OutOfScope("a third policy")
    # Words such as `price` and the markers read σ without naming it, so σ cannot give up the baits then.
    is_always_named = all(part == GREEDY or Reads.GREEDY not in WORDS[part.op].reads for part in claim.formula.walk())
    for baited in policies if is_always_named else policies[:1]:
        others = [policy for policy in policies if policy != baited]
        names = {baited: GREEDY} | dict.fromkeys(others, RIVAL)
        formula = _renamed(claim.formula, names | {GREEDY: names.get(sigma, GREEDY)})
        yield Roles(formula, () if baited == GREEDY else _scores(baited), _scores(others[0]) if others else ())


def _followed_in(expr: Expr) -> list[Expr]:
    if Reads.FOLLOWED in WORDS[expr.op].reads:
        return [expr]
    return [policy for part in expr.args if isinstance(part, Expr) for policy in _followed_in(part)]


def _renamed(expr: Expr, names: dict[Expr, Expr]) -> Expr:
    def renamed(part: Expr) -> Expr:
        return names[part] if part in names else part.map(renamed)

    # A score may hold binders, so those above it are numbered anew.
    return rewrite(renamed(expr), lambda part: part)


def _scores(policy: Expr) -> tuple[Expr, ...]:
    if policy == GREEDY:
        return (_UNIT_PRICE,)
    if policy.op == "round_robin":
        return tuple(score for member in policy.args[::2] for score in _scores(member))
    return (policy.args[0],)
