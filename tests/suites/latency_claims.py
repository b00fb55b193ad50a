"""True claims about correlated items and ranking, each for the reason in its docstring. Model-written.

The first eight were written after the rules, and before any of them was run.
"""

from fractions import Fraction

from verifier import Analysis, Chain, Node, Policy, claim, step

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


@claim("correlated-one-step", integer=1, any_alpha=False, **CORRELATED)
def one_step(a: Analysis):
    """L is 1."""
    return a.greedy_cost / a.optimal_cost <= 4


@claim("sure-targets-of-one-step", ranking=True, only=["deterministic"], integer=1, any_alpha=False)
def sure_targets(a: Analysis):
    """Min-Sum Set Cover, with costs."""
    return a.greedy_cost / a.optimal_cost <= 4


@claim("correlated-pick-by-pick", **CORRELATED)
def pick_by_pick(a: Analysis):
    """No pick costs more than α times what π* pays, given its node."""
    return a.greedy_cost / a.n <= a.alpha * a.optimal_cost


@claim("ranking-pick-by-pick", ranking=True, any_alpha=False, **CORRELATED)
def ranking_pick_by_pick(a: Analysis):
    """With targets, a pick may cost twice that."""
    return a.greedy_cost <= 2 * a.n * a.optimal_cost


def paid(a, psi):
    return a.sum(a.items, lambda e: e.cost, psi.has) + psi.item.cost


def worth(a, psi):
    return paid(a, psi) * psi.expected_gain(psi.item) / (a.Q - psi.utility)


@step("stop")
def stop(a: Analysis, psi: Node):
    """The greedy choice, against π* stopped at a third of what σ has paid, over H(Q)."""
    is_quick = a.optimal.cost < paid(a, psi) / (3 * a.H(a.Q))
    return 3 * a.H(a.Q) * psi.item.cost * a.P(is_quick, psi.visited) <= worth(a, psi)


@step("sums")
def sums(a: Analysis):
    factor = 3 * a.H(a.Q)
    return (
        Chain(factor * (a.greedy_cost - factor * a.optimal_cost))
        .le(a.sum(a.greedy.nodes, lambda psi: worth(a, psi) * a.P(psi.visited)), "the late picks", uses=["stop"])
        .le(a.greedy_cost * a.H(a.Q), "a run's shares")
    )


@claim("correlated-with-another-constant", any_alpha=False, proof=[stop, sums], **WHOLE_AND_CORRELATED)
def with_another_constant(a: Analysis):
    """The three steps, with 3H(Q) for 2L."""
    return 2 * a.greedy_cost <= 9 * a.H(a.Q) * a.optimal_cost
