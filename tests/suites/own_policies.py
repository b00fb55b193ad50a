"""Policies of each kind, and claims that follow them."""

from verifier import Analysis, Real, claim, order, policy, round_robin


@order("cheapest-order")
def cheapest_order(a, e):
    return e.cost


@order("richest-order")
def richest_order(a, e):
    return -a.root.expected_gain(e)


both = round_robin("both", cheapest_order, richest_order)
mostly_cheap = round_robin("mostly-cheap", cheapest_order, richest_order, weights=[3, 1])


@policy("largest-gain")
def largest_gain(a, psi, e):
    return -psi.expected_gain(e)


@claim("turns-cost-at-most-double")
def turns(a: Analysis, t: Real):
    return a.P(a.follow(both).cost > 2 * t) <= a.P(a.follow(cheapest_order).cost > t)


@claim("a-round-robin-is-an-order")
def is_an_order(a: Analysis):
    return a.E(a.follow(both).cost) >= a.nonadaptive_cost


@claim("markov-for-a-policy")
def markov(a: Analysis, t: Real):
    cost = a.follow(largest_gain).cost
    return t * a.P(cost >= t) <= a.E(cost)


@claim("false-turns-cost-nothing")
def turns_are_free(a: Analysis, t: Real):
    return a.P(a.follow(both).cost > t) <= a.P(a.follow(cheapest_order).cost > t)


@claim("false-largest-gain-beats-greedy", any_alpha=False)
def beats_greedy(a: Analysis):
    return a.E(a.follow(largest_gain).cost) <= 2 * a.greedy_cost


@claim("false-cheapest-first-is-optimal", policy=cheapest_order)
def is_optimal(a: Analysis):
    return a.greedy_cost <= 2 * a.optimal_cost
