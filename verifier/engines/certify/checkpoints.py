"""The settled cases of one obligation, and the checkpoint file that keeps them."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path as FilePath
from typing import Any

from verifier.engines.certify.slices import UNDECIDED, Settled
from verifier.formats.evidence_files import needs_format_2
from verifier.trusted.cases.branching import Path
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.errors import warn
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.kernel.refutation import Proof

OPEN = "open"
_FORMAT_WITH_SQUARES = 2  # and with lemmas
KEY_LENGTH = 24  # of a fingerprint, in a file's name


def fingerprint(obligation: Obligation) -> str:
    """Changes with the claim, the plan or the family, so that no other run's cases are taken for this one's."""
    instances = (obligation.family.fingerprint, obligation.any_alpha, obligation.score)
    key = (obligation.formula, *instances, obligation.assumed, obligation.view, *sorted(obligation.rules))
    return sha256(repr(key).encode()).hexdigest()


def saved_keys(folder: FilePath | None, name: str) -> frozenset[str]:
    """The start of the fingerprint of each obligation that has a checkpoint under this name."""
    if folder is None:
        return frozenset()
    return frozenset(file.name.split(".")[-2] for file in folder.glob(f"{name}.*.jsonl"))


class Ledger:
    """A tree with a list for each question. A leaf is a proof, None (simply true), BY_SOLVER, UNDECIDED or OPEN.

    The checkpoint grows by one line for each slice of work. A line counts only if its checksum is right, so one that
    a crash cut short is ignored, and its cases are done again.
    """

    def __init__(self, obligation: Obligation, folder: FilePath | None = None, name: str = "") -> None:
        self.obligation, self._key = obligation, fingerprint(obligation)
        self._root: list[Any] = [OPEN]
        self._proofs: dict[str, Any] = {}
        self._file = None if folder is None else folder / f"{name}.{self._key[:KEY_LENGTH]}.jsonl"
        self.resumed = 0
        if self._file is not None:
            with suppress(OSError):  # there is usually none
                for line in self._file.read_bytes().splitlines():
                    self._insert(self._parse(line))
                self.resumed = self.count()

    def _parse(self, line: bytes) -> list[Settled]:
        checksum, _, body = line.partition(b" ")
        if checksum != b"%08x" % zlib.crc32(body) or not body:
            return []
        record = json.loads(body)
        if record["format"] not in (FORMAT_VERSION, _FORMAT_WITH_SQUARES) or record["obligation"] != self._key:
            return []
        return [Settled(tuple(path), tuple(widths), record["outcomes"][at]) for path, widths, at in record["cases"]]

    def record(self, cases: list[Settled]) -> None:
        self._insert(cases)
        kept = [case for case in cases if case.outcome != UNDECIDED]
        if self._file is None or not kept:
            return
        outcomes = {id(case.outcome): case.outcome for case in kept}
        position = {key: number for number, key in enumerate(outcomes)}
        is_new = any(isinstance(outcome, dict) and needs_format_2(outcome) for outcome in outcomes.values())
        record = {
            "format": _FORMAT_WITH_SQUARES if is_new else FORMAT_VERSION,
            "obligation": self._key,
            "outcomes": list(outcomes.values()),
            "cases": [[case.path, case.widths, position[id(case.outcome)]] for case in kept],
        }
        body = json.dumps(record, separators=(",", ":")).encode()
        try:
            self._file.parent.mkdir(parents=True, exist_ok=True)
            with self._file.open("ab") as stream:
                stream.write(b"\n%08x %s\n" % (zlib.crc32(body), body))
        except OSError as error:
            warn(f"{self._file}: cannot be written: {error.strerror}; the run goes on without this checkpoint")
            self._file = None

    def discard_checkpoint(self) -> None:
        if self._file is not None:
            with suppress(OSError):
                self._file.unlink()

    def _insert(self, cases: list[Settled]) -> None:
        shared: dict[int, Any] = {}  # equal proofs become one object, so that a certificate lists each once
        for path, widths, outcome in cases:
            if isinstance(outcome, dict):
                if id(outcome) not in shared:
                    shared[id(outcome)] = self._proofs.setdefault(json.dumps(outcome), outcome)
                outcome = shared[id(outcome)]
            siblings, position = self._root, 0
            for answer, width in zip(path, widths, strict=True):
                if siblings[position] == OPEN:
                    siblings[position] = [OPEN] * width
                if not isinstance(siblings[position], list):
                    break  # a proof higher up has settled this case already
                siblings, position = siblings[position], answer
            else:
                siblings[position] = outcome

    @property
    def tree(self) -> Any:
        return self._root[0]

    def leaves(self) -> Iterator[tuple[Path, Any]]:
        pending: list[tuple[Path, Any]] = [((), self.tree)]
        while pending:
            path, node = pending.pop()
            if isinstance(node, list):
                pending += [((*path, answer), node[answer]) for answer in reversed(range(len(node)))]
            else:
                yield path, node

    def paths(self, outcome: str) -> list[Path]:
        return [path for path, found in self.leaves() if found == outcome]

    @property
    def is_complete(self) -> bool:
        return not (self.paths(OPEN) or self.paths(UNDECIDED))

    def count(self) -> int:
        """How many cases are settled."""
        return sum(outcome not in (OPEN, UNDECIDED) for _, outcome in self.leaves())


def trees_of(goals: Iterable[Iterable[Ledger]]) -> tuple[list[list[Any]], list[Proof]]:
    """As a certificate has them: a tree for each ledger of each goal, and the proofs that their leaves number."""
    proofs: list[Proof] = []
    positions: dict[int, int] = {}  # by a proof's identity

    def numbered(node: Any) -> Any:
        if node is None:
            return None
        if isinstance(node, list):
            return list(map(numbered, node))
        if id(node) not in positions:
            positions[id(node)] = len(proofs)
            proofs.append(node)
        return positions[id(node)]

    return [[numbered(ledger.tree) for ledger in ledgers] for ledgers in goals], proofs
