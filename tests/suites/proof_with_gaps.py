"""A written proof whose first step is false. Its other links are sound, but for one. Model-written."""

from verifier import Analysis, Chain, Node, claim, step


def by_nodes(a):
    return a.sum(a.greedy.nodes, lambda psi: a.P(psi.visited) * psi.item.cost)


@step("optimal")
def optimal(a: Analysis):
    return a.greedy_cost <= a.optimal_cost


@step("cheap")
def cheap(a: Analysis, psi: Node):
    return psi.item.cost <= psi.expected_gain(psi.item)


@step("dear", uses=["cheap"])
def dear(a: Analysis, psi: Node):
    return psi.item.cost <= a.Q - psi.utility


@step("leap", uses=["optimal"])
def leap(a: Analysis):
    return 2 * a.greedy_cost <= a.optimal_cost


@step("chain")
def chain(a: Analysis):
    return (
        Chain(by_nodes(a))
        .eq(a.greedy_cost, "a node is paid for if it is visited")
        .le(a.optimal_cost, "greedy is optimal", uses=["optimal", "im-2016"])
    )


@step()
def finish(a: Analysis):
    return Chain(a.greedy_cost).eq(by_nodes(a), "as before").le(a.optimal_cost, "by the chain", uses=["chain"])


@claim("gaps", any_alpha=False, proof=[optimal, cheap, dear, leap, chain, finish])
def gaps(a: Analysis):
    return a.greedy_cost <= a.optimal_cost
