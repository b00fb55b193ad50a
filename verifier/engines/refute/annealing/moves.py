"""The table of moves by which a genome is annealed. It keeps the genome in its style, and in the family."""

from __future__ import annotations

from typing import NamedTuple

from verifier.engines.refute.annealing.genomes import Genome, Question, position_of
from verifier.engines.refute.compiled.layout import GREEDY, MAX_POLICIES, OPTIMAL, WISHES, JointKind, Move, UtilityKind
from verifier.engines.refute.sampling import number_names
from verifier.trusted.claims.objects import state_named_by


class MoveRow(NamedTuple):
    """A `layout.MOVE`. The annealer draws a row at random, so a move that is listed twice is twice as likely."""

    kind: Move
    start: int  # the first gene that it may change
    length: int
    low: float = 0
    high: float = 0
    is_whole: bool = False


def moves_for(genome: Genome, question: Question, rewires: bool = True) -> list[MoveRow]:
    """Without `rewires`, only numbers and picks change."""
    table = _Moves(genome, question)
    table.of_costs()
    table.of_policies()
    table.of_chances(rewires)
    if genome["utility"] == UtilityKind.TABLE:
        table.of_table()
    else:
        table.of_coverage(rewires)
    for row in range(len(number_names(question.claim))):
        table.of_amounts(position_of("number", row), table.n, may_vanish=True)
    return table.rows


def moves_for_member(genome: Genome, question: Question, has_free_costs: bool, free_items: set[int]) -> list[MoveRow]:
    """For a member of a written family. The chances of `free_items` may change, where -1 is the joint distribution."""
    table = _Moves(genome, question)
    if has_free_costs:
        table.of_costs()
    table.of_policies()
    for item in sorted(free_items):
        if item < 0:
            table.of_amounts(position_of("odds"), genome.count("causes"))
        elif (count := genome.state_counts[item]) > 1:
            table.add(MoveRow(Move.NUDGE, position_of("chance", item), count, table.low, table.high), times=1 + count)
    for row, name in enumerate(number_names(question.claim)):
        if state_named_by(name) is None:
            table.of_amounts(position_of("number", row), table.n, may_vanish=True)
    return table.rows


class _Moves:
    def __init__(self, genome: Genome, question: Question) -> None:
        self.genome, self.question, self.style, self.n = genome, question, genome.style, genome.count("items")
        self.low, self.high = 1 / genome.style.span, genome.style.span
        self.is_integer = "integer-valued" in question.family.only
        self.rows: list[MoveRow] = []

    def add(self, row: MoveRow, times: int = 1) -> None:
        self.rows += [row] * times

    def of_amounts(self, start: int, count: int, may_vanish: bool = False, is_whole: bool = False) -> None:
        """For a list of like numbers. The longer it is, the more often it is changed."""
        low, high = (1, min(self.high, self.question.family.integer or 1e9)) if is_whole else (self.low, self.high)
        self.add(MoveRow(Move.NUDGE, start, count, low, high, is_whole), times=1 + count)
        if count > 2:
            self.add(MoveRow(Move.SCALE, start, count, low, high, is_whole), times=1 + count // 4)
        if count > 1:
            self.add(MoveRow(Move.COPY, start, count))
        if count > 2:
            self.add(MoveRow(Move.SWAP, start, count))
        if may_vanish:
            self.add(MoveRow(Move.DRAW, start, count, 0, 1))

    def _splits(self, kind: Move, start: int, end: int) -> None:
        self.add(MoveRow(kind, start, end - start, self.low, self.high), times=self.n)

    def of_costs(self) -> None:
        n, costs, slacks = self.n, position_of("cost"), position_of("slack")
        if self.genome["anchor"] >= 0:
            self.add(MoveRow(Move.DRAW, position_of("anchor"), 1, 0, n - 1))
            self.add(MoveRow(Move.NUDGE, costs, n, self.low, self.high))
            self.add(MoveRow(Move.SCALE, costs, n, self.low, self.high))
            self.add(MoveRow(Move.NUDGE, slacks, n, 1e-9, self.high), times=1 + n // 2)
            self.add(MoveRow(Move.DRAW, slacks, n, 0, 0), times=1 + n // 4)
        elif self.question.has_free_costs:
            self.of_amounts(costs, n)
            self.add(MoveRow(Move.SCALE, costs, n, self.low, self.high))

    def of_policies(self) -> None:
        if self.genome["excess"] > 0:
            self.add(MoveRow(Move.NUDGE, position_of("excess"), 1, 1e-9, 1e9), times=2)
        parameters = range(OPTIMAL + 1, MAX_POLICIES) if "policies" in self.question.claim.operations else ()
        for policy in (GREEDY, OPTIMAL, *parameters):
            self.add(MoveRow(Move.SWAP, position_of("favour", policy), self.n))
            # A parameter may pick anything, while σ and π* only choose among ties.
            times = 3 if policy in parameters else 1
            self.add(MoveRow(Move.DRAW, position_of("wish", policy), WISHES, 0, self.n), times)
        self.add(MoveRow(Move.NUDGE, position_of("favour", GREEDY), self.n, 1e-40, 1e40))
        if parameters:
            self.add(MoveRow(Move.DRAW, position_of("imitates"), MAX_POLICIES, 0, 1))

    def of_chances(self, rewires: bool) -> None:
        varying = [(item, count) for item, count in enumerate(self.genome.state_counts) if count > 1]
        if self.genome["joint"] == JointKind.INDEPENDENT:
            for item, count in varying:
                chances = position_of("chance", item)
                self.add(MoveRow(Move.NUDGE, chances, count, self.low, self.high), times=count)
                # Every other item may get a state of probability 0, which counts for η and R but costs nothing.
                self.add(MoveRow(Move.DRAW, chances, count, item % 2, 1))
            return
        causes = self.genome.count("causes")
        self.of_amounts(position_of("odds"), causes, may_vanish=True)
        if rewires:
            self._splits(Move.SPLIT_CAUSE, position_of("odds"), position_of("shows", self.n))
            for item, count in varying:
                self.add(MoveRow(Move.DRAW, position_of("shows", item), causes, 0, count - 1))

    def of_table(self) -> None:
        levels, entries = position_of("level"), self.genome.volume
        self.add(MoveRow(Move.NUDGE, levels, entries, 1e-3, 10), times=4 * self.n)
        self.add(MoveRow(Move.DRAW, levels, entries, 0, 1), times=2 * self.n)
        if not self.is_integer:
            self.add(MoveRow(Move.NUDGE, position_of("unit"), 1, self.low, self.high))

    def of_coverage(self, rewires: bool) -> None:
        genome, style = self.genome, self.style
        elements, targets = genome.count("elements"), genome.count("targets")
        if style.weights != "equal":
            self.of_amounts(position_of("weight"), elements, is_whole=style.weights == "whole")
        elif not self.is_integer:
            self.add(MoveRow(Move.SCALE, position_of("weight"), elements, self.low, self.high))
        if style.weights == "real" and rewires:
            self._splits(Move.SPLIT_ELEMENT, position_of("covers"), position_of("urgency"))
        if genome["utility"] == UtilityKind.CAPPED:
            self.of_amounts(position_of("cap"), targets, may_vanish=True, is_whole=style.weights != "real")
        if targets > 1:
            self.of_amounts(position_of("urgency"), targets)
            if rewires:
                self.add(MoveRow(Move.DRAW, position_of("target"), elements, 0, targets - 1))
        if rewires and not style.is_one_step:
            for item, count in enumerate(genome.state_counts):
                covers = position_of("covers", item)
                self.add(
                    MoveRow(Move.ONE_BIT if style.is_sparse else Move.FLIP, covers, count, 0, elements), times=count
                )
                self.add(MoveRow(Move.FLIP_ALL, covers, count, 0, elements))
