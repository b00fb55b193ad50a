"""True for every size: claims about other benchmarks and about budgets. Model-written."""

from fractions import Fraction as F

from verifier import Analysis, Policy, claim, policy

EXACT = {"any_alpha": False}
UNIT = {"only": ["unit-costs"], "any_alpha": False}
CORRELATED = {"drop": ["independence"], "any_alpha": False}


def log_factor(a):
    return 1 + a.ln(a.Q / a.eta)


def total_cost(a):
    return a.sum(a.items, lambda e: e.cost)


@policy("most-gain")
def most_gain(a, psi, e):
    return -psi.expected_gain(e)


# Costs


@claim("ladder")
def ladder(a: Analysis):
    return (
        (a.c_min <= a.offline_cost)
        & (a.offline_cost <= a.greedy_cost)
        & (a.optimal_cost <= a.optimal_max_cost)
        & (a.optimal_max_cost <= a.greedy_max_cost)
        & (a.greedy_max_cost <= total_cost(a))
    )


@claim("greedy-against-an-order")
def greedy_against_an_order(a: Analysis):
    return a.greedy_cost <= a.alpha * log_factor(a) * a.lesser(a.nonadaptive_cost, a.optimal_max_cost)


@claim("order-buys-at-most-all")
def order_buys_at_most_all(a: Analysis):
    return a.nonadaptive_cost <= a.n * a.c_max


@claim("gap-at-most-n")
def gap_at_most_n(a: Analysis):
    return a.nonadaptive_cost / a.optimal_cost <= a.n


@claim("greedy-against-foresight", **EXACT)
def greedy_against_foresight(a: Analysis):
    return a.greedy_cost <= a.n * log_factor(a) * a.offline_cost


@claim("foresight-needs-many-items")
def foresight_needs_many_items(a: Analysis):
    return a.offline_cost * a.R >= a.c_min * a.Q


@claim("sure-items-have-one-optimum", only=["deterministic"])
def sure_items_have_one_optimum(a: Analysis):
    return (a.offline_cost == a.nonadaptive_cost) & (a.optimal_max_cost == a.optimal_cost)


@claim("rare-runs-count")
def rare_runs_count(a: Analysis):
    return (a.p_min * a.greedy_max_cost <= a.greedy_cost) & (a.p_min * a.optimal_max_cost <= a.optimal_cost)


@claim("every-policy-has-a-bad-run")
def every_policy_has_a_bad_run(a: Analysis, pi: Policy):
    return a.possible(pi.cost >= a.optimal_max_cost) & (a.E(pi.cost) >= a.offline_cost)


@claim("no-pick-is-dear")
def no_pick_is_dear(a: Analysis):
    return a.all(a.greedy.nodes, lambda psi: psi.item.cost <= a.alpha * a.optimal_max_cost)


@claim("dearest-run-with-two-logarithms", only=["adaptive-submodular"], **CORRELATED)
def dearest_run_with_two_logarithms(a: Analysis):
    return a.greedy_max_cost <= (log_factor(a) + a.ln(1 / a.p_min)) * a.optimal_max_cost


@claim("dearest-run-without-logarithm")
def dearest_run_without_logarithm(a: Analysis):
    return a.greedy_max_cost * a.p_min * a.eta <= a.alpha * a.Q * a.optimal_max_cost


@claim("dearest-run-of-n-picks")
def dearest_run_of_n_picks(a: Analysis):
    return a.always(a.greedy.cost <= a.alpha * a.n * a.optimal_max_cost)


@claim("an-order-is-as-good-for-one-hit", only=["integer-valued"], **EXACT)
def an_order_is_as_good_for_one_hit(a: Analysis):
    return a.implies(a.Q == 1, a.nonadaptive_cost <= a.greedy_cost)


@claim("few-sure-picks", only=["deterministic", "unit-costs", "integer-valued"], **EXACT)
def few_sure_picks(a: Analysis):
    return a.greedy_cost <= a.optimal_cost * a.ln(a.Q) + 1


# Budgets


@claim("values-are-ordered")
def values_are_ordered(a: Analysis):
    return a.all(
        a.budgets,
        lambda j: (a.greedy_value(j - 1) <= a.optimal_value(j)) & (a.optimal_value(j) <= a.lesser(a.Q, j * a.R)),
    ) & (a.greedy_value(a.n) == a.Q)


@claim("one-pick-is-best", **UNIT)
def one_pick_is_best(a: Analysis):
    return a.greedy_value(1) == a.optimal_value(1)


@claim("three-quarters-with-two-picks", **UNIT)
def three_quarters_with_two_picks(a: Analysis):
    return a.greedy_value(2) >= F(3, 4) * a.optimal_value(2)


@claim("finite-ratio", **UNIT)
def finite_ratio(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= (1 - (1 - 1 / j) ** j) * a.optimal_value(j))


@claim("sixty-three-percent", **UNIT)
def sixty_three_percent(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) / a.optimal_value(j) >= F(63, 100))


@claim("twice-the-budget", **UNIT)
def twice_the_budget(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(2 * j) >= (1 - 1 / a.e**2) * a.optimal_value(j))


@claim("two-budgets", only=["unit-costs"])
def two_budgets(a: Analysis):
    def holds(i, j):
        return a.greedy_value(i) >= (1 - a.exp(-i / (a.alpha * j))) * a.optimal_value(j)

    return a.all(a.budgets, lambda i: a.all(a.budgets, lambda j: holds(i, j)))


@claim("correlated-budget", only=["unit-costs", "adaptive-submodular"], **CORRELATED)
def correlated_budget(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= (1 - a.exp(-1)) * a.optimal_value(j))


@claim("budget-with-any-costs", **EXACT)
def budget_with_any_costs(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) * (a.c_min + a.c_max) >= a.c_min * a.optimal_value(j))


@claim("budget-for-the-largest-gain", policy=most_gain, **EXACT)
def budget_for_the_largest_gain(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= (1 - 1 / a.e) * a.optimal_value(j))


@claim("one-step-of-the-recurrence", **UNIT)
def one_step_of_the_recurrence(a: Analysis):
    def step(j):
        return a.greedy_value(j + 1) - a.greedy_value(j)

    return a.all(a.budgets, lambda j: j * step(j) >= a.optimal_value(j) - a.greedy_value(j))


@claim("greedy-value-is-concave", **UNIT)
def greedy_value_is_concave(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j + 1) + a.greedy_value(j - 1) <= 2 * a.greedy_value(j))


@claim("share-of-the-goal", **UNIT)
def share_of_the_goal(a: Analysis):
    return a.all(a.budgets, lambda j: a.n * a.greedy_value(j) >= j * a.Q)


@claim("best-value-at-most-doubles")
def best_value_at_most_doubles(a: Analysis):
    return a.all(a.budgets, lambda j: a.optimal_value(2 * j) <= 2 * a.optimal_value(j))


@claim("what-is-left-decays", **UNIT)
def what_is_left_decays(a: Analysis):
    return a.all(a.budgets, lambda j: a.Q - a.greedy_value(j) <= a.Q * a.exp(-j / a.optimal_max_cost))


@claim("what-is-left-decays-by-the-mean", only=["unit-costs", "deterministic"], **EXACT)
def what_is_left_decays_by_the_mean(a: Analysis):
    return a.all(a.budgets, lambda j: a.Q - a.greedy_value(j) <= a.Q * a.exp(-j / a.optimal_cost))


@claim("a-budget-that-covers", **UNIT)
def a_budget_that_covers(a: Analysis):
    return a.all(a.budgets, lambda j: a.implies(j >= a.optimal_max_cost, a.optimal_value(j) == a.Q))


@claim("short-runs-give-value", **UNIT)
def short_runs_give_value(a: Analysis):
    return a.all(a.budgets, lambda j: a.optimal_value(j) >= a.Q * a.P(a.optimal.cost <= j))


@claim("long-runs-lack-value", **UNIT)
def long_runs_lack_value(a: Analysis):
    return a.all(a.budgets, lambda j: a.eta * a.P(a.greedy.cost > j) <= a.Q - a.greedy_value(j))


@claim("best-share-of-the-goal")
def best_share_of_the_goal(a: Analysis):
    return a.all(a.budgets, lambda j: a.optimal_value(j) >= a.Q * j / a.n)


@claim("no-less-than-the-best-pick", **UNIT)
def no_less_than_the_best_pick(a: Analysis):
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= a.greater(a.optimal_value(1), a.optimal_value(j) / j))
