"""Compiling inner loops with Numba, and keeping the machine code between runs.

Numba's own cache is not used. It runs damaged files, misses a change to any file but the function's own, cannot be
read from a read-only folder, and falls back on writing into the installation.
"""

from __future__ import annotations

import gc
import inspect
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite
import numba
import numpy as np
from numba.core.compiler import Compiler, CompileResult
from numba.core.compiler_lock import global_compiler_lock
from numba.core.serialize import dumps

from verifier.trusted.cache import digest_of, obtain, read_entry

Function = TypeVar("Function", bound=Callable[..., Any])

# Counting references would double the time that compiling takes. Without it, compiled code cannot allocate.
_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}
_NEWEST_KNOWN_NUMBA = (0, 68)


class _ForLinking(Compiler):  # type: ignore[misc]
    """Stops short of machine code, which Numba would optimise and emit again for each caller up the chain.

    Numba has no option for this, and without it the first use takes two to three times as long. It replaces private
    methods, so it is left out on versions that it has not met.
    """

    def define_pipelines(self) -> Any:
        def finish() -> None:
            library._finalized, library._codegen = True, copy(library.codegen)
            library.codegen.set_env = lambda *_: None

        if numba.version_info.short <= _NEWEST_KNOWN_NUMBA:
            library = self.state.library = self.state.targetctx.codegen().create_library("inner")
            library._optimize_final_module, library._finalize_final_module = lambda: None, finish
        return super().define_pipelines()


def inner(function: Function) -> Function:
    """For a function that only compiled code calls."""
    return _jit(function, no_cpython_wrapper=True, pipeline_class=_ForLinking)


def inlined(function: Function) -> Function:
    """The same, for one so short or so hot that passing its arrays would take longer than its work."""
    return _jit(function, no_cpython_wrapper=True, pipeline_class=_ForLinking, forceinline=True)


def entry(function: Function) -> Function:
    """For a function that only Python calls, after `load`. All that it calls or reads must be in its own folder."""
    _digest_of_sources(_folder_of(function))  # now, while the files are as they were imported
    return _jit(function, nogil=True)


def is_ready(function: Any, *like: object) -> bool:
    """Whether `load` would have nothing to compile."""
    types = _types_of(like)
    return types in function.overloads or read_entry(_cache_name(function, types)) is not None


def machine_code(function: Any, *like: object) -> bytes:
    """That of an `entry`, for such arguments. Compiling cannot be interrupted, so this is for workers to call."""
    types = _types_of(like)

    def compile_anew() -> bytes:
        with _compiler_settings():
            function.compile(types)
        # Numba has no public way to save machine code. This and `_rebuild` are what its own cache calls.
        return cast(bytes, dumps(function.overloads[types]._reduce()))

    return obtain(_cache_name(function, types), f"the search's `{function.__name__}` loop", compile_anew)


def load(function: Any, *like: object, code: bytes | None = None) -> None:
    """Gets an `entry` ready for such arguments. `code` is its `machine_code`, if a worker has made that."""
    types = _types_of(like)
    if types not in function.overloads:
        code = code or machine_code(function, *like)
        with _compiler_settings():
            if types not in function.overloads:  # as it is if this process did the compiling
                function.targetctx.refresh()
                function.add_overload(CompileResult._rebuild(function.targetctx, *pickle.loads(code)))


def _jit(function: Function, **options: object) -> Function:
    with _compiler_settings():
        return cast(Function, numba.njit(function, **_OPTIONS, **options))


@contextmanager
def _compiler_settings() -> Iterator[None]:
    """Our loops do not run as plain Python, so NUMBA_DISABLE_JIT must not apply to them."""
    with global_compiler_lock:
        was_disabled, was_collecting = numba.config.DISABLE_JIT, gc.isenabled()
        numba.config.DISABLE_JIT = False
        gc.disable()  # collecting would take a tenth of the time
        try:
            yield
        finally:
            numba.config.DISABLE_JIT = was_disabled
            if was_collecting:
                gc.enable()


def _types_of(arguments: tuple[object, ...]) -> tuple[Any, ...]:
    return tuple(map(numba.typeof, arguments))


def _cache_name(function: Any, types: tuple[Any, ...]) -> str:
    versions = sys.version, numba.__version__, llvmlite.__version__, np.__version__
    processor = function.targetctx.codegen().magic_tuple()
    settings = numba.config.OPT, numba.config.BOUNDSCHECK
    sources = _digest_of_sources(_folder_of(function.py_func))
    return f"numba/{function.__name__}-{digest_of(ascii((sources, types, versions, processor, settings)).encode())}"


def _folder_of(function: Callable[..., Any]) -> Path:
    return Path(inspect.getfile(function)).parent


@cache
def _digest_of_sources(folder: Path) -> str:
    return digest_of(*(file.read_bytes() for file in [Path(__file__), *sorted(folder.glob("*.py"))]))
