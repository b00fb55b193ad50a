"""One record for each word of the claim language. No other file keeps a list of words that have something in common.

The core words are below, and the evaluator gives their meaning. The named quantities are in `quantities.py`, where each
record holds its own meaning.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Any


class Kind(Enum):
    """Of a word's argument or value."""

    NUMBER = "a number"
    BUDGET = "a whole number of picks"
    STATEMENT = "a statement"
    ITEM = "an item"
    NODE = "a subrealization"
    MARKER = "a marker"
    POLICY = "a policy"
    RANGE = "a range"
    ANY = "anything"
    LITERAL = "a constant of the syntax tree"


class Reads(Enum):
    """What a word depends on, beside its arguments and the instance's own numbers."""

    REALIZATION = "the realization"
    GREEDY = "σ's picks"
    OPTIMAL = "π*'s picks"
    FOLLOWED = "the picks of a policy that the claim follows"
    ONE_UTILITY = "a single utility"  # so it has no meaning with weighted targets
    ALL_RUNS = "a whole class of policies, or every realization"  # so its work grows with kⁿ


@dataclass(frozen=True)
class Word:
    """A core word has neither `formula` nor `computed`. One that has only `formula` never stands in a syntax tree.

    One that has both is computed by the evaluator, since released certificates follow that order of cases. Coq and the
    engines may take its formula instead, and the tests hold the two equal.
    """

    name: str
    arguments: tuple[Kind, ...] = ()
    value: Kind = Kind.NUMBER
    reads: frozenset[Reads] = frozenset()
    format: int = 1  # the first format of evidence that can hold it
    formula: Callable[..., Any] | None = None  # from an Analysis and the arguments, a Term in other words
    computed: Callable[..., Any] | None = None  # from a policy_classes.Problem and the arguments, the value
    in_coq: str = ""  # its name in Vocabulary.v. A word that has none is translated by its formula.


WORDS: dict[str, Word] = {}


def define(word: Word) -> Word:
    if word.name in WORDS:
        raise ValueError(f"the word {word.name!r} is defined twice")
    WORDS[word.name] = word
    return word


def _core(name: str, arguments: tuple[Kind, ...], value: Kind, *reads: Reads, format: int = 1) -> None:
    define(Word(name, arguments, value, frozenset(reads), format))


_NUMBER, _STATEMENT, _LITERAL, _ANY = Kind.NUMBER, Kind.STATEMENT, Kind.LITERAL, Kind.ANY
_ITEM, _NODE, _MARKER, _POLICY, _RANGE = Kind.ITEM, Kind.NODE, Kind.MARKER, Kind.POLICY, Kind.RANGE

# Arithmetic
_core("var", (_LITERAL,), _ANY)
_core("const", (_LITERAL,), _NUMBER)
for _name in ("add", "sub", "mul", "div", "pow", "lesser", "greater"):
    _core(_name, (_NUMBER, _NUMBER), _NUMBER)
_core("ln", (_NUMBER,), _NUMBER)
_core("H", (_NUMBER,), _NUMBER)
_core("exp", (_NUMBER,), _NUMBER, format=2)
_core("sqrt", (_NUMBER,), _NUMBER, format=2)
_core("floor", (_NUMBER,), _NUMBER, format=3)
_core("budget", (_NUMBER,), Kind.BUDGET, format=3)  # the number itself, which has no value unless it is whole and ≥ 0

# Logic
_core("truth", (_LITERAL,), _STATEMENT)
_core("compare", (_LITERAL, _NUMBER, _NUMBER), _STATEMENT)
_core("same", (_ANY, _ANY), _STATEMENT)
_core("not", (_STATEMENT,), _STATEMENT)
_core("and", (_STATEMENT, _STATEMENT), _STATEMENT)
_core("or", (_STATEMENT, _STATEMENT), _STATEMENT)
_core("if", (_STATEMENT, _ANY, _ANY), _ANY)
for _name in ("sum", "min", "max"):
    _core(_name, (_LITERAL, _RANGE, _STATEMENT, _NUMBER), _NUMBER)
for _name in ("all", "any"):
    _core(_name, (_LITERAL, _RANGE, _STATEMENT, _STATEMENT), _STATEMENT)

# Probability
_core("E", (_NUMBER, _STATEMENT), _NUMBER)
_core("possible", (_STATEMENT,), _STATEMENT)
_core("always", (_STATEMENT,), _STATEMENT)
_core("average", (_ITEM, _NUMBER), _NUMBER, Reads.REALIZATION)

# The instance
_core("integer", (), _STATEMENT)
_core("items", (), _RANGE)
_core("budgets", (), _RANGE, format=2)
_core("cost", (_ITEM,), _NUMBER)
_core("number", (_LITERAL, _ITEM), _NUMBER)
# A Real parameter ranges over the one arbitrary number of its name, which is read at the first item.
_core("reals", (_NUMBER,), _RANGE, format=3)
_core("first_item", (), _ITEM, format=3)

# Subrealizations
_core("root", (), _NODE)
_core("subrealizations", (), _RANGE)
_core("children", (_NODE, _ITEM), _RANGE)
_core("f", (_NODE,), _NUMBER, Reads.ONE_UTILITY)
_core("cover", (_NODE,), _STATEMENT)
_core("waiting", (_NODE,), _NUMBER)
_core("has", (_NODE, _ITEM), _STATEMENT)
_core("extends", (_NODE, _NODE), _STATEMENT)
_core("extend", (_NODE, _ITEM), _NODE, Reads.REALIZATION)
_core("agrees", (_NODE,), _STATEMENT, Reads.REALIZATION)

# Policies
_core("greedy", (), _POLICY, Reads.GREEDY)
_core("optimal", (), _POLICY, Reads.OPTIMAL)
_core("hybrid", (_NODE, _LITERAL), _POLICY, Reads.GREEDY, Reads.OPTIMAL, Reads.ONE_UTILITY)
_core("follow", (_NUMBER,), _POLICY, Reads.FOLLOWED, Reads.ONE_UTILITY, format=3)  # by a score of a node and an item
_core("order", (_NUMBER,), _POLICY, Reads.FOLLOWED, format=3)  # by a score of an item
_core("round_robin", (_POLICY, _LITERAL), _POLICY, Reads.FOLLOWED, format=3)  # any number of orders and weights
_core("policies", (), _RANGE, format=2)
_core("nodes", (_POLICY,), _RANGE)
_core("leaves", (_POLICY,), _RANGE)
_core("pick", (_POLICY, _NODE), _ITEM)
_core("run", (_POLICY,), _RANGE, Reads.REALIZATION)
_core("picks", (_POLICY, _ITEM), _RANGE, Reads.REALIZATION)
_core("final", (_POLICY,), _NODE, Reads.REALIZATION)

# σ's tree, and the markers
_core("ancestors", (_NODE,), _RANGE, Reads.GREEDY)
_core("price", (_NODE,), _NUMBER, Reads.GREEDY, Reads.ONE_UTILITY)
_core("score", (_NODE,), _NUMBER, Reads.GREEDY)
_core("markers", (), _RANGE, Reads.GREEDY, Reads.ONE_UTILITY)
_core("level", (_MARKER,), _NUMBER)
_core("epsilon", (_MARKER,), _NUMBER)
_core("leads", (_NODE, _MARKER), _STATEMENT, Reads.GREEDY, Reads.REALIZATION)
_core("stretch", (_NODE,), _MARKER, Reads.GREEDY, Reads.REALIZATION)


def words_reading(*readings: Reads) -> frozenset[str]:
    """The words that read any of these."""
    return frozenset(name for name, word in WORDS.items() if not word.reads.isdisjoint(readings))
