import pytest
from instance_files import SAVED_AS, sets_of

from verifier.trusted.errors import InputError

ROWS = [[4, 3, "", "", ""], [2, 0, 1, "", ""], [3, 2, 3, "", ""], [6, 0, 1, 2, 3]]
SETS = {"S1": (2, ["e0", "e1"]), "S2": (3, ["e2", "e3"]), "S3": (6, ["e0", "e1", "e2", "e3"])}


@pytest.mark.parametrize("saved", [name for name in SAVED_AS if "title" not in name])
def test_sets_are_the_same_when_a_spreadsheet_has_saved_them(load, saved):
    assert sets_of(load(SAVED_AS[saved](ROWS))) == SETS


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# mine\n2 2 # counts\n2,5 0 # first\n1 1\n", {"S1": (2.5, ["e0"]), "S2": (1, ["e1"])}),
        ("3 2\n2 1 2\n7 3\n", {"S1": (2, ["e1", "e2"]), "S2": (7, ["e3"])}),
        ("4 2\n9 1 2\n7 3 4\n", {"S1": (9, ["e1", "e2"]), "S2": (7, ["e3", "e4"])}),
    ],
)
def test_sets_may_have_comments_and_count_from_1(load, text, expected):
    assert sets_of(load(text)) == expected


@pytest.mark.parametrize(
    ("text", "first", "warning"),
    [
        ("4 3\n1 0 2\n2 1 3\n3 0 1\n", "S1", "if the file is meant as steiner, count from 1"),
        ("3 3\n2 1 2\n3 2 3\n1 1 3\n", "v1", "read as steiner, but it also fits --format sets"),
    ],
)
def test_a_file_with_a_second_reading_gets_a_warning(load_warned, text, first, warning):
    instance, (warned,) = load_warned(text)
    assert instance.items[0].name == first
    assert warning in warned


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 2 3\n3 4\n4 5 1\n", "line 1: expected a first line with the number of elements and the number of sets"),
        ("3 3\n5 1 2\n7 2 3\n9 1 3\n", "read as rail; it fits --format sets"),
        ("5 2\n2 0 1\n3 2 3\n", "no item covers the element 'e4'"),
    ],
)
def test_a_bad_file_of_sets_is_refused_with_the_cause(load, text, message):
    with pytest.raises(InputError, match=message):
        load(text)
