"""Claims as syntax trees, and the ways to write them. Start with `words.py` and `quantities.py`."""

# The records of the named quantities must be there whenever anything looks a word up.
from verifier.trusted.claims import quantities as quantities
