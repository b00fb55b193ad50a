"""A genome with the style in which it is annealed, and what a search is asked."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from hashlib import sha256
from math import prod
from typing import Any, NamedTuple

import numpy as np

from verifier.engines.refute.building import Size
from verifier.engines.refute.compiled.layout import GENOME
from verifier.engines.refute.pinning import reads_greedy
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim


@dataclass(frozen=True)
class Question:
    claim: Claim
    family: Family  # with the claim's own narrowings
    maximizes: bool = False  # the claim's left side, rather than looking for a failure
    keeps_coverability: bool = False  # even on realizations of probability 0

    @property
    def has_free_costs(self) -> bool:
        return "unit-costs" not in self.family.only

    @property
    def can_derive_costs(self) -> bool:
        return self.has_free_costs and self.claim.policy is None and reads_greedy(self.claim)

    @property
    def digest(self) -> str:
        """The same at every size, so that a larger search can go on from a smaller one."""
        asked = self.claim.digest, replace(self.family, items=1, states=1).fingerprint, self.maximizes
        return sha256(repr(asked).encode()).hexdigest()[:16]


class Constraint(NamedTuple):
    """Most bounds are tight on trivial instances, which would draw every search. This keeps a genome off them."""

    spread: float = 0  # the least Q/η
    nodes: float = 0  # the least size of σ's tree, for each item
    ratio: float = 0  # the least E[C(σ)]/E[C(π*)]


UNCONSTRAINED = Constraint()


@dataclass(frozen=True)
class Style:
    """What moves may do. A narrow style keeps the annealer on a thin part of the family that it would never hit."""

    weights: str = "real"  # of elements: "equal", "whole" or "real"
    span: float = 1e3  # numbers stay within this factor of 1
    is_one_step: bool = False  # one element, which every hit covers
    is_sparse: bool = False  # a state that changes covers one element
    constraint: Constraint = UNCONSTRAINED
    island: int = 0  # the best genome of one size need not be the best to grow, so several lines are kept


class Niche(NamedTuple):
    """Genomes compete only within their own niche."""

    items: int
    states: int
    utility: int
    joint: int
    weights: str
    is_one_step: bool
    constraint: Constraint
    island: int


class Genome:
    """The genes of `layout.GENOME`, by name or as one flat array."""

    def __init__(self, style: Style, packed: bytes | None = None) -> None:
        self.style = style
        self.flat = np.zeros(GENOME.itemsize // 8) if packed is None else np.frombuffer(zlib.decompress(packed)).copy()
        self._record = self.flat.view(GENOME)[0]

    def __getitem__(self, field: str) -> Any:
        return self._record[field]

    def __setitem__(self, field: str, value: Any) -> None:
        self._record[field] = value

    def __reduce__(self) -> tuple[Any, ...]:
        return Genome, (self.style, self.packed())

    def packed(self) -> bytes:
        return zlib.compress(self.flat.tobytes(), 1)

    def copy(self, **style: Any) -> Genome:
        copied = Genome(replace(self.style, **style))
        copied.flat[:] = self.flat
        return copied

    def count(self, field: str) -> int:
        return int(self._record[field])

    @property
    def state_counts(self) -> list[int]:
        return list(map(int, self["states"][: self.count("items")].tolist()))

    @property
    def size(self) -> Size:
        return self.count("items"), max(self.state_counts)

    @property
    def niche(self) -> Niche:
        utility, joint, style = self.count("utility"), self.count("joint"), self.style
        return Niche(*self.size, utility, joint, style.weights, style.is_one_step, style.constraint, style.island)

    @property
    def volume(self) -> int:
        return prod(count + 1 for count in self.state_counts)

    def pairs(self) -> Iterator[tuple[int, int]]:
        return ((item, state) for item, count in enumerate(self.state_counts) for state in range(count))


def position_of(field: str, row: int = 0) -> int:
    """Where a field starts in `Genome.flat`, or one row of it if it is a matrix."""
    kind, offset = GENOME.fields[field][:2]  # type: ignore[index]
    row_length = kind.shape[1] if len(kind.shape) == 2 else 0
    return int(offset // 8 + row * row_length)
