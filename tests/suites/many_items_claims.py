"""False claims whose smallest known counterexamples have 12 to 200 items. Model-written. Each says why it is false."""

from fractions import Fraction

from verifier import Policy, claim, policy

SET_COVER = ["coverage", "deterministic", "integer-valued"]
CORRELATED = {"only": ["adaptive-submodular"], "drop": ["independence"]}


def exact_greedy(id, **options):
    return claim(id, any_alpha=False, **options)


@exact_greedy("within-four-root-n")
def root_n(a):
    """The ratio can be near n, so 17 items."""
    return a.greedy_cost <= 4 * a.sqrt(a.n) * a.optimal_cost


@exact_greedy("twenty-elements-within-3.5", only=SET_COVER)
def twenty_elements(a):
    """H(19) is 3.55."""
    return a.implies(a.Q <= 20, a.greedy_cost <= Fraction("3.5") * a.optimal_cost)


@exact_greedy("harmonic-less-a-hundredth-of-itself", only=["integer-valued"])
def nearly_harmonic(a):
    """H(Q) is reached with Q items, and only large Q count here."""
    return a.implies(a.Q >= 30, a.greedy_cost <= Fraction(99, 100) * a.H(a.Q) * a.optimal_cost)


@exact_greedy("narrow-spread-within-2.3")
def narrow_spread(a):
    """1 + ln 4 is 2.386, and each further item closes a little of the gap."""
    return a.implies(a.Q <= 4 * a.eta, a.greedy_cost <= Fraction("2.3") * a.optimal_cost)


@exact_greedy("markers-within-3-and-half-the-log-or-20")
def markers(a):
    """A chain of sure items has a marker sum near n, and near 1 + ln(Q/η)."""
    return a.marker_sum <= a.greater(20, 3 + a.ln(a.Q / a.eta) / 2)


@exact_greedy("unit-costs-within-a-third-of-n-plus-3", only=["unit-costs", "deterministic"])
def unit_costs(a):
    """Halving what two sets cover gives n/2, so 19 items."""
    return a.greedy_cost <= (Fraction(1, 3) * a.n + 3) * a.optimal_cost


@exact_greedy("budget-keeps-0.65", only=["unit-costs"])
def budget(a):
    """1 − (1 − 1/j)^j falls below 0.65 at j = 11, which takes 22 items."""
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= Fraction("0.65") * a.optimal_value(j))


@exact_greedy("double-budget-keeps-0.88", only=["unit-costs"])
def double_budget(a):
    """1 − (1 − 1/j)^(2j) falls below 0.88 at j = 9, which takes 27 items."""
    return a.all(a.budgets, lambda j: a.greedy_value(2 * j) >= Fraction("0.88") * a.optimal_value(j))


@exact_greedy("dearest-run-within-25")
def dearest_run(a):
    """26 sure items."""
    return a.greedy_max_cost <= 25 * a.optimal_max_cost


@exact_greedy("second-moment-within-400")
def second_moment(a, pi: Policy):
    """21 sure items."""
    return a.E(a.greedy.cost**2) <= 400 * a.E(pi.cost**2)


@exact_greedy("cheapest-first-within-30", policy=policy("cheapest")(lambda a, psi, e: e.cost))
def cheapest_first(a):
    """30 items that are each a little cheaper than one that covers all."""
    return a.greedy_cost <= 30 * a.optimal_cost


@exact_greedy("root-of-gain-within-15", policy=policy("root")(lambda a, psi, e: e.cost / a.sqrt(psi.expected_gain(e))))
def root_of_gain(a):
    """As for greedy, 16 items."""
    return a.greedy_cost <= 15 * a.optimal_cost


@exact_greedy("ranking-within-2.5", ranking=True, only=["integer-valued"])
def ranking(a):
    """Min-Sum Set Cover with costs tends to 4."""
    return a.implies(a.Q == 1, a.greedy_cost <= Fraction("2.5") * a.optimal_cost)


@exact_greedy("unit-cost-ranking-within-2", ranking=True, only=["unit-costs", "integer-valued"])
def unit_cost_ranking(a):
    """With unit costs it tends to 4 too, but more slowly."""
    return a.implies(a.Q == 1, a.greedy_cost <= 2 * a.optimal_cost)


@exact_greedy("correlated-fixed-order-within-1.8", **CORRELATED)
def correlated(a):
    """ORs of hidden coins, on about 40 items."""
    return a.implies(a.Q == a.eta, a.greedy_cost <= Fraction("1.8") * a.nonadaptive_cost)
