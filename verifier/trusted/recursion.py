"""Room on Python's stack for following a deep policy."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

_recursion_limit_lock = Lock()


@contextmanager
def recursion_room(depth: int) -> Iterator[None]:
    """Calls between Python functions use no C stack, so the limit can safely follow the depth of a policy.

    All threads share the limit, so each takes back just what it added.
    """
    with _recursion_limit_lock:
        sys.setrecursionlimit(sys.getrecursionlimit() + depth)
    try:
        yield
    finally:
        with _recursion_limit_lock:
            sys.setrecursionlimit(sys.getrecursionlimit() - depth)
