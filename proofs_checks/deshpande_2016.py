"""Deshpande, Hellerstein and Kletenik (2016): a bound on Adaptive Greedy, and Adaptive Dual Greedy with its bound.

The first is stated as Hellerstein et al. (2021) quote it. They only mention the dual greedy algorithm, so its statement
here is a reconstruction that was not compared with the original's text. The bound on thresholds is from quotations of
arXiv 1303.0726, and was not compared with it either.
"""

from verifier import Analysis, Formula, Item, Node, Term, claim, policy


@claim("deshpande-2016", any_alpha=False)
def the_bound_with_k(a: Analysis) -> Formula:
    """Greedy is within k(ln(R/η) + 1) of the optimum."""
    return a.greedy_cost <= a.k * (a.ln(a.R / a.eta) + 1) * a.optimal_cost


@policy("adaptive-dual-greedy")
def dual_greedy(a: Analysis, psi: Node, e: Item) -> Term:
    """Residual cost per expected gain. Each earlier pick, of score y, took y times e's expected gain off its cost."""
    residual = e.cost - a.sum(psi.ancestors, lambda earlier: earlier.score * earlier.expected_gain(e))
    return residual / psi.expected_gain(e)


@claim("deshpande-2016-dual", policy=dual_greedy, any_alpha=False)
def the_dual_greedy_bound(a: Analysis) -> Formula:
    """Adaptive Dual Greedy's ratio is at most the largest Σ F_ψ(e) / (Q − f(ψ)) over its runs and their nodes ψ."""

    def overshoot(cover: Node, psi: Node) -> Term:
        gains = a.sum(a.items, lambda e: psi.gain(e), where=lambda e: cover.has(e) & ~psi.has(e))
        return a.E(gains, cover.visited) / (a.Q - psi.utility)

    largest = a.max(a.greedy.leaves, lambda cover: a.max(cover.ancestors, lambda psi: overshoot(cover, psi)))
    return a.greedy_cost <= largest * a.optimal_cost


@claim("deshpande-2016-threshold", only=["threshold"], policy=dual_greedy, any_alpha=False)
def the_bound_on_thresholds(a: Analysis) -> Formula:
    """On linear thresholds, Adaptive Dual Greedy is within 3 of the optimum."""
    return a.greedy_cost <= 3 * a.optimal_cost
