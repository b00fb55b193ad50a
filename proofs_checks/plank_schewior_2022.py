"""Three bounds on score classification, from the abstract of Plank and Schewior (arXiv 2211.14082).

None was compared with a theorem's own text. The abstract does not say how its two orders take turns, so the round
robin here is covercheck's own.
"""

from fractions import Fraction

from verifier import Analysis, Formula, Item, Term, claim, order, round_robin


@order("cost-per-true")
def cost_per_true(a: Analysis, e: Item) -> Term:
    return e.cost / e.p("true")


@order("cost-per-false")
def cost_per_false(a: Analysis, e: Item) -> Term:
    return e.cost / (1 - e.p("true"))


true_and_false = round_robin("true-and-false", cost_per_true, cost_per_false)


@claim("plank-schewior-2022-unit-costs", only=["k-of-n", "unit-costs"], any_alpha=False)
def the_gap_with_unit_costs(a: Analysis) -> Formula:
    """On k-of-n with unit costs, the best fixed order is within 3/2 of the optimum."""
    return a.nonadaptive_cost <= Fraction(3, 2) * a.optimal_cost


@claim("plank-schewior-2022-round-robin", only=["score-classes"], policy=true_and_false, any_alpha=False)
def the_round_robin(a: Analysis) -> Formula:
    """On score classes, our round robin of the orders by c/p and c/(1 − p) is within 6 of the optimum."""
    return a.greedy_cost <= 6 * a.optimal_cost


@claim("plank-schewior-2022-gap", only=["score-classes"], any_alpha=False)
def the_gap_of_score_classes(a: Analysis) -> Formula:
    """On score classes, the best fixed order is within 3 + 2√2 of the optimum."""
    return a.nonadaptive_cost <= (3 + 2 * a.sqrt(2)) * a.optimal_cost
