"""Finding the arguments at which a rule is to be instantiated, by matching its triggers against the terms at hand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import Trigger
from verifier.engines.prove.language.terms import CoqTerm, match
from verifier.engines.prove.language.theorems import Theorem

_ANY_WORD = ""  # the head of a trigger with no pattern, which every deduction meets


@dataclass(frozen=True, eq=False)
class FactSource:
    """A rule of the library, or a claim that was proved before."""

    parameters: tuple[CoqTerm, ...]
    triggers: Sequence[Trigger]
    instance: Callable[..., Theorem]
    is_cited: bool = False


class TriggerIndex:
    """The triggers by the head of their first pattern, so that a rule about absent words is never looked at."""

    def __init__(self, sources: Sequence[FactSource]) -> None:
        self._all = [(source, trigger) for source in sources for trigger in source.triggers]
        self._by_head: dict[str, list[int]] = defaultdict(list)
        for position, (_, trigger) in enumerate(self._all):
            self._by_head[trigger.patterns[0].op if trigger.patterns else _ANY_WORD].append(position)

    def headed_by(self, words: Iterable[str]) -> list[tuple[FactSource, Trigger]]:
        """In the library's order."""
        return [self._all[n] for n in sorted(n for word in (*words, _ANY_WORD) for n in self._by_head.get(word, ()))]


class RuleInstance(NamedTuple):
    source: FactSource
    arguments: tuple[CoqTerm, ...]
    generation: int


class _Match(NamedTuple):
    values: dict[CoqTerm, CoqTerm]  # of a pattern's variables
    generation: int  # the latest of the terms that were matched


@cache
def _matched(pattern: CoqTerm, term: CoqTerm) -> dict[CoqTerm, CoqTerm] | None:
    values: dict[CoqTerm, CoqTerm] = {}
    return values if match(pattern, term, pattern.variables, values) else None


def _joined(lefts: list[_Match], rights: list[_Match]) -> list[_Match]:
    """The pairs that agree on the variables that they share: a hash join."""
    if not lefts:
        return []
    shared = [name for name in rights[0].values if name in lefts[0].values]
    by_shared = defaultdict(list)
    for right in rights:
        by_shared[tuple(right.values[name] for name in shared)].append(right)
    return [
        _Match(left.values | right.values, max(left.generation, right.generation))
        for left in lefts
        for right in by_shared[tuple(left.values[name] for name in shared)]
    ]


def _says_something(trigger: Trigger, arguments: tuple[CoqTerm, ...]) -> bool:
    """A rule that relates two nodes, numbers or realizations says nothing if they are the same."""
    related = [each for each in arguments if each.sort in (Sort.NODE, Sort.REAL, Sort.REALIZATION)]
    return len(trigger.patterns) == 1 or len(set(related)) == len(related)


class TermIndex:
    """The terms of one deduction, each with its generation. Matching is incremental: it looks only at what is new."""

    def __init__(self) -> None:
        self.generations: dict[CoqTerm, int] = {}
        self._by_head: dict[str, list[CoqTerm]] = {}
        self._terms_seen: dict[CoqTerm, int] = defaultdict(int)  # by each pattern
        self._matches: dict[CoqTerm, list[_Match]] = defaultdict(list)
        self._matches_joined: dict[Trigger, list[int]] = {}
        self._instantiated: set[tuple[FactSource, tuple[CoqTerm, ...]]] = set()

    def add(self, term: CoqTerm, generation: int) -> None:
        if term not in self.generations:
            self.generations[term] = generation
            self._by_head.setdefault(term.op, []).append(term)

    def words(self) -> set[str]:
        return set(self._by_head)

    def headed_by(self, word: str) -> Sequence[CoqTerm]:
        return self._by_head.get(word, ())

    def new_instances(self, index: TriggerIndex, variables: Sequence[CoqTerm], wide: bool) -> Iterator[RuleInstance]:
        """A parameter that its trigger leaves open takes each of the variables that has its sort."""
        for source, trigger in index.headed_by(self._by_head):
            if trigger.is_late and not wide:
                continue
            for values, generation in self._joined_matches(trigger):
                choices = [
                    [values[name]] if name in values else [each for each in variables if each.sort is name.sort]
                    for name in source.parameters
                ]
                for arguments in product(*choices):
                    if (source, arguments) not in self._instantiated:
                        self._instantiated.add((source, arguments))
                        if source.is_cited or _says_something(trigger, arguments):
                            yield RuleInstance(source, arguments, generation)

    def _matches_of(self, pattern: CoqTerm) -> list[_Match]:
        terms, found = self.headed_by(pattern.op), self._matches[pattern]
        for term in terms[self._terms_seen[pattern] :]:
            values = _matched(pattern, term)
            if values is not None:
                found.append(_Match(values, self.generations[term]))
        self._terms_seen[pattern] = len(terms)
        return found

    def _joined_matches(self, trigger: Trigger) -> list[_Match]:
        """Empty if no pattern has a new match."""
        lists = []
        for pattern in trigger.patterns:
            matches = self._matches_of(pattern)
            if not matches:
                return []
            lists.append(matches)
        lengths = list(map(len, lists))
        if self._matches_joined.get(trigger) == lengths:
            return []
        self._matches_joined[trigger] = lengths
        joined = list(lists[0]) if lists else [_Match({}, 0)]
        for matches in lists[1:]:
            joined = _joined(joined, matches)
        return joined
