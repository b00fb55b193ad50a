"""Evaluating a function of independent random bits, each of which can be tested at a cost.

In each family an answer is ruled out once no outcome of the untested bits can give it. The utility is Q less a product
of distances, one for each way to be done, so it reaches Q just when the answer is known. That is the construction of
Deshpande, Hellerstein and Kletenik (arXiv 1303.0726), as recalled: it was not compared with their text.
"""

from collections.abc import Callable
from typing import Any

from verifier import Choices, family

Document = dict[str, Any]
Seen = dict[str, str]
STATES = ["true", "false"]


def bits(choose: Choices, n: int) -> Document:
    """The items x1 to xn, with any costs and any probabilities strictly between 0 and 1."""
    items = {}
    for i in range(1, n + 1):
        cost, p = choose.real(f"c{i}", above=0), choose.real(f"p{i}", above=0, below=1)
        items[f"x{i}"] = {"cost": cost, "states": {"true": {"p": p}, "false": {"p": 1 - p}}}
    return items


def side_of_cut(k: int, n: int) -> Callable[[Seen], int]:
    """The utility for knowing whether at least k bits are true: that takes k true ones, or n − k + 1 false ones."""

    def utility(seen: Seen) -> int:
        trues = list(seen.values()).count("true")
        return k * (n - k + 1) - max(0, k - trues) * max(0, n - k + 1 - (len(seen) - trues))

    return utility


@family("k-of-n", states=STATES)
def k_of_n(choose: Choices, n: int) -> Document:
    """Test bits until it is known whether at least k are true, for any k from 1 to n."""
    k = choose.among("k", range(1, n + 1))
    return {"items": bits(choose, n), "utility": side_of_cut(k, n)}


@family("score-classes", states=STATES)
def score_classes(choose: Choices, n: int) -> Document:
    """Test bits until it is known between which two cuts the number of true ones lies, for any set of cuts."""
    cuts = choose.subset("cuts", range(1, n + 1))
    choose.require(cuts)
    sides = [side_of_cut(k, n) for k in cuts]
    return {"items": bits(choose, n), "utility": lambda seen: sum(side(seen) for side in sides)}


@family("threshold", states=STATES)
def threshold(choose: Choices, n: int) -> Document:
    """Test bits until it is known whether Σ wₑ · bitₑ ≥ θ, for any whole weights and θ that leave it open."""
    weights = {f"x{i}": choose.whole(f"w{i}") for i in range(1, n + 1)}
    sizes = {name: abs(weight) for name, weight in weights.items()}
    raising_state = {name: "true" if weight >= 0 else "false" for name, weight in weights.items()}
    lowest = sum(weight for weight in weights.values() if weight < 0)
    highest = lowest + sum(sizes.values())
    theta = choose.whole("theta", at_least=lowest + 1, at_most=highest)
    # How far the least possible sum must rise for a yes, and how far the largest must fall for a no.
    to_yes, to_no = theta - lowest, highest - theta + 1

    def utility(seen: Seen) -> Any:
        risen = sum(sizes[name] for name, state in seen.items() if state == raising_state[name])
        fallen = sum(sizes[name] for name, state in seen.items() if state != raising_state[name])
        if risen >= to_yes or fallen >= to_no:
            return to_yes * to_no
        return to_yes * to_no - (to_yes - risen) * (to_no - fallen)

    return {"items": bits(choose, n), "utility": utility}
