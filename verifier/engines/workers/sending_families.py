"""A written family travels to a worker with its function, which the worker may be unable to import."""

from __future__ import annotations

import copyreg
import pickle
import sys
import threading
from collections.abc import Callable
from typing import Any

from verifier.trusted.claims.narrowings import OWN_FAMILIES, shipped_written_families
from verifier.trusted.families.definitions import WrittenFamily

# cloudpickle's list of the modules to send whole is global.
_registering = threading.Lock()
# So that a family which comes back from a worker is the one that was sent.
_known: dict[bytes, WrittenFamily] = {}


def let_families_be_pickled() -> None:
    copyreg.pickle(WrittenFamily, _reduced)


def _reduced(family: WrittenFamily) -> tuple[Callable[..., Any], tuple[Any, ...]]:
    if family in shipped_written_families():
        return _shipped, (str(family),)
    parcel = next((parcel for parcel, known in list(_known.items()) if known is family), None)
    if parcel is None:
        parcel = _packed(family)
        _known[parcel] = family
    return _unpacked, (parcel,)


def _shipped(name: str) -> WrittenFamily:
    return shipped_written_families()[name]


def _packed(family: WrittenFamily) -> bytes:
    """With the functions of its own file that it calls. What it imports must be installed where the worker runs."""
    import cloudpickle

    module = sys.modules.get(family.function.__module__)
    with _registering:
        if module is not None:
            cloudpickle.register_pickle_by_value(module)
        try:
            return bytes(cloudpickle.dumps((str(family), vars(family))))
        finally:
            if module is not None:
                cloudpickle.unregister_pickle_by_value(module)


def _unpacked(parcel: bytes) -> WrittenFamily:
    if parcel not in _known:
        name, attributes = pickle.loads(parcel)
        family = _known[parcel] = OWN_FAMILIES[name] = WrittenFamily(name)
        vars(family).update(attributes)
    return _known[parcel]
