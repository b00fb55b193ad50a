"""True for every size, each for the reason in its docstring. Model-written with no sight of the prover."""

from fractions import Fraction as F

from verifier import Analysis, Node, Policy, Real, claim, order, policy, round_robin

CORRELATED = {"only": ["adaptive-submodular"], "drop": ["independence"], "any_alpha": False}


def L(a):
    return 1 + a.ln(a.Q / a.eta)


def cheapest(a):
    return a.min(a.items, lambda e: e.cost)


def dearest(a):
    return a.max(a.items, lambda e: e.cost)


# The paper's words


@claim("price-of-the-rest")
def price_of_the_rest(a: Analysis, psi: Node):
    """Given ψ, the items of π* close the gap, and none has a unit price below υ_ψ/α."""
    return psi.price * (a.Q - psi.utility) <= a.alpha * a.E(a.optimal.cost, psi.visited)


@claim("second-half-of-the-road")
def second_half_of_the_road(a: Analysis):
    """These nodes are paid for by the markers from Q/2 on, whose terms add up to at most 1 + ln(Q/(2η))."""
    spent = a.sum(a.greedy.nodes, lambda psi: a.P(psi.visited) * psi.item.cost, lambda psi: 2 * psi.utility >= a.Q)
    return a.implies(a.Q >= 2 * a.eta, spent <= a.alpha * (1 + a.ln(a.Q / (2 * a.eta))) * a.optimal_cost)


@claim("enough-items-are-needed")
def enough_items_are_needed(a: Analysis, pi: Policy):
    """An item gains at most R, so a run has at least Q/R items."""
    return a.always(pi.cost * a.R >= cheapest(a) * a.Q)


@claim("variance-from-the-range")
def variance_from_the_range(a: Analysis):
    """C(σ) lies between 0 and the total cost T, so E[C(σ)²] ≤ T · E[C(σ)]."""
    total = a.sum(a.items, lambda e: e.cost)
    return a.Var(a.greedy.cost) <= a.greedy_cost * (total - a.greedy_cost)


@claim("prices-hardly-fall")
def prices_hardly_fall(a: Analysis, psi: Node, later: Node):
    """The later pick was on offer at ψ, with at least the same expected gain."""
    return a.implies(later.extends(psi), psi.price <= a.alpha * later.price)


@claim("square-root-bound")
def square_root_bound(a: Analysis):
    """Theorem 1, and ln x = 2 ln √x ≤ 2(√x − 1)."""
    return a.greedy_cost <= a.alpha * (2 * a.sqrt(a.Q / a.eta) - 1) * a.optimal_cost


@claim("one-sure-item-is-found", only=["unit-costs"], any_alpha=False)
def one_sure_item_is_found(a: Analysis):
    """If OPT = 1, some item has expected gain Q, so greedy's first pick has too, and it covers surely."""
    return a.implies(a.optimal_cost == 1, a.greedy_cost == 1)


@claim("expected-gains-add-up")
def expected_gains_add_up(a: Analysis):
    """The gains along a run add up to Q, and a pick's state is independent of reaching its node."""
    return a.sum(a.greedy.nodes, lambda psi: a.P(psi.visited) * psi.expected_gain(psi.item)) == a.Q


# Other benchmarks


@claim("mean-below-dearest-run")
def mean_below_dearest_run(a: Analysis):
    """A policy's mean is at most its dearest run, and greedy is a policy."""
    return (a.optimal_cost <= a.optimal_max_cost) & (a.optimal_max_cost <= a.greedy_max_cost)


@claim("dearest-run-by-its-chance")
def dearest_run_by_its_chance(a: Analysis):
    """The dearest run has probability at least p_min; then Theorem 1."""
    return a.p_min * a.greedy_max_cost <= a.alpha * L(a) * a.optimal_cost


@claim("nothing-to-learn", only=["deterministic"])
def nothing_to_learn(a: Analysis):
    """With one realization, list the cheapest cover first."""
    return a.nonadaptive_cost == a.offline_cost


@claim("buy-every-cheapest-cover")
def buy_every_cheapest_cover(a: Analysis):
    """List first the union of all realizations' cheapest covers, which costs at most offline_cost/p_min."""
    return a.p_min * a.nonadaptive_cost <= a.offline_cost


@claim("budget-times-first-gain", only=["unit-costs"], any_alpha=False)
def budget_times_first_gain(a: Analysis):
    """No pick of any policy gains more in expectation than greedy's first."""
    return a.all(a.budgets, lambda j: a.optimal_value(j) <= j * a.root.expected_gain(a.root.item))


@claim("value-from-cost", only=["unit-costs"])
def value_from_cost(a: Analysis):
    """By Markov's inequality, greedy needs over j picks with probability at most greedy_cost/(j + 1)."""
    return a.all(a.budgets, lambda j: (j + 1) * (a.Q - a.greedy_value(j)) <= a.Q * a.greedy_cost)


@claim("gap-decays", only=["unit-costs"], any_alpha=False)
def gap_decays(a: Analysis):
    """Some policy always covers in K = optimal_max_cost picks, so each greedy pick closes 1/K of the mean gap."""
    return a.all(a.budgets, lambda j: a.Q - a.greedy_value(j) <= a.Q * a.exp(-j / a.optimal_max_cost))


@claim("full-value-means-sure-cover", only=["unit-costs"])
def full_value_means_sure_cover(a: Analysis):
    """As f ≤ Q, a policy whose mean utility after j picks is Q has covered by then on every run."""
    return a.all(a.budgets, lambda j: a.implies(a.optimal_value(j) == a.Q, a.optimal_max_cost <= j))


# A policy of one's own


@policy("capped-gain")
def capped_gain(a, psi, e):
    return e.cost / a.lesser(psi.expected_gain(e), a.Q / 2)


@policy("thrifty")
def thrifty(a, psi, e):
    return e.cost**2 / psi.expected_gain(e)


@policy("cheapest-useful")
def cheapest_useful(a, psi, e):
    return e.cost


@order("by-cost")
def by_cost(a, e):
    return e.cost


@order("by-first-yield")
def by_first_yield(a, e):
    return -a.root.expected_gain(e) / e.cost


@order("by-first-gain")
def by_first_gain(a, e):
    return -a.root.expected_gain(e)


two_to_one = round_robin("two-to-one", by_first_yield, by_cost, weights=[2, 1])
three_ways = round_robin("three-ways", by_cost, by_first_yield, by_first_gain)


@claim("capping-loses-two", policy=capped_gain, any_alpha=False)
def capping_loses_two(a: Analysis):
    """A gain is at most Q, so the cap at most halves it, and the policy is 2-greedy."""
    return a.greedy_cost <= 2 * L(a) * a.optimal_cost


@claim("thrifty-with-close-costs", policy=thrifty, any_alpha=False)
def thrifty_with_close_costs(a: Analysis):
    """Its score is the unit price times the cost, so it is 3-greedy when costs are within a factor of 3."""
    return a.implies(dearest(a) <= 3 * cheapest(a), a.greedy_cost <= 3 * L(a) * a.optimal_cost)


@claim("cheapest-useful-within-q", policy=cheapest_useful, only=["deterministic", "integer-valued"], any_alpha=False)
def cheapest_useful_within_q(a: Analysis):
    """Some item of the optimal cover is still useful, so a pick costs at most OPT, and it gains at least 1."""
    return a.greedy_cost <= a.Q * a.optimal_cost


@claim("an-order-is-nonadaptive")
def an_order_is_nonadaptive(a: Analysis):
    """It is one of the fixed orders over which the least is taken."""
    return a.nonadaptive_cost <= a.E(a.follow(by_first_yield).cost)


@claim("smith-rule-is-optimal")
def smith_rule_is_optimal(a: Analysis):
    """If Q = η, each item covers alone or gives nothing, and swapping neighbours sorts by chance over cost."""
    return a.implies(a.Q == a.eta, a.E(a.follow(by_first_yield).cost) == a.optimal_cost)


@claim("the-favoured-order-loses-half")
def the_favoured_order_loses_half(a: Analysis):
    """The first account never passes that order's own cost, and the second never passes half of it."""
    return a.always(a.follow(two_to_one).cost <= F(3, 2) * a.follow(by_first_yield).cost)


@claim("three-ways-within-3n")
def three_ways_within_3n(a: Analysis):
    """No account passes the cost of the order by cost, which is at most n times the dearest item of any cover."""
    return a.E(a.follow(three_ways).cost) <= 3 * a.n * a.optimal_cost


# Correlated items, and ranking


@claim("correlated-first-price", **CORRELATED)
def correlated_first_price(a: Analysis):
    """By adaptive submodularity, no pick of π* has a unit price below the root's, and its picks gain Q."""
    return a.root.price * a.Q <= a.optimal_cost


@claim("correlated-budget", only=["adaptive-submodular", "unit-costs"], drop=["independence"], any_alpha=False)
def correlated_budget(a: Analysis):
    """Golovin and Krause's bound of 1 − 1/e for maximization, which is over 3/5."""
    return a.all(a.budgets, lambda j: a.greedy_value(j) >= F(3, 5) * a.optimal_value(j))


@claim("correlated-geometric-mean", **CORRELATED)
def correlated_geometric_mean(a: Analysis):
    """The ratio is at most n and at most 4L, so at most their geometric mean."""
    return a.greedy_cost <= 2 * a.sqrt(a.n * L(a)) * a.optimal_cost


@claim("ranking-linear-in-q", ranking=True, only=["integer-valued"])
def ranking_linear_in_q(a: Analysis):
    """From the bound 4αH(Q), as H(Q) ≤ (Q + 1)/2."""
    return a.greedy_cost <= 2 * a.alpha * (a.Q + 1) * a.optimal_cost


@claim("ranking-unit-costs-within-n", ranking=True, only=["unit-costs"])
def ranking_unit_costs_within_n(a: Analysis):
    """Under any policy, each target waits for at least 1 pick and at most n."""
    return a.greedy_cost <= a.n * a.optimal_cost


@claim("ranking-by-cost-within-n", ranking=True)
def ranking_by_cost_within_n(a: Analysis):
    """The order meets a target once it has passed the dearest item that π* used to meet it."""
    return a.E(a.follow(by_cost).cost) <= a.n * a.optimal_cost


@claim("ranking-tail", ranking=True)
def ranking_tail(a: Analysis, t: Real):
    """Markov's inequality, then the bound 4αL."""
    return t * a.P(a.greedy.cost > t) <= 4 * a.alpha * L(a) * a.optimal_cost
