from fractions import Fraction
from functools import cache

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from instance_files import SAVED_AS, as_csv, read

from verifier import identification_table
from verifier.trusted.errors import InputError, InputWarning
from verifier.trusted.problem.policies import BestResponse

ROWS = [
    ["animal", "flies", "swims", "fur"],
    ["bat", 1, 0, 1],
    ["duck", 1, 1, 0],
    ["otter", 0, 1, 1],
    ["snail", 0, 0, 0],
]
TABLE = as_csv(ROWS, lineterminator="\n")


def with_column(*cells):
    return as_csv([*row, cell] for row, cell in zip(ROWS, cells, strict=True))


def weights_of(instance):
    """A realization's row is the one that it does not rule out."""
    utility = instance.utility
    return {utility.names(~utility.covered(phi) % 2 ** len(instance.joint))[0]: p for phi, p in instance.joint.items()}


@pytest.mark.parametrize("saved", SAVED_AS)
def test_a_table_keeps_its_names_however_it_was_saved(load, saved):
    instance = load(SAVED_AS[saved](ROWS), "identify")
    assert [(item.name, item.cost, item.states) for item in instance.items] == [
        ("flies", 1, ("1", "0")),
        ("swims", 1, ("0", "1")),
        ("fur", 1, ("1", "0")),
    ]
    assert weights_of(instance) == dict.fromkeys(["bat", "duck", "otter", "snail"], Fraction(1, 4))
    assert (instance.goal, BestResponse(instance).cost()) == (3, 2)


class Frame:
    """What is used of a pandas data frame."""

    columns = ROWS[0]

    def itertuples(self, name):
        return ((number, row[0], *map(float, row[1:])) for number, row in enumerate(ROWS[1:]))


@pytest.mark.parametrize(
    "table",
    [
        ROWS,
        Frame(),
        [dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]],
        {row[0]: dict(zip(ROWS[0][1:], row[1:], strict=True)) for row in ROWS[1:]},
    ],
)
def test_a_table_in_memory_is_read_as_its_file_is(load, table):
    found, expected = identification_table(table, ignore="fur"), load(TABLE, "identify", ignore="fur")
    assert (found.items, found.utility, found.joint) == (expected.items, expected.utility, expected.joint)


def test_a_gap_in_a_table_in_memory_gets_a_warning():
    with pytest.warns(InputWarning, match="an empty cell may mark an unknown outcome"):
        identification_table({"bat": {"a": 1, "b": 0}, "cow": {"a": 0}})


@pytest.mark.parametrize("table", ["zoo.csv", {"a": [0, 1]}, [1, 2], None])
def test_what_is_no_table_is_refused(table):
    with pytest.raises(InputError, match="expected a data frame"):
        identification_table(table)


def test_rows_that_no_test_tells_apart_count_as_one_with_their_weights_added(load):
    text = with_column("Share", "10%", 0.2, "3/10", 0.4)
    instance = load(text, "identify", ignore=["swims", "FUR"], prior="share")
    assert weights_of(instance) == {"bat / duck": Fraction(3, 10), "otter / snail": Fraction(7, 10)}


@pytest.mark.parametrize(
    ("text", "tests", "rows"),
    [
        ("0,1,2,\r0,1,1\r1,1,0\r1,0,0", "0 1 2", ["row 1", "row 2", "row 3"]),
        ("colour,size\nred,big\nred,small\nblue,big\nblue,small\n", "colour size", [f"row {n}" for n in (1, 2, 3, 4)]),
        ("a,b\nyes,1\nno,1\n", "a b", ["row 1", "row 2"]),
        ("case,a,b\n1,0,0\n2,0,1\n3,1,1\n", "a b", ["1", "2", "3"]),
        ("patient id,a,b\n17,0,0\n4,0,1\n", "a b", ["17", "4"]),
        ("t1,t2\n0,0\n1,0\n2,1\n", "t1 t2", ["row 1", "row 2", "row 3"]),
        ("h,A,B,C\nh1,A,B,C\nh2,B,C,A\n", "A B C", ["h1", "h2"]),
        ("germ,a,b\nflu,+,+\ncold,-,+\n", "a b", ["flu", "cold"]),
        (",animal,a,b\n0,bat,0,0\n1,cow,0,1\n", "a b", ["bat", "cow"]),
        ("name,a,b\nfrog,0,0\nfrog,0,1\n", "a b", ["frog (line 2)", "frog (line 3)"]),
        (
            "Key to trees, 2026\ntree;leaf;bark;fruit\noak;lobed;rough;nut\nash;split;rough;key\n",
            "leaf bark fruit",
            ["oak", "ash"],
        ),
        ("a\tb\nbat\t0\t0\ncow\t0\t1\n", "a b", ["bat", "cow"]),
    ],
)
def test_a_first_column_of_names_is_optional(load, text, tests, rows):
    instance = load(text, "identify")
    assert ([item.name for item in instance.items], list(weights_of(instance))) == (tests.split(), rows)


@pytest.mark.parametrize("mark", ["u", "?", "", "NA", "n/a", "Unknown", "*", "-", "-1", "maybe", "1?", "either", "9"])
def test_an_unknown_outcome_is_never_read_in_silence(load_warned, mark):
    instance, (warned,) = load_warned(TABLE.replace("duck,1,1", f"duck,1,{mark}"), "identify")
    assert "may mark an unknown outcome (1 in all, first on line 3, column swims)" in warned
    assert len(instance.items[1].states) == 3


@pytest.mark.parametrize(
    ("text", "options", "warning"),
    [
        (TABLE.split("\n", 1)[1], {}, "line 1 looks like a row and not a header"),
        (with_column("prior", 5, 5, 2, 1), {}, "if it weighs the rows, give --prior prior"),
        (with_column("share", 0.4, 0.2, 0.2, 0.2), {}, "if it weighs the rows, give --prior share"),
        (with_column("Latin", *"ABCD"), {}, "give --ignore Latin"),
        (with_column("w", 5, 0, 2, 1), {"prior": "w"}, "left out: 1, the first on line 3"),
        (TABLE.replace("duck,1", "duck,1.0"), {}, "'1' and '1.0' are read as two states of 'flies'"),
        (TABLE.replace("duck", "bat"), {}, "the first column, 'animal', is read as a test"),
        (TABLE.replace("duck,1", "duck,TRUE"), {}, "'1' and 'true' are read as two outcomes of 'flies'"),
        ("patient,a\n101,0\n205,1\n307,0\n412,1\n", {}, "'patient' is read as the rows' names"),
        ("bat,1,0,7\ncow,0,1,4\nemu,1,1,4\n", {}, "line 1 looks like a row and not a header"),
        (TABLE + ",1,1,1\n", {}, "line 6 has no name"),
        (TABLE + "cost,1,1,1\n", {}, "line 6, 'cost', is read as a hypothesis"),
    ],
)
def test_a_doubtful_reading_gets_a_warning(load_warned, text, options, warning):
    _, (warned,) = load_warned(text, "identify", **options)
    assert warning in warned


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TABLE, {"ignore": "flys"}, "--ignore: no column is headed 'flys'; did you mean 'flies'"),
        (TABLE, {"prior": "animal"}, "line 2, column animal: expected a number"),
        (with_column("w", 1, -1, 1, 1), {"prior": "w"}, "line 3, column w: a weight must be at least 0"),
        (TABLE, {"ignore": ROWS[0]}, "no column is left to be a test"),
        (TABLE, {"format": None, "prior": "fur"}, "--prior: it goes only with --format identify"),
        (TABLE.replace("fur", "swims"), {}, "line 1: two columns are headed 'swims'"),
        (TABLE + "Source: a survey\n", {}, "line 6: this row has no outcomes"),
        (TABLE + "Total,2,2,2\n", {}, "line 6: this looks like a row of totals"),
        ("name,a,b\nbat,1,0\ncow,1,0\n", {}, "no test tells any two rows apart"),
        ("name,a,b\n", {}, "no rows below its header"),
    ],
)
def test_a_bad_table_is_refused_with_the_cause(load, text, options, message):
    with pytest.raises(InputError, match=message):
        load(text, **{"format": "identify", **options})


@given(st.lists(st.tuples(st.tuples(*[st.sampled_from("abc")] * 3), st.integers(1, 9)), min_size=2, max_size=7))
def test_the_optimum_is_that_of_a_plain_recursion(tmp_path_factory, rows):
    assume(len({outcomes for outcomes, _ in rows}) > 1)

    @cache
    def least(left):
        splits = ([tuple(row for row in left if row[0][test] == seen) for seen in "abc"] for test in range(3))
        costs = [sum(map(least, parts)) for parts in splits if left not in parts]
        return sum(weight for _, weight in left) + min(costs) if costs else 0

    text = as_csv([["name", "t1", "t2", "t3", "w"], *([f"h{n}", *row[0], row[1]] for n, row in enumerate(rows))])
    instance, _ = read(tmp_path_factory.getbasetemp() / "tests.csv", text, "identify", prior="w")
    assert BestResponse(instance).cost() == Fraction(least(tuple(rows)), sum(weight for _, weight in rows))
