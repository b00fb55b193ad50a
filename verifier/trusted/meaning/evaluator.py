"""The meaning of each operation in a claim.

`phi` is the part of the realization Φ fixed so far. Reading any other item raises `Unseen`, and the enclosing
expectation splits on that item alone. So the work follows the policies' trees, never all kⁿ realizations.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, cmp_to_key
from typing import Any

from verifier.trusted.claims.claim import is_order
from verifier.trusted.claims.expr import CONSTANTS, ONE, SCORED_ITEM, SCORED_NODE, TRUE, Expr
from verifier.trusted.claims.words import WORDS
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.benchmarks import computed_value, whole_number
from verifier.trusted.meaning.orders import Orders
from verifier.trusted.meaning.runs import FollowedPolicy, PolicyId, Runs, Unseen
from verifier.trusted.meaning.sweeps import representative_values
from verifier.trusted.meaning.world import SIGNS, Value, World
from verifier.trusted.problem.utility import EMPTY, Subrealization, domain

Env = dict[Hashable, Any]
MAX_EXPONENT = 4096


@dataclass(frozen=True)
class MarkerValue:
    """All that a claim can read of a marker. Markers that agree on it are equal."""

    utility: Value
    epsilon: Value
    index: int = field(default=0, compare=False)


class Evaluator:
    def __init__(self, world: World, score: Expr | None = None) -> None:
        self.world, self.score = world, score
        self.runs = Runs(world, self._greedy_pick)
        self.zero, self.one = world.constant(Fraction(0)), world.constant(Fraction(1))
        self.orders = Orders(world, self._order_score)
        self._followed: dict[Expr, FollowedPolicy] = {}
        self._memo: dict[Hashable, Any] = {}

    def value(self, expr: Expr, env: Env, phi: Subrealization = EMPTY) -> Any:
        return MEANINGS[expr.op](self, env, phi, *expr.args)

    def _remember(self, tag: Hashable, expr: Expr, env: Env, compute: Callable[[], Any]) -> Any:
        key = (tag, expr, *[env[name] for name in expr.free])
        if key not in self._memo:
            self._memo[key] = compute()
        return self._memo[key]

    # Probability

    def split(
        self, phi: Subrealization, compute: Callable[[Subrealization], Any]
    ) -> Iterator[tuple[Subrealization, Any]]:
        """Partition the event `phi` into parts of positive probability on which `compute` has a value."""
        pending = [phi]
        while pending:
            part = pending.pop()
            try:
                result = compute(part)
            except Unseen as unseen:
                pending += reversed(self.runs.children(part, unseen.item))
            else:
                yield part, result

    def parts(self, event: Expr, env: Env) -> list[Subrealization]:
        """The event, as disjoint parts of positive probability."""
        outcomes = self.split(EMPTY, lambda part: self.value(event, env, part))
        found: list[Subrealization] = self._remember("parts", event, env, lambda: [at for at, ok in outcomes if ok])
        return found

    def _mass(self, variable: Expr, env: Env, phi: Subrealization) -> Value:
        """E[variable · 1(phi ⊆ Φ)]."""

        def compute() -> Value:
            try:
                return self.value(variable, env, phi) * self.world.probability(phi)
            except Unseen as unseen:
                parts = self.runs.children(phi, unseen.item)
            return sum((self._mass(variable, env, part) for part in parts), self.zero)

        return self._remember(phi, variable, env, compute)

    def expectation(self, env: Env, variable: Expr, given: Expr) -> Value:
        parts = self.parts(given, env)
        if not parts:
            raise Undefined("an expectation is conditioned on an event of probability 0")
        mass = sum((self._mass(variable, env, part) for part in parts), self.zero)
        if given == TRUE:
            return mass
        return self.world.divide(mass, sum(map(self.world.probability, parts), self.zero))

    def _average(self, env: Env, phi: Subrealization, item: Expr, variable: Expr) -> Value:
        """The mean over one item's states, with the other items held fixed. For independent items only."""
        e = self.value(item, env, phi)
        others = frozenset(pair for pair in phi if pair[0] != e)
        states = self.runs.children(EMPTY, e)
        values = [self.value(variable, env, others | state) for state in states]
        return sum((x * self.world.probability(state) for x, state in zip(values, states, strict=True)), self.zero)

    # Quantifiers

    def range_of(self, env: Env, phi: Subrealization, name: int, over: Expr, where: Expr, body: Expr) -> Iterable[Any]:
        """A binder's members. A Real parameter to which the instance gives no value takes enough to stand for all."""
        if over.op != "reals" or self.world.has_number(parameter := over.args[0].args[0]):
            listed: Iterable[Any] = self.value(over, env, phi)
            return listed
        statement = Expr("if", where, body, TRUE)
        values = representative_values(parameter, lambda t: self.value(statement, {**env, name: t}, phi))
        return [self.world.constant(t) if isinstance(t, Fraction) else t for t in values]

    def members(self, env: Env, phi: Subrealization, name: int, over: Expr, where: Expr, body: Expr) -> list[Any]:
        """The body's value at each member. None is skipped, so that being undefined does not depend on their order."""
        values = []
        for member in self.range_of(env, phi, name, over, where, body):
            inner = {**env, name: member}
            if where is TRUE or self.value(where, inner, phi):
                values.append(self.value(body, inner, phi))
        return values

    def _extreme(self, values: list[Value], largest: bool) -> Value:
        if not values:
            raise Undefined("a minimum or maximum is taken over an empty set")
        return values[self.world.least([self.zero - value for value in values] if largest else values)]

    # Markers

    def compare(self, relation: str, left: Value, right: Value) -> bool:
        return self.world.has_sign(right - left, SIGNS[relation])

    def marker_levels(self) -> list[Value]:
        levels = [self.world.utility(node) for node, item in self.runs.tree("greedy") if item is not None]
        return sorted(levels, key=cmp_to_key(lambda x, y: -1 if self.compare("<", x, y) else 0))

    @cached_property
    def markers(self) -> list[MarkerValue]:
        levels = [*self.marker_levels(), self.world.scalar("Q")]
        return [MarkerValue(levels[i - 1], levels[i] - levels[i - 1], i) for i in range(1, len(levels))]

    def _agrees(self, psi: Subrealization, phi: Subrealization) -> bool:
        return psi <= phi or all(self.runs.state(phi, item) == state for item, state in sorted(psi - phi))

    def _leads(self, psi: Subrealization, marker: MarkerValue, phi: Subrealization) -> bool:
        def within(node: Subrealization) -> bool:
            return self.compare("<=", self.world.utility(node), marker.utility)

        if not (within(psi) and self._agrees(psi, phi)) or self.runs.pick_if_inner("greedy", psi) is None:
            return False
        node = self._next(psi, phi)
        while not self.world.is_cover(node):
            if within(node):
                return False
            if self.world.is_monotone:
                break
            node = self._next(node, phi)
        return True

    def _next(self, psi: Subrealization, phi: Subrealization) -> Subrealization:
        return self._extend(psi, self.runs.required_pick("greedy", psi), phi)

    def _stretch(self, psi: Subrealization, phi: Subrealization) -> MarkerValue:
        """The road from a node of σ's run to the next, as if it were one marker's."""
        start = self.world.utility(psi)
        return MarkerValue(start, self.world.utility(self._next(psi, phi)) - start)

    # Policies

    def _unseen(self, psi: Subrealization, item: int) -> int:
        if any(seen == item for seen, _ in psi):
            raise Undefined("the gain of an item is read at a subrealization that has seen it")
        return item

    def _extend(self, psi: Subrealization, item: int, phi: Subrealization) -> Subrealization:
        return psi | {(self._unseen(psi, item), self.runs.state(phi, item))}

    def _hybrid(self, psi: Subrealization, stops_at_goal: bool) -> PolicyId:
        self.runs.required_pick("greedy", psi)
        return psi, stops_at_goal

    def _ancestors(self, psi: Subrealization) -> list[Subrealization]:
        above = self.runs.ancestors("greedy", psi)
        if above is None:
            raise Undefined("ancestors are read of a subrealization outside σ's tree")
        return above

    def _picks(self, policy: PolicyId, item: int, phi: Subrealization) -> Iterable[Subrealization]:
        node = self.runs.run(policy, phi, until=item).picked_at.get(item)
        return () if node is None else (node,)

    def _score_of(self, psi: Subrealization, item: int) -> Value:
        score, env = self.score, dict[Hashable, Any]({SCORED_NODE: psi, SCORED_ITEM: item})
        if score is None:
            raise Undefined("a score is read, but the claim names no policy")
        return self._remember("score", score, env, lambda: self.value(score, env))

    def _gain_mass(self, psi: Subrealization, item: int) -> Value:
        """E[F_ψ(e) · 1(ψ ⊆ Φ)]."""
        world, children = self.world, self.runs.children(psi, item)
        masses = ((world.utility(child) - world.utility(psi)) * world.probability(child) for child in children)
        return sum(masses, self.zero)

    def _offers(self, psi: Subrealization) -> dict[int, Value]:
        """The items among which the policy with `self.score` picks, with their scores."""
        if self.score is not None and is_order(self.score):
            return {self.orders.first_outside(self.score, domain(psi)): self.zero}
        unseen = self.runs.unseen(psi)
        useful = (item for item in unseen if self.compare(">", self._gain_mass(psi, item), self.zero))
        return {item: self._score_of(psi, item) for item in useful} or dict.fromkeys(unseen, self.zero)

    def _greedy_pick(self, psi: Subrealization) -> int:
        if self.score is None:
            return self.world.pick("greedy", psi)
        return self.world.pick_least(psi, self._offers(psi))

    def _price(self, psi: Subrealization) -> Value:
        return self.world.price(psi, self.runs.required_pick("greedy", psi))

    def _order_score(self, score: Expr, item: int) -> Value:
        env: Env = {SCORED_ITEM: item}
        return self._remember("score", score, env, lambda: self.value(score, env))

    def followed(self, policy: Expr) -> PolicyId:
        """Policies with the same score are one policy, with one way of breaking ties. That goes for σ too."""
        if policy.op == "follow" and policy.args[0] == self.score:
            return "greedy"
        if policy not in self._followed:
            if is_order(policy):
                self._followed[policy] = FollowedPolicy(lambda psi: self.orders.first_outside(policy, domain(psi)))
            else:
                runs = _Follower(self.world, policy.args[0]).runs
                self._followed[policy] = FollowedPolicy(lambda psi: runs.required_pick("greedy", psi))
        return self._followed[policy]

    def benchmark(self, name: str, *budget: Value) -> Value:
        key = (name, *budget)
        if key not in self._memo:
            self._memo[key] = computed_value(WORDS[name], self.runs, *budget)
        return self._memo[key]

    # Arithmetic

    def _power(self, base: Value, exponent: Value) -> Value:
        count = self.world.rational(exponent)
        if count is None or count.denominator != 1 or abs(count) > MAX_EXPONENT:
            raise Undecided(f"an exponent must be a fixed integer of at most {MAX_EXPONENT}")
        result = self.one
        for _ in range(abs(int(count))):
            result = result * base
        return result if count >= 0 else self.world.divide(self.one, result)

    def _ln(self, env: Env, phi: Subrealization, argument: Expr) -> Value:
        top, bottom = argument.args if argument.op == "div" else (argument, ONE)
        return self.world.ln(self.value(top, env, phi), self.value(bottom, env, phi))


class _Follower(Evaluator):
    """Reads the score of a followed policy, in which "σ's earlier picks" are that policy's own."""

    def _greedy_pick(self, psi: Subrealization) -> int:
        offers = list(self._offers(psi).items())
        return offers[self.world.break_tie(offers)][0]

    def _price(self, psi: Subrealization) -> Value:
        item = self.runs.required_pick("greedy", psi)
        gain = self._gain_mass(psi, item)
        if not self.compare(">", gain, self.zero):
            raise Undefined("the unit price that a followed policy pays is infinite")
        return self.world.divide(self.world.cost(item) * self.world.probability(psi), gain)


Meaning = Callable[..., Any]


def _of_values(meaning: Meaning) -> Meaning:
    """For an operation that needs only its arguments' values: meaning(evaluator, phi, *values)."""

    def apply(ev: Evaluator, env: Env, phi: Subrealization, *args: Any) -> Any:
        # The hottest loop there is. A comprehension, or a call for each variable, would slow it.
        values = []
        for arg in args:
            if type(arg) is Expr:
                arg = env[arg.args[0]] if arg.op == "var" else ev.value(arg, env, phi)
            values.append(arg)
        return meaning(ev, phi, *values)

    return apply


ON_VALUES: dict[str, Meaning] = {
    **{name: lambda ev, phi, name=name: ev.world.scalar(name) for name in CONSTANTS},
    **{
        name: lambda ev, phi, *budget, name=name: ev.benchmark(name, *budget)
        for name, word in WORDS.items()
        if word.computed is not None
    },
    "budget": lambda ev, phi, j: ev.world.constant(Fraction(whole_number(ev.world, j))),
    "div": lambda ev, phi, x, y: ev.world.divide(x, y),
    "pow": lambda ev, phi, x, y: ev._power(x, y),
    "lesser": lambda ev, phi, x, y: ev._extreme([x, y], largest=False),
    "greater": lambda ev, phi, x, y: ev._extreme([x, y], largest=True),
    "H": lambda ev, phi, x: ev.world.harmonic(x),
    "floor": lambda ev, phi, x: ev.world.floor(x),
    "exp": lambda ev, phi, x: ev.world.exp(x),
    "sqrt": lambda ev, phi, x: ev.world.sqrt(x),
    "compare": lambda ev, phi, relation, x, y: ev.compare(relation, x, y),
    "not": lambda ev, phi, x: not x,
    "integer": lambda ev, phi: ev.world.is_integer_valued(),
    "cost": lambda ev, phi, e: ev.world.cost(e),
    "number": lambda ev, phi, name, e: ev.world.number(name, e),
    "reals": lambda ev, phi, value: [value],
    "first_item": lambda ev, phi: 0,
    "same": lambda ev, phi, x, y: x == y,
    "root": lambda ev, phi: EMPTY,
    "f": lambda ev, phi, psi: ev.world.utility(psi),
    "cover": lambda ev, phi, psi: ev.world.is_cover(psi),
    "waiting": lambda ev, phi, psi: ev.world.waiting(psi),
    "has": lambda ev, phi, psi, e: any(item == e for item, _ in psi),
    "extends": lambda ev, phi, psi, other: psi >= other,
    "extend": lambda ev, phi, psi, e: ev._extend(psi, e, phi),
    "agrees": lambda ev, phi, psi: ev._agrees(psi, phi),
    "price": lambda ev, phi, psi: ev._price(psi),
    "score": lambda ev, phi, psi: ev._score_of(psi, ev.runs.required_pick("greedy", psi)),
    "level": lambda ev, phi, i: i.utility,
    "epsilon": lambda ev, phi, i: i.epsilon,
    "leads": lambda ev, phi, psi, i: ev._leads(psi, i, phi),
    "stretch": lambda ev, phi, psi: ev._stretch(psi, phi),
    "hybrid": lambda ev, phi, psi, stops_at_goal: ev._hybrid(psi, stops_at_goal),
    "pick": lambda ev, phi, policy, psi: ev.runs.required_pick(policy, psi),
    "final": lambda ev, phi, policy: ev.runs.run(policy, phi).frontier,
    "items": lambda ev, phi: ev.world.items(),
    "markers": lambda ev, phi: ev.markers,
    "budgets": lambda ev, phi: [ev.world.constant(Fraction(item + 1)) for item in ev.world.items()],
    "policies": lambda ev, phi: ev.runs.covering_policies,
    "subrealizations": lambda ev, phi: ev.world.subrealizations(),
    "nodes": lambda ev, phi, policy: [node for node, item in ev.runs.tree(policy) if item is not None],
    "leaves": lambda ev, phi, policy: [node for node, item in ev.runs.tree(policy) if item is None],
    "run": lambda ev, phi, policy: list(ev.runs.run(policy, phi).picked_at.values()),
    "picks": lambda ev, phi, policy, e: ev._picks(policy, e, phi),
    "ancestors": lambda ev, phi, psi: ev._ancestors(psi),
    "children": lambda ev, phi, psi, e: ev.runs.children(psi, ev._unseen(psi, e)),
}

MEANINGS: dict[str, Meaning] = {
    **{op: _of_values(meaning) for op, meaning in ON_VALUES.items()},
    "var": lambda ev, env, phi, name: env[name],
    "const": lambda ev, env, phi, value: ev.world.constant(value),
    "truth": lambda ev, env, phi, value: value,
    "greedy": lambda ev, env, phi: "greedy",
    "optimal": lambda ev, env, phi: "optimal",
    **{
        op: lambda ev, env, phi, *args, op=op: ev.followed(Expr(op, *args)) for op in ("follow", "order", "round_robin")
    },
    "add": lambda ev, env, phi, x, y: ev.value(x, env, phi) + ev.value(y, env, phi),
    "sub": lambda ev, env, phi, x, y: ev.value(x, env, phi) - ev.value(y, env, phi),
    "mul": lambda ev, env, phi, x, y: ev.value(x, env, phi) * ev.value(y, env, phi),
    "ln": Evaluator._ln,
    "and": lambda ev, env, phi, x, y: ev.value(x, env, phi) and ev.value(y, env, phi),
    "or": lambda ev, env, phi, x, y: ev.value(x, env, phi) or ev.value(y, env, phi),
    "if": lambda ev, env, phi, test, x, y: ev.value(x if ev.value(test, env, phi) else y, env, phi),
    "sum": lambda ev, env, phi, *binder: sum(ev.members(env, phi, *binder), ev.zero),
    "min": lambda ev, env, phi, *binder: ev._extreme(ev.members(env, phi, *binder), largest=False),
    "max": lambda ev, env, phi, *binder: ev._extreme(ev.members(env, phi, *binder), largest=True),
    "all": lambda ev, env, phi, *binder: all(ev.members(env, phi, *binder)),
    "any": lambda ev, env, phi, *binder: any(ev.members(env, phi, *binder)),
    "E": lambda ev, env, phi, variable, given: ev.expectation(env, variable, given),
    "possible": lambda ev, env, phi, event: bool(ev.parts(event, env)),
    "always": lambda ev, env, phi, event: not ev.parts(Expr("not", event), env),
    "average": Evaluator._average,
}
