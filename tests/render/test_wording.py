"""The headings, statements and working of the built-in rules."""

import pytest

from rlbcheck.checking.assessment import assess, assess_file
from rlbcheck.checking.library import all_ids, built_in
from rlbcheck.engine.evaluation import evaluate_rule
from rlbcheck.engine.examples import example_element
from rlbcheck.engine.prose.lines import MOST_LINES
from rlbcheck.facts.labels.table import SYMBOLS, WORDS
from rlbcheck.files.submission import submission_from_data
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.render.content import wording
from rlbcheck.render.content.field_wording import fields_in_words
from rlbcheck.render.content.workings import group_by_working
from tests.support.buildings import (
    BUILDINGS,
    EXAMPLES,
    L_HOUSE,
    MPAZI,
    PASSING,
    changed,
    example,
    house,
    loop,
)
from tests.support.syntax import syntax_in

each_set = pytest.mark.parametrize("name", [*all_ids(), "conditions"])


def words_of(result):
    yield wording.heading(result.rule, result.status)
    for group in group_by_working(result):
        assert len(group.steps) <= MOST_LINES
        yield group.statement
        yield from map(str, group.steps)


def worst(building, rule):
    assessment = assess(submission_from_data(building), [built_in(rule.partition(".")[0])])
    result = next(each for each in assessment.sets[0].rules if each.rule.id == rule)
    return wording.heading(result.rule, result.status), group_by_working(result)[0]


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: str(path.relative_to(EXAMPLES)))
def test_no_finding_of_an_example_holds_syntax_under_any_set(path):
    results = assess_file(path, all_ids(), None, None).results
    texts = [text for each in results for result in each.rules for text in words_of(result)]
    assert syntax_in("\n".join(texts)) == []


@each_set
def test_no_finding_of_a_rules_own_examples_holds_syntax(name):
    rule_set = built_in(name)
    results = (
        evaluate_rule(rule, [example_element(case.given, place, rule_set)])
        for rule in rule_set.rules
        for case, place in rule.examples
    )
    assert syntax_in("\n".join(text for result in results for text in words_of(result))) == []


@each_set
def test_no_text_of_a_rule_set_holds_syntax(name):
    rule_set = built_in(name)
    texts = [rule_set.covers, rule_set.not_covered, *rule_set.notes, *(o.what for o in rule_set.not_checked)]
    for rule in rule_set.rules:
        texts += [rule.title, rule.clause, rule.interpretation, rule.assumption, rule.fix]
        texts += [text for c in rule.checks for text in (c.subject, c.unmet, c.measures, wording.stated(c))]
    assert syntax_in("\n".join(filter(None, texts))) == []


@each_set
def test_every_rule_has_a_subject_of_its_own(name):
    subjects = [rule.subject for rule in built_in(name).rules]
    assert None not in subjects
    assert [subject for subject in subjects if subjects.count(subject) > 1] == []


def test_every_label_is_of_a_fact():
    assert {*WORDS, *SYMBOLS} - MASONRY.facts.keys() == set()


def test_a_finding_is_headed_by_its_subject():
    weak = changed(example(PASSING), {"masonry.mortar_strength": "7.5 MPa"})
    heading, group = worst(weak, "rlb.mortar-strength")
    assert (heading, group.statement) == ("Mortar strength", "7.5 MPa; at least 10 MPa is needed.")


@pytest.mark.parametrize(
    ("corners", "shape"),
    [
        ([(0, 0), (9, 0), (9, 6), (0, 6)], "Rectangular"),
        ([(0, 0), (9, 0), (9, 3), (4, 3), (4, 6), (0, 6)], "L-shaped"),
        ([(0, 0), (9, 0), (9, 3), (6, 3), (6, 6), (3, 6), (3, 3), (0, 3)], "T-shaped"),
        ([(0, 0), (9, 0), (9, 6), (6, 6), (6, 3), (3, 3), (3, 6), (0, 6)], "U-shaped"),
        ([(0, 0), (6, 0), (6, 2), (9, 2), (9, 6), (3, 6), (3, 4), (0, 4)], "Not rectangular"),
        ([(0, 0), (9, 0), (7, 6), (0, 6)], "Not rectangular"),
    ],
)
@pytest.mark.parametrize("turn", [1, 0.8 + 0.6j])
def test_the_shape_of_a_plan_is_named(corners, shape, turn):
    turned = [(round(z.real, 6), round(z.imag, 6)) for z in (complex(*corner) * turn for corner in corners)]
    heading, group = worst(house(loop(*turned), masonry={"bond": "rowlock"}), "rlb.rectangular")
    assert (heading, group.statement) == ("Plan shape", f"{shape}; the method covers rectangles only.")


def test_the_working_of_a_table_names_its_row_and_column():
    _, group = worst(example(L_HOUSE), "ec8.wall-area")
    value, limit = (str(line) for line in group.steps if line.depth == 0)
    # The piers along y have 4.848 m2; the floor is 12 x 10 m less 6 x 5 m; and agS is 0.12 g x 1.2.
    assert value == "Wall area along y ÷ floor area = 4.85 m² ÷ 90 m² = 5.39 %"
    assert limit == "Table 9.3, confined, 2 storeys, agS ÷ k = 0.144 g: 3 %"


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (["masonry.mortar_strength", "site.pga"], "the mortar strength and the peak ground acceleration"),
        (["storeys[Ground].slab.dead", "storeys[1.5].slab.dead"], "the slab dead load (Ground; 1.5)"),
        (["storeys[Ground].walls[A].openings[2].sill"], "the sill height (Ground, wall A, opening 2)"),
        (["storeys[Ground].outline"], "walls that form one closed loop (Ground)"),
        (["declared.floors_tied"], "a statement of whether the floors are tied to the walls"),
    ],
)
def test_missing_fields_are_put_into_words(fields, words):
    assert fields_in_words(fields) == words


def test_alternative_fields_are_asked_for_once():
    assert fields_in_words(["masonry.density", "masonry.wall_weight"]).count(" or ") == 1


def test_explain_gives_the_words_and_the_trace(cli):
    text = cli("explain", MPAZI, "ec8.wall-area").out
    assert "÷ floor area" in text
    assert "counted_wall_area / storey.floor_area" in text


@pytest.mark.parametrize(
    "text",
    [
        "226 mm2",
        "18 kN/m3",
        "a <= b",
        "is_calculated",
        "site.pga",
        "`height`",
        "2 * 3",
        "t ^ 2",
        "sum(a)",
        "a = true",
    ],
)
def test_syntax_is_found(text):
    assert syntax_in(text) != []


def test_plain_words_are_not_syntax():
    assert syntax_in("226 mm² in my_house.yaml, by ec8.wall-area and 9.7.2(3), for M4 mortar.") == []
