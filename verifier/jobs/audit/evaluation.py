"""The evaluator, made quick for one large instance. It changes no meaning; the tests compare it with the plain one."""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Iterable, Mapping
from fractions import Fraction
from functools import cache, partial
from math import prod
from typing import Any

from gmpy2 import mpq

from verifier.jobs.audit.findings import Comparison
from verifier.trusted.claims.expr import ITEMS, TRUE, Expr, conjunction, conjuncts, implies
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning.benchmarks import whole_number
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import MEANINGS, ON_VALUES, Env, Evaluator, MarkerValue
from verifier.trusted.meaning.reals import ExactReal
from verifier.trusted.meaning.runs import Unseen
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Subrealization, domain

_Code = Callable[[Env, Subrealization], Any]
_RELATIONS = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
_ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul}
# Past these a table is emptied, which bounds its memory at some hundreds of MB.
_MAX_REMEMBERED, _MAX_CLOSURES = 2_000_000, 20_000
_STEPS_BETWEEN_LOOKS = 16  # at the clock, which takes longer than most steps


def hoisted(formula: Expr) -> Expr:
    """The same formula, with preconditions that do not mention an item tested once and not for each item."""
    if formula.op not in ("all", "and", "if"):
        return formula
    if formula.op != "all":
        return formula.map(hoisted)
    name, members, where, body = *formula.args[:3], hoisted(formula.args[3])
    early: list[Expr] = []
    if members == ITEMS and where == TRUE and body.op == "if" and body.args[2] == TRUE:
        late = conjuncts(body.args[0])
        while late and name not in late[0].free:
            early.append(late.pop(0))
        body = implies(conjunction(late), body.args[1])
    return implies(conjunction(early), Expr("all", name, members, where, body, label=formula.label))


class TimeIsUp(Exception):
    """Not an `Undecided`, after which the evaluator would go on to the next instantiation."""


class QuickWorld(InstanceWorld):
    def __init__(self, instance: Instance, eta: Callable[[Instance], Fraction]) -> None:
        super().__init__(instance, None, None, mpq, eta)
        self.deadline, self._steps = NEVER, 0

    def heed_deadline(self) -> None:
        self._steps += 1
        if self._steps % _STEPS_BETWEEN_LOOKS == 0 and self.deadline.is_over:
            raise TimeIsUp(self.deadline.cause)

    def is_cover(self, psi: Subrealization) -> bool:
        self.heed_deadline()  # a class of policies is tried without the evaluator, but not without this
        return super().is_cover(psi)

    def subrealizations(self) -> Iterable[Subrealization]:
        if prod(count + 1 for count in self.instance.state_counts) > MAX_SUBREALIZATIONS:
            raise Undecided(f"it ranges over all subrealizations, and there are over {MAX_SUBREALIZATIONS:,}")
        return super().subrealizations()


class QuickEvaluator(Evaluator):
    """Turns each expression into a closure once, and remembers what a claim asks many times."""

    world: QuickWorld

    def __init__(
        self,
        world: QuickWorld,
        score: Expr | None = None,
        known: Mapping[Expr, Fraction] | None = None,
        fast_value: Callable[[Comparison, Deadline], Fraction | None] | None = None,
    ) -> None:
        """`known` holds values from elsewhere, such as the policies' costs. `fast_value` asks a word's fast copy."""
        super().__init__(world, score)
        self._known, self._fast_value = known or {}, fast_value
        self.late_answers = 0  # how often a fast copy ran out of time
        # By identity, which is quicker than by value. Holding the expression keeps its identity from being reused.
        self._code: dict[int, tuple[Expr, _Code]] = {}
        self._compiled = cache(self._compile)
        self._domain = cache(domain)
        self._answers: dict[Hashable, Any] = {}

    @property
    def deadline(self) -> Deadline:
        return self.world.deadline

    @deadline.setter
    def deadline(self, deadline: Deadline) -> None:
        self.world.deadline = deadline

    def value(self, expr: Expr, env: Env, phi: Subrealization = EMPTY) -> Any:
        self.world.heed_deadline()
        entry = self._code.get(id(expr))
        if entry is None:
            if len(self._code) > _MAX_CLOSURES:
                self._code.clear()
            entry = self._code[id(expr)] = expr, self._compiled(expr)
        return entry[1](env, phi)

    def compare(self, relation: str, left: Value, right: Value) -> bool:
        if isinstance(left, ExactReal) or isinstance(right, ExactReal):
            return super().compare(relation, left, right)
        return bool(_RELATIONS[relation](left, right))

    def benchmark(self, name: str, *budget: Value) -> Value:
        """A word that reads σ is read off its tree, since σ need not be the first of the greedy policies."""
        if self._fast_value is not None and Reads.GREEDY not in WORDS[name].reads:
            comparison = Comparison(name, tuple(whole_number(self.world, each) for each in budget))
            try:
                value = self._fast_value(comparison, self.deadline)
            except OutOfReach:
                self.late_answers += 1
                raise
            if value is not None:
                return self.world.constant(value)
        try:
            return super().benchmark(name, *budget)
        except Undecided as problem:
            raise Undecided(f"{name} is out of reach: {problem}") from None

    def _recalled(self, key: Hashable, compute: Callable[..., Any], *arguments: Any) -> Any:
        """The answer, or the item whose state it needs."""
        answer = self._answers.get(key)
        if answer is None:
            try:
                answer = compute(*arguments)
            except Unseen as unseen:
                answer = Unseen(unseen.item)
            self._keep(key, answer)
        if type(answer) is Unseen:
            raise Unseen(answer.item)
        return answer

    def _mass(self, variable: Expr, env: Env, phi: Subrealization) -> Value:
        """This recursion is as deep as the trees, so it stays clear of `sum`, which would use the C stack."""
        key = (phi, variable, *[env[name] for name in variable.free])
        mass = self._answers.get(key)
        if mass is None:
            try:
                mass, parts = self.value(variable, env, phi) * self.world.probability(phi), []
            except Unseen as unseen:
                mass, parts = self.zero, self.runs.children(phi, unseen.item)
            for part in parts:
                mass = mass + self._mass(variable, env, part)
            self._keep(key, mass)
        return mass

    def _keep(self, key: Hashable, answer: Any) -> None:
        if len(self._answers) > _MAX_REMEMBERED:
            self._answers.clear()
        self._answers[key] = answer

    def _agrees(self, psi: Subrealization, phi: Subrealization) -> bool:
        return bool(self._recalled((psi, phi), super()._agrees, psi, phi))

    def _leads(self, psi: Subrealization, marker: MarkerValue, phi: Subrealization) -> bool:
        if self.world.utility(psi) > marker.utility:
            return False
        return bool(self._recalled((psi, marker.utility, phi), super()._leads, psi, marker, phi))

    def _compile(self, expr: Expr) -> _Code:
        op, args = expr.op, expr.args
        if expr in self._known:
            return _fixed(self.world.constant(self._known[expr]))
        if op == "var":
            name = args[0]
            return lambda env, phi: env[name]
        if op in ("const", "truth", "greedy", "optimal"):
            return _fixed(MEANINGS[op](self, {}, EMPTY, *args))
        parts = [self._compiled(arg) if type(arg) is Expr else _fixed(arg) for arg in args]
        if op in _ARITHMETIC:
            combine, (left, right) = _ARITHMETIC[op], parts
            return lambda env, phi: combine(left(env, phi), right(env, phi))
        if op == "has":
            node, item = parts
            return lambda env, phi: item(env, phi) in self._domain(node(env, phi))
        if op in ON_VALUES:
            return _applied(partial(ON_VALUES[op], self), parts)
        if op in ("and", "or", "if"):
            return _short_circuit(op, parts)
        meaning = MEANINGS[op]

        def plain(env: Env, phi: Subrealization) -> Any:
            return meaning(self, env, phi, *args)

        is_slow = op in ("E", "possible") or (op == "sum" and args[1].op in ("markers", "items", "run"))
        if not is_slow:
            return plain
        names, is_random = expr.free, expr.is_random

        def remembered(env: Env, phi: Subrealization) -> Any:
            key = (plain, phi if is_random else None, *[env[name] for name in names])
            return self._recalled(key, plain, env, phi)

        return remembered


def _short_circuit(op: str, parts: list[_Code]) -> _Code:
    if op == "if":
        test, then, otherwise = parts
        return lambda env, phi: then(env, phi) if test(env, phi) else otherwise(env, phi)
    left, right = parts
    if op == "and":
        return lambda env, phi: left(env, phi) and right(env, phi)
    return lambda env, phi: left(env, phi) or right(env, phi)


def _fixed(value: Any) -> _Code:
    return lambda env, phi: value


def _applied(meaning: Callable[..., Any], parts: list[_Code]) -> _Code:
    if len(parts) == 1:
        (x,) = parts
        return lambda env, phi: meaning(phi, x(env, phi))
    if len(parts) == 2:
        x, y = parts
        return lambda env, phi: meaning(phi, x(env, phi), y(env, phi))
    return lambda env, phi: meaning(phi, *[part(env, phi) for part in parts])
