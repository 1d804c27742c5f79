"""The engine, on a vocabulary that has nothing to do with masonry."""

import pytest
from pytest import approx

from rlbcheck.engine.expressions.compiler import compile_expression
from rlbcheck.engine.namespace import named_fact
from rlbcheck.values.errors import FieldError
from rlbcheck.values.numbers import digits_to_tell_apart, show
from rlbcheck.values.units import UNITS
from rlbcheck.values.unknown import missing
from rlbcheck.values.vocabulary import TRUTH, Element, Fact, Kind, Vocabulary, number, word

FACTS = [
    Fact("shelf.width", "shelf", number("m"), "", lambda shelf: 3.6),
    Fact("shelf.depth", "shelf", number("m"), "", lambda shelf: missing("depth")),
    Fact("shelf.is_fixed", "shelf", TRUTH, "", lambda shelf: missing("fixed")),
    Fact("shelf.wood", "shelf", word("oak", "ash"), "", lambda shelf: "oak"),
    Fact("book.width", "book", number("mm"), "", lambda width: width),
]
KINDS = [Kind("shelf", "", members=("book",)), Kind("book", "", within=("shelf",))]
LIBRARY = Vocabulary("shelf", {kind.name: kind for kind in KINDS}, {fact.name: fact for fact in FACTS})


def run(source):
    shelf = Element("shelf", None, {})
    shelf.members["book"] = [Element("book", width, {}, shelf) for width in (0.02, 0.05, 0.03)]
    return compile_expression(source, lambda name: named_fact(LIBRARY.facts[name]), LIBRARY).term.run(shelf)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 + 2 * 3 - 4 / 2", 5),
        ("10 - 3 - 2", 5),
        ("-2 ^ 2", -4),
        ("1 m + 50 cm + 500 mm", 2),
        ("sqrt(9 m2) + abs(-1 m)", 4),
        ("2 MPa * 100 mm2", 0.2),
        ("1 g / 1 m/s2", 9.81),
        ("max(1, 2, 3) + min(50 %, 1)", 3.5),
        ("1 if false else 2 if true else 3", 2),
        ("sum(book.width for book in shelf if book.width > 20 mm)", 0.08),
        ("second_largest(book.width for book in shelf)", 0.03),
        ("count(book.width < 40 mm for book in shelf)", 2),
        ("exp(0) + fallback(1 if only_if(false, 'no') else 2, 3)", 4),
        ("fallback(max(book.width for book in shelf if false), 7 m)", 7),
    ],
)
def test_arithmetic(source, expected):
    assert run(source) == approx(expected)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("shelf.width / 240 mm <= 15", True),
        ("shelf.width / 240 mm < 15", False),
        ("shelf.width / 240 mm <= 14.999999", False),
        ('shelf.wood in ["oak", "ash"] and shelf.wood not in ["ash"]', True),
        ("not true or true", True),
        ("shelf.is_fixed or true", True),
        ("shelf.is_fixed and false", False),
        ("all(book.width > 0 m for book in shelf if shelf.is_fixed)", True),
    ],
)
def test_truth(source, expected):
    assert run(source) is expected


@pytest.mark.parametrize(
    ("source", "fields"),
    [
        ("0 * shelf.depth", {"depth"}),
        ("not shelf.is_fixed", {"fixed"}),
        ("shelf.is_fixed and shelf.depth > 1 m", {"fixed", "depth"}),
        ("shelf.depth if shelf.is_fixed else 1 m", {"fixed", "depth"}),
        ("min(shelf.depth, 0 m)", {"depth"}),
        ("fallback(shelf.depth, 1 m)", {"depth"}),
        ("sum(book.width for book in shelf if shelf.is_fixed)", {"fixed"}),
        ("any(book.width > 0 m for book in shelf if shelf.is_fixed)", {"fixed"}),
    ],
)
def test_an_unknown_spreads_and_carries_its_fields(source, fields):
    assert run(source).fields == fields


def test_a_division_by_zero_has_no_value():
    assert "division by zero" in run("1 m / (shelf.width - shelf.width)").reason


def test_an_unknown_is_neither_true_nor_false():
    with pytest.raises(TypeError):
        bool(missing("anything"))


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("shelf.width > 5 MPa", "a length with a stress"),
        ("shelf.width > 5", "a length with a plain number"),
        ('shelf.wood == "oka"', "not one of the choices"),
        ("1 < 2 < 3", "where a number is needed"),
        ("shelf.width and true", "true or false is needed"),
        ("(1 + 2", "should be"),
        ("sqrt(1, 2)", "cannot take"),
        ("sum(shelf.width for shelf in book)", "has no members"),
    ],
)
def test_a_slip_is_found_when_compiling(source, message):
    with pytest.raises(FieldError, match=message):
        run(source)


def test_a_value_that_just_fails_is_not_shown_as_its_limit():
    digits = digits_to_tell_apart(0.23999, [0.24], UNITS["mm"])
    assert show(0.23999, UNITS["mm"], digits) == "239.99 mm"
