"""What the search knows about each group of words, beside its rules. Each module here defines one `TOPIC`."""

from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

from verifier.engines.prove.goals import Topic

_NAMES = sorted(module.name for module in iter_modules(__path__))
TOPICS: Sequence[Topic] = [import_module(f"{__name__}.{name}").TOPIC for name in _NAMES]
SAMPLE_VALUES = {name: value for topic in TOPICS for name, value in topic.values.items()}
