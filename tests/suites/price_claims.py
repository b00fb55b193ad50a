"""True for every size: scored policies, tails, and parts of greedy's cost. Model-written, and used for tuning."""

from fractions import Fraction as F

from verifier import Real, claim, policy

EXACT = {"any_alpha": False}
SET_COVER = {"only": ["deterministic", "integer-valued"], **EXACT}


def L(a):
    return 1 + a.ln(a.Q / a.eta)


def spread(a):
    return a.max(a.items, lambda e: e.cost) / a.min(a.items, lambda e: e.cost)


def price(psi, e):
    return e.cost / psi.expected_gain(e)


def within(id, score, factor, **scope):
    """That the policy of this score meets Theorem 1, times the factor."""
    return claim(id, policy=policy(id)(score), **scope)(lambda a: a.greedy_cost <= factor(a) * L(a) * a.optimal_cost)


def cost_at(a, where):
    return a.sum(a.greedy.nodes, lambda psi: a.P(psi.visited) * psi.item.cost, where)


least_price = within("least-price", lambda a, psi, e: price(psi, e), lambda a: 1)
best_rate = within("best-rate", lambda a, psi, e: -psi.expected_gain(e) / e.cost, lambda a: 1)
squared_price = within("squared-price", lambda a, psi, e: price(psi, e) ** 2, lambda a: 1)
log_price = within("log-price", lambda a, psi, e: a.ln(price(psi, e)), lambda a: 1)
most_gain = within("most-gain", lambda a, psi, e: -psi.expected_gain(e), spread)
squared_cost = within("squared-cost", lambda a, psi, e: e.cost**2 / psi.expected_gain(e), spread)
price_bucket = within("price-bucket", lambda a, psi, e: a.floor(a.ln(price(psi, e)) / a.ln(2)), lambda a: 2)
capped_gain = within("capped-gain", lambda a, psi, e: e.cost / a.lesser(psi.expected_gain(e), a.Q / 3), lambda a: 3)
surcharge = within("surcharge", lambda a, psi, e: a.if_else(e.cost > 2, F(3, 2), 1) * price(psi, e), lambda a: F(3, 2))
capped_on_each_state = within(
    "capped-on-each-state", lambda a, psi, e: e.cost / a.E(a.lesser(psi.gain(e), a.Q / 2), psi.visited), lambda a: 2
)
share_of_gap = within("share-of-gap", lambda a, psi, e: price(psi, e) * (a.Q - psi.utility), lambda a: 1)
unit_gain = within("unit-gain", lambda a, psi, e: -psi.expected_gain(e), lambda a: 1, only=["unit-costs"])


@policy("cheapest-useful")
def cheapest_useful(a, psi, e):
    return e.cost


@claim("cheapest-within-n", policy=cheapest_useful)
def cheapest_within_n(a):
    return a.greedy_cost <= a.n * a.optimal_cost


@claim("cheapest-in-set-cover", policy=cheapest_useful, **SET_COVER)
def cheapest_in_set_cover(a):
    return a.greedy_cost <= a.R * a.H(a.Q) * a.optimal_cost


@policy("noisy-price")
def noisy_price(a, psi, e):
    return (1 + a.lesser(a.number("noise", e), F(1, 4))) * price(psi, e)


@claim("noisy-tail", policy=noisy_price)
def noisy_tail(a):
    return a.P(a.greedy.cost > 5 * L(a) * a.optimal_cost) <= F(1, 4)


@claim("noisy-and-correlated", policy=noisy_price, only=["adaptive-submodular"], drop=["independence"])
def noisy_and_correlated(a):
    return a.greedy_cost <= 5 * L(a) * a.optimal_cost


@claim("noisy-within-n", policy=noisy_price)
def noisy_within_n(a):
    return 4 * a.greedy_cost <= 5 * a.n * a.optimal_cost


@claim("median", **EXACT)
def median(a):
    return a.P(a.greedy.cost <= 2 * L(a) * a.optimal_cost) >= F(1, 2)


@claim("every-tail")
def every_tail(a, t: Real):
    return t * a.P(a.greedy.cost >= t) <= a.alpha * L(a) * a.optimal_cost


@claim("first-three-quarters", **EXACT)
def first_three_quarters(a):
    return cost_at(a, lambda psi: psi.utility <= 3 * a.Q / 4) <= (1 + a.ln(4)) * a.optimal_cost


@claim("one-halving")
def one_halving(a):
    spent = cost_at(a, lambda psi: (2 * psi.utility >= a.Q) & (4 * psi.utility < 3 * a.Q))
    return spent <= 2 * a.alpha * a.optimal_cost


@claim("weighted-by-the-gap", **EXACT)
def weighted_by_the_gap(a):
    return a.E(a.sum(a.greedy.run, lambda psi: psi.item.cost * (a.Q - psi.utility))) <= a.Q * a.optimal_cost


@claim("sure-within-n", only=["deterministic"])
def sure_within_n(a):
    return a.greedy_cost <= a.alpha * a.n * a.optimal_cost


@claim("cheap-steps-before-the-last", only=["deterministic"], **EXACT)
def cheap_steps_before_the_last(a):
    return a.implies(3 * a.eta >= a.Q, 3 * a.greedy_cost <= (2 * a.n + 1) * a.optimal_cost)


@claim("last-units-at-the-top-cost", **SET_COVER)
def last_units_at_the_top_cost(a):
    dearest = a.max(a.items, lambda e: e.cost)
    return a.implies(a.Q >= 2, a.greedy_cost <= a.optimal_cost * a.ln(a.Q / 2) + 2 * dearest)


@claim("ratio-of-a-short-road", **EXACT)
def ratio_of_a_short_road(a):
    return a.implies(2 * a.eta >= a.Q, a.greedy_cost / a.optimal_cost <= 1 + a.ln(2))


@claim("ratio-of-a-small-goal", only=["integer-valued"], **EXACT)
def ratio_of_a_small_goal(a):
    return a.implies(a.Q <= 12, a.greedy_cost / a.optimal_cost <= a.H(12))
