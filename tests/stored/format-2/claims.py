"""The claims that the evidence in this folder is about, as a user of format 2 wrote them."""

from verifier import Analysis, Chain, Item, Marker, Node, Policy, claim, policy, step


@policy("cheapest-first")
def cheapest_first(a, psi, e):
    return e.cost


@claim("own-policy-pays", policy=cheapest_first)
def own_policy_pays(a: Analysis):
    return a.optimal_cost <= a.greedy_cost


@claim("own-policy-is-within-n", policy=cheapest_first)
def own_policy_is_within_n(a: Analysis):
    return a.greedy_cost <= a.n * a.optimal_cost


@claim("own-policy-is-optimal", policy=cheapest_first)
def own_policy_is_optimal(a: Analysis):
    return a.greedy_cost <= a.optimal_cost


@claim("no-policy-beats-the-optimum")
def no_policy_beats_the_optimum(a: Analysis, pi: Policy):
    return a.optimal_cost <= a.E(pi.cost)


@claim("every-policy-is-good")
def every_policy_is_good(a: Analysis, pi: Policy):
    return a.E(pi.cost) <= 2 * a.optimal_cost


@claim("variance-is-not-negative")
def variance_is_not_negative(a: Analysis):
    return a.E(a.greedy.cost) ** 2 <= a.E(a.greedy.cost**2)


@claim("gains-fall")
def gains_fall(a: Analysis, psi: Node, e: Item):
    return a.implies(~psi.has(e), psi.expected_gain(e) <= a.root.expected_gain(e))


@claim("smallest-gap-share")
def smallest_gap_share(a: Analysis, i: Marker):
    return a.E(i.revenue) <= a.alpha * a.optimal_cost * i.epsilon / a.eta


@claim("numbers-are-alike")
def numbers_are_alike(a: Analysis, e: Item):
    return a.sum(a.items, lambda d: a.number("x", d)) <= a.n * a.number("x", e)


@step("term")
def each_term(a: Analysis, i: Marker):
    return Chain(i.epsilon / (a.Q - i.utility)).ge(i.epsilon / a.Q, "f(ρᵢ) ≥ 0")


@step()
def the_sum(a: Analysis):
    shares = a.sum(a.markers, lambda i: i.epsilon / a.Q)
    return Chain(a.marker_sum).ge(shares, "term by term", uses=["term"]).eq(1, "the εᵢ sum to Q")


@claim("at-least-one", proof=[each_term, the_sum])
def the_marker_sum_is_at_least_one(a: Analysis):
    return a.marker_sum >= 1
