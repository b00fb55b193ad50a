"""Stochastic minimum knapsack: items have random values, and their sum must reach a goal."""

from typing import Any

from verifier import Choices, family


@family("additive")
def additive(choose: Choices, n: int, states: int) -> dict[str, Any]:
    """The sum of the seen states' values, capped at the goal."""
    items, sure_total = {}, 0
    for i in range(1, n + 1):
        names = [f"s{j}" for j in range(1, 1 + choose.among(f"states{i}", range(1, states + 1)))]
        chances = choose.chances(f"p{i}", names)
        # The states are in order of value, so each is given by its rise over the one before.
        value, listed = 0, {}
        for name in names:
            value += choose.real(f"rise{i}_{name}", at_least=0)
            listed[name] = {"p": chances[name], "value": value}
        items[f"x{i}"] = {"cost": choose.real(f"c{i}", above=0), "states": listed}
        sure_total += listed["s1"]["value"]
    goal = choose.real("goal", above=0, at_most=sure_total)
    return {"items": items, "utility": {"kind": "additive", "goal": goal}}
