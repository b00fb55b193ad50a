"""Policies, their costs and η on one instance, exactly, at sizes where the definitions in `trusted` are too slow.

`spaces` turns an instance into a graph whose states merge the subrealizations with the same future, with costs scaled
to whole numbers. `search` is a branch and bound on such a graph, and `relaxations` gives it lower bounds. Start reading
at `optimal.optimal_policy`, which chooses among that search, the search in floats under `compiled` that narrows it
down, and the `integer_program` for sure items. When time runs out, `lookahead` improves on greedy, and the answer is a
pair of exact bounds. `greedy`, `gap`, `comparisons` and `offline` give the other quantities.
"""
