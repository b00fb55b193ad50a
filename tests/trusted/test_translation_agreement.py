"""A claim's translation to Coq means what the evaluator says it means.

On generated instances, Coq must prove that each translated term has the value that Python computed, that what it needs
holds just where Python has a value, and that the instance meets the hypotheses of Vocabulary.v.
Copies.v does the proofs.
"""

import random
from dataclasses import replace
from fractions import Fraction
from functools import cache, reduce
from itertools import product
from pathlib import Path

import pytest
from coq_instances import generated, listed, node, padded, rational, rational_instance
from generated_terms import TermMaker

from verifier import Analysis, Policy
from verifier.engines.refute.building import elements_of
from verifier.engines.trees import optimal_tree, worst_greedy_tree
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import POLICIES, TRUE, without_notation
from verifier.trusted.claims.objects import Range
from verifier.trusted.claims.terms import Formula
from verifier.trusted.coq import translation
from verifier.trusted.coq.syntax import coq_text
from verifier.trusted.coq.toolchain import Coq, coq_is_installed
from verifier.trusted.coq.translation import HYPOTHESES, Untranslatable, hypotheses_of, number_names, translate
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import MEANINGS, Evaluator
from verifier.trusted.meaning.replay import broken_assumptions, has_property
from verifier.trusted.problem.assumptions import validate
from verifier.trusted.problem.instance import ItemSpec
from verifier.trusted.problem.policies import greedy_choices
from verifier.trusted.problem.utility import EMPTY, Additive, Table, realizations

needs_coq = pytest.mark.skipif(not coq_is_installed(), reason="the formal proof needs Coq: apt-get install coq")

a = Analysis()
GENERATED_TERMS = 60
# ln, exp and sqrt have no rational value, so both sides multiply the argument instead, each by a factor of its own.
FACTORS = {"ln": 2, "exp": 3, "sqrt": 5}
# No computation tries every plan, so both sides try the listed ones.
STAND_INS = {"every_policy": "for_all plans"} | {name: f"Rmult {factor}" for name, factor in FACTORS.items()}


# Instances


def correlated(instance, rng):
    everything = list(realizations(instance.state_counts))
    masses = {phi: rng.randint(1, 3) for phi in rng.sample(everything, min(4, len(everything) - 1))}
    joint = {phi: Fraction(mass, sum(masses.values())) for phi, mass in masses.items()}

    def marginals(e):
        return tuple(sum(p for phi, p in joint.items() if (e, o) in phi) for o in range(instance.state_counts[e]))

    items = tuple(replace(item, probabilities=marginals(e)) for e, item in enumerate(instance.items))
    return replace(instance, items=items, joint=joint, dropped=instance.dropped | {"independence"})


def arbitrary_utility(instance, rng):
    """It may fall, and pass Q on the way. A realization that a joint distribution leaves out need not reach Q."""
    values = {psi: Fraction(rng.randint(0, 7), 2) for psi in instance.subrealizations()}
    values |= dict.fromkeys(instance.joint or realizations(instance.state_counts), Fraction(3)) | {EMPTY: Fraction(0)}
    return replace(instance, utility=Table(values), dropped=instance.dropped | {"monotonicity", "submodularity"})


def sure_items(instance, rng):
    items = tuple(ItemSpec(name, Fraction(1), ("on",), (Fraction(1),)) for name in "abc")
    utility = Additive(tuple((Fraction(rng.randint(1, 2)),) for _ in items), Fraction(3))
    return replace(instance, items=items, utility=utility, alpha=Fraction(1))


def any_choice(instance, rng):
    return replace(instance, dropped=instance.dropped | {"greedy-choice"})


def random_tree(instance, rng, psi=EMPTY):
    if instance.is_cover(psi):
        return {}
    item = rng.choice(instance.unseen(psi))
    below = (random_tree(instance, rng, child) for child, _ in instance.children(psi, item))
    return reduce(dict.__or__, below, {psi: item})


def pinned(seed, *changes):
    rng = random.Random(seed)
    instance = validate(reduce(lambda so_far, change: change(so_far, rng), changes, generated(seed)))
    is_greedy = "greedy-choice" not in instance.dropped
    return replace(
        instance,
        pinned_greedy=worst_greedy_tree(instance, instance.alpha) if is_greedy else random_tree(instance, rng),
        pinned_reference=optimal_tree(instance),
        pinned_others=tuple(random_tree(instance, rng) for _ in range(3)),
        numbers={name: tuple(Fraction(rng.randint(0, 9)) for _ in instance.items) for name in "xy"},
    )


@cache
def instances():
    return [
        *map(pinned, range(6)),
        pinned(6, correlated),
        pinned(7, correlated, any_choice),
        pinned(8, arbitrary_utility),
        pinned(9, arbitrary_utility, any_choice),
        pinned(10, correlated, arbitrary_utility),
        pinned(11, sure_items),
    ]


# Terms


def mark(psi):
    """A number that tells most subrealizations apart."""
    return psi.utility + a.sum(a.items, lambda e: e.cost + a.number("x", e), psi.has) + 7 * a.P(psi.visited) + 1


def bits(*formulas):
    return sum(2**place * a.indicator(formula) for place, formula in enumerate(formulas))


def relations(x, y):
    return bits(x <= y, x < y, x >= y, x > y, x == y, x != y)


def over_nodes(term):
    return a.sum(a.greedy.nodes, term)


def over_unseen(members, term):
    return a.sum(members, lambda psi: a.sum(a.items, lambda e: e.cost * term(psi, e), lambda e: ~psi.has(e)))


def of_policy(pi):
    on_run = a.sum(pi.run, mark) + 3 * mark(pi.cover) + 5 * pi.cost
    picks = a.sum(a.items, lambda e: e.cost * a.sum(pi.picking(e), mark))
    tree = a.sum(pi.nodes, lambda psi: mark(psi) * pi.pick(psi).cost) + 11 * a.sum(pi.leaves, mark)
    return a.E(on_run + picks) + tree


def for_every_policy(test):
    return a.all(Range(Policy, POLICIES), test)


WRITTEN = {
    "constants": a.Q + 10 * a.eta + 100 * a.R + 1000 * a.alpha - Fraction(-7, 3) * a.n + a.k / 11,
    "integer": a.integer_valued,
    "costs": a.greedy_cost - a.optimal_cost / 7,
    "relations": relations(a.greedy_cost, a.optimal_cost) + 64 * relations(a.n, a.k + a.alpha),
    "connectives": bits((a.k > 2) & (a.alpha > 1), (a.k > 2) | (a.alpha > 1), a.implies(a.k > 2, a.alpha > 1)),
    "truth": bits((a.k > 2) | False, (a.k > 2) & True),
    "lesser": a.lesser(a.Q, 9 * a.alpha) + 100 * a.greater(a.eta, a.alpha) + abs(a.k - a.alpha),
    "numbers": a.sum(a.items, lambda e: e.cost * a.number("y", e) - a.number("x", e) / 3),
    "division": 1 / (a.alpha - 1),
    "and-reads-in-turn": (a.alpha > 1) & (1 / (a.alpha - 1) > 1),
    "or-reads-in-turn": (a.alpha == 1) | (1 / (a.alpha - 1) > 1),
    "or-reads-on": (a.k == 2) | (1 / (a.alpha - 1) > 1),
    "implies-reads-in-turn": a.implies(a.k > 2, 1 / (a.alpha - 1) > 1),
    "if-reads-in-turn": a.if_else(a.k > 2, 1 / (a.alpha - 1), 1 / (a.alpha - 3)),
    "fixed-powers": (a.alpha - 1) ** 0 + a.eta**3 + a.alpha**65,
    "negative-power": (a.alpha - 1) ** -2,
    "powers": (a.alpha - 1) ** (a.k - 3) + (-2) ** a.k,
    "whole-exponent": 2**a.alpha,
    "rounding": a.floor(a.alpha * a.k) + 100 * a.floor(-a.eta) + a.ceil(a.Q / 3) / 7,
    "harmonic": a.H(a.alpha) + a.H(a.k - 1),
    "harmonic-below-zero": a.H(a.k - 3),
    "ln": a.ln(a.alpha - 1) + a.ln(a.Q / a.eta),
    "ln-of-quotient": a.ln((1 - a.k) / (a.alpha - 3)),
    "sqrt": a.sqrt(a.alpha - Fraction(3, 2)) + a.exp(-a.eta),
    "greedy": of_policy(a.greedy),
    "optimal": of_policy(a.optimal),
    "hybrid": over_nodes(lambda psi: mark(psi) * of_policy(a.hybrid(psi))),
    "stopping-hybrid": over_nodes(lambda psi: mark(psi) * of_policy(a.hybrid(psi, stop_at_goal=True))),
    "hybrid-off-the-tree": a.sum(a.optimal.nodes, lambda psi: mark(a.root) * a.E(a.hybrid(psi).cost)),
    "pick-off-the-tree": a.sum(a.optimal.nodes, lambda psi: psi.item.cost),
    "pick-at-a-leaf": a.sum(a.greedy.leaves, lambda psi: psi.item.cost, lambda psi: psi.utility < 4),
    "price": over_nodes(lambda psi: mark(psi) * psi.price),
    "price-off-the-tree": a.sum(a.optimal.nodes, lambda psi: psi.price),
    "subrealizations": a.sum(a.subrealizations, lambda psi: mark(psi) * (1 + a.indicator(psi.is_cover))),
    "same": over_nodes(
        lambda psi: (
            a.sum(a.optimal.nodes, lambda chi: mark(chi) * bits(psi == chi, psi.extends(chi), chi == a.root))
            + a.sum(a.items, lambda e: e.cost, lambda e: e == psi.item)
        )
    ),
    "gains": over_unseen(a.subrealizations, lambda psi, e: a.E(psi.gain(e) ** 2)),
    "gain-of-a-seen-item": over_nodes(lambda psi: a.sum(a.items, lambda e: a.E(psi.gain(e)))),
    "expected-gains": over_unseen(a.greedy.nodes, lambda psi, e: psi.expected_gain(e)),
    "impossible-condition": a.sum(
        a.subrealizations, lambda psi: a.E(a.greedy.cost, psi.visited), lambda psi: psi.is_cover
    ),
    "children": over_unseen(a.optimal.nodes, lambda psi, e: a.sum(psi.children(e), mark)),
    "children-anywhere": over_unseen(a.subrealizations, lambda psi, e: a.sum(psi.children(e), lambda chi: chi.utility)),
    "children-of-a-seen-item": over_nodes(lambda psi: a.sum(a.items, lambda e: a.sum(psi.children(e), mark))),
    "ancestors": a.sum(a.greedy.leaves, lambda psi: mark(psi) * a.sum(psi.ancestors, mark))
    + over_nodes(lambda psi: a.sum(psi.ancestors, mark)),
    "ancestors-off-the-tree": a.sum(a.optimal.leaves, lambda psi: a.sum(psi.ancestors, mark)),
    "markers": a.sum(a.markers, lambda i: (i.utility + 1) * (i.epsilon + 1) ** 2) + a.marker_sum,
    "leads": a.sum(a.markers, lambda i: (i.utility + 1) * over_nodes(lambda psi: mark(psi) * a.P(psi.leads_to(i)))),
    "leads-off-the-tree": a.sum(
        a.markers, lambda i: a.sum(a.optimal.nodes, lambda psi: a.P(psi.leads_to(i))) + a.P(a.greedy.cover.leads_to(i))
    ),
    "revenues": a.sum(a.markers, lambda i: a.E(i.revenue) ** 2) + a.E(a.mu_star**2),
    "delta": over_unseen(a.greedy.nodes, lambda psi, e: a.E(a.delta(psi, e))),
    "extremes": a.min(a.greedy.leaves, mark) + 10 * a.max(a.items, lambda e: -e.cost),
    "empty-minimum": a.min(a.items, lambda e: e.cost, lambda e: e.cost > Fraction(3, 2)),
    "empty-maximum": a.max(a.greedy.nodes, mark, lambda psi: psi != a.root),
    "all": a.all(a.items, lambda e: a.possible(a.greedy.selects(e)), lambda e: e.cost > 1),
    "any": a.any(a.items, lambda e: a.always(a.optimal.selects(e)), lambda e: e.cost > 1),
    "any-reads-each": a.any(a.items, lambda e: 1 / (e.cost - 2) < 0),
    "always-reads-each": a.always(1 / (a.greedy.cost - 2) > 0),
    "conditional": a.E(1 / (a.greedy.cost - 2), a.greedy.cost > 2),
    "nested-realizations": a.E(a.sum(a.greedy.run, lambda psi: a.E(a.optimal.cost, psi.visited) * a.greedy.cost)),
    "best-order": a.nonadaptive_cost,
    "foresight": a.offline_cost,
    "dearest-runs": a.greedy_max_cost + 100 * a.optimal_max_cost + a.p_min / 7,
    "values": a.sum(a.budgets, lambda j: j * a.greedy_value(j - 1) + 100 * j * j * a.optimal_value(j)),
    "values-beyond-n": a.greedy_value(a.n + 1) + 100 * a.optimal_value(2 * a.n) + a.optimal_value(0),
    "whole-budget": a.greedy_value(a.alpha),
    "budget-below-zero": a.optimal_value(a.k - 3),
    "over-budgets": a.min(a.budgets, lambda j: j, lambda j: 2 * a.greedy_value(j) >= a.Q)
    + 10 * a.max(a.budgets, lambda j: a.optimal_value(j) - a.greedy_value(j))
    + 100 * bits(a.all(a.budgets, lambda j: j < 2 * a.k - 1), a.any(a.budgets, lambda j: a.greedy_value(j) < a.eta)),
    "policies": for_every_policy(lambda pi: a.E(pi.cost) >= a.greedy_cost),
    "policies-read-each": for_every_policy(lambda pi: a.sum(a.greedy.nodes, lambda psi: pi.pick(psi).cost) > 1),
}


def is_translated(expr):
    try:
        return bool(translate(expr))
    except Untranslatable:
        return False


@cache
def terms():
    """A formula counts as 1 or 0."""
    numbers = {name: a.indicator(each) if isinstance(each, Formula) else each for name, each in WRITTEN.items()}
    found = {name: without_notation(each.expr) for name, each in numbers.items()}
    maker = TermMaker(random.Random(0))
    while len(found) < len(WRITTEN) + GENERATED_TERMS:
        if is_translated(expr := without_notation(maker.term().expr)):
            found[f"generated-{len(found) - len(WRITTEN)}"] = expr
    return found


# Python's side


class ComparedWorld(InstanceWorld):
    def outcomes(self, given, item):
        """The translation asks for more than the evaluator in one place: a node with children must be possible."""
        if not self.probability(given):
            raise Undefined("children are read of an impossible subrealization")
        return super().outcomes(given, item)

    def ln(self, top, bottom):
        super().ln(top, bottom)
        return FACTORS["ln"] * top / bottom

    def exp(self, value):
        return FACTORS["exp"] * value

    def sqrt(self, value):
        super().sqrt(value)
        return FACTORS["sqrt"] * value


@cache
def evaluators():
    return [Evaluator(ComparedWorld(each, each.pinned_greedy, each.pinned_reference)) for each in instances()]


def values_of(expr):
    """On each instance; None where it has none."""

    def value(evaluator):
        try:
            return evaluator.value(expr, {})
        except (Undefined, Undecided):
            return None

    return list(map(value, evaluators()))


def hypotheses_met(instance):
    """Those of a claim that asks for all that the instance has."""
    only = frozenset(name for name in translation._ADDED if has_property(instance, name))
    return hypotheses_of(Claim("any", TRUE, any_alpha=instance.alpha > 1), only, instance.dropped)


# Coq's side


def plan(instance, tree):
    """The tree, and greedy's choice at the subrealizations that it never visits."""

    def pick(psi):
        if instance.is_cover(psi) or not instance.unseen(psi):
            return "None"
        return f"Some {tree.get(psi, greedy_choices(instance, psi, Fraction(1))[0])}"

    return f"tabled {max(instance.state_counts)} None {listed(pick(psi) for _, psi in padded(instance))}"


def setting(evaluator):
    instance, scalar = evaluator.world.instance, evaluator.world.scalar
    weights = (instance.probability(psi) * (psi == frozenset(enumerate(row))) for row, psi in padded(instance))
    markers = sorted(instance.pinned_greedy, key=instance.utility)
    numbers = listed(listed(map(str, row)) for row in instance.numbers.values())
    return f"""{{|
  instanceq := {rational_instance(instance)};
  weightq φ := tabled {max(instance.state_counts)} 0%Q {listed(map(rational, weights))} (map Some φ);
  state_countq e := nth e {listed(map(str, instance.state_counts))} 0;
  alphaq := {rational(scalar("alpha"))}; etaq := {rational(scalar("eta"))}; largest_gainq := {rational(scalar("R"))};
  sigmaq := {plan(instance, instance.pinned_greedy)};
  optimumq := {plan(instance, instance.pinned_reference)};
  rhoq := {listed(node(instance, psi) for psi in markers)};
  numberq name e := nth e (nth name {numbers} []) 0;
  listed_plans := {listed(plan(instance, tree) for tree in instance.pinned_others)} |}}"""


def has_values(expr, values):
    assert number_names(expr) in ([], ["x"], ["x", "y"])  # the settings number x as 0 and y as 1
    term, needs = translate(expr)
    parts = (coq_text(code, STAND_INS) for code in (translation._all_of(needs), term))
    functions = " ".join(f"(fun (s : setting) (plans : list plan) => {part})" for part in parts)
    rows = (f"(r_{n}, {'None' if v is None else f'Some {rational(v)}%Q'})" for n, v in enumerate(values))
    return f"has_values {functions} {listed(rows)}", "agree"


def is_coverage(n, elements):
    """A missing state copies the first, so it covers what that does."""
    counts = instances()[n].state_counts

    def element(weight, pairs):
        states = product(range(len(counts)), range(max(counts)))
        covering = (f"({e}, {o})%nat" for e, o in states if (e, o if o < counts[e] else 0) in pairs)
        return f"({rational(weight)}%Q, {listed(covering)})"

    typed = f"({listed(element(*each) for each in elements)} : list (rational * list (item * state)))"
    return f"@coverage (real_setting r_{n})", f"is_coverage r_{n} {typed}"


def meets(n, hypothesis):
    if hypothesis == "coverage":
        return is_coverage(n, elements_of(instances()[n].utility))
    statement = f"basics_for_listed_plans r_{n}" if hypothesis == "basics" else f"@{hypothesis} (real_setting r_{n})"
    return statement, f"meets r_{n}"


def false_goals():
    """Each differs from a true one on a single instance."""
    expr = terms()["division"]
    values = values_of(expr)
    undefined, defined = values.index(None), next(n for n, value in enumerate(values) if value is not None)

    def changed(place, value):
        return has_values(expr, [*values[:place], value, *values[place + 1 :]])

    def first_without(hypothesis):
        return max(n for n, each in enumerate(instances()[:-1]) if hypothesis not in hypotheses_met(each))

    (weight, pairs), *others = elements_of(instances()[0].utility)
    return {
        "covered-by-less": is_coverage(0, [(weight, sorted(pairs)[1:]), *others]),
        "wrong-value": changed(defined, values[defined] + Fraction(1, 10**9)),
        "value-called-undefined": changed(defined, None),
        "division-by-zero-called-0": changed(undefined, 0),
        **{name: meets(first_without(name), name) for name in ("monotone", "submodular", "independent", "unit_costs")},
    }


@pytest.fixture(scope="module")
def proved(tmp_path_factory):
    """Which goals Coq proves, all in one run. `abstract` has the kernel check each proof."""
    goals = {f"term {name}": has_values(expr, values_of(expr)) for name, expr in terms().items()}
    goals |= {
        f"{n} meets {name}": meets(n, name) for n, each in enumerate(instances()) for name in hypotheses_met(each)
    }
    goals |= {f"false {name}": goal for name, goal in false_goals().items()}
    lines = [Path(__file__).with_name("Copies.v").read_text(encoding="utf-8"), "Local Open Scope nat_scope."]
    lines += [f"Definition r_{n} : rational_setting := {setting(each)}." for n, each in enumerate(evaluators())]
    lines += ["Local Close Scope nat_scope. Local Open Scope R_scope."]
    for name, (statement, tactic) in goals.items():
        lines.append(
            f'Goal {statement}. tryif abstract ({tactic}) then idtac "{name}: yes" else idtac "{name}: no". Abort.'
        )
    coq = Coq(tmp_path_factory.mktemp("coq"))
    coq.use_library("Decide")
    coq.use_library("Vocabulary")
    answers = dict(line.split(": ") for line in coq.ask("Translations", "\n".join(lines)).splitlines())
    assert answers.keys() == goals.keys()
    return {name: answer == "yes" for name, answer in answers.items()}


def failures(proved, kind):
    asked = [name for name in proved if kind in name.split()]
    assert asked
    return [name for name in asked if not proved[name]]


@needs_coq
@pytest.mark.slow
def test_coq_agrees_on_values_and_hypotheses_and_rejects_wrong_ones(proved):
    """One test, so that parallel workers do not each repeat the run of Coq."""
    assert failures(proved, "term") == []
    assert failures(proved, "meets") == []
    assert failures(proved, "false") == [f"false {name}" for name in false_goals()]


def test_each_translated_word_is_in_a_term_that_has_a_value():
    tables = {*translation._NAMES, *translation._FUNCTIONS, *translation._WORDS, *translation._RANGES}
    without_translation = {"score", "stretch", "average"}
    elsewhere = {
        "waiting",  # ranking's
        "budget",  # only in the formulas that the translation does not use
        *("first_item", "reals", "follow", "order", "round_robin", "takes_turns_with"),  # of policies of one's own
    }
    valued = [terms()[name] for name in WRITTEN if any(value is not None for value in values_of(terms()[name]))]
    parts = [part for expr in valued for part in expr.walk()]
    assert (tables | (MEANINGS.keys() - without_translation)) - {part.op for part in parts} == elsewhere
    assert {part.args[0] for part in parts if part.op == "compare"} == translation._RELATIONS.keys()


def test_the_instances_include_the_awkward_cases():
    found = instances()
    assert {name for each in found for name in hypotheses_met(each)} == set(HYPOTHESES) - set(translation._OF_RANKING)
    assert {name for each in found for name in broken_assumptions(each)} == {
        *("independence", "monotonicity", "submodularity", "coverability", "greedy-choice")
    }
    plain = [each for each in found if not each.dropped]
    assert any(0 in item.probabilities for each in plain for item in each.items)
    assert any(len(set(each.state_counts)) > 1 for each in plain)
    assert any(len(set(map(each.utility, each.pinned_greedy))) < len(each.pinned_greedy) for each in plain)
    assert any(each.pinned_greedy != worst_greedy_tree(each, Fraction(1)) for each in plain)
    assert any(each.pinned_greedy != each.pinned_reference for each in plain)
