"""A family: every instance up to a size, perhaps narrowed or with an assumption dropped."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.narrowings import narrowings
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import read_number
from verifier.trusted.families.definitions import WrittenFamily
from verifier.trusted.meaning.replay import broken_assumptions, has_property
from verifier.trusted.problem.assumptions import MET_TARGETS_STAY_MET
from verifier.trusted.problem.fields import list_at, name_at, record_at
from verifier.trusted.problem.instance import DROPPABLE, Instance

MAX_SIZE = 64
MAX_INTEGER_GOAL = 10_000
_LIMITS = {"items": MAX_SIZE, "states": MAX_SIZE, "integer": MAX_INTEGER_GOAL, "targets": MAX_SIZE}


@dataclass(frozen=True)
class Family:
    """All instances with at most `items` items, each with at most `states` states, some perhaps of probability 0.

    Without independence, Coverability is asked only of the realizations of positive probability.
    """

    items: int = 2
    states: int = 2
    integer: int | None = None  # integer-valued utilities with Q at most this
    only: frozenset[str] = frozenset()  # of NARROWINGS, and perhaps one WrittenFamily
    drop: frozenset[str] = frozenset()  # of DROPPABLE
    targets: int = 1  # 1 is the paper's problem; from 2 on, at most this many targets, of any weights

    def __post_init__(self) -> None:
        for key, limit in _LIMITS.items():
            value = getattr(self, key)
            if not (key == "integer" and value is None) and not (type(value) is int and 1 <= value <= limit):
                raise InputError(f"must be a whole number from 1 to {limit:,}, found {value}", key)
        object.__setattr__(self, "only", narrowings(self.only))
        object.__setattr__(self, "drop", frozenset(self.drop))
        for name in sorted(self.drop - set(DROPPABLE)):
            raise InputError(f"unknown name {name!r}; {suggestion(name, DROPPABLE)}", "drop")
        if self.is_ranking and "monotonicity" in self.drop:
            raise InputError(MET_TARGETS_STAY_MET, "drop")
        if "deterministic" in self.only:
            object.__setattr__(self, "states", 1)
        if (written := self.written) is not None:
            if self.is_ranking:
                raise InputError(f"the members of {written} have one utility", "targets")
            if written.states is not None:
                object.__setattr__(self, "states", written.states)
            if written.is_correlated:
                object.__setattr__(self, "drop", self.drop | {"independence"})
        if self.integer is not None:
            object.__setattr__(self, "only", self.only | {"integer-valued"})

    @property
    def written(self) -> WrittenFamily | None:
        """If there is one, the instances are its members. It may fix the number of states."""
        return next((name for name in self.only if isinstance(name, WrittenFamily)), None)

    @property
    def is_correlated(self) -> bool:
        return "independence" in self.drop

    @property
    def is_ranking(self) -> bool:
        return self.targets > 1

    def for_claim(self, claim: Claim) -> Family:
        targets = max(self.targets, 2 if claim.ranking else 1)
        goals = [goal for goal in (self.integer, claim.integer) if goal is not None and goal <= MAX_INTEGER_GOAL]
        only, drop = self.only | claim.only, self.drop | claim.drop
        return replace(self, only=only, drop=drop, targets=targets, integer=min(goals, default=None))

    def includes(self, other: Family) -> bool:
        return (
            other.items <= self.items
            and other.states <= self.states
            and other.targets <= self.targets
            and (self.integer is None or (other.integer is not None and other.integer <= self.integer))
            and self.only <= other.only
            and other.drop <= self.drop
        )

    def contains(self, instance: Instance) -> bool:
        """Its pinned policies are for `replay` to check, since what σ may pick depends on the claim."""
        return (
            len(instance.items) <= self.items
            and max(instance.state_counts) <= self.states
            and (self.written is None or instance.membership is None or instance.membership.states <= self.states)
            and len(instance.targets) <= self.targets
            and self.has_kind_of(instance)
        )

    def has_kind_of(self, instance: Instance) -> bool:
        """Whatever its numbers of items and states. The largest number of targets stands for any."""
        most_targets = self.targets if self.is_ranking else 0
        return (
            (most_targets == MAX_SIZE or len(instance.targets) <= most_targets)
            and (self.integer is None or instance.goal <= self.integer)
            and instance.dropped <= self.drop
            and (self.is_correlated or broken_assumptions(replace(instance, pinned_greedy=None)).keys() <= self.drop)
            and all(has_property(instance, narrowing) for narrowing in self.only)
        )

    def describe(self, claim: Claim | None = None) -> str:
        size = f"≤ {self.items} items × ≤ {self.states} states"
        if self.is_ranking:
            size += f" × ≤ {self.targets} targets"
        parts = [size, *("uncapped coverage" if name == "coverage" else name for name in sorted(self.only))]
        parts += [f"Q ≤ {self.integer}"] if self.integer else []
        parts += [f"without {name}" for name in sorted(self.drop)]
        if claim is not None:
            parts += [f"policy {claim.policy.name}"] if claim.policy else ["α ≥ 1" if claim.any_alpha else "α = 1"]
        return ", ".join(parts)

    def document(self) -> dict[str, Any]:
        sets = {"only": sorted(self.only), "drop": sorted(self.drop)}
        targets = {"targets": self.targets} if self.is_ranking else {}
        return {"items": self.items, "states": self.states, "integer": self.integer, **sets, **targets}

    @property
    def fingerprint(self) -> dict[str, Any]:
        """For work that is saved and taken on trust later. A written family's function may have changed since."""
        return self.document() | ({"source": self.written.source_digest} if self.written else {})

    @staticmethod
    def from_document(document: object, place: str = "family") -> Family:
        record = record_at(document, place, [], [*_LIMITS, "only", "drop", "description"])
        values: dict[str, Any] = {}
        for key in _LIMITS:
            if record.get(key) is not None:
                number = read_number(record[key], key)
                values[key] = int(number) if number.denominator == 1 else number
        for key in ("only", "drop"):
            values[key] = frozenset(name_at(name, key) for name in list_at(record.get(key, []), key))
        return Family(**values)
