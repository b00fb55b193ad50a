"""What a search that found no proof can say beyond the claim itself: where it stuck, and how near the rules come."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.arithmetic import atoms_of, is_comparison, slack
from verifier.engines.prove.language.library import spelt_out
from verifier.engines.prove.language.propositions import atoms_in
from verifier.engines.prove.language.terms import SUPPORT, CoqTerm, fresh, replace
from verifier.engines.prove.language.theorems import Theorem, title_of
from verifier.engines.prove.search import ProofSearch
from verifier.engines.prove.showing.lines import ProofLine, printed
from verifier.engines.prove.showing.reasons import is_bookkeeping
from verifier.engines.prove.showing.wording import Wording

_MOST_BOUNDS, _MOST_FACTS = 2, 3  # the first are the most specific, and a long list would hide them


def _parts(formula: CoqTerm, variables: Sequence[CoqTerm] = ()) -> list[CoqTerm]:
    """The goals into which the search takes a formula apart, with its names for the variables."""
    if formula.op == "/\\":
        return [part for half in formula.args for part in _parts(half, variables)]
    if formula.op == "->":
        return _parts(formula.args[1], variables)
    if formula.op in ("for_all", "every_policy"):
        member = fresh(formula.args[-1].data, *variables)
        return _parts(formula.args[-1](member), [*variables, member])
    return [formula]


def _goal(words: str, goal: Subgoal) -> Iterator[ProofLine]:
    yield ProofLine(0, words, goal.formula)
    for formula in goal.given.formulas:
        is_possible = formula.op == "In" and formula.args[1] is SUPPORT  # which goes without saying
        if not is_possible and formula is not goal.prover.choice:
            yield ProofLine(1, "where", formula)


def _quantities(formula: CoqTerm) -> set[CoqTerm]:
    return {each for atom in atoms_in(formula) if is_comparison(atom) for each in atoms_of(slack(atom))}


def _titled(facts: list[Theorem]) -> dict[CoqTerm, str]:
    found: dict[CoqTerm, str] = {}
    for fact in facts:
        if title := title_of(fact):
            for part in _parts(fact.formula):
                if not part.variables - fact.formula.variables:
                    found.setdefault(part, title)
    return found


def _bounds(goal: Subgoal, facts: dict[CoqTerm, str]) -> Iterator[tuple[CoqTerm, CoqTerm]]:
    """Each fact that bounds a quantity of the goal from the side that helps, with the goal that would then be left."""
    if not is_comparison(goal.formula) or goal.formula.op == "=":
        return
    for fact in sorted(facts, key=lambda each: -each.size):
        if not is_comparison(fact) or is_bookkeeping(fact) or not goal.seems_true(fact):
            continue
        for old, new in (fact.args, reversed(fact.args)):
            if not old.args or old not in _quantities(goal.formula):
                continue
            if any(old in other.walk() for other in _quantities(goal.formula) - {old}):
                continue  # the bound need not help inside another quantity
            left = replace(goal.formula, old, new)
            if old not in new.walk() and goal.seems_implied_by(left):
                yield fact, left
                break


def _what_the_rules_give(goal: Subgoal, known: list[Theorem], wording: Wording) -> Iterator[ProofLine]:
    facts = {fact: title for fact, title in _titled(known).items() if wording.says_something(fact)}
    if bounds := list(islice(_bounds(goal, facts), _MOST_BOUNDS)):
        for fact, left in bounds:
            yield ProofLine(0, f"The rules give a bound. {facts[fact]}:", fact)
            if goal.survives_all_samples(left):
                yield ProofLine(1, "With it, this is left to show:", left)
            else:
                yield ProofLine(1, "It is too weak, since this fails on a sample:", left)
        return
    own = _quantities(goal.formula)
    related = sorted((fact for fact in facts if own & _quantities(fact)), key=is_bookkeeping)[:_MOST_FACTS]
    if related:
        yield ProofLine(0, "No rule gives the bound that is needed. The nearest are:")
        yield from (ProofLine(1, f"{facts[fact]}:", fact) for fact in related)
    else:
        yield ProofLine(0, "No rule speaks of its terms as they stand.")


def failure_lines(search: ProofSearch, statement: CoqTerm, wording: Wording, explains: bool) -> list[dict[str, Any]]:
    """The statement says that the claim has a value, and is true. `explains` needs samples, and takes a moment."""
    left, nearest = search.left, search.nearest
    if left is None:
        return []
    lines: list[ProofLine] = []
    of_the_claim = _parts(spelt_out(statement.args[1]))
    if left.formula not in of_the_claim:
        lines += _goal("The claim has a value only if:", left)
    elif len(of_the_claim) > 1:
        lines += _goal("This part is left:", left)
    if nearest is not None and nearest.formula is not left.formula:
        lines += _goal("The search got as far as:", nearest)
    if explains:
        for topic in search.topics:
            lines += (ProofLine(0, each.text, each.formula) for each in topic.obstacles(left))
        lines += _what_the_rules_give(left, search.rules_about(left), wording)
    return printed(lines, wording)
