"""Random claims, printed in each notation by printers that share nothing with the reader, and read back."""

from random import Random

import pytest

from verifier import InputError
from verifier.formats.typed_claims import parse_claim
from verifier.trusted.claims.oneliner import read_claim

# How tightly each form holds together, and how tightly each of its parts must.
IMPLICATION, OR, AND, NOT, RELATION, SUM, PRODUCT, POWER, ATOM = range(9)
FORMS = {
    "implies({}, {})": (IMPLICATION, OR, OR),
    "{} or {}": (OR, OR, AND),
    "{} and {}": (AND, AND, NOT),
    "not {}": (NOT, NOT),
    **dict.fromkeys(["{} <= {}", "{} > {}", "{} == {}", "{} != {}"], (RELATION, SUM, SUM)),
    "{} < {} <= {}": (RELATION, SUM, SUM, SUM),
    **dict.fromkeys(["{} + {}", "{} - {}"], (SUM, SUM, PRODUCT)),
    "{} * {}": (PRODUCT, PRODUCT, POWER),
    "{} / {}": (PRODUCT, PRODUCT, POWER),
    "3 * ({}) * optimal_cost": (PRODUCT, SUM),
    **dict.fromkeys(["{}**2", "{}**-1"], (POWER, ATOM)),
    "exp({})": (POWER, SUM),
    **dict.fromkeys(["ln({})", "sqrt({})", "abs({})", "H({})", "log({}, 2)"], (ATOM, SUM)),
    "min({}, {})": (ATOM, SUM, SUM),
}
NAMES = ["Q", "eta", "alpha", "n", "p_min", "greedy_cost", "optimal_cost", "E(C(sigma)**2)", "E(C(pi))", "7", "0.001"]

# Each notation gives its ways to write a form or a name. What it does not list, it writes plainly.
UNICODE = {
    "implies({}, {})": ["{} ⇒ {}", "{} → {}"],
    "{} or {}": ["{} ∨ {}"],
    "{} and {}": ["{} ∧ {}"],
    "not {}": ["¬{}"],
    "{} <= {}": ["{} ≤ {}", "{}⩽{}"],
    "{} == {}": ["{} = {}"],
    "{} != {}": ["{} ≠ {}"],
    "{} < {} <= {}": ["{} < {} ≤ {}"],
    "{} - {}": ["{} − {}"],
    "{} * {}": ["{} · {}", "{}×{}"],
    "{} / {}": ["{}/{}", "{} ÷ {}"],
    "3 * ({}) * optimal_cost": ["3({}) OPT", "3[{}]OPT*"],
    "{}**2": ["{}²"],
    "{}**-1": ["{}⁻¹"],
    "exp({})": ["e^({})"],
    "sqrt({})": ["√({})"],
    "abs({})": ["|{}|"],
    "log({}, 2)": ["log₂({})"],
    "min({}, {})": ["min{{{}, {}}}"],
    "Q": ["Q", "𝑄"],
    "eta": ["η", "𝜂"],
    "alpha": ["α"],
    "p_min": ["pₘᵢₙ"],
    "greedy_cost": ["ALG", "E[C(σ)]", "𝔼[ALG]"],
    "optimal_cost": ["OPT", "OPT*", "E[C(π∗)]"],
    "E(C(sigma)**2)": ["E[ALG²]", "E[C(σ)²]"],
    "E(C(pi))": ["E[C(π)]"],
    "0.001": ["1e−3", "0.001"],
    "line": ["{}", "“{}.”", "Theorem 2. {}    (3)", "• {}"],
}
LATEX = {
    "()": [r"\left({}\right)", r"\bigl({}\bigr)", "({})"],
    "implies({}, {})": [r"{} \implies {}", r"{} \quad\Rightarrow\quad {}"],
    "{} or {}": [r"{} \lor {}"],
    "{} and {}": [r"{} \;\wedge\; {}"],
    "not {}": [r"\neg {}"],
    "{} <= {}": [r"{} \le {}", r"{} &\leq {}"],
    "{} == {}": ["{} = {}"],
    "{} != {}": [r"{} \neq {}", r"{} \not= {}"],
    "{} < {} <= {}": [r"{} &< {} \\ &\le {}"],
    "{} + {}": ["{} + {}", "{}+{}"],
    "{} * {}": [r"{} \cdot {}", r"{}\times {}"],
    "{} / {}": [r"\frac{{{}}}{{{}}}", r"{{{} \over {}}}"],
    "3 * ({}) * optimal_cost": [r"3\left({}\right)\,\mathrm{{OPT}}"],
    "{}**2": ["{}^2", "{}^{{2}}"],
    "{}**-1": ["{}^{{-1}}"],
    "exp({})": ["e^{{{}}}", r"\exp\left({}\right)"],
    "ln({})": [r"\ln({})", r"\ln\Big({}\Big)"],
    "sqrt({})": [r"\sqrt{{{}}}"],
    "abs({})": [r"\left|{}\right|", r"\lvert {} \rvert"],
    "H({})": ["H_{{{}}}"],
    "log({}, 2)": [r"\log_2({})", r"\log_{{2}}\left({}\right)"],
    "min({}, {})": [r"\min\{{{}, {}\}}"],
    "eta": [r"\eta"],
    "alpha": [r"\alpha"],
    "p_min": [r"p_{{\min}}", r"p_\text{{min}}"],
    "greedy_cost": [r"\mathrm{{ALG}}", r"\ALG", r"\mathbb{{E}}[C(\sigma)]"],
    "optimal_cost": [r"\textsc{{Opt}}", r"{{\rm OPT}}", r"\mathbb E[C(\pi^{{*}})]"],
    "E(C(sigma)**2)": [r"\mathbb{{E}}\left[\ALG^2\right]"],
    "E(C(pi))": [r"\mathbb{{E}}[C(\pi)]"],
    "line": ["${}$", r"\[ {}. \]", r"\begin{{align}} {} \label{{eq:1}} \end{{align}}", r"{} \qquad (2.1)"],
}
ENGLISH = {
    "implies({}, {})": ["if {} then {}", "whenever {}, we have {}"],
    "{} <= {}": ["{} is at most {}", "{} does not exceed {}"],
    "{} > {}": ["{} is greater than {}"],
    "{} == {}": ["{} equals {}"],
    "{} != {}": ["{} is not equal to {}"],
    "{} + {}": ["{} plus {}"],
    "{} - {}": ["{} minus {}"],
    "{} * {}": ["{} times {}", "{} x {}"],
    "{} / {}": ["{} divided by {}"],
    "{}**2": ["{}^2"],
    "greedy_cost": ["the greedy cost", "Greedy"],
    "optimal_cost": ["the optimal cost", "OPT"],
    "line": ["{}.", "Claim: {}", "For every instance, {}."],
}


def random_tree(random, depth, is_statement):
    if not is_statement and (depth <= 0 or random.random() < 0.3):
        return (random.choice(NAMES),)
    tightest = range(SUM, ATOM + 1) if not is_statement else range(SUM) if depth > 2 else [RELATION]
    form = random.choice([form for form, (holds, *_) in FORMS.items() if holds in tightest])
    holds, *needs = FORMS[form]
    return (form, *(random_tree(random, depth - 1, holds < RELATION) for _ in needs))


def bracketed_throughout(tree):
    form, *parts = tree
    return "(" + form.format(*map(bracketed_throughout, parts)) + ")"


def printed(tree, notation, random, needed=IMPLICATION):
    form, *parts = tree
    holds, *needs = FORMS.get(form, (ATOM,))
    shown = [printed(part, notation, random, need) for part, need in zip(parts, needs, strict=True)]
    text = random.choice(notation.get(form, [form])).format(*shown)
    return text if holds >= needed else random.choice(notation.get("()", ["({})"])).format(text)


@pytest.mark.parametrize("notation", [{}, UNICODE, LATEX, ENGLISH], ids=["plain", "Unicode", "LaTeX", "English"])
def test_a_random_claim_is_read_back_from_each_notation(notation):
    random, read = Random(18), 0
    for _ in range(150):
        tree = random_tree(random, 4, is_statement=True)
        try:
            meant = read_claim(bracketed_throughout(tree))
        except InputError:  # such as H(0.001)
            continue
        typed = random.choice(notation.get("line", ["{}"])).format(printed(tree, notation, random))
        assert parse_claim(typed).digest == meant.digest, typed
        read += 1
    assert read > 100
