"""Coq at work beside the search: it loads the library, and then checks in one run all the proofs that wait."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from queue import SimpleQueue

from verifier.trusted.coq.proofs import RULES, ProofRuling, ProofScript, judged
from verifier.trusted.coq.toolchain import Coq, CoqError
from verifier.trusted.deadlines import POLL_SECONDS
from verifier.trusted.verdicts import Verdict

Answer = Callable[[ProofRuling], None]  # it is called in Coq's thread


class CoqQueue:
    """Every proof that is submitted is answered once `finish` returns. Leaving the queue stops Coq."""

    def __init__(self, coq: Coq) -> None:
        self._coq = coq
        self._waiting: SimpleQueue[tuple[ProofScript, Answer]] = SimpleQueue()
        self._thread = ThreadPoolExecutor(1)
        self._library = self._thread.submit(coq.use_library, RULES)
        self._runs: list[Future[None]] = []

    def __enter__(self) -> CoqQueue:
        return self

    def __exit__(self, *_: object) -> None:
        self._coq.deadline.stop()
        self._thread.shutdown(cancel_futures=True)

    def submit(self, proof: ProofScript, answer: Answer) -> None:
        self._waiting.put((proof, answer))

    def start(self) -> None:
        """Have Coq take all that waits, as soon as it is free."""
        if not self._waiting.empty():
            self._runs.append(self._thread.submit(self._check_all))

    def finish(self) -> None:
        self.start()
        while wait(self._runs, POLL_SECONDS).not_done:
            pass  # a wait with no limit would keep signals out on Windows
        for run in self._runs:
            run.result()

    def _check_all(self) -> None:
        batch = [self._waiting.get() for _ in range(self._waiting.qsize())]
        try:
            self._library.result()
            rulings = judged([proof for proof, _ in batch], self._coq)
        except CoqError as error:
            rulings = [ProofRuling(Verdict.UNKNOWN, str(error))] * len(batch)
        for (_, answer), ruling in zip(batch, rulings, strict=True):
            answer(ruling)
