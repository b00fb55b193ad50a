"""Formulas as the trusted reader takes them, with every operator written out and the brackets that it needs."""

from __future__ import annotations

from collections.abc import Iterable
from enum import IntEnum, auto
from functools import reduce
from typing import NamedTuple


class Binding(IntEnum):
    """Python's precedences, loosest first."""

    OR = auto()
    AND = auto()
    NOT = auto()
    RELATION = auto()
    SUM = auto()
    PRODUCT = auto()
    SIGN = auto()
    POWER = auto()
    ATOM = auto()


_BINDINGS = {
    "or": Binding.OR,
    "and": Binding.AND,
    "+": Binding.SUM,
    "-": Binding.SUM,
    "*": Binding.PRODUCT,
    "/": Binding.PRODUCT,
}


class Plain(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM
    is_quotient: bool = False

    def at(self, needed: int) -> str:
        return self.text if self.binding >= needed else f"({self.text})"


def infix(left: Plain, sign: str, right: Plain) -> Plain:
    binding = _BINDINGS[sign]
    # Python needs no brackets in (1/2) * Q or (Q**1)/2, but a person checking the reading does.
    is_unclear = (left.is_quotient and sign == "*") or (left.binding is Binding.POWER and sign == "/")
    first = left.at(Binding.ATOM if is_unclear else binding)
    second = right.at(Binding.POWER if right.binding is Binding.SIGN else binding + 1)
    return Plain(f"{first}/{second}" if sign == "/" else f"{first} {sign} {second}", binding, sign == "/")


def joined(sign: str, operands: Iterable[Plain]) -> Plain:
    return reduce(lambda left, right: infix(left, sign, right), operands)


def prefix(sign: str, operand: Plain) -> Plain:
    if sign == "not":
        return Plain(f"not {operand.at(Binding.NOT)}", Binding.NOT)
    return Plain(sign + operand.at(Binding.POWER), Binding.SIGN)


def raised(base: Plain, exponent: Plain) -> Plain:
    return Plain(f"{base.at(Binding.ATOM)}**{exponent.at(Binding.ATOM)}", Binding.POWER)


def applied(function: str, *arguments: Plain) -> Plain:
    return Plain(f"{function}({', '.join(argument.text for argument in arguments)})")
