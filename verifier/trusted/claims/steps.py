"""A claim's written proof, turned into claims: one for each link, and one for each gap that the links leave.

A chain is compared with what it is offered for. Its relations must give the right relation. Where an end or a
precondition is not literally the same, the difference becomes a further step, so that nothing is taken on trust.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from verifier.trusted.claims.chains import RELATION_SYMBOLS, Link, Step
from verifier.trusted.claims.claim import MAX_ID_LENGTH, Claim
from verifier.trusted.claims.expr import (
    TRUE,
    Expr,
    conjunction,
    conjuncts,
    constant,
    implies,
    rewrite,
    unbind,
    without_notation,
)
from verifier.trusted.claims.library import run_file
from verifier.trusted.errors import InputError

REPAIRED = "repaired"
_REVERSED = {"<=": ">=", ">=": "<=", "==": "=="}


def with_stopping_hybrids(expr: Expr) -> Expr:
    return rewrite(expr, lambda part: Expr("hybrid", part.args[0], True) if part.op == "hybrid" else part)


def up_to_goal(formula: Expr, largest: int | None) -> Expr:
    return formula if largest is None else implies(Expr("compare", "<=", Expr("Q"), constant(largest)), formula)


@dataclass(frozen=True)
class _Goal:
    given: list[Expr]
    relation: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class _Obligation:
    name: str  # the ID, less the claim's
    formula: Expr
    reason: str
    uses: tuple[str, ...] = ()


class Proof(Sequence[Claim]):
    """The steps of a claim. A file of steps is run only when they are first read, since few commands read them."""

    def __init__(self, claim: Claim, source: Path | Sequence[Step], stop_at_goal: bool = False) -> None:
        self._claim, self._source, self._stop_at_goal = claim, source, stop_at_goal
        if not isinstance(source, Path):
            self._built = self._build(source)

    def __len__(self) -> int:
        return len(self._built[0])

    def __getitem__(self, index: Any) -> Any:
        return self._built[0][index]

    def __reduce__(self) -> tuple[Any, ...]:
        # A Step holds a closure, which cannot travel to another process.
        if isinstance(self._source, Path):
            return Proof, (self._claim, self._source, self._stop_at_goal)
        return _built_proof, (self._built,)

    @property
    def is_complete(self) -> bool:
        """Whether the claim follows from its steps: each of its conclusions has a chain that ends in it."""
        return self._built[1]

    @cached_property
    def _built(self) -> tuple[tuple[Claim, ...], bool]:
        file = self._source
        assert isinstance(file, Path)
        steps = list(dict.fromkeys(value for value in run_file(file).values() if isinstance(value, Step)))
        try:
            return self._build(steps)
        except InputError as error:
            raise error.within(file) from None

    def _build(self, steps: Sequence[Step]) -> tuple[tuple[Claim, ...], bool]:
        if not steps:
            raise InputError("the proof holds no step; decorate a function with @step(...)")
        obligations: dict[str, _Obligation] = {}
        reached: set[int] = set()
        for step in steps:
            try:
                for each in self._obligations(step, reached):
                    if each.name in obligations:
                        raise InputError(f"two steps have the ID {self._id(each.name)!r}; name or rename one")
                    if len(self._id(each.name)) > MAX_ID_LENGTH:
                        raise InputError(f"the ID {self._id(each.name)!r} has over {MAX_ID_LENGTH} characters")
                    pointwise = Expr("always", each.formula) if each.formula.is_random else each.formula
                    obligations[each.name] = replace(each, formula=step.close(self._read(pointwise)))
            except InputError as error:
                raise InputError(error.cause, f"the step at line {step.line}") from None
        claims = tuple(
            replace(
                self._claim,
                id=self._id(each.name),
                written=up_to_goal(each.formula, self._claim.integer),
                title=each.reason,
                uses=tuple(self._id(used) if used in obligations else used for used in each.uses),
                on_instance=None,
            )
            for each in obligations.values()
        )
        return claims, len(reached) == len(list(_goals(self._claim.written, (), [])))

    def _id(self, name: str) -> str:
        return f"{self._claim.id}.{name}"

    def _read(self, expr: Expr) -> Expr:
        return with_stopping_hybrids(expr) if self._stop_at_goal else expr

    def _same(self, x: Expr, y: Expr) -> bool:
        return self._read(without_notation(x)) == self._read(without_notation(y))

    def _obligations(self, step: Step, reached: set[int]) -> Iterator[_Obligation]:
        for position, link in enumerate(step.links):
            yield from _of_link(step, _within(step, str(position + 1)), step.terms[position], link)
        if step.concludes:
            position, goal = self._best_fit(step, _goals(self._claim.written, step.variables, []), "the claim")
            reached.add(position)
            yield from self._gaps(step, goal)
            return
        statement = step.statement or Expr("compare", step.relation, step.terms[0], step.terms[-1])
        if step.links:
            goals = list(_goals(statement, (), conjuncts(step.given)))
            if len(goals) > 1:
                raise InputError("shows= takes one comparison; write a chain for each")
            yield from self._gaps(step, self._best_fit(step, goals, "shows=")[1])
        yield _Obligation(step.name, implies(step.given, statement), step.title or "the result", step.uses)

    def _best_fit(self, step: Step, goals: Iterable[_Goal | None], offered_for: str) -> tuple[int, _Goal]:
        """The conclusion that shares most ends with the chain, turned to read in the chain's direction."""
        comparisons = [(position, goal) for position, goal in enumerate(goals) if goal is not None]
        if not comparisons:
            raise InputError(f"a chain ends in =, ≤ or ≥, and {offered_for} has no such comparison over its parameters")
        fitting = [
            (position, turned)
            for position, goal in comparisons
            for turned in (goal, _Goal(goal.given, _REVERSED[goal.relation], goal.right, goal.left))
            if step.relation in ("==", turned.relation)
        ]
        if not fitting:
            raise InputError(f"the links give only {RELATION_SYMBOLS[step.relation]}, but {offered_for} needs =")

        def shared_ends(goal: _Goal) -> int:
            return self._same(goal.left, step.terms[0]) + self._same(goal.right, step.terms[-1])

        return max(fitting, key=lambda candidate: shared_ends(candidate[1]))

    def _gaps(self, step: Step, goal: _Goal) -> Iterator[_Obligation]:
        given = conjunction(goal.given)
        assumed = [part for part in conjuncts(step.given) if not any(self._same(part, known) for known in goal.given)]
        if assumed:
            reason = "not written: what the chain assumes follows from what its statement assumes"
            yield _Obligation(_within(step, "given"), implies(given, conjunction(assumed)), reason)
        for name, left, right, reason in (
            ("start", goal.left, step.terms[0], "not written: from the statement's side to the chain's first term"),
            ("end", step.terms[-1], goal.right, "not written: from the chain's last term to the statement's side"),
        ):
            if not self._same(left, right):
                gap = implies(given, Expr("compare", goal.relation, left, right))
                yield _Obligation(_within(step, name), gap, reason)


def _built_proof(built: tuple[tuple[Claim, ...], bool]) -> Proof:
    proof = Proof.__new__(Proof)
    proof._source, proof._built = (), built
    return proof


def _within(step: Step, name: str) -> str:
    return f"{step.name}.{name}" if step.name else name


def _of_link(step: Step, name: str, left: Expr, link: Link) -> Iterator[_Obligation]:
    if link.given != TRUE:
        yield _Obligation(f"{name}.given", implies(step.given, link.given), f"the side condition of: {link.reason}")
    for each, its_name in ((link, name), (link.repair, f"{name}.{REPAIRED}")):
        if each is not None:
            comparison = implies(each.given, Expr("compare", each.relation, left, each.right))
            yield _Obligation(its_name, implies(step.given, comparison), each.reason, each.uses)


def _goals(formula: Expr, variables: Sequence[tuple[Expr, Expr]], given: list[Expr]) -> Iterator[_Goal | None]:
    """Each conclusion of a formula in the chain's variables, or None for one that the chain cannot reach."""
    args = formula.args
    if formula.op == "all" and variables and args[1] == variables[0][1]:
        where, body = unbind(formula, variables[0][0])
        yield from _goals(body, variables[1:], given + conjuncts(where))
    elif formula.op == "all":
        yield from (None for _ in _goals(args[3], (), []))
    elif formula.op in ("and", "always"):
        for part in args:
            yield from _goals(part, variables, given)
    elif formula.op == "if" and args[2] == TRUE:
        yield from _goals(args[1], variables, given + conjuncts(args[0]))
    elif formula.op == "compare" and args[0] in _REVERSED and not variables:
        yield _Goal(given, *args)
    else:
        yield None
