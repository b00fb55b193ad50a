"""The best genomes that a search has found so far, and the checkpoint from which it resumes."""

from __future__ import annotations

from base64 import b64decode, b64encode
from collections import Counter, defaultdict
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from random import Random
from typing import Any

from verifier.engines.refute.annealing.annealer import TOLERANCE
from verifier.engines.refute.annealing.genomes import UNCONSTRAINED, Constraint, Genome, Niche, Style
from verifier.engines.refute.building import Size
from verifier.engines.refute.checkpoints import read_checkpoint, write_checkpoint
from verifier.engines.refute.compiled.layout import FAR, GENOME
from verifier.trusted.problem.instance import Instance, Membership

# A whole archive has thousands of elites, and sending it would take longer than a short batch.
_BEST_SENT, _OTHERS_SENT = 4, 100
# Compiled code checks no bounds, so a saved genome is read only if it has today's layout.
_LAYOUT = str(GENOME.descr)


@dataclass(frozen=True)
class Elite:
    genome: Genome
    score: float  # the lower, the better
    draft: Membership | None = None  # for a written family: the choices, in floats

    @cached_property
    def size(self) -> Size:
        return self.genome.size if self.draft is None else (self.draft.items, self.draft.states)

    @property
    def constraint(self) -> Constraint:
        return self.genome.style.constraint


@dataclass
class Archive:
    """It keeps the best genome of each niche, so that one niche cannot crowd out the rest."""

    elites: dict[Niche, Elite] = field(default_factory=dict)
    tried: Counter[int] = field(default_factory=Counter)  # instances, by their number of items
    effort: dict[int, float] = field(default_factory=dict)  # the work on each number of items, over its share
    tolerance: float = TOLERANCE  # it widens each time that floats show a failure that is none
    nearest: tuple[float, Size] = (FAR, (0, 0))  # the least distance from failing, with equal sides at 0
    counterexample: Instance | None = None

    def offer(self, elite: Elite) -> bool:
        """Returns whether it was kept."""
        niche = elite.genome.niche
        is_kept = elite.score < FAR and (niche not in self.elites or elite.score <= self.elites[niche].score)
        if is_kept:
            self.elites[niche] = elite
        return is_kept

    def merge(self, other: Archive) -> None:
        for elite in other.elites.values():
            self.offer(elite)
        self.tried += other.tried
        for items, effort in other.effort.items():
            self.effort[items] = self.effort.get(items, 0) + effort
        self.tolerance = max(self.tolerance, other.tolerance)
        self.nearest = min(self.nearest, other.nearest)

    def selection(self, random: Random) -> Archive:
        """What a batch starts from: the best for each number of items and constraint, and others at random."""
        niches = sorted(self.elites, key=lambda niche: self.elites[niche].score)
        groups = defaultdict(list)
        for niche in niches:
            groups[niche.items, niche.constraint].append(niche)
        chosen = []
        for (_, constraint), group in groups.items():
            chosen += group[: _BEST_SENT if constraint == UNCONSTRAINED else 1]
        chosen += random.sample(niches, min(len(niches), _OTHERS_SENT))
        return Archive({niche: self.elites[niche] for niche in chosen}, effort=self.effort, tolerance=self.tolerance)

    def ranked(self, items: int | None = None) -> list[Elite]:
        """Best first: all of them, or those with so many items."""
        elites = [elite for elite in self.elites.values() if items is None or elite.size[0] == items]
        return sorted(elites, key=lambda elite: elite.score)

    def save(self, file: Path) -> None:
        totals = {"tried": list(self.tried.items()), "nearest": self.nearest}
        write_checkpoint(file, _LAYOUT, [totals, *map(_document_of, self.ranked())])

    @staticmethod
    def load(file: Path) -> Archive:
        """An empty one if nothing usable was saved."""
        documents = read_checkpoint(file, _LAYOUT)
        if not documents:
            return Archive()
        totals, *elites = documents
        distance, size = totals["nearest"]
        archive = Archive(tried=Counter(dict(totals["tried"])), nearest=(distance, tuple(size)))
        for document in elites:
            archive.offer(_elite_from(document))
        return archive


def _document_of(elite: Elite) -> dict[str, Any]:
    style = asdict(elite.genome.style)
    style["demand"] = style.pop("constraint")  # its name in the file format
    document = {"score": elite.score, "style": style, "genes": b64encode(elite.genome.packed()).decode()}
    return document if elite.draft is None else document | {"draft": list(elite.draft)}


def _elite_from(document: dict[str, Any]) -> Elite:
    style = dict(document["style"])
    constraint = Constraint(*style.pop("demand"))
    genome = Genome(Style(**style, constraint=constraint), b64decode(document["genes"]))
    return Elite(genome, document["score"], Membership(*document["draft"]) if "draft" in document else None)
