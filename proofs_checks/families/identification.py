"""Identifying a hypothesis by tests. The utility is the number of rows ruled out, as in `--format identify`."""

from itertools import product
from string import ascii_lowercase
from typing import Any

from verifier import Choices, family

# They are all listed, to choose among.
MOST_POSSIBLE_ROWS = 2**20


@family("identification", correlated=True)
def identification(choose: Choices, n: int, states: int) -> dict[str, Any]:
    """Rows with a prior, and tests with costs: test until the row is known."""
    choose.require(2 <= states <= len(ascii_lowercase) and states**n <= MOST_POSSIBLE_ROWS)
    outcomes = ascii_lowercase[:states]
    # A row is named by its outcomes, one letter for each test.
    rows = choose.subset("rows", map("".join, product(outcomes, repeat=n)))
    choose.require(len(rows) >= 2)
    prior = choose.chances("prior", rows)
    tests = {
        f"t{i + 1}": {
            "cost": choose.real(f"c{i + 1}", above=0),
            "states": {outcome: {"covers": [row for row in rows if row[i] != outcome]} for outcome in outcomes},
        }
        for i in range(n)
    }
    joint = [{"p": prior[row], "states": dict(zip(tests, row, strict=True))} for row in rows]
    return {"items": tests, "utility": {"kind": "coverage", "goal": len(rows) - 1}, "joint": joint}
