"""Two toy words, each added in one place. With this folder on PYTHONPATH, every process of a command has them."""

from verifier.trusted.claims.quantities import Display, Quantities, Quantity
from verifier.trusted.problem.policy_classes import best_play
from verifier.trusted.problem.utility import EMPTY

Quantities.total_cost = Quantity(
    "total_cost",
    Display("The cost of all the items.", "c(E)", "c(E)"),
    formula=lambda a: a.sum(a.items, lambda e: e.cost),
)


def dearest_policy(problem):
    def moves(psi):
        if not problem.is_cover(psi):
            for item in problem.unseen(psi):
                yield problem.cost(item) * problem.waiting(psi) * problem.probability(psi), problem.children(psi, item)

    return best_play(problem, moves, choose=problem.largest)(EMPTY)


Quantities.dearest_cost = Quantity(
    "dearest_cost",
    Display("The largest expected cost of a covering policy.", "dearest_cost", r"\mathrm{WORST}"),
    computed=dearest_policy,
)
