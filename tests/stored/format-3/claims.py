"""The claims that the evidence beside this file is about."""

from verifier import Analysis, Real, claim, order, policy, round_robin


@order("by-cost")
def by_cost(a, e):
    return e.cost


@order("by-gain")
def by_gain(a, e):
    return -a.root.expected_gain(e)


@policy("price-again")
def price_again(a, psi, e):
    return e.cost / psi.expected_gain(e)


both = round_robin("both", by_cost, by_gain)


@claim("tails")
def tails(a: Analysis, t: Real):
    return a.P(a.follow(both).cost > 2 * t) <= a.P(a.follow(by_cost).cost > t)


@claim("own-score", policy=price_again, integer=3)
def own_score(a: Analysis):
    return a.greedy_cost <= a.H(3) * a.optimal_cost


@claim("ranking", ranking=True, any_alpha=False, integer=1)
def ranking(a: Analysis):
    return a.greedy_cost <= 4 * a.optimal_cost


@claim("foresight")
def foresight(a: Analysis):
    return a.offline_cost <= a.nonadaptive_cost


@claim("false-rival", any_alpha=False)
def rival(a: Analysis):
    return a.greedy_cost <= 15 * a.optimal_cost


@claim("false-coins", only=["adaptive-submodular"], drop=["independence"], any_alpha=False, integer=1)
def coins(a: Analysis):
    return 2 * a.greedy_cost <= 3 * a.optimal_cost


@claim("false-tails")
def false_tails(a: Analysis, t: Real):
    return a.P(a.follow(both).cost > t) <= a.P(a.follow(by_cost).cost > t)
