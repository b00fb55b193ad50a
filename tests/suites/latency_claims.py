"""True claims about correlated items and ranking, each for the reason in its docstring. Model-written."""

from fractions import Fraction

from verifier import Analysis, Node, Policy, claim

CORRELATED = {"only": ["adaptive-submodular"], "drop": ["independence"]}
WHOLE_AND_CORRELATED = {"only": ["adaptive-submodular", "integer-valued"], "drop": ["independence"]}


def log_factor(a):
    return 1 + a.ln(a.Q / a.eta)


@claim("correlated-square-root", any_alpha=False, **CORRELATED)
def square_root(a: Analysis):
    """1 + ln x is at most 2√x − 1."""
    return a.greedy_cost <= 8 * a.sqrt(a.Q / a.eta) * a.optimal_cost


@claim("correlated-three-levels", any_alpha=False, **WHOLE_AND_CORRELATED)
def three_levels(a: Analysis):
    """4 H(3) is 22/3."""
    return a.implies(a.Q <= 3, a.greedy_cost / a.optimal_cost <= Fraction(15, 2))


@claim("correlated-squared-tail", any_alpha=False, **CORRELATED)
def squared_tail(a: Analysis, pi: Policy):
    """Markov's inequality for the square of the cost."""
    return a.P(a.greedy.cost**2 >= 270 * log_factor(a) ** 2 * a.E(pi.cost**2)) <= Fraction(1, 10)


@claim("correlated-unit-cost-steps", only=["adaptive-submodular", "unit-costs"], drop=["independence"])
def unit_cost_steps(a: Analysis, psi: Node):
    """With unit costs, a pick closes a share of the gap that is at least one over α times what π* pays."""
    return a.alpha * psi.expected_gain(psi.item) * a.E(a.optimal.cost, psi.visited) >= a.Q - psi.utility


@claim("correlated-against-a-fixed-order", **CORRELATED)
def against_a_fixed_order(a: Analysis):
    """A fixed order is a policy."""
    return a.greedy_cost <= 4 * a.alpha * log_factor(a) * a.nonadaptive_cost


@claim("ranking-regret", ranking=True, only=["integer-valued"])
def regret(a: Analysis):
    """The bound 4αH(Q), less the optimum."""
    return a.greedy_cost - a.optimal_cost <= (4 * a.alpha * a.H(a.Q) - 1) * a.optimal_cost


@claim("ranking-sure-against-any-order", ranking=True, only=["deterministic", "integer-valued"], any_alpha=False)
def sure_against_any_order(a: Analysis, pi: Policy):
    """With sure items a policy is an order, and its cost is no mean."""
    return a.always(a.greedy.cost <= 4 * (1 + a.ln(a.Q)) * pi.cost)


@claim("ranking-seldom-dear", ranking=True, any_alpha=False)
def seldom_dear(a: Analysis):
    """Markov's inequality, where every target is met in one step."""
    return a.implies(a.Q == a.eta, a.P(a.greedy.cost <= 16 * a.optimal_cost) >= Fraction(3, 4))
