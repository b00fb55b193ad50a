import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from fractions import Fraction

import pytest
from instance_files import sets_of

from verifier import instance_from_document
from verifier.formats.limits import within_limits
from verifier.trusted.errors import InputError


@pytest.mark.parametrize("text", ["p ds 1000000 0\n", "p hs 999999 999999\n1\n", "1000000 1000000\n1 1\n"])
def test_counts_that_cannot_be_held_are_refused_from_the_header(load, text):
    with pytest.raises(InputError, match=r"line 1: .* items times .* elements is past the limit"):
        load(text)


@pytest.mark.parametrize("text", ["p hs 1000000 1\n7 8 9\n", "1000000 1\n7 8 9\n"])
def test_a_multitude_of_items_that_cover_nothing_is_left_out(load_warned, text):
    instance, (warned,) = load_warned(text)
    assert sets_of(instance) == {f"v{n}": (1, ["e1"]) for n in (7, 8, 9)}
    assert "999,997 of the 1,000,000 items cover nothing" in warned


def test_the_time_limit_covers_the_checks_of_an_instance(load):
    # Whether every realization reaches the goal takes millions of steps to decide.
    text = """sizes: {m: 60}
items:
  i$j for j in 1..m: {cost: 1, states: {a: {p: 1/2, covers: [a$j]}, b: {p: 1/2, covers: [b$j]}}}
utility: {goal: m}
"""
    with pytest.raises(InputError, match=r"plan\.txt: time ran out while reading it"):
        load(text, timeout=0.01)


def endless():
    try:
        while True:
            pass
    except BaseException:
        raise TypeError("as a library might") from None


def test_reading_is_stopped_off_the_main_thread_and_through_a_catch_all():
    with ThreadPoolExecutor(1) as pool, pytest.raises(InputError, match="time ran out"):
        pool.submit(within_limits, endless, 0).result()


def test_an_interruption_that_is_lost_is_sent_again():
    def stubborn():
        with suppress(TypeError):
            endless()
        endless()

    with pytest.raises(InputError, match="time ran out"):
        within_limits(stubborn, 0)


def test_a_read_that_ends_in_time_is_not_interrupted_later():
    before = set(threading.enumerate())
    assert within_limits(lambda: 7, 0) == 7
    for thread in set(threading.enumerate()) - before:
        thread.join()


def test_running_out_of_memory_is_a_refusal():
    with pytest.raises(InputError, match="memory ran out"):
        within_limits(lambda: bytes(2**62), None)


def test_the_largest_public_file_is_within_the_limits(load):
    with pytest.raises(InputError, match="the file ends before the cost of set 2"):
        load("4284 1092610\n1 2 7 9\n", "rail")


def test_a_target_holds_only_its_own_weights():
    names = [f"e{number}" for number in range(300)]
    items = {name: {"cost": 1, "covers": [name]} for name in names}
    instance = instance_from_document({"items": items, "targets": {name: {"covers": [name]} for name in names}})
    weights = instance.targets[7].utility.weights
    assert weights.nonzero == {7: 1}
    assert weights == tuple(Fraction(number == 7) for number in range(300))
    assert (weights[7], weights[-1], weights[6:8]) == (1, 0, (0, 1))
