"""Stepping stones for an upper bound: the expression against a quantity that the condition may cap."""

from __future__ import annotations

from dataclasses import replace

from verifier.jobs.search.expressions import Expression
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import CONSTANTS, Expr
from verifier.trusted.claims.oneliner import read_claim, read_term
from verifier.trusted.claims.terms import Term


def stepping_stones(expression: Expression) -> list[Claim]:
    """For A/B given n <= 5, they are A <= B and A <= n * B. The prover does best with no condition and no quotient."""
    top, bottom = read_term(expression.term).expr, None
    while top.op == "div":
        top, divisor = top.args
        bottom = Term(divisor) if bottom is None else Term(divisor) * bottom
    named = read_claim(expression.condition).operations if expression.condition else ()
    caps = [Term(Expr(name)) for name in CONSTANTS if name in named]
    sides = caps if bottom is None else [bottom, *(cap * bottom for cap in caps)]
    return [
        replace(expression.probe, id=f"stepping-stone-{number}", written=(Term(top) <= side).expr, title="", text="")
        for number, side in enumerate(sides, 1)
    ]
