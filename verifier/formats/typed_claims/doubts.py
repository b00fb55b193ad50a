"""The places where a text has two readings."""

from __future__ import annotations

from dataclasses import dataclass, field

from verifier.trusted.errors import InputError


@dataclass
class Doubts:
    """A text is read once with the first reading of every doubt, and if there was one, again with its second."""

    turns: bool = False  # whether the first doubt gets its second reading
    first: InputError | None = None
    warnings: list[str] = field(default_factory=list)

    def second_reading(self, what: str, column: int) -> bool:
        """Notes that `what` has two readings, and says whether to take the second."""
        if self.first:
            return False
        self.first = InputError(f"{what} has two readings", f"column {column}")
        return self.turns
