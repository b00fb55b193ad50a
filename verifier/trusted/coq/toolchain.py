"""Runs Coq's programs, or Rocq's, in a build folder."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from graphlib import CycleError
from pathlib import Path

from verifier.trusted.builds import ADVICE
from verifier.trusted.coq.library import TRUSTED, CachedBuild, Requirements, build_all, in_order, requirements_in
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.errors import InputError
from verifier.trusted.shipped import PROOFS_CHECKS
from verifier.trusted.stopping import cleaning_up

SOURCE = PROOFS_CHECKS / "coq"
LIBRARY = "Covercheck"
_LOAD_PATH = ("-Q", ".", LIBRARY)
# Rocq 9 has one program with commands, and need not have the old names.
PROGRAMS = {"coqc": "compile", "coqdep": "dep", "coqchk": "check"}
_LONGEST_ERROR = 600
# Coq starts with a minor heap of 256 MB, and filling it takes half a second of each short run. The user's setting wins.
_SMALL_HEAP = "s=1M,o=400"
# A short file with little to compute spends its time on loading the reals, where collecting frees nothing.
_SELDOM_COLLECTED, _LONGEST_SHORT_FILE = "s=256k,o=2000", 30_000
# Below the folder that `coqc -where` names. Rocq 9 has the standard library in the second.
_STANDARD_FOLDERS = ("theories", "user-contrib/Stdlib")
_HOW_TO_INSTALL = {
    "darwin": "`brew install rocq`",
    "win32": "the Rocq Platform's installer (https://rocq-prover.org/install), and add its `bin` folder to PATH",
    "linux": "`sudo apt-get install coq` (Debian, Ubuntu) or `opam install rocq-prover`",
}

Progress = Callable[[str], None]


class CoqError(Exception):
    """Coq rejected a file, or printed something that we cannot read."""


class CoqStopped(CoqError):
    """Coq was stopped before it gave an answer."""


def _command(program: str) -> list[str] | None:
    # PATH may hold relative folders.
    if all(map(shutil.which, PROGRAMS)):
        return [os.path.abspath(str(shutil.which(program)))]
    rocq = shutil.which("rocq")
    return None if rocq is None else [os.path.abspath(rocq), PROGRAMS[program]]


def coq_is_installed() -> bool:
    return _command("coqc") is not None


def coq_program() -> str | None:
    command = _command("coqc")
    return None if command is None else command[0]


def how_to_install_coq() -> str:
    return "Install it with " + _HOW_TO_INSTALL.get(sys.platform, "`opam install rocq-prover`")


def require_coq() -> None:
    if not coq_is_installed():
        missing = ", ".join(program for program in PROGRAMS if not shutil.which(program))
        raise InputError(
            f"a proof for every size needs Coq 8.16 or later, or Rocq 9, and PATH has no {missing} and no rocq. "
            + how_to_install_coq()
        )


@contextmanager
def _as_coq_error() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CoqError(f"Coq's files could not be read or written: {error}") from None
    except CycleError as cycle:
        raise CoqError(f"these modules require each other: {', '.join(cycle.args[1])}") from None


def error_in(output: str) -> str:
    """The error with its place, less the warnings before it."""
    last = [*re.finditer(r'^(File "[^\n]*\n)?Error', output, re.MULTILINE)]
    said = " ".join(output[last[-1].start() if last else 0 :].split())
    half = _LONGEST_ERROR // 2
    return said if len(said) <= _LONGEST_ERROR else f"{said[:half]} ... {said[-half:]}"


@dataclass
class Coq:
    folder: Path
    deadline: Deadline = field(default_factory=Deadline)

    def version(self) -> str:
        return self._run("coqc", "--print-version").partition(" ")[0].strip()

    def build(self, source: Path, top: str, progress: Progress = lambda _: None) -> list[str]:
        """Compile the module `top` of `source` with all that it needs, and return their names. It uses no cache."""
        builder = Coq(self.folder, self.deadline.share())

        def compile_aloud(module: str) -> None:
            progress(f"Compiling {module}.v")
            builder._compiled(module)

        with _as_coq_error():
            requirements = self._copy_sources(source, top)
            build_all(requirements, compile_aloud, builder.deadline.stop)
        return in_order(requirements)

    def use_library(self, top: str, source: Path = SOURCE) -> None:
        """As `build`, but a module that is not trusted comes from the cache, and is kept there."""
        builder = Coq(self.folder, self.deadline.share())
        with _as_coq_error():
            requirements = self._copy_sources(source, top)
            for module in requirements.keys() & TRUSTED:
                if untrusted := set(requirements[module]).difference(TRUSTED):
                    raise CoqError(f"{module}.v is trusted, so it may not require {min(untrusted)}.v")
            cached = CachedBuild(
                self.folder, requirements, self._installation(), builder._compiled, builder._require_time
            )
            try:
                build_all(requirements, cached.provide, builder.deadline.stop)
            except CoqStopped as cause:
                raise CoqStopped(f"{cause} before Coq's library was ready. On a first use, {ADVICE}") from None

    def ask(self, module: str, text: str) -> str:
        """Compile `text` on top of the build, and return what Coq printed."""
        with _as_coq_error():
            (self.folder / f"{module}.v").write_text(text, encoding="utf-8")
        return self._compile(module, is_short=len(text) <= _LONGEST_SHORT_FILE)

    def recheck(self, modules: list[str]) -> str:
        """Run Coq's stand-alone checker on the compiled modules, and return its summary."""
        ours = [argument for module in modules for argument in ("-norec", f"{LIBRARY}.{module}")]
        return self._run("coqchk", "-silent", "-o", *_LOAD_PATH, *ours, with_stderr=True)

    def _copy_sources(self, source: Path, top: str) -> Requirements:
        if not (source / f"{top}.v").is_file():
            raise CoqError(f"{source} holds no {top}.v")
        files = sorted(path.name for path in source.glob("*.v"))
        for file in files:
            shutil.copyfile(source / file, self.folder / file)
        return requirements_in(self._run("coqdep", *_LOAD_PATH, *files), top)

    def _installation(self) -> bytes:
        """Changes whenever Coq or its standard library is replaced."""
        root = Path(self._run("coqc", "-where").strip())
        standard = sorted(file for folder in _STANDARD_FOLDERS for file in (root / folder).rglob("*.vo"))
        stats = {str(file): file.stat() for file in [Path(str(coq_program())), *standard]}
        return ascii([(file, stat.st_size, stat.st_mtime_ns) for file, stat in stats.items()]).encode()

    def _compile(self, module: str, is_short: bool) -> str:
        heap = _SELDOM_COLLECTED if is_short else _SMALL_HEAP
        return self._run("coqc", "-q", "-noglob", *_LOAD_PATH, f"{module}.v", heap=heap)

    def _compiled(self, module: str) -> bytes:
        self._compile(module, is_short=module in TRUSTED)
        try:
            return (self.folder / f"{module}.vo").read_bytes()
        except FileNotFoundError:
            raise CoqError(f"Coq gave no answer for {module}.v") from None

    def _require_time(self) -> None:
        if self.deadline.is_over:
            raise CoqStopped("interrupted" if self.deadline.is_interrupted else "the time limit was reached")

    def _run(self, program: str, *arguments: str, with_stderr: bool = False, heap: str = _SMALL_HEAP) -> str:
        self._require_time()
        try:
            process = subprocess.Popen(
                [*(_command(program) or [program]), *arguments],
                cwd=self.folder,
                env={"OCAMLRUNPARAM": heap} | os.environ,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
        except OSError as error:
            raise CoqError(f"{program} could not be started: {error.strerror}") from None

        def end() -> None:
            process.kill()
            process.wait()

        with process, cleaning_up(end):
            while True:
                with suppress(subprocess.TimeoutExpired):
                    out, errors = process.communicate(timeout=POLL_SECONDS)
                    break
                self._require_time()
        if process.returncode != 0:
            self._require_time()  # A terminal sends its Ctrl-C to Coq too.
            raise CoqError(f"{program} failed with status {process.returncode}: {error_in(errors or out)}")
        return out + errors if with_stderr else out
