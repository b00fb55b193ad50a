"""True claims about orders and round robins of one's own. Model-written, before any was run."""

from verifier import Analysis, Real, claim, order, policy, round_robin


@order("by-cost")
def by_cost(a, e):
    return e.cost


@order("by-gain")
def by_gain(a, e):
    return -a.root.expected_gain(e)


@order("dearest-first")
def dearest_first(a, e):
    return -e.cost


@policy("bold")
def bold(a, psi, e):
    return -psi.expected_gain(e)


pair = round_robin("pair", by_cost, by_gain)
trio = round_robin("trio", by_cost, by_gain, dearest_first)
biased = round_robin("biased", by_cost, by_gain, weights=[3, 1])


def mean(a, followed):
    return a.E(a.follow(followed).cost)


@claim("no-order-beats-the-optimum")
def no_order_beats(a: Analysis):
    return mean(a, by_gain) >= a.optimal_cost


@claim("pair-within-twice-the-better")
def pair_within_twice(a: Analysis):
    return mean(a, pair) <= 2 * a.lesser(mean(a, by_cost), mean(a, by_gain))


@claim("trio-within-three-on-every-run")
def trio_within_three(a: Analysis):
    return a.always(a.follow(trio).cost <= 3 * a.follow(dearest_first).cost)


@claim("bias-pays-a-third-more", policy=biased)
def bias_pays(a: Analysis):
    return 3 * a.greedy_cost <= 4 * mean(a, by_cost)


@claim("by-cost-within-n", policy=by_cost)
def by_cost_within_n(a: Analysis):
    return a.greedy_cost <= a.n * a.optimal_cost


@claim("pair-within-2n-of-foresight", policy=pair)
def pair_within_2n(a: Analysis):
    return a.greedy_cost <= 2 * a.n * a.offline_cost


@claim("second-moment-of-the-pair")
def second_moment(a: Analysis):
    return a.E(a.follow(pair).cost ** 2) <= 4 * a.E(a.follow(by_gain).cost ** 2)


@claim("chebyshev-for-an-order")
def chebyshev(a: Analysis, t: Real):
    cost = a.follow(by_cost).cost
    return t**2 * a.P(abs(cost - a.E(cost)) >= t) <= a.Var(cost)


@claim("markov-beside-greedy")
def markov_beside_greedy(a: Analysis, t: Real):
    cost = a.follow(bold).cost + a.greedy.cost
    return a.implies(t > 0, a.P(cost >= t) <= a.E(cost) / t)


@claim("an-order-buys-at-most-everything")
def at_most_everything(a: Analysis):
    return mean(a, dearest_first) <= a.n * a.c_max
