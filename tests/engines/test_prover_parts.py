"""The terms and the algebra of the search for proofs."""

from fractions import Fraction

import pytest

from verifier.engines.prove.deduction.products import contradiction
from verifier.engines.prove.deduction.rewriting import Equations
from verifier.engines.prove.deduction.signs import Product, sign_of
from verifier.engines.prove.language.arithmetic import polynomial
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import (
    ITEMS,
    ONE,
    ZERO,
    abstract,
    fresh,
    from_code,
    function,
    literal,
    make,
    match,
    replace,
    substitute,
    variable,
)
from verifier.trusted.meaning.polynomial import Polynomial

x, y, z = (variable(Sort.REAL, number) for number in range(3))
e, d = (variable(Sort.ITEM, number) for number in range(2))
TWO = literal(2)


def cost(item):
    return make("c", item)


def at_most(left, right):
    return make("<=", left, right)


def below(left, right):
    return make("<", left, right)


def equal(left, right):
    return make("=", left, right)


def total(combination):
    return Polynomial.sum(product.value * Polynomial.constant(weight) for weight, product in combination)


def test_terms_that_differ_only_in_the_names_of_bound_variables_are_one_object():
    first, second = (from_code(["sum", "items", ["fun", name, "item", ["c", name]]]) for name in ("e1", "e7"))
    assert first is second is make("sum", ITEMS, function(Sort.ITEM, cost))
    assert first.variables == first.loose == frozenset()
    assert x + y is not y + x


def test_a_function_gives_back_the_body_that_it_was_made_from():
    def body(item):
        return make("sum", ITEMS, function(Sort.ITEM, lambda other: cost(other) * cost(item)))

    assert abstract(e, body(e))(d) is body(d)
    assert (
        replace(body(e) + cost(e), cost(e), ONE)
        is make("sum", ITEMS, function(Sort.ITEM, lambda o: cost(o) * ONE)) + ONE
    )


def test_a_substituted_variable_is_not_captured():
    substituted = substitute(abstract(e, cost(e) - cost(d)), {d: e})
    assert substituted(d) is cost(d) - cost(e)
    assert fresh(Sort.ITEM, substituted, d) not in (e, d)


def test_a_pattern_binds_each_parameter_once_and_to_a_closed_term_of_its_sort():
    parameters, values = frozenset([x]), {}
    assert match(x + x, cost(e) + cost(e), parameters, values)
    assert values == {x: cost(e)}
    assert not match(x + x, cost(e) + cost(d), parameters, {})
    assert not match(x, e, parameters, {})
    assert not match(function(Sort.ITEM, lambda _: x), function(Sort.ITEM, cost), parameters, {})


def test_a_quotient_by_a_number_is_a_coefficient_and_one_by_zero_is_not():
    assert polynomial(x / TWO + x * literal(Fraction(1, 2))) == polynomial(x)
    assert polynomial(x / ZERO) == polynomial(x * make("Rinv", ZERO))
    assert polynomial(x / x) != polynomial(ONE)


@pytest.mark.parametrize(
    ("equations", "vanishing"),
    [
        ([equal(z, x + y)], z * z - x * x - TWO * x * y - y * y),
        ([equal(x, y), equal(y, z + ONE), equal(x, z + ONE)], x * y - (z + ONE) * x),
        ([equal(x * make("Rinv", x), ONE)], x * x * y / x - x * y),
        ([equal((x + y) * make("Rinv", x + y), ONE)], x / (x + y) + y / (x + y) - ONE),
    ],
)
def test_what_vanishes_modulo_equations_is_a_sum_of_their_multiples(equations, vanishing):
    modulo = Equations(list(map(sign_of, equations)))
    assert polynomial(vanishing).terms
    assert not modulo.reduced(polynomial(vanishing)).terms
    assert modulo.reduced(polynomial(vanishing + ONE)) == Polynomial.constant(1)
    completed = modulo.completed([(Fraction(3), Product((sign_of(at_most(ZERO, vanishing)),)))])
    assert not total(completed).terms
    assert {sign.source for _, product in completed[1:] for sign in product.signs} <= set(equations)


def test_an_equation_that_defines_nothing_is_kept_aside():
    circle = sign_of(equal(x * x + y * y, ONE))
    assert Equations([circle]).others == [circle]


CONSEQUENCES = {
    "linear": ([at_most(x, y), below(y, z)], below(x, z)),
    "a product": ([at_most(x, y), at_most(ZERO, z)], at_most(x * z, y * z)),
    "a square": ([], at_most(TWO * x * y, x * x + y * y)),
    "a factor of at least one": ([at_most(ONE, x), at_most(ZERO, y)], at_most(y, x * x * y)),
    "a denominator": (
        [below(ZERO, y), below(ZERO, make("Rinv", y)), equal(y * make("Rinv", y), ONE), at_most(y, x)],
        at_most(ONE, x / y),
    ),
}


@pytest.mark.parametrize(("facts", "goal"), CONSEQUENCES.values(), ids=CONSEQUENCES)
def test_a_contradiction_is_a_positive_sum_of_products_that_is_zero(facts, goal):
    found = contradiction([*facts, ~goal], [~goal], wide=True)
    assert not total(found).terms
    assert all(weight >= 0 for weight, product in found if product.relation != "=")
    assert any(weight > 0 for weight, product in found if product.relation == "<")
    assert {sign.source for _, product in found for sign in product.signs} <= {*facts, ~goal, None}


@pytest.mark.parametrize(
    ("facts", "goal"),
    [
        ([at_most(x, y), at_most(y, z)], below(x, z)),
        ([at_most(x, y)], at_most(x * z, y * z)),
        ([], below(TWO * x * y, x * x + y * y)),
        ([at_most(ZERO, x)], at_most(x, x * x)),
        ([at_most(ZERO, y), at_most(y, x)], at_most(ONE, x / y)),
    ],
)
def test_what_does_not_follow_gives_no_contradiction(facts, goal):
    assert contradiction([*facts, ~goal], [~goal], wide=True) is None
