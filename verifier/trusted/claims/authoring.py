"""The decorators that turn Python functions into claims and policies."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from verifier.trusted.claims.chains import Chain, Step, names
from verifier.trusted.claims.claim import MAX_ID_LENGTH, Claim, ScoredPolicy
from verifier.trusted.claims.expr import (
    FIRST_ITEM,
    POLICIES,
    TRUE,
    Expr,
    bind,
    fresh,
    without_notation,
)
from verifier.trusted.claims.narrowings import narrowings
from verifier.trusted.claims.objects import Policy, Range, Real
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.claims.steps import Proof, up_to_goal, with_stopping_hybrids
from verifier.trusted.claims.terms import Formula, formula_of
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.problem.instance import DROPPABLE

# IDs become file names.
_ID = re.compile(rf"[A-Za-z0-9][A-Za-z0-9._-]{{0,{MAX_ID_LENGTH - 1}}}")
_RANGES: dict[str, Range[Any]] = {
    "Item": Analysis.items,
    "Node": Analysis.greedy.nodes,
    "Marker": Analysis.markers,
    "Policy": Range(Policy, POLICIES),
}


def claim(
    id: str,
    *,
    uses: Iterable[str] = (),
    only: Iterable[str] = (),
    drop: Iterable[str] = (),
    any_alpha: bool = True,
    policy: ScoredPolicy | None = None,
    on_instance: Callable[..., Formula] | None = None,
    proof: str | Iterable[Step] | None = None,
    stop_at_goal: bool = False,
    ranking: bool = False,
    integer: int | None = None,
) -> Callable[[Callable[..., Formula]], Claim]:
    """Make a claim of a function of `a: Analysis`. Further parameters (Item, Node, Marker, Policy, Real) mean "all".

    `proof` lists functions decorated with @step, or names a file of them, relative to the claim's own file.
    With `stop_at_goal`, every hybrid in the claim and in its proof stops once f = Q.
    With `ranking`, the claim is about any number of weighted targets.
    With `integer`, it is about integer-valued utilities with Q at most that.
    """
    if not isinstance(id, str) or not _ID.fullmatch(id):
        raise InputError('a claim needs an ID of letters, digits, ".", "_" and "-", as in @claim("my-lemma")')
    if policy is not None and not isinstance(policy, ScoredPolicy):
        raise InputError("policy= takes a function decorated with @policy or @order, or a round robin")
    if integer is not None and not (type(integer) is int and integer >= 1):
        raise InputError(f"integer= takes the largest Q, a whole number from 1 on, not {integer!r}")
    narrowed = narrowings(only) | ({"integer-valued"} if integer else set())

    def decorate(function: Callable[..., Formula]) -> Claim:
        written = up_to_goal(statement_of(function), integer)
        stated = Claim(
            id=id,
            written=with_stopping_hybrids(written) if stop_at_goal else written,
            title=_summary(function),
            uses=names(uses),
            any_alpha=any_alpha,
            only=narrowed,
            drop=_among(drop, DROPPABLE, "drop"),
            policy=policy,
            on_instance=without_notation(statement_of(on_instance)) if on_instance else None,
            ranking=bool(ranking),
            integer=integer,
        )
        require_meaning(stated)
        return stated if proof is None else replace(stated, steps=Proof(stated, _source(proof, function), stop_at_goal))

    return decorate


def require_meaning(stated: Claim) -> None:
    """So that what has no meaning is refused at its own line."""
    formula_for(stated, stated.ranking)
    if stated.policy and stated.policy.order and _reads_a_score_of_sigma(stated.formula):
        raise InputError(f"{stated.policy.name} is a fixed order, so it has no score at a node")


def _reads_a_score_of_sigma(expr: Expr) -> bool:
    """The scores that a followed policy reads are its own."""
    if Reads.FOLLOWED in WORDS[expr.op].reads:
        return False
    return expr.op == "score" or any(_reads_a_score_of_sigma(arg) for arg in expr.args if isinstance(arg, Expr))


def with_policy(stated: Claim, policy: ScoredPolicy) -> Claim:
    """The claim with another policy in σ's place. Its proof and what it cites were about the old one."""
    changed = replace(stated, policy=policy, uses=(), steps=())
    require_meaning(changed)
    return changed


def step(
    name: str = "", *, concludes: bool = False, uses: Iterable[str] = ()
) -> Callable[[Callable[..., Chain | Formula]], Step]:
    """Make part of a proof of a function that returns a Chain or a statement. Its parameters are as a claim's.

    A chain with no name, or with `concludes`, is offered for the claim itself.
    """
    if not isinstance(name, str) or (name and not _ID.fullmatch(name)):
        raise InputError('write @step() or @step("A"), with a name of letters, digits, ".", "_" and "-"')

    def decorate(function: Callable[..., Chain | Formula]) -> Step:
        content, variables, close = quantified(function)
        line = inspect.unwrap(function).__code__.co_firstlineno
        empty = Step(name, _summary(function), variables, close, line, names(uses), concludes or not name)
        if empty.concludes and empty.uses:
            raise InputError("this chain is offered for the claim; put uses= on its links")
        return empty.holding(content)

    return decorate


def quantified(function: Callable[..., Any]) -> tuple[Any, tuple[tuple[Expr, Expr], ...], Callable[[Expr], Expr]]:
    """Call `function` on variables. Returns its result, each variable and range, and what quantifies over them."""
    parameters = list(inspect.signature(function).parameters.values())[1:]
    ranges = [_range_of(parameter) for parameter in parameters]
    variables = [members.kind(fresh()) for members in ranges]

    def close(formula: Expr) -> Expr:
        for parameter, members, variable in reversed(list(zip(parameters, ranges, variables, strict=True))):
            formula = bind("all", variable.expr, members.expr, TRUE, formula, parameter.name)
        if formula.is_random:
            raise InputError("the statement depends on the realization; put that part in a.E, a.P or a.always")
        if formula.free:
            raise InputError("a variable is used outside the function or lambda that it belongs to")
        return formula

    bound = tuple((variable.expr, members.expr) for variable, members in zip(variables, ranges, strict=True))
    return function(Analysis(), *variables), bound, close


def statement_of(function: Callable[..., Formula]) -> Expr:
    result, _, close = quantified(function)
    if not isinstance(result, Formula):
        raise InputError(f"a claim must return a statement such as x <= y, not {type(result).__name__}")
    return close(formula_of(result))


def _range_of(parameter: inspect.Parameter) -> Range[Any]:
    kind = str(getattr(parameter.annotation, "__name__", parameter.annotation)).rpartition(".")[2]
    if kind == "Real":
        return Range(Real, Expr("reals", Expr("number", parameter.name, FIRST_ITEM)))
    if kind not in _RANGES:
        raise InputError(f"annotate the parameter {parameter.name!r} as Item, Node, Marker, Policy or Real")
    return _RANGES[kind]


def _summary(function: Callable[..., Any]) -> str:
    return " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split())


def _source(proof: object, function: Callable[..., Any]) -> Path | list[Step]:
    if isinstance(proof, str):
        # A notebook's cell has no file of its own, and its paths start from the working folder.
        own_file = getattr(inspect.unwrap(function), "__globals__", {}).get("__file__")
        file = (Path(own_file).resolve().parent if own_file else Path.cwd()) / proof
        if not file.is_file():
            raise InputError(f"proof= names {file}, which is not a file")
        return file
    steps: list[Any] = list(proof) if isinstance(proof, Iterable) else [proof]
    if not all(isinstance(each, Step) for each in steps):
        raise InputError("proof= takes a list of functions decorated with @step, or the name of a file of them")
    return steps


def _among(given: Iterable[str], known: Collection[str], argument: str) -> frozenset[str]:
    chosen = names(given)
    for name in chosen:
        if name not in known:
            raise InputError(f"unknown name {name!r} in {argument}=; {suggestion(name, known)}")
    return frozenset(chosen)
