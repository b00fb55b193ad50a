"""Questions for `bound`, model-written as a user would ask them, each with the supremum that is known."""

from math import inf, log

RATIO = "greedy_cost/optimal_cost"

# The expression, the command's options, and the supremum.
QUESTIONS = [
    (RATIO, ["--given", "Q <= 3*eta"], 1 + log(3)),
    ("ALG/OPT", ["--given", "2*Q <= 5*eta"], 1 + log(5 / 2)),
    (RATIO, ["--given", "eta >= Q/4"], 1 + log(4)),
    (RATIO, ["--given", "Q == eta"], 1),
    (RATIO, ["--integer", "5"], 137 / 60),
    (RATIO, ["--given", "n <= 5"], 5),
    ("greedy_cost/(n*optimal_cost)", [], 1),
    ("greedy_cost/(optimal_cost*(1+ln(Q/eta)))", [], 1),
    ("(greedy_cost - optimal_cost)/optimal_cost", ["--given", "Q <= 2*eta"], log(2)),
    ("optimal_cost/greedy_cost", [], 1),
    ("eta/R", [], 1),
    ("marker_sum", ["--integer", "4"], 25 / 12),
    ("optimal_value(2)/greedy_value(2)", ["--only", "unit-costs"], 4 / 3),
    ("Q/R", [], inf),
    ("nonadaptive_cost/optimal_cost", [], inf),
]
