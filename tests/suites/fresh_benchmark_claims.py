"""True for every size, each for the reason in its docstring. Model-written, and all before any was tried."""

from fractions import Fraction as F

from verifier import Analysis, claim, policy


@policy("twice-as-shy")
def twice_as_shy(a, psi, e):
    return e.cost / (psi.expected_gain(e) * a.if_else(e.cost > 1, 1, 2))


@claim("order-against-the-worst-case")
def order_against_the_worst_case(a: Analysis):
    """Cheapest first is within n of the offline cost, which no dearest run is below."""
    return a.nonadaptive_cost <= a.n * a.optimal_max_cost


@claim("no-gap-with-one-step-of-any-policy", any_alpha=False)
def no_gap_with_one_step(a: Analysis):
    """If Q = η, then greedy is optimal and so is a fixed order."""
    return a.implies(a.eta >= a.Q, a.greedy_cost == a.nonadaptive_cost)


@claim("sure-dearest-run", only=["deterministic", "integer-valued"], any_alpha=False)
def sure_dearest_run(a: Analysis):
    """With one realization, this is Theorem 1."""
    return a.greedy_max_cost <= a.H(a.Q) * a.offline_cost


@claim("whole-worst-case", only=["integer-valued"], any_alpha=False)
def whole_worst_case(a: Analysis):
    """Golovin and Krause's bound, with η ≥ 1."""
    return a.greedy_max_cost <= (a.ln(a.Q / a.p_min) + 1) * a.optimal_max_cost


@claim("unit-runs-are-short", only=["unit-costs"])
def unit_runs_are_short(a: Analysis):
    """A run picks each item once, and each pick gains at most R."""
    return (a.Q / a.R <= a.optimal_max_cost) & (a.optimal_max_cost <= a.n) & (a.nonadaptive_cost <= a.n)


@claim("rare-but-possible", any_alpha=False)
def rare_but_possible(a: Analysis):
    """The dearest run has probability at least p_min, and greedy's mean is within n of the optimum's."""
    return a.p_min * a.greedy_max_cost <= a.n * a.optimal_cost


@claim("ninety-five-percent", only=["unit-costs"], any_alpha=False)
def ninety_five_percent(a: Analysis):
    """1 − e⁻³ is above 0.95."""
    return a.all(a.budgets, lambda j: a.greedy_value(3 * j) >= F(95, 100) * a.optimal_value(j))


@claim("half-the-budget", only=["unit-costs"], any_alpha=False)
def half_the_budget(a: Analysis):
    """1 − e^(−1/2) is above 1/3."""
    return a.all(a.budgets, lambda j: 3 * a.greedy_value(j) >= a.optimal_value(2 * j))


@claim("approximate-greedy-within-budget", only=["unit-costs"])
def approximate_greedy_within_budget(a: Analysis):
    """1 − e^(−1/α) is at least 1/(α + 1)."""
    return a.all(a.budgets, lambda j: a.optimal_value(j) <= (1 + a.alpha) * a.greedy_value(j))


@claim("half-the-goal-by-twice-the-optimum", only=["unit-costs"], any_alpha=False)
def half_the_goal(a: Analysis):
    """By Markov's inequality, π* is over after twice its mean with probability at least 1/2."""
    return a.all(a.budgets, lambda j: a.implies(j >= 2 * a.optimal_cost, 2 * a.optimal_value(j) >= a.Q))


@claim("mean-gain-per-pick-falls", only=["unit-costs"], any_alpha=False)
def mean_gain_per_pick_falls(a: Analysis):
    """Greedy's value is concave, and starts at 0."""
    return a.all(a.budgets, lambda j: a.greedy_value(j + 1) / (j + 1) <= a.greedy_value(j) / j)


@claim("a-shy-policys-dearest-run", policy=twice_as_shy, any_alpha=False)
def a_shy_policys_dearest_run(a: Analysis):
    """It is 2-greedy, so no pick costs more than twice the best dearest run."""
    return a.greedy_max_cost <= 2 * a.n * a.optimal_max_cost
