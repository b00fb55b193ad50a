"""What ALG and OPT stand for inside E[...]: the random costs, whose means they are outside."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.phrases import Phrase, bracketed, phrase_of, terminal
from verifier.formats.typed_claims.spellings import COSTS, OVER_REALIZATIONS, RANDOM_COSTS


def with_random_costs(phrase: Phrase, doubts: Doubts) -> Phrase:
    phrase = phrase._replace(parts=tuple(with_random_costs(part, doubts) for part in phrase.parts))
    if phrase.kind != "call":
        return phrase
    *head, argument = phrase.parts
    if phrase.start.text == "C" and argument.kind == "group" and argument.inside.kind == "NAME":
        policy = RANDOM_COSTS.get(argument.inside.start.text)
        return _cost_of(policy, phrase) if policy else phrase
    if phrase.start.text not in OVER_REALIZATIONS:
        return phrase
    means = [word.start for word in _words(argument) if word.start.text in COSTS]
    is_random = any(word.start.text == "C" for word in _words(argument))
    if phrase.start.text != "E" or argument.kind == "conditioned":
        return phrase_of("call", *head, _compared(argument, phrase.start.text, is_random, doubts))
    # By linearity the two readings agree. Beside C(σ), a name that is spelt out is a mean on purpose.
    matters = not _is_linear(argument)
    spelt_out = [mean for mean in means if mean.typed == mean.text]
    if matters and not is_random and (fixed := next((mean for mean in means if mean.text not in RANDOM_COSTS), None)):
        raise fixed.error(f"{fixed.text} is one number for all realizations; write it outside E[...]")
    if spelt_out == means and (is_random or not matters):
        return phrase
    if matters and (is_random or spelt_out):
        what = f"{means[0].shown} inside {phrase.start.text}[...]"
        if doubts.second_reading(what, means[0].column):
            return _with_means_kept(phrase, is_random or spelt_out != means)
    return phrase_of("call", *head, _random(argument, keeps_spelt_out=is_random))


def _compared(argument: Phrase, function: str, is_random: bool, doubts: Doubts) -> Phrase:
    """The argument of P, Var or a conditional E. Papers compare a random cost with means and random costs alike."""
    costs = [word.start for word in _words(argument) if word.start.text in RANDOM_COSTS]
    short = [cost for cost in costs if cost.typed != cost.text]
    if costs and not (short or is_random):
        random = f"C({RANDOM_COSTS[costs[0].text]})"
        raise costs[0].error(f"{costs[0].text} is one number for all realizations; for the random cost, write {random}")
    candidates = [] if is_random else [name for name in RANDOM_COSTS if any(cost.text == name for cost in short)]
    surely_random = candidates[:1]
    doubtful = [cost for cost in short if cost.text not in surely_random]
    if doubtful and doubts.second_reading(f"{doubtful[0].shown} inside {function}[...]", doubtful[0].column):
        return _random(argument, keeps_spelt_out=True)
    return _random(argument, keeps_spelt_out=True, only=surely_random)


def _with_means_kept(call: Phrase, is_random: bool) -> Phrase:
    *head, argument = call.parts
    if not is_random:
        return bracketed(argument)  # the mean of a constant is that constant
    has_costs = any(word.start.text == "C" for word in _words(argument))
    return call if has_costs else phrase_of("call", *head, _random(argument, keeps_spelt_out=True))


def _words(phrase: Phrase) -> Iterator[Phrase]:
    """The names and functions that no inner E[...] holds."""
    if phrase.kind in ("NAME", "FUNCTION"):
        yield phrase
    elif not _is_mean_of_its_own(phrase):
        for part in phrase.parts:
            yield from _words(part)


def _is_mean_of_its_own(phrase: Phrase) -> bool:
    return phrase.kind == "call" and phrase.start.text in OVER_REALIZATIONS


def _varies(phrase: Phrase) -> bool:
    return any(word.start.text in (*COSTS, "C") for word in _words(phrase))


def _is_linear(phrase: Phrase) -> bool:
    phrase = phrase.inside
    varying = [position for position, part in enumerate(phrase.parts) if _varies(part)]
    if not _varies(phrase) or not phrase.parts or (phrase.kind == "call" and varying == [0]):
        return True
    if phrase.kind in ("sum", "signed", "defined") or (phrase.kind in ("fraction", "stacked") and varying == [1]):
        return all(map(_is_linear, phrase.parts))
    if (
        phrase.kind == "product"
        and len(varying) == 1
        and all(part.kind != "SLASH" for part in phrase.parts[: varying[0]])
    ):
        return _is_linear(phrase.parts[varying[0]])
    return False


def _cost_of(policy: str, near: Phrase) -> Phrase:
    return phrase_of("call", terminal("FUNCTION", "C", near), bracketed(terminal("NAME", policy, near)))


def _random(phrase: Phrase, keeps_spelt_out: bool, only: Collection[str] = RANDOM_COSTS) -> Phrase:
    name = phrase.start
    if phrase.kind == "NAME" and name.text in only and not (keeps_spelt_out and name.typed == name.text):
        return Phrase("defined", name, (_cost_of(RANDOM_COSTS[name.text], phrase),))
    if _is_mean_of_its_own(phrase):
        return phrase
    return phrase._replace(parts=tuple(_random(part, keeps_spelt_out, only) for part in phrase.parts))
