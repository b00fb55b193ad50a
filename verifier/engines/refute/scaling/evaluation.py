"""A claim's syntax tree, evaluated on `TwoOrders` with NumPy.

Each binder adds an axis in front, so a sum over σ's nodes is one operation on an array. A node is the number of picks
that σ has made. A statement's value is a *margin*: positive if it is true, and the further from 0 the more clearly
true or false it is. NaN is undefined. The rival stands in for every best policy, and for every `Policy` parameter.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping
from functools import lru_cache
from math import prod
from typing import Any

import numpy as np

from verifier.engines.refute.annealing.expansions import EXPANSIONS, FAST_COPIES, shortcut
from verifier.engines.refute.scaling.two_orders import DesignShape, Floats, Indices, TwoOrders, Walk, WeightKind
from verifier.trusted.claims.expr import BINDERS, CONSTANTS, OPTIMAL, TRUE, Expr
from verifier.trusted.claims.vocabulary import with_formulas
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.errors import Undecided

Env = Mapping[Hashable, Any]

# The margin of a statement that no tuning can change. It is beyond the logarithm of any ratio of floats.
CERTAIN = 2000.0
# Sides that differ by less than this share are equal.
_TOLERANCE = 1e-11
# An array of so many floats takes 160 MB.
_MOST_ENTRIES = 20_000_000
# What the rival bounds, under the names that `expansions` gives it.
BEST_VALUES = ("optimal_cost", "best_order", "best_with_foresight", "best_policy")
_SHARED_EXPANSIONS = ("sqrt", "f", "level", "epsilon", "price")
_GREEDY, _RIVAL = "greedy", "rival"
_COST_OF_OPTIMAL = Expr("spent", OPTIMAL)
# In a formula, the policy that follows the rival's order.
RIVAL = Expr("var", _RIVAL)
_LAST_STEP = "last step"  # the variable of an expectation: the step at which one order finds a cover


class OutOfScope(Undecided):
    """The claim reads something that two orders do not tell."""

    def __str__(self) -> str:
        return f"it does not take {self.args[0]}"


@lru_cache(maxsize=64)
def lowered(expr: Expr) -> Expr:
    """In the operations that `Evaluation` knows, as far as it can be."""

    def lower(part: Expr) -> Expr:
        part = shortcut(part, is_ranking=False)
        if part.op in FAST_COPIES:
            return lower(FAST_COPIES[part.op](*part.args))
        if part.op in _SHARED_EXPANSIONS:
            return lower(EXPANSIONS[part.op](*part.args))
        return part.map(lower)

    expanded = with_formulas(expr, keeping=FAST_COPIES)
    for part in expanded.walk():
        if WORDS[part.op].computed is not None and part.op not in FAST_COPIES:
            raise OutOfScope(f"`{part.op}`")
        if Reads.FOLLOWED in WORDS[part.op].reads:
            raise OutOfScope("a score that follows a policy")
    return lower(expanded)


def reads_only_constants_and_costs(expr: Expr) -> bool:
    """Of a lowered tree. `Draws` can tell of no more."""
    known = {*_ON_VALUES, *CONSTANTS, "integer", "greedy_cost", "optimal_cost"}
    return all(part.op in known for part in expr.walk())


def excess(left: Floats, right: Floats) -> Floats:
    """Positive if the right side is larger. A ratio's logarithm keeps its slope however far apart the sides are."""
    share = np.where(left == right, 0.0, 2 * np.subtract(right, left) / (np.abs(left) + np.abs(right)))
    return np.where((left > 0) & (right > 0), np.log(np.divide(right, left)), share)


def _margin(relation: str, left: Floats, right: Floats) -> Floats:
    rise = excess(left, right)
    if relation in ("==", "!="):
        return _TOLERANCE - np.abs(rise) if relation == "==" else np.abs(rise) - _TOLERANCE
    if relation in (">", ">="):
        rise = -rise
    return rise + _TOLERANCE if relation in ("<=", ">=") else rise - _TOLERANCE


def _certainly(is_true: Any) -> Floats:
    return np.where(is_true, CERTAIN, -CERTAIN)


def _harmonic(x: Floats) -> Floats:
    """Smooth between the whole numbers, so that it can be tuned."""
    from scipy.special import digamma

    return np.asarray(digamma(x + 1) + np.euler_gamma)


def _whole(x: Floats) -> Floats:
    return np.where((x >= 0) & (np.abs(x - np.rint(x)) < _TOLERANCE), np.rint(x), np.nan)


_ON_VALUES: dict[str, Callable[..., Any]] = {
    "const": lambda number: np.float64(number),
    "truth": _certainly,
    "greedy": lambda: _GREEDY,
    "root": lambda: np.intp(0),
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": lambda x, y: np.where(y == 0, np.nan, np.divide(x, y)),
    "pow": np.power,
    "lesser": np.minimum,
    "greater": np.maximum,
    "ln": np.log,
    "exp": np.exp,
    "floor": np.floor,
    "H": _harmonic,
    "budget": _whole,
    "compare": _margin,
    "not": np.negative,
    # The second statement may be undefined where the first decides.
    "and": lambda x, y: np.where(x > 0, np.minimum(x, y), np.fmin(x, y)),
    "or": lambda x, y: np.where(x > 0, np.fmax(x, y), np.maximum(x, y)),
    "if": lambda test, x, y: np.where(np.isnan(test), np.nan, np.where(test > 0, x, y)),
    "same": lambda x, y: _certainly(x == y),
    "has": lambda node, item: _certainly(item < node),
    "extends": lambda node, other: _certainly(node >= other),
}
# How a binder combines its members, and what a member that it filters out counts as.
_FOLDS = {
    "sum": (np.add, 0.0),
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "all": (np.minimum, CERTAIN),
    "any": (np.maximum, -CERTAIN),
}


class Evaluation:
    def __init__(self, instances: TwoOrders, is_whole: bool, flattered: Collection[str] = ()) -> None:
        """The best values in `flattered` are read at the replay's other bound, which no policy need attain."""
        self._instances, self._is_whole, self._flattered = instances, is_whole, flattered
        self._each = np.arange(instances.count)
        self._is_random = instances.shape.setting.is_random

    def value(self, expr: Expr, env: Env, depth: int = 0) -> Any:
        """Of a lowered tree, under so many binders."""
        op, args = expr.op, expr.args
        if op == "var":
            return _RIVAL if expr == RIVAL else env[args[0]]
        if expr == _COST_OF_OPTIMAL and not self._is_random:
            return self._best("optimal_cost")
        if op in BINDERS:
            return self._fold(expr, env, depth)
        if op in ("E", "always", "possible"):
            return self._over_runs(expr, env, depth)
        given = [self.value(arg, env, depth) if isinstance(arg, Expr) else arg for arg in args]
        if op in _ON_VALUES:
            return _ON_VALUES[op](*given)
        if op in BEST_VALUES:
            return self._best(op, *given)
        return self._read(op, given, env)

    def _at(self, rows: Floats, position: Any) -> Floats:
        """NaN beyond the last row."""
        position = np.asarray(position, np.intp)
        return np.where(position < len(rows), rows[np.minimum(position, len(rows) - 1), self._each], np.nan)

    def _walk(self, policy: str) -> Walk:
        return self._instances.greedy if policy == _GREEDY else self._instances.rival

    def _read(self, op: str, given: list[Any], env: Env) -> Any:
        instances, shape = self._instances, self._instances.shape
        steps = len(shape.greedy_order)
        word: tuple[Any, ...] = (op, *given)
        match word:
            case ("Q",):
                return instances.goal
            case ("eta",):
                return instances.smallest_gap
            case ("R",):
                return instances.largest_gain
            case ("alpha",):
                return instances.alpha
            case ("n",):
                return np.float64(shape.items)
            case ("k",):
                return np.float64(_states(shape))
            case ("integer",):
                return _certainly(self._is_whole or shape.setting is not WeightKind.SET_COVER)
            case ("greedy_cost",):
                return instances.greedy.expected_cost
            case "cost", item:
                return self._at(instances.costs, item)
            case "gain", node, item:
                return instances.expected_gain(node, item)
            case "pick", "greedy", node:
                return node
            case "final", "greedy" if not self._is_random:
                return np.intp(steps)
            case "extend", node, item if not self._is_random:
                if np.any((node != item) & (node < steps)):
                    raise OutOfScope("a subrealization outside σ's tree")
                return node + 1
            case "stretch", node if not self._is_random:
                return node
            case "leads", node, marker if not self._is_random:
                return _certainly(node == marker)
            case "cover", node:
                return _certainly(node == steps)
            case "chance", node:
                return self._at(instances.greedy.chances, np.minimum(node, steps - 1))
            case "gap" | "marker_gap", node if shape.setting is WeightKind.SET_COVER:
                return self._at(instances.greedy.unmet, node)
            case "waiting", node if shape.setting is WeightKind.RANKING:
                return self._at(instances.greedy.unmet, node)
            case "gap" | "marker_gap" | "waiting", node:
                return np.where(node < steps, 1.0, 0.0)
            case "spent", policy:
                return self._spent(policy, env)
            case "agrees", node:
                return _certainly(self._last_step(_GREEDY, env) >= np.minimum(node, steps - 1))
            case ("optimal",):
                raise OutOfScope("π* beyond its cost")
        raise OutOfScope(f"`{op}`")

    def _best(self, op: str, picks: Any = None) -> Floats:
        instances = self._instances
        if op in self._flattered:
            return self._at_best(op, picks)
        by_rival = self._attained(instances.rival, op, picks)
        if instances.shape.setting is not WeightKind.INDEPENDENT:
            return by_rival
        # Greedy is optimal there. Elsewhere, its own value would only flatten the objective where the rival is poor.
        return np.minimum(by_rival, self._attained(instances.greedy, op, picks))

    def _at_best(self, op: str, picks: Any) -> Floats:
        """No run costs less than one pick. With independent items, no unit of Q is cheaper than at the start."""
        instances, shape = self._instances, self._instances.shape
        least = instances.costs.min(axis=0)
        if shape.setting is WeightKind.RANKING:
            least = least * instances.greedy.unmet[0]
        elif shape.setting in (WeightKind.SET_COVER, WeightKind.INDEPENDENT) and op != "best_with_foresight":
            gains = instances.expected_gain(np.zeros((1, 1), np.intp), np.arange(shape.items)[:, None])
            least = np.maximum(least, instances.goal * (instances.costs / gains).min(axis=0))
        return np.asarray(np.where(picks < 0, least, 0.0) if op == "best_policy" else least)

    def _attained(self, walk: Walk, op: str, picks: Any) -> Floats:
        if op == "best_with_foresight" and self._is_random:
            return walk.cost_of_last_pick
        if op != "best_policy":
            return walk.expected_cost
        # As on the float machine: the least gap after so many picks, or for −1 the least cost of a dearest run.
        steps = np.clip(np.nan_to_num(picks), 0, len(walk.charges))
        gap = np.where(np.isnan(picks), np.nan, self._at(walk.unmet, steps))
        return np.where(picks < 0, walk.charges.sum(axis=0), gap)

    # Binders

    def _members(self, domain: Expr, env: Env, depth: int) -> tuple[Any, Any]:
        """The members along a new axis, and which of them count."""
        shape = self._instances.shape
        steps = len(shape.greedy_order)
        nodes = _along_new_axis(steps, depth)
        word: tuple[Any, ...] = (domain.op, *(self.value(arg, env, depth) for arg in domain.args))
        match word:
            case ("items",):
                return _along_new_axis(shape.items, depth), True
            case ("budgets",):
                return _along_new_axis(shape.items, depth) + 1.0, True
            case ("markers",) | ("nodes", "greedy"):
                return nodes, True
            case "leaves", "greedy" if not self._is_random:
                return _along_new_axis(1, depth) + steps, True
            case "ancestors", node:
                return nodes, nodes < node
            case "run", "greedy":
                return nodes, nodes <= self._last_step(_GREEDY, env)
            case "picks", "greedy", item:
                return nodes, (nodes == item) & (nodes <= self._last_step(_GREEDY, env))
            case ("realizations",) if not self._is_random:
                return _along_new_axis(1, depth) + steps, True
        raise OutOfScope(f"`{domain.op}`")

    def _fold(self, binder: Expr, env: Env, depth: int) -> Any:
        name, domain, where, body = binder.args
        if domain.op == "policies" and where == TRUE:
            return self.value(body, {**env, name: _RIVAL}, depth)
        if domain.op == "reals" and where == TRUE:
            return self.value(body, {**env, name: self._instances.reals[domain.args[0].args[0]]}, depth)
        members, counts = self._members(domain, env, depth)
        if prod(np.size(env[outer]) for outer in binder.free) * members.size * self._instances.count > _MOST_ENTRIES:
            raise MemoryError
        inner = {**env, name: members}
        if where != TRUE:
            counts = counts & (self.value(where, inner, depth + 1) > 0)
        combine, neutral = _FOLDS[binder.op]
        values = np.where(counts, self.value(body, inner, depth + 1), neutral)
        total = combine.reduce(np.broadcast_arrays(values, members)[0], axis=0)
        return np.where(np.isinf(total), np.nan, total)

    # Chance

    def _over_runs(self, expr: Expr, env: Env, depth: int) -> Any:
        """An expectation, or whether an event can or must happen. With random items, it may read only one order."""
        variable, given = expr.args if expr.op == "E" else (expr.args[0], TRUE)
        if not self._is_random:
            return np.where(self.value(given, env, depth) > 0, self.value(variable, env, depth), np.nan)
        reads_rival = any(name == _RIVAL or env.get(name) is _RIVAL for name in expr.free)
        policy = _RIVAL if reads_rival else _GREEDY
        unmet = self._walk(policy).unmet
        step = _along_new_axis(len(unmet) - 1, depth)
        inner = {**env, _LAST_STEP: (policy, step)}
        values = np.broadcast_arrays(self.value(variable, inner, depth + 1), step)[0]
        if expr.op != "E":
            return values.min(axis=0) if expr.op == "always" else values.max(axis=0)
        counts = self.value(given, inner, depth + 1) > 0
        chances = np.where(counts, self._at(unmet[:-1] - unmet[1:], step), 0.0)
        return np.where(counts, chances * values, 0.0).sum(axis=0) / chances.sum(axis=0)

    def _last_step(self, policy: str, env: Env) -> Any:
        if not self._is_random:
            return np.intp(len(self._walk(policy).charges) - 1)
        averaged, step = env.get(_LAST_STEP, (None, None))
        if averaged != policy:
            raise OutOfScope("two policies in one expectation")
        return step

    def _spent(self, policy: str, env: Env) -> Floats:
        return self._at(np.cumsum(self._walk(policy).charges, axis=0), self._last_step(policy, env))


def _states(shape: DesignShape) -> int:
    if shape.setting is WeightKind.DRAWS:
        return shape.baits + 1  # a draw may also miss
    return 2 if shape.setting.is_random else 1


def _along_new_axis(count: int, depth: int) -> Indices:
    """0 to count − 1, in front of the axes of the outer binders and of the instances."""
    return np.arange(count).reshape(count, *[1] * (depth + 1))
