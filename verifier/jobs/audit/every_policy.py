"""A few covering policies that decide "for every policy" on one instance, which may have too many to try.

If a conclusion is monotone in one mean, and that reads only π's own run, it holds for all policies once it holds for
the two that make the mean least and largest. Those two come from dynamic programming.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from functools import cache, cmp_to_key, partial
from typing import Any, NamedTuple

from verifier.trusted.claims.expr import ONE, POLICIES, READS_REALIZATION, TRUE, ZERO, Expr, fresh
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.evaluator import Env, Evaluator
from verifier.trusted.meaning.reals import sign
from verifier.trusted.meaning.runs import ListedPolicy
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.policy_classes import Move, backward_induction
from verifier.trusted.problem.utility import EMPTY, Subrealization, domain

_MEANS = ("E", "possible", "always")
# Each is monotone in any one argument, but a divisor and a base only while they keep their sign.
_MONOTONE = ("add", "sub", "mul", "div", "pow", "ln", "exp", "sqrt", "lesser", "greater", "not")

_in_order: Callable[[Value], Any] = cmp_to_key(lambda x, y: sign(x - y))
_least, _largest = partial(min, key=_in_order), partial(max, key=_in_order)


class _Situation(NamedTuple):
    psi: Subrealization
    path: frozenset[tuple[Subrealization, int]]  # the picks that led there; empty if their order is not read


def list_policies(evaluator: Evaluator, formula: Expr, deadline: Deadline, every: bool) -> bool:
    """Set what "every policy" ranges over, in place of what an earlier formula needed. True if a few stand for all."""
    vars(evaluator.runs).pop("covering_policies", None)
    few = None if every else deciding_policies(evaluator, formula, deadline)
    if few:
        evaluator.runs.covering_policies = few
    return bool(few)


def deciding_policies(evaluator: Evaluator, formula: Expr, deadline: Deadline) -> list[ListedPolicy] | None:
    """None if the formula is not of that form."""
    binders = [part for part in formula.walk() if part.op == "all" and part.args[1] == POLICIES]
    if len(binders) != 1:
        return None
    try:
        trees = [pi.tree for pi in _Extremes(evaluator, binders[0].args[0], deadline).of_formula(formula, {})]
    except (Undecided, Undefined):
        return None
    return [ListedPolicy(tree) for position, tree in enumerate(trees) if tree not in trees[:position]] or None


def _any_path_to(psi: Subrealization) -> dict[Subrealization, int]:
    pairs = sorted(psi)
    return {frozenset(pairs[:depth]): item for depth, (item, _) in enumerate(pairs)}


class _Extremes:
    """Its methods raise Undecided where the two extreme policies might not be enough."""

    def __init__(self, evaluator: Evaluator, pi: Hashable, deadline: Deadline) -> None:
        self._evaluator, self._pi, self._deadline = evaluator, pi, deadline

    def of_formula(self, formula: Expr, env: Env) -> Iterator[ListedPolicy]:
        op, args = formula.op, formula.args
        if op == "all" and args[1] == POLICIES:
            yield from self.of_formula(Expr("if", args[2], args[3], TRUE), env)
        elif op == "all" and not self._reads(args[1]):
            for member in self._evaluator.value(args[1], env):
                yield from self.of_formula(Expr("if", args[2], args[3], TRUE), {**env, args[0]: member})
        elif op == "if" and not self._reads(args[0]):
            yield from self.of_formula(args[1] if self._evaluator.value(args[0], env) else args[2], env)
        elif op == "and":
            yield from (policy for side in args for policy in self.of_formula(side, env))
        elif op == "compare" and args[0] != "!=" and self._reads(formula):
            yield from self._of_term(Expr("sub", *args[1:]), env)
        elif op == "always" and self._reads(formula):
            if args[0].op != "compare" or args[0].args[0] == "!=":
                raise Undecided
            yield from self._extremes(self._on_the_run(Expr("sub", *args[0].args[1:])), env, is_mean=False)
        elif self._reads(formula):
            yield from self._of_term(formula, env)

    def _reads(self, expr: object) -> bool:
        return isinstance(expr, Expr) and self._pi in expr.free

    def _of_term(self, term: Expr, env: Env) -> list[ListedPolicy]:
        reading = [part for part in term.args if self._reads(part)]
        if term.op in ("possible", "always"):
            return self._extremes(Expr("if", self._on_the_run(term.args[0]), ONE, ZERO), env)
        if term.op not in _MONOTONE or len(reading) > 1 or (term.op == "pow" and self._reads(term.args[1])):
            return self._extremes(self._variable(term), env)
        both = self._of_term(reading[0], env)
        if term.op == "pow" or (term.op == "div" and self._reads(term.args[1])):
            signs = {sign(self._evaluator.value(reading[0], {**env, self._pi: policy})) for policy in both}
            if len(signs) > 1:
                raise Undecided
        return both

    def _variable(self, term: Expr) -> Expr:
        """A random variable whose mean is `term`."""
        if not self._reads(term):
            return term
        first, last = term.args[0], term.args[-1]
        if term.op == "E" and not self._reads(last):
            chance = Expr("E", Expr("if", last, ONE, ZERO), TRUE)
            mean = self._on_the_run(first)
            return mean if last == TRUE else Expr("if", last, Expr("div", mean, chance), ZERO)
        is_scaled = not self._reads(last) or (term.op == "mul" and not self._reads(first))
        if term.op in ("add", "sub") or (term.op in ("mul", "div") and is_scaled):
            return term.map(self._variable)
        if term.op == "sum" and not (self._reads(term.args[1]) or self._reads(term.args[2])):
            return Expr("sum", *term.args[:3], self._variable(last))
        raise Undecided

    def _on_the_run(self, variable: Expr) -> Expr:
        """Off the run, a policy given as one path has no picks. Reading one there is Undefined."""
        if any(part.op in (*_MEANS, "nodes", "leaves") and self._reads(part) for part in variable.walk()):
            raise Undecided
        return variable

    def _extremes(self, variable: Expr, outer: Env, is_mean: bool = True) -> list[ListedPolicy]:
        """The policies with its least and its largest mean, or else with its least and its largest value on any run."""
        runs, world, env = self._evaluator.runs, self._evaluator.world, dict(outer)
        variable = self._with_constants_in(env, variable)
        read = self._read_beyond_selections(variable)
        by_items: dict[frozenset[int], Value] = {}  # the variable's values, if it reads only which items are selected

        @cache
        def values_at(leaf: _Situation) -> list[Value]:
            items = frozenset(domain(leaf.psi))
            if items in by_items:
                parts = [(leaf.psi, by_items[items])]
            else:
                # An evaluator of its own, so that nothing is remembered of a policy that is never read again.
                evaluator = Evaluator(world, self._evaluator.score)
                pi = ListedPolicy(dict(leaf.path) if "order" in read else _any_path_to(leaf.psi))
                parts = list(evaluator.split(leaf.psi, partial(evaluator.value, variable, {**env, self._pi: pi})))
                if not read:
                    by_items[items] = parts[0][1]
            return [value * world.probability(part) if is_mean else value for part, value in parts]

        def after(situation: _Situation, item: int) -> list[_Situation]:
            path = situation.path | {(situation.psi, item)} if "order" in read else situation.path
            return [_Situation(child, path) for child in runs.children(situation.psi, item)]

        def extreme_policy(choose: Callable[[list[Value]], Value]) -> ListedPolicy:
            zero = self._evaluator.zero

            def combine(values: list[Value]) -> Value:
                return sum(values, zero) if is_mean or not values else choose(values)

            def moves(situation: _Situation) -> list[Move[_Situation]]:
                self._deadline.check()
                if world.is_cover(situation.psi):
                    return [(combine(values_at(situation)), [])]
                return [(zero, after(situation, item)) for item in runs.unseen(situation.psi)]

            value = backward_induction(moves, choose, combine, zero)
            tree, pending = {}, [_Situation(EMPTY, frozenset())]
            while pending:
                situation = pending.pop()
                if not world.is_cover(situation.psi):
                    items = runs.unseen(situation.psi)
                    worths = [combine([value(child) for child in after(situation, item)]) for item in items]
                    tree[situation.psi] = item = items[worths.index(choose(worths))]
                    pending += reversed(after(situation, item))
            return ListedPolicy(tree)

        return [extreme_policy(_least), extreme_policy(_largest)]

    def _read_beyond_selections(self, part: Expr) -> set[str]:
        """Beside which items π selects, a variable may read the "order" of its picks, and the "states" of Φ."""
        op, args = part.op, part.args
        if op == "any" and args[1].op == "picks" and args[1].args[0].op == "var" and args[2] == args[3] == TRUE:
            return self._read_beyond_selections(args[1].args[1])
        if op == "final" and args[0].op == "var":
            return {"states"}
        if op == "var":
            return {"order"} if self._reads(part) else set()
        own = {"states"} if op in READS_REALIZATION else set()
        return own.union(*(self._read_beyond_selections(each) for each in args if isinstance(each, Expr)))

    def _with_constants_in(self, env: Env, part: Expr) -> Expr:
        """What is slow to work out, and the same at every leaf, becomes a variable of `env`."""
        is_slow = part.op in (*_MEANS, "eta") or Reads.ALL_RUNS in WORDS[part.op].reads
        if not is_slow or part.is_random or not set(part.free) <= set(env):
            return part.map(lambda each: self._with_constants_in(env, each))
        name = fresh()
        env[name.args[0]] = self._evaluator.value(part, env)
        return name
