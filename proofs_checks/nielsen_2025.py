"""The adaptivity gap of k-of-n functions, from the abstract of Nielsen, Rohwedder and Schewior (arXiv 2507.05877).

It calls their lower bound of 2 tight. The claim is the upper bound that this implies, and was not compared with a
theorem's own text.
"""

from verifier import Analysis, Formula, claim


@claim("nielsen-2025", only=["k-of-n"], any_alpha=False)
def the_gap_of_k_of_n(a: Analysis) -> Formula:
    """On k-of-n, the best fixed order is within 2 of the optimum."""
    return a.nonadaptive_cost <= 2 * a.optimal_cost
