"""What the search knows about each group of words, beside its rules. To add a group, write a module and list it."""

from collections.abc import Sequence

from verifier.engines.prove.goals import Topic
from verifier.engines.prove.topics import markers

TOPICS: Sequence[Topic] = (markers.TOPIC,)
SAMPLE_VALUES = {name: value for topic in TOPICS for name, value in topic.values.items()}
