"""Builds Coq modules in a folder: side by side, and each from the cache if it is there.

The trusted modules never come from the cache. Coq loads a module only on top of the very files that it was compiled
against, so no cached module can bring another meaning for their words.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from verifier.trusted.cache import digest_of, obtain
from verifier.trusted.deadlines import POLL_SECONDS

# The modules that say what a claim means, in the order of their imports. They may require no other module of ours.
TRUSTED = ("Statement", "Vocabulary")

Requirements = Mapping[str, Sequence[str]]  # for each module, those of ours that it requires

_MOST_COMPILERS = 4  # Each takes over 200 MB.
_compiled_by_this_process: dict[str, bytes] = {}


def requirements_in(rules: str, top: str) -> Requirements:
    """Those of `top` and of all that it needs, from the rules for make that coqdep prints."""
    listed = {}
    for rule in rules.splitlines():
        targets, _, needed = rule.partition(": ")
        for module in _modules_among(targets):
            listed[module] = _modules_among(needed)
    requirements: dict[str, list[str]] = {}
    pending = [top]
    while pending:
        if (module := pending.pop()) not in requirements:
            requirements[module] = listed.get(module, [])
            pending += requirements[module]
    return requirements


def _modules_among(files: str) -> list[str]:
    paths = map(Path, files.split())
    return [path.stem for path in paths if path.suffix == ".vo" and path.parent == Path()]


def in_order(requirements: Requirements) -> list[str]:
    return list(TopologicalSorter(requirements).static_order())


def build_all(requirements: Requirements, build: Callable[[str], object], abandon: Callable[[], None]) -> None:
    """Calls `build` on each module after those that it requires. After a failure, `abandon` ends the other calls."""
    order = TopologicalSorter(requirements)
    order.prepare()
    running: dict[Future[object], str] = {}
    with ThreadPoolExecutor(min(_cores(), _MOST_COMPILERS)) as threads:
        try:
            while order.is_active():
                running |= {threads.submit(build, module): module for module in order.get_ready()}
                for call in wait(running, POLL_SECONDS, FIRST_COMPLETED).done:
                    call.result()
                    order.done(running.pop(call))
        except BaseException:
            abandon()
            threads.shutdown(cancel_futures=True)
            raise


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass
class CachedBuild:
    folder: Path  # holds the sources, and gets the compiled files
    requirements: Requirements
    installation: bytes  # tells one Coq, with its standard library, from another
    compile: Callable[[str], bytes]
    check_time: Callable[[], None]

    def provide(self, module: str) -> None:
        inputs = [f"{module}.v", *(f"{required}.vo" for required in self.requirements[module])]
        key = digest_of(self.installation, *((self.folder / file).read_bytes() for file in inputs))
        name = f"coq/{module}-{key}"
        if module in TRUSTED:
            if name not in _compiled_by_this_process:
                _compiled_by_this_process[name] = self.compile(module)
            compiled = _compiled_by_this_process[name]
        else:
            title = f"{module}.v, one of the {len(self.requirements)} files of Coq's library"
            compiled = obtain(name, title, lambda: self.compile(module), self.check_time)
        (self.folder / f"{module}.vo").write_bytes(compiled)
