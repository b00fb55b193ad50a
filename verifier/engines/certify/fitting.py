"""Guessing from samples what a plan on paths should subtract, and with which weights. It is only a guess.

A row is one realization of one sample, and a column is a rule or a citation times a product of factors. The fit is a
sparse regression: few columns, with round coefficients, whose sum stays below the goal's own slack on every row.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import combinations_with_replacement, islice
from math import ceil, nan
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from verifier.engines.certify.linear_programs import float_combination
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import ITEMS, ZERO, Expr, fresh
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import number_text
from verifier.trusted.kernel.goals import ForAll, Goal, Prefix
from verifier.trusted.kernel.pathwise import by_stretches, condition_of, share_of, slack_of
from verifier.trusted.kernel.plans import Plan, restated, subtracted
from verifier.trusted.kernel.rules import Slack, expectations_of
from verifier.trusted.meaning.evaluator import Env, Evaluator
from verifier.trusted.meaning.reals import ExactReal
from verifier.trusted.problem.utility import EMPTY, Subrealization

# Rows from many samples rule out more wrong fits than as many rows from a few.
_ROWS, _ROWS_A_SAMPLE = 160, 12
# Arguments on paper are short. A longer fit is more likely an accident of the samples.
_MOST_FACTORS, _MOST_ENTRIES = 3, 4
_MOST_GUESSES = 4  # each costs a trial
_ROUND_COEFFICIENTS = (1, 2, Fraction(1, 2), 3, 4)
_ROUND_DENOMINATORS = (1, 2, 12)
_TOLERANCE = 1e-9  # for the rounding of floats, relative to a row's size
_NORMALIZING_ROW = -1

Floats = NDArray[np.float64]


class _Subtrahend(NamedTuple):
    entry: Plan
    slack: Slack
    factors: list[Expr]  # that may weigh it


class _Option(NamedTuple):
    """What one column stands for."""

    entry: Plan
    sign: int
    source: int  # the same for one entry under different weights

    @property
    def cost(self) -> float:
        """Short weights are preferred, and so are rules, since a cited claim must be certified too."""
        cost = 1.0 + len(self.entry["factors"])
        return cost + 1 if "claim" in self.entry else cost


def fitted_plans(
    stated: Goal,
    family: Family,
    base: Plan,
    entries: list[Plan],
    cited: Mapping[str, Claim],
    evaluators: Sequence[Evaluator],
) -> Iterator[Plan]:
    """`base` with some of `entries` subtracted, so that what is left has the right sign on every row of samples."""
    goal, _ = restated(stated, base)
    is_equation = goal.conclusion.args[0] == "=="
    own = Expr("if", condition_of(goal), slack_of(goal), ZERO)
    # To bring back an expectation that linearity has removed would only restate the goal.
    removed = set(expectations_of(goal)) - set(own.walk())
    subtrahends = []
    for entry in entries:
        slack, factors = subtracted(goal, family, entry, cited)
        restates_the_goal = entry.get("rule") == "mean" and not removed.isdisjoint(slack.variable.walk())
        if not restates_the_goal and (slack.is_equation or not is_equation):
            subtrahends.append(_Subtrahend(entry, slack, factors))
    if not subtrahends:
        return
    prefix, terms = _averaged(goal, base["average"], [own, *(each.slack.variable for each in subtrahends)])
    all_factors = list(dict.fromkeys(factor for each in subtrahends for factor in each.factors))
    table = np.array(list(islice(_rows(evaluators, prefix, [*terms, *all_factors]), _ROWS)))
    if not len(table) or np.isnan(table[:, 0]).any():
        return
    own_values, slack_values, factor_values = table[:, 0], table[:, 1 : len(terms)], table[:, len(terms) :]
    options, columns = [], []
    for source, (entry, slack, factors) in enumerate(subtrahends):
        values = factor_values[:, [all_factors.index(factor) for factor in factors]]
        usable = [j for j, factor in enumerate(factors) if removed.isdisjoint(factor.walk())]
        signs = (1, -1) if slack.is_equation else (1,)
        for chosen, weight in _weights(values, usable):
            column = slack_values[:, source] * weight
            if np.isfinite(column).all() and np.abs(column).max() > _TOLERANCE:
                options += [_Option(entry | {"factors": list(chosen)}, sign, source) for sign in signs]
                columns += [sign * column for sign in signs]
    if not options:
        return
    for weights in islice(_Regression(own_values, np.array(columns).T, options, is_equation).fits(), _MOST_GUESSES):
        subtract = [options[j].entry | {"coefficient": number_text(w * options[j].sign)} for j, w in weights.items()]
        yield base | {"subtract": subtract}


def _weights(values: Floats, usable: list[int]) -> Iterator[tuple[tuple[int, ...], Floats]]:
    """Products of a few factors, each value once."""
    seen = set()
    for chosen in (each for size in range(_MOST_FACTORS + 1) for each in combinations_with_replacement(usable, size)):
        weight = values[:, chosen].prod(axis=1)
        if (key := weight.astype(np.float32).tobytes()) not in seen:
            seen.add(key)
            yield chosen, weight


def _averaged(goal: Goal, over: int | str | None, terms: list[Expr]) -> tuple[Prefix, list[Expr]]:
    terms = list(map(by_stretches, terms))
    if over is None:
        return goal.prefix, terms
    if isinstance(over, int):
        return goal.prefix, [Expr("average", goal.quantifiers[over].variable, term) for term in terms]
    item = fresh()
    return (*goal.prefix, ForAll(item, ITEMS)), [Expr("average", item, share_of(term, item)) for term in terms]


def _rows(evaluators: Sequence[Evaluator], prefix: Prefix, terms: list[Expr]) -> Iterator[list[float]]:
    """The terms' values, for some members and realizations of each sample."""
    for evaluator in evaluators:
        realizations = [EMPTY]
        for item in evaluator.world.items():
            realizations = [child for psi in realizations for child in evaluator.runs.children(psi, item)]
        with suppress(Undefined, Undecided):
            points = [(env, phi) for env in _scopes(evaluator, prefix, {}) for phi in realizations]
            step = ceil(len(points) / _ROWS_A_SAMPLE)
            if step % 2 == 0:
                step += 1  # so as not to fall in with the states of an item
            yield from ([_float(evaluator, term, *point) for term in terms] for point in points[::step])


def _scopes(evaluator: Evaluator, prefix: Prefix, env: Env) -> Iterator[Env]:
    if not prefix:
        yield env
    elif isinstance(step := prefix[0], ForAll):
        for member in evaluator.value(step.members, env):
            yield from _scopes(evaluator, prefix[1:], {**env, step.variable.args[0]: member})
    elif evaluator.value(step, env):
        yield from _scopes(evaluator, prefix[1:], env)


def _float(evaluator: Evaluator, term: Expr, env: Env, phi: Subrealization) -> float:
    try:
        value = evaluator.value(term, env, phi)
        return float(value.bounds()[0] if isinstance(value, ExactReal) else value)
    except (Undefined, Undecided, OverflowError):
        return nan


class _Regression:
    """Weights of columns whose sum is at most the slack on every row, or equals it."""

    def __init__(self, slack: Floats, columns: Floats, options: list[_Option], is_equation: bool) -> None:
        self._slack, self._columns, self._options, self._is_equation = slack, columns, options, is_equation
        self._row_sizes = 1 + np.abs(slack)

    def fits(self) -> Iterator[dict[int, Fraction]]:
        yield from self._single_columns()
        yield from self._several_columns()

    def _which_fit(self, totals: Floats) -> NDArray[np.bool_]:
        excess = totals - self._slack[:, None]
        if self._is_equation:
            excess = np.abs(excess)
        return np.asarray((excess <= _TOLERANCE * self._row_sizes[:, None]).all(axis=0))

    def _single_columns(self) -> Iterator[dict[int, Fraction]]:
        """The simplest fit for each entry."""
        options, used = self._options, set()
        for coefficient in _ROUND_COEFFICIENTS:
            fitting = np.flatnonzero(self._which_fit(float(coefficient) * self._columns)).tolist()
            for j in sorted(fitting, key=lambda j: options[j].cost):
                if options[j].source not in used:
                    used.add(options[j].source)
                    yield {j: Fraction(coefficient)}

    def _several_columns(self) -> Iterator[dict[int, Fraction]]:
        """The fit of least cost, by a linear programme. Samples leave room, and the true weights tend to be round."""

        def sparse(column: Floats) -> dict[int, float]:
            return {row: x for row, x in enumerate(column / self._row_sizes) if x}

        columns = [*map(sparse, self._columns.T), sparse(-self._slack) | {_NORMALIZING_ROW: 1.0}]
        if not self._is_equation:
            columns += [{row: 1.0} for row in range(len(self._slack))]
        count = len(self._options)
        costs = [option.cost for option in self._options] + [0.0] * (len(columns) - count)
        found = float_combination(columns, [False] * len(columns), costs, _NORMALIZING_ROW) or {}
        for denominator in _ROUND_DENOMINATORS:
            rounded = {j: Fraction(x).limit_denominator(denominator) for j, x in found.items() if j < count}
            weights = {j: weight for j, weight in rounded.items() if weight}
            total = self._columns[:, list(weights)] @ np.array(list(weights.values()), dtype=np.float64)
            if 0 < len(weights) <= _MOST_ENTRIES and self._which_fit(total[:, None])[0]:
                yield weights
