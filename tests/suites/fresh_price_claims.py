"""True for every size, each for the reason in its docstring. Model-written, and all before any of them was run."""

from fractions import Fraction as F

from verifier import Analysis, Real, claim, policy


def L(a):
    return 1 + a.ln(a.Q / a.eta)


@policy("progress-per-dollar")
def progress_per_dollar(a, psi, e):
    return -psi.expected_gain(e) / ((a.Q - psi.utility) * e.cost)


@claim("normalised-gains", policy=progress_per_dollar, only=["integer-valued"])
def normalised_gains(a: Analysis):
    """What is left is the same for every item, so it is greedy."""
    return a.greedy_cost / a.optimal_cost <= a.H(a.Q)


@policy("costs-rounded-up")
def costs_rounded_up(a, psi, e):
    return a.ceil(e.cost) / psi.expected_gain(e)


@claim("whole-dollars", policy=costs_rounded_up)
def whole_dollars(a: Analysis):
    """A cost of at least 1 is at most doubled."""
    return a.implies(a.all(a.items, lambda e: e.cost >= 1), a.greedy_cost <= 2 * L(a) * a.optimal_cost)


@policy("with-a-fee")
def with_a_fee(a, psi, e):
    return (e.cost + a.min(a.items, lambda d: d.cost)) / psi.expected_gain(e)


@claim("fee-at-most-doubles", policy=with_a_fee)
def fee_at_most_doubles(a: Analysis):
    """The fee is at most any cost."""
    return a.greedy_cost <= 2 * L(a) * a.optimal_cost


@policy("root-of-the-cost")
def root_of_the_cost(a, psi, e):
    return a.sqrt(e.cost) / psi.expected_gain(e)


@claim("costs-within-four", policy=root_of_the_cost)
def costs_within_four(a: Analysis):
    """The price is the score times the root of the cost, which lies between 1 and 2."""
    similar = a.all(a.items, lambda e: (e.cost >= 1) & (e.cost <= 4))
    return a.implies(similar, a.greedy_cost <= 2 * L(a) * a.optimal_cost)


@policy("price-as-a-power-of-two")
def price_as_a_power_of_two(a, psi, e):
    return 2 ** a.ceil(a.ln(psi.unit_price(e)) / a.ln(2))


@claim("doubling-thresholds", policy=price_as_a_power_of_two)
def doubling_thresholds(a: Analysis):
    """Two prices that round alike are within a factor of 2."""
    return a.greedy_cost <= 2 * L(a) * a.optimal_cost


@policy("estimated-gains")
def estimated_gains(a, psi, e):
    return e.cost / (psi.expected_gain(e) * (1 + a.number("error", e)))


@claim("estimates-within-a-tenth", policy=estimated_gains)
def estimates_within_a_tenth(a: Analysis):
    """It is 11/10-greedy."""
    accurate = a.all(a.items, lambda e: a.number("error", e) <= F(1, 10))
    return a.implies(accurate, a.greedy_cost <= F(11, 10) * L(a) * a.optimal_cost)


@policy("cheapest-that-helps")
def cheapest_that_helps(a, psi, e):
    return e.cost


@claim("no-pick-dearer-than-the-optimum", policy=cheapest_that_helps)
def no_pick_dearer_than_the_optimum(a: Analysis):
    """Some item of π*'s run still helps."""
    return a.always(a.all(a.greedy.run, lambda psi: psi.item.cost <= a.optimal.cost))


@claim("nine-runs-in-ten")
def nine_runs_in_ten(a: Analysis):
    """Markov's inequality, then Theorem 1."""
    return a.P(a.greedy.cost / a.optimal_cost < 10 * a.alpha * L(a)) >= F(9, 10)


@claim("tail-of-any-height", only=["integer-valued"], any_alpha=False)
def tail_of_any_height(a: Analysis, t: Real):
    """Markov's inequality, then Theorem 1."""
    return a.implies(t >= 1, a.P(a.greedy.cost > t * a.H(a.Q) * a.optimal_cost) <= 1 / t)


@claim("partial-cover", any_alpha=False)
def partial_cover(a: Analysis, t: Real):
    """Until at most Q/t is left, only the markers before that point have a logarithm."""
    spent = a.E(a.sum(a.greedy.run, lambda psi: psi.item.cost, lambda psi: t * (a.Q - psi.utility) >= a.Q))
    return a.implies(t >= 1, spent <= (1 + a.ln(t)) * a.optimal_cost)


@claim("first-pick-pays-its-share")
def first_pick_pays_its_share(a: Analysis):
    """Lemma 4 at the root."""
    return a.root.price * a.Q <= a.alpha * a.optimal_cost


@claim("the-last-tenth", any_alpha=False)
def the_last_tenth(a: Analysis):
    """The markers on the last tenth have shares that sum to at most 1 + ln(Q/(10η))."""
    spent = a.sum(a.greedy.nodes, lambda psi: a.P(psi.visited) * psi.item.cost, lambda psi: psi.utility >= 9 * a.Q / 10)
    return a.implies(10 * a.eta <= a.Q, spent <= (1 + a.ln(a.Q / (10 * a.eta))) * a.optimal_cost)
