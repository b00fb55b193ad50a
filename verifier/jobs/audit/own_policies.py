"""The user's own policies in an audit: given as trees, or by their scores."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from verifier.engines.optimum.comparisons import cost_of_order
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.policy import CostedPolicy, policy_of_tree
from verifier.jobs.audit.findings import Audit
from verifier.jobs.audit.policy_files import read_policy
from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.claims.expr import TRUE
from verifier.trusted.claims.library import Library
from verifier.trusted.claims.ranking import why_meaningless
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError, Undecided, Undefined, suggestion
from verifier.trusted.meaning.bounded import LargeWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.tallies import tallied

# A name, and what costs the policy within a deadline.
OwnPolicy = tuple[str, Callable[[Deadline], CostedPolicy]]


def named_or_in_a_file(word: str, library: Library) -> ScoredPolicy | str:
    """What `--policy` means by it."""
    names = [policy.name for policy in library.policies]
    if word in names and Path(word).is_file():
        raise InputError(f"{word!r} is both a policy and a file; write ./{word} for the file, or rename it", "--policy")
    if word in names:
        return library.policy(word)
    if not Path(word).exists() and not Path(word).suffix:
        hint = f"name the file that defines it with --claims, or {suggestion(word, names)}"
        raise InputError(f"no such file, and no policy of this name; {hint}", source=word)
    return word


def own_policies(instance: Instance, sources: Sequence[object]) -> list[OwnPolicy]:
    """Files are read at once, so that a fault in one is reported before any work."""
    return [_own_policy(instance, source) for source in sources]


def _own_policy(instance: Instance, source: object) -> OwnPolicy:
    if isinstance(source, ScoredPolicy):
        if instance.targets and (cause := why_meaningless(Claim(source.name, TRUE, policy=source))):
            raise InputError(cause)
        return source.name, partial(_by_scores, instance, source)
    given = policy_of_tree(instance, read_policy(source, instance))
    return str(source) if isinstance(source, str | Path) else "policy", lambda deadline: given


def costed(audit: Audit, policies: Sequence[OwnPolicy], deadline: Deadline) -> list[tuple[str, CostedPolicy]]:
    """One that is out of reach gets a note, and leaves the audit incomplete."""
    found = []
    for turn, (name, cost_within) in enumerate(policies):
        try:
            found.append((name, cost_within(deadline.share(1 / (len(policies) - turn)))))
        except Undefined as problem:
            raise InputError(f"its score has no value on this instance: {problem}", f"policy {name}") from None
        except Undecided as problem:
            audit.notes.append(f"The cost of {name} is not known: {problem}.")
            audit.uncosted.append(name)
    if len(policies) == len(found) == 1:
        audit.values["policy_cost"] = found[0][1].cost
    return found


def _by_scores(instance: Instance, policy: ScoredPolicy, deadline: Deadline) -> CostedPolicy:
    def evaluator() -> Evaluator:
        return Evaluator(LargeWorld(tallied(replace(instance, pinned_greedy=None))), policy.score)

    def grow(limit: Deadline) -> Tree:
        return limit.enforce(lambda: evaluator().runs.picks_by_node("greedy"))

    if (order := policy.order) is None or instance.coins:
        tree = grow(deadline)
        return deadline.enforce(lambda: policy_of_tree(instance, tree))
    # An order's runs can be merged, so its cost is in reach long after its tree is not.
    items = deadline.enforce(lambda: list(evaluator().orders.items(order)))
    return CostedPolicy(instance, cost_of_order(space_of(instance), items, deadline), grow, is_given=True)
