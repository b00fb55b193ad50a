"""The compiled code, loaded with one question."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from math import inf

import numpy as np

from verifier.engines.refute.annealing.genomes import Genome, Question
from verifier.engines.refute.annealing.moves import MoveRow, moves_for
from verifier.engines.refute.annealing.program import program_for
from verifier.engines.refute.compiled.layout import GENES, GENOME, MAX_MOVES, WORKSPACE, JointKind, Record

# Sides that differ by less than this share are equal: it is well above the rounding error of a long sum.
TOLERANCE = 1e-10


@cache
def _workspace() -> Record:
    return np.zeros(1, WORKSPACE)[0]


@cache
def compile_annealer() -> Callable[..., float]:
    # Only a worker pays for loading Numba.
    from verifier.engines.compiling import load
    from verifier.engines.refute.compiled.annealing import anneal

    load(anneal, _workspace(), np.zeros(1, GENOME)[0], np.zeros((3, GENES)), 0, 0, 0.0, 0.0, 0.0)
    return anneal


class Annealer:
    """A process has one workspace, so only the annealer made last may be used."""

    def __init__(self, question: Question, tolerance: float = TOLERANCE) -> None:
        claim, family = question.claim, question.family
        program = program_for(claim, family.is_ranking, question.maximizes)
        self.question, self._anneal = question, compile_annealer()
        self._genes = np.zeros((3, GENES))  # the genome on trial, the one last accepted, and the best
        self._genome = self._genes[0].view(GENOME)[0]
        self.workspace = w = _workspace()
        w["code"][: len(program.code)] = program.code
        w["registers"][: len(program.registers)] = program.registers
        w["reads_covers"] = program.reads_covers
        w["is_utility_given"], w["is_a_chance"] = family.written is not None, False
        w["needs_every_realization"] = question.keeps_coverability and family.written is None
        w["is_monotone"] = "monotonicity" not in family.drop
        w["is_submodular"] = "submodularity" not in family.drop
        w["is_greedy"] = "greedy-choice" not in family.drop
        w["largest_goal"] = family.integer or inf
        w["maximizes"] = question.maximizes
        w["tolerance"], w["at_equality"] = tolerance, 1.0
        w["tried"] = w["work"] = 0

    @property
    def tried(self) -> int:
        return int(self.workspace["tried"])

    @property
    def work(self) -> int:
        return int(self.workspace["work"])

    def _load(self, genome: Genome) -> None:
        family, w = self.question.family, self.workspace
        # An OR of independent coins is less likely the more misses have been seen.
        is_or_of_coins = genome["joint"] == JointKind.COINS and genome.style.is_one_step
        is_polymatroid = w["is_monotone"] and w["is_submodular"]
        is_adaptive_submodular = is_polymatroid and (genome["joint"] == JointKind.INDEPENDENT or is_or_of_coins)
        w["checks_adaptivity"] = "adaptive-submodular" in family.only and not is_adaptive_submodular
        w["least_spread"], w["least_nodes"], w["least_ratio"] = genome.style.constraint
        self._genes[0] = genome.flat

    def score(self, genome: Genome) -> float:
        """Leaves the genome's instance and policies in the workspace."""
        self._load(genome)
        return self._anneal(self.workspace, self._genome, self._genes, 0, 0, 1.0, 1.0, -inf)

    def anneal(
        self,
        genome: Genome,
        seed: int,
        work: int,
        temperatures: tuple[float, float],
        enough: float,
        rewires: bool = True,
        moves: list[MoveRow] | None = None,
    ) -> Genome:
        """The best genome met, as the temperature falls from the first to the second. It stops below `enough`."""
        moves, w = (moves or moves_for(genome, self.question, rewires))[:MAX_MOVES], self.workspace
        w["moves"][: len(moves)], w["move_count"] = moves, len(moves)
        self._load(genome)
        self._anneal(w, self._genome, self._genes, seed, max(work, 1), *temperatures, enough)
        best = genome.copy()
        best.flat[:] = self._genes[2]
        return best
