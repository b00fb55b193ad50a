"""Policies of one's own, said in words that have a translation. The translation adds three words for orders.

A followed policy becomes a variable over all covering policies, with what is known of it as a precondition. So the
statement holds for every way of breaking ties. Knowing less of a policy only proves more.
"""

from __future__ import annotations

from dataclasses import replace

from verifier.trusted.claims.claim import Claim, ScoredPolicy, is_order
from verifier.trusted.claims.expr import (
    GREEDY,
    ITEMS,
    POLICIES,
    SCORED_ITEM,
    SCORED_NODE,
    TRUE,
    ZERO,
    Expr,
    bind,
    conjunction,
    constant,
    fresh,
    implies,
    rewrite,
    substitute,
    without_notation,
)
from verifier.trusted.claims.objects import Item, Node
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.meaning.orders import members_of


class Untranslatable(Exception):
    """The claim uses a word that Vocabulary.v does not have."""


def with_followed_as_sigma(claim: Claim) -> Claim:
    """A claim that never reads σ says the same with a scored policy that it follows in σ's place."""
    scored = [policy for policy in _followed_in(claim.formula) if not is_order(policy)]
    if claim.policy is not None or not scored or _reads_sigma(claim.formula):
        return claim
    return replace(claim, policy=ScoredPolicy(scored[0].label, scored[0].args[0]))


def followed_beside_sigma(claim: Claim) -> list[Expr]:
    """Those that become variables, the outermost first. A round robin is larger than its orders, so it follows them."""
    own = claim.policy
    followed = _followed_in(claim.formula) | (_followed_in(own.order) if own and own.order else {})
    return sorted((policy for policy in followed if not (own and policy == own.followed)), key=_size)


def _size(expr: Expr) -> int:
    return len(list(expr.walk()))


def formula_with_policies(claim: Claim) -> Expr:
    """The claim's formula, with no policy of one's own and no score of a pick left in it."""
    own = claim.policy
    stand_ins = {policy: fresh() for policy in followed_beside_sigma(claim)} | ({own.followed: GREEDY} if own else {})
    formula = _replaced(claim.formula, stand_ins)
    if own and not own.order:
        formula = _with_scores_spelt_out(formula, own.score)
    for policy, stand_in in stand_ins.items():
        if not is_order(policy) and stand_in != GREEDY:
            if _reads_sigma(policy.args[0]):
                raise Untranslatable("follow")
            formula = Expr("and", scores_are_read(policy.args[0], stand_in), formula)
    outermost_first = sorted(stand_ins, key=_size)
    for policy in reversed(outermost_first):
        if is_order(policy):
            formula = implies(conjunction(_facts_of(policy, stand_ins)), formula)
        if stand_ins[policy] != GREEDY:
            formula = bind("all", stand_ins[policy], POLICIES, TRUE, formula, policy.label)
    return formula


def scores_are_read(score: Expr, policy: Expr = GREEDY) -> Expr:
    """A formula that is true if it has a value, and reads every score that the policy does."""
    psi, e = Node(fresh()), Item(fresh())
    value = _score_at(score, psi.expr, e.expr)
    is_read = Expr("compare", "<=", value, ZERO) if policy == GREEDY else Expr("compare", "==", value, value)
    return _at_each_offer(policy, psi, e, is_read)


def picks_by_score(score: Expr) -> Expr:
    """If some unseen item gains, σ picks one that gains and has the least score."""
    psi, e = Node(fresh()), Item(fresh())
    pick = Item(Expr("pick", GREEDY, psi.expr))
    scores = (_score_at(score, psi.expr, each.expr) for each in (pick, e))
    gains = without_notation((psi.expected_gain(pick) > 0).expr)
    return _at_each_offer(GREEDY, psi, e, Expr("and", gains, Expr("compare", "<=", *scores)))


def _at_each_offer(policy: Expr, psi: Node, e: Item, formula: Expr) -> Expr:
    is_offered = without_notation((~psi.has(e) & (psi.expected_gain(e) > 0)).expr)
    return bind("all", psi.expr, Expr("nodes", policy), TRUE, bind("all", e.expr, ITEMS, is_offered, formula))


def _score_at(score: Expr, psi: Expr, e: Expr) -> Expr:
    return substitute(score, {SCORED_NODE: psi, SCORED_ITEM: e})


def _with_scores_spelt_out(formula: Expr, score: Expr) -> Expr:
    def spelt_out(part: Expr) -> Expr:
        if part.op != "score":
            return part
        (psi,) = part.args
        return _score_at(score, psi, Expr("pick", GREEDY, psi))

    return rewrite(formula, spelt_out)


def _facts_of(order: Expr, stand_ins: dict[Expr, Expr]) -> list[Expr]:
    if order.op == "order":
        return [Expr("ordered_by", stand_ins[order], order)]
    total = constant(sum(weight for _, weight in members_of(order)))
    return [
        Expr("takes_turns_with", stand_ins[order], stand_ins[member], constant(weight), total)
        for member, weight in members_of(order)
    ]


def _is_followed(expr: Expr) -> bool:
    return Reads.FOLLOWED in WORDS[expr.op].reads


def _followed_in(expr: Expr) -> dict[Expr, None]:
    """The orders of a round robin too, in written order."""
    return dict.fromkeys(filter(_is_followed, expr.walk()))


def _reads_sigma(expr: Expr) -> bool:
    """What a followed policy's score reads of earlier picks is about that policy."""
    if _is_followed(expr):
        return False
    return Reads.GREEDY in WORDS[expr.op].reads or any(_reads_sigma(arg) for arg in expr.args if isinstance(arg, Expr))


def _replaced(expr: Expr, stand_ins: dict[Expr, Expr]) -> Expr:
    return stand_ins[expr] if _is_followed(expr) else expr.map(lambda part: _replaced(part, stand_ins))
