"""Exact solutions of linear programmes. HiGHS proposes one in floats; only what checks in rationals is returned."""

from __future__ import annotations

import threading
from collections.abc import Hashable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from verifier.trusted.meaning.polynomial import Coefficient

Column = Mapping[Hashable, Coefficient]
# A smaller weight is taken for 0. It is below the tolerance, so that no weight which HiGHS relies on is lost.
_NEGLIGIBLE = 1e-11
# Seconds. A programme that has a solution is solved far sooner.
_TIME_LIMIT = 5.0
# The simplex method ends at a vertex, whose few columns can be solved for exactly.
_OPTIONS = {"output_flag": False, "threads": 1, "solver": "simplex", "primal_feasibility_tolerance": 1e-9}
_RIGHT_SIDE = -1  # in an equation, beside the numbers of the columns
_this_thread = threading.local()  # keeps its solver, since making one takes longer than most of these programmes


def combination(
    columns: Sequence[Column], is_free: Sequence[bool], costs: Sequence[float], target: Hashable
) -> dict[int, Fraction] | None:
    """Weights, ≥ 0 unless free, with which the columns sum to 1 in row `target` and to 0 in every other row."""
    support = float_combination(columns, is_free, costs, target)
    if support is None:
        return None
    weights = _solve_exactly({j: columns[j] for j in support}, target)
    if weights is None or any(weight < 0 and not is_free[j] for j, weight in weights.items()):
        return None
    return weights


def float_combination(
    columns: Sequence[Mapping[Any, Coefficient | float]],
    is_free: Sequence[bool],
    costs: Sequence[float],
    target: Hashable,
) -> dict[int, float] | None:
    """The cheapest such weights that are not 0, in floats and unchecked."""
    import highspy

    rows: dict[Hashable, int] = {target: 0}
    starts, indices, values = [0], list[int](), list[float]()
    try:
        for column in columns:
            indices += [rows.setdefault(row, len(rows)) for row in column]
            values += map(float, column.values())
            starts.append(len(indices))
    except OverflowError:
        return None
    model = highspy.HighsLp()
    model.num_col_, model.num_row_ = len(columns), len(rows)
    model.col_cost_ = [0.0 if free else cost for free, cost in zip(is_free, costs, strict=True)]
    model.col_lower_ = [-highspy.kHighsInf if free else 0.0 for free in is_free]
    model.col_upper_ = [highspy.kHighsInf] * len(columns)
    model.row_lower_ = model.row_upper_ = [1.0] + [0.0] * (len(rows) - 1)
    model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = starts, indices, values
    if not hasattr(_this_thread, "solver"):
        _this_thread.solver = highspy.Highs()
        for option, value in _OPTIONS.items():
            _this_thread.solver.setOptionValue(option, value)
    solver = _this_thread.solver
    solver.setOptionValue("time_limit", solver.getRunTime() + _TIME_LIMIT)  # its clock never restarts
    solver.passModel(model)
    if solver.run() == highspy.HighsStatus.kError:
        # A process's first run of HiGHS fixes the number of threads. Later runs must ask for that, or for 0.
        solver.setOptionValue("threads", 0)
        solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    return {j: weight for j, weight in enumerate(solver.getSolution().col_value) if abs(weight) > _NEGLIGIBLE}


def _solve_exactly(columns: Mapping[int, Column], target: Hashable) -> dict[int, Fraction] | None:
    """Sparse Gaussian elimination. A column that is no pivot gets the weight 0."""
    equations: dict[Hashable, dict[int, Fraction]] = {target: {_RIGHT_SIDE: Fraction(1)}}
    for j, column in columns.items():
        for row, coefficient in column.items():
            equations.setdefault(row, {})[j] = Fraction(coefficient)
    pivots: dict[int, dict[int, Fraction]] = {}  # the rest of each pivot's equation
    for equation in sorted(equations.values(), key=len):
        equation = _without_pivots(equation, pivots)
        if not equation:
            continue
        pivot = max(equation)
        if pivot == _RIGHT_SIDE:
            return None  # it says 0 = 1
        scale = equation.pop(pivot)
        pivots[pivot] = {j: coefficient / scale for j, coefficient in equation.items()}
    weights: dict[int, Fraction] = {_RIGHT_SIDE: Fraction(-1)}
    for pivot, rest in reversed(pivots.items()):
        weights[pivot] = -sum((coefficient * weights.get(j, 0) for j, coefficient in rest.items()), Fraction(0))
    return {j: weight for j, weight in weights.items() if weight and j != _RIGHT_SIDE}


def _without_pivots(equation: dict[int, Fraction], pivots: Mapping[int, dict[int, Fraction]]) -> dict[int, Fraction]:
    while known := [j for j in equation if j in pivots]:
        for j in known:
            if factor := equation.pop(j, 0):
                for other, coefficient in pivots[j].items():
                    equation[other] = equation.get(other, Fraction(0)) - factor * coefficient
        equation = {j: coefficient for j, coefficient in equation.items() if coefficient}
    return equation
