"""What a policy's score may read. It decides a pick, so it can know only what is known before that pick."""

from __future__ import annotations

from collections.abc import Hashable

from verifier.trusted.claims.expr import BINDERS, GREEDY, SCORED_ITEM, SCORED_NODE, Expr, fresh, unbind
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.errors import InputError

_SCORED_NODE = Expr("var", SCORED_NODE)
_CIRCULAR = (
    "a score cannot read the policy's own pick at this node or a later one, since that pick depends on the score; "
    "for earlier picks, range over psi.ancestors"
)


def require_known_before_the_pick(score: Expr) -> None:
    """`score` is without notation."""
    if score.is_random or set(score.free) - {SCORED_NODE, SCORED_ITEM}:
        raise InputError("a score may depend only on the node and the item, not on states yet unseen")
    _check(score, frozenset())


def _check(expr: Expr, earlier: frozenset[Hashable]) -> None:
    """`earlier` holds the variables that stand for nodes above the scored one."""
    reads = WORDS[expr.op].reads
    if reads & {Reads.OPTIMAL, Reads.ALL_RUNS}:
        raise InputError("a score cannot read π* or another benchmark")
    if Reads.FOLLOWED in reads:
        raise InputError("a score cannot follow another policy")
    if expr.op in BINDERS:
        variable, members = fresh(), expr.args[1]
        _check(members, earlier)
        inside = earlier | {variable.args[0]} if members.op == "ancestors" else earlier
        for part in unbind(expr, variable):
            _check(part, inside)
    elif Reads.GREEDY in reads or (expr.op == "pick" and expr.args[0] == GREEDY):
        node = expr.args[-1] if expr.op in ("ancestors", "price", "score", "pick") else None
        is_earlier = node is not None and node.op == "var" and node.args[0] in earlier
        if not is_earlier and not (expr.op == "ancestors" and node == _SCORED_NODE):
            raise InputError(_CIRCULAR)
    else:
        for part in expr.args:
            if isinstance(part, Expr):
                _check(part, earlier)
