"""The quantities that greedy is compared with on request, or because a claim reads them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial

from verifier.engines.optimum.comparisons import FAST_COPIES, Setting
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.limits import Bounds, OrderBounds
from verifier.jobs.audit.evaluation import QuickEvaluator, QuickWorld, TimeIsUp
from verifier.jobs.audit.findings import QUANTITIES, Audit, Comparison
from verifier.jobs.audit.scopes import doubted_reference, policies_read
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.quantities import DISPLAYS
from verifier.trusted.claims.ranking import formula_for, why_meaningless
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.claims.words import WORDS
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError, Undecided, suggestion
from verifier.trusted.meaning.reals import as_rational
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import order_of

_CALL = re.compile(r"([^(]*)(?:\((.*)\))?")


def _as_written(name: str) -> str:
    return f"{name}(j)" if WORDS[name].arguments else name


def comparisons_help() -> str:
    """The named quantities that are worth asking for, since an audit does not give them anyway."""
    names = [name for name in DISPLAYS if name not in QUANTITIES and (WORDS[name].formula or WORDS[name].computed)]
    return " ".join(f"{_as_written(name)}: {DISPLAYS[name].about}" for name in names)


def read_comparisons(names: str | Iterable[str], instance: Instance) -> list[Comparison]:
    """A text may list several."""
    texts = (text for listed in ([names] if isinstance(names, str) else names) for text in listed.split(","))
    comparisons = list(dict.fromkeys(_read("".join(text.split())) for text in texts))
    for comparison in comparisons:
        if instance.targets and (cause := why_meaningless(_as_claim(comparison))):
            raise InputError(cause, "--compare")
    return comparisons


def _read(text: str) -> Comparison:
    call = _CALL.fullmatch(text)
    name, budget = call.groups() if call else (text, None)
    if name not in DISPLAYS or (budget is not None and not WORDS[name].arguments):
        raise InputError(f"unknown quantity {text!r}; {suggestion(text, map(_as_written, DISPLAYS))}", "--compare")
    if not WORDS[name].arguments:
        return Comparison(name)
    if budget is None or not re.fullmatch("[0-9]{1,18}", budget):
        raise InputError(f"{name} takes a whole number of picks, as in '{name}(2)'", "--compare")
    return Comparison(name, (int(budget),))


def _as_claim(comparison: Comparison) -> Claim:
    """The quantity in a claim's place, so that it gets a claim's meaning with weighted targets."""
    entry = getattr(Analysis(), comparison.name)
    term = entry(*comparison.budgets) if comparison.budgets else entry
    return Claim(comparison.name, term.expr)


def term_of_comparison(comparison: Comparison) -> Expr:
    return _as_claim(comparison).formula


def compared(audit: Audit, comparison: Comparison, deadline: Deadline) -> Fraction:
    """Record the quantity or its bounds, in an audit that has its costs. Raises Undecided if it is not exact."""
    key = comparison.key
    if key not in audit.values:
        found = _bounds(audit, comparison, deadline)
        earlier = audit.bounds.pop(key, found)
        if isinstance(found, OrderBounds) and found.upper <= earlier.upper:
            audit.best_order = _optimal_order(audit) if found.order is None else found.order
        audit.record(key, Bounds(max(found.lower, earlier.lower), min(found.upper, earlier.upper)))
    if key not in audit.values:
        raise OutOfReach(f"{key} is out of reach in the time given")
    return audit.values[key]


def _optimal_order(audit: Audit) -> Sequence[int]:
    """Of sure items, with those that the optimal policy leaves out at the end."""
    assert audit.optimum is not None
    policy = audit.optimum.policy
    picks = policy.order or order_of(policy.tree()) or ()
    return tuple(dict.fromkeys([*picks, *range(len(audit.instance.items))]))


def fast_value(audit: Audit, comparison: Comparison, deadline: Deadline) -> Fraction | None:
    """None for a word that has no fast copy."""
    return compared(audit, comparison, deadline) if comparison.name in FAST_COPIES else None


def _bounds(audit: Audit, comparison: Comparison, deadline: Deadline) -> Bounds:
    assert audit.optimum is not None
    if comparison.name in FAST_COPIES:
        setting = Setting(space_of(audit.instance), audit.values["greedy_cost"], audit.optimum.bounds, deadline)
        return FAST_COPIES[comparison.name](setting, *comparison.budgets)
    try:
        value = _by_definition(audit, formula_for(_as_claim(comparison), bool(audit.instance.targets)), deadline)
    except TimeIsUp:
        raise OutOfReach(f"{comparison.key} is out of reach in the time given") from None
    return Bounds(value, value)


def _by_definition(audit: Audit, term: Expr, deadline: Deadline) -> Fraction:
    world = QuickWorld(audit.instance, lambda _: compared(audit, Comparison("eta"), deadline))
    read = policies_read(term)
    if "optimal" in read and (doubt := doubted_reference(audit)):
        raise Undecided(f"it reads π*, and there is only {doubt}")
    for role, policy in (("greedy", audit.policies["greedy"]), ("optimal", audit.reference)):
        if policy and role in read:
            world.trees[role].update(policy.tree(deadline))
    evaluator = QuickEvaluator(world, fast_value=partial(fast_value, audit))
    evaluator.deadline = deadline
    value = as_rational(evaluator.value(term, {}))
    if value is None:
        raise Undecided("it is not a rational number; a claim can read it")
    return value
