"""A claim: a statement about every instance, every way σ can break ties and every optimal policy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256

from verifier.trusted.claims.expr import Expr, without_notation
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.display import Displayed

# Properties that narrow a family of instances.
NARROWINGS = ("coverage", "deterministic", "unit-costs", "integer-valued", "adaptive-submodular")
MAX_ID_LENGTH = 80


@dataclass(frozen=True)
class ScoredPolicy(Displayed):
    """A policy of one's own. Among the unseen items of positive expected gain, it picks one of least score.

    If it is a fixed order, `score` is that order and no number.
    """

    name: str
    score: Expr

    @property
    def order(self) -> Expr | None:
        return self.score if is_order(self.score) else None

    @property
    def followed(self) -> Expr:
        """The policy as a value in a claim."""
        return self.order or Expr("follow", self.score, label=self.name)


def is_order(expr: Expr) -> bool:
    return expr.op in ("order", "round_robin")


@dataclass(frozen=True)
class Claim:
    id: str
    written: Expr  # with the author's notation, for display
    title: str = ""
    uses: tuple[str, ...] = ()
    any_alpha: bool = True  # otherwise α = 1
    only: frozenset[str] = frozenset()  # of NARROWINGS, and perhaps one WrittenFamily
    drop: frozenset[str] = frozenset()  # assumptions that the claim does without
    policy: ScoredPolicy | None = None
    # For a claim about arbitrary numbers: what an audit checks on an instance that supplies none.
    on_instance: Expr | None = None
    text: str = ""  # a one-liner as it was read, with every operator written out
    # The links of the claim's written proof, each a claim of its own. They play no part in its verdict.
    steps: Sequence[Claim] = field(default=(), compare=False, repr=False)
    ranking: bool = False  # it is about any number of weighted targets
    # The formula has Q ≤ this as its precondition, so that a family need hold no larger Q.
    integer: int | None = None

    @cached_property
    def formula(self) -> Expr:
        return without_notation(self.written)

    @cached_property
    def as_stated(self) -> Claim:
        """What a family is asked about: the formula itself, with no stand-in for audits."""
        return replace(self, on_instance=None)

    @cached_property
    def operations(self) -> frozenset[str]:
        trees = [self.formula, *([self.policy.score] if self.policy else [])]
        return frozenset(part.op for tree in trees for part in tree.walk())

    @cached_property
    def reads(self) -> frozenset[Reads]:
        return frozenset(reading for name in self.operations for reading in WORDS[name].reads)

    @cached_property
    def format(self) -> int:
        """The first format of evidence that knows all of its words."""
        return max(WORDS[name].format for name in self.operations)

    @property
    def reference(self) -> dict[str, str]:
        """How evidence names the claim. A one-liner is made again from its text."""
        return {"id": self.id, "digest": self.digest} | ({"text": self.text} if self.text else {})

    @cached_property
    def digest(self) -> str:
        """Changes when the meaning does, and not with wording or names."""
        score = self.policy.score if self.policy else None
        meaning: tuple[object, ...] = (self.formula, self.any_alpha, sorted(self.only), sorted(self.drop), score)
        if self.ranking:
            meaning += ("ranking",)
        return sha256(repr(meaning).encode()).hexdigest()
