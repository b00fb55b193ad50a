"""The instances that a report shows, each once, with the claims that fail on it. Every format starts from these."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import prod

from verifier.engines.trees import optimal_tree
from verifier.formats.notation.formulas import conclusion_sides
from verifier.formats.notation.symbols import name_of
from verifier.formats.notation.tex import tex_text
from verifier.report.content import Policies, Report
from verifier.report.tables import seen_text
from verifier.trusted.claims.claim import Claim
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.evaluator import MarkerValue
from verifier.trusted.meaning.reals import exact_text
from verifier.trusted.meaning.replay import broken_assumptions, evaluator_for
from verifier.trusted.meaning.runs import ListedPolicy
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import order_of
from verifier.trusted.problem.utility import Subrealization
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

# A counterexample that pins no reference has its optimum worked out again, up to this many subrealizations.
_MAX_SEARCH = 20_000
_LONGEST_LABEL = 150
_MOST_LISTED_PICKS = 12


@dataclass(frozen=True)
class Failure:
    result: Result
    step_of: Result | None = None

    @cached_property
    def broken(self) -> list[str]:
        """The assumptions of the paper that the counterexample breaks."""
        instance = self.result.counterexample
        return [] if instance is None else list(broken_assumptions(instance, self.result.claim))

    @property
    def subrealizations(self) -> list[Subrealization]:
        bindings = self.result.instantiation.bindings if self.result.instantiation else ()
        return [value for _, value in bindings if isinstance(value, frozenset)]


@dataclass
class Exhibit:
    policies: Policies
    failures: list[Failure] = field(default_factory=list)

    @property
    def dropped(self) -> list[str]:
        """The paper's assumptions that the instance does without. A reader must never miss these."""
        return sorted(self.policies.instance.dropped.union(*(failure.broken for failure in self.failures)))

    @property
    def hybrid_stops_at_goal(self) -> bool:
        """Whether the claim that fails first reads the hybrid that way."""
        parts = (part for failure in self.failures[:1] for part in failure.result.claim.formula.walk())
        return any(part.op == "hybrid" and part.args[1] for part in parts)


def exhibits(report: Report) -> list[Exhibit]:
    found = [Exhibit(report.policies)] if report.policies else []
    for result in report.results:
        first_false_step = next((step for step in result.steps if step.verdict is Verdict.REFUTED), None)
        for failure in [*([Failure(first_false_step, result)] if first_false_step else []), Failure(result)]:
            if (instance := failure.result.counterexample) is None:
                continue
            policies = policies_of(instance, failure.result.claim)
            exhibit = next((each for each in found if _are_alike(each.policies, policies)), None)
            if exhibit is None:
                found.append(exhibit := Exhibit(policies))
            exhibit.failures.append(failure)
    return found


def policies_of(instance: Instance, claim: Claim) -> Policies:
    """The trees on which the claim is replayed."""
    reference = instance.pinned_reference
    is_rival = reference is None and instance.pinned_rival is not None
    if is_rival:
        reference = instance.pinned_rival
    elif reference is None and prod(count + 1 for count in instance.state_counts) <= _MAX_SEARCH:
        reference = optimal_tree(instance)
    try:
        greedy = instance.pinned_greedy or evaluator_for(instance, claim).runs.picks_by_node("greedy")
    except (Undefined, Undecided):
        greedy = None
    is_free = "greedy-choice" in instance.dropped | claim.drop
    name = claim.policy.name if claim.policy else "Any policy" if is_free else "Greedy"
    return Policies(instance, greedy, reference, greedy_name=name, reference_is_rival=is_rival)


def _are_alike(shown: Policies, other: Policies) -> bool:
    def essence(instance: Instance) -> Instance:
        bare = replace(instance, name="", description="", refutes={}, dropped=frozenset())
        return replace(bare, pinned_greedy=None, pinned_reference=None)

    same_trees = shown.greedy == other.greedy and other.reference in (None, shown.reference)
    return same_trees and shown.greedy_name == other.greedy_name and essence(shown.instance) == essence(other.instance)


def bindings_of(result: Result) -> str:
    """Where the deciding instantiation lies, such as "ψ = {a=miss}, i = 2, e = b"."""
    instance = result.instance or result.counterexample
    if result.instantiation is None or instance is None:
        return ""

    def shown(value: object) -> str:
        if isinstance(value, MarkerValue):
            return str(value.index)
        if isinstance(value, ListedPolicy):
            is_long = len(value.tree) > _MOST_LISTED_PICKS
            return f"a policy of {len(value.tree):,} nodes" if is_long else f"({picks_text(instance, value.tree)})"
        if isinstance(value, frozenset):
            return seen_text(instance, value)
        return instance.items[value].name if isinstance(value, int) else exact_text(value)

    return ", ".join(
        f"Φ ⊇ {shown(value)}" if label == "phi" else f"{name_of(label)} = {shown(value)}"
        for label, value in result.instantiation.bindings
    )


def picks_text(instance: Instance, tree: Tree) -> str:
    if len(tree) > _MOST_LISTED_PICKS and (order := order_of(tree)):
        return ", ".join(instance.items[e].name for e in order) + ", in that order"
    return ", ".join(f"{instance.items[e].name} at {instance.describe(psi)}" for psi, e in tree.items())


def brief_sides(result: Result, escape: Callable[[str], str] = tex_text) -> tuple[str, str] | None:
    """The deciding comparison's sides in LaTeX, if they are short enough to serve as labels."""
    claim, instance = result.claim, result.instance or result.counterexample
    # An audit may have checked a claim's stand-in, whose sides are not the written ones.
    if result.instantiation is None or (claim.on_instance is not None and not (instance and instance.numbers)):
        return None
    sides = conclusion_sides(claim, result.instantiation.part, True, escape)
    return sides if sides and max(map(len, sides)) <= _LONGEST_LABEL else None
