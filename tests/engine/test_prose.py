"""The words of a user's own rules. Mpazi has two storeys, and walls of 210 mm."""

import pytest

import rlbcheck
from rlbcheck.checking.assessment import assess_file
from rlbcheck.engine.prose.words import affirmed
from rlbcheck.render.content import wording
from rlbcheck.render.content.workings import group_by_working
from rlbcheck.values.numbers import digits_to_report, reported
from rlbcheck.values.units import UNITS, printed_symbol
from tests.engine.test_own_rules import HEADING, RULE, THICK
from tests.support.buildings import MPAZI

TIMES, MINUS = "\N{MULTIPLICATION SIGN}", "\N{MINUS SIGN}"


@pytest.fixture
def checked(write):
    def result(rule, **more):
        folder = write({**HEADING, **more, "rules": [rule]}, "mine/ruleset.yaml").parent
        return assess_file(MPAZI, folder, None, None).sets[0].rules[-1]

    return result


def lines(result):
    return [str(line) for line in group_by_working(result)[0].steps]


def statement(result):
    return group_by_working(result)[0].statement


@pytest.mark.parametrize(
    ("value", "line"),
    [
        ("wall.thickness * 2", f"Wall thickness {TIMES} 2 = 210 mm {TIMES} 2 = 420 mm"),
        (
            "1 m - (wall.thickness + 90 mm)",
            f"1 m {MINUS} (wall thickness + 90 mm) = 1 m {MINUS} (210 mm + 90 mm) = 0.7 m",
        ),
        ("wall.thickness / (2 * 3)", f"Wall thickness ÷ (2 {TIMES} 3) = 210 mm ÷ (2 {TIMES} 3) = 35 mm"),
        ("sqrt(wall.thickness ^ 2)", "√((wall thickness)²) = √((210 mm)²) = 0.21 m"),
        ("abs(-wall.thickness)", f"|{MINUS}wall thickness| = |{MINUS}210 mm| = 210 mm"),
        (
            "min(wall.thickness, 1 m)",
            "The lesser of wall thickness and 1 m = the lesser of 210 mm and 1 m = 210 mm",
        ),
        (
            "wall.thickness if building.storeys < 3 else 1 m",
            "Wall thickness, t = 210 mm, as number of storeys (2) is less than 3",
        ),
        (
            "1 m if building.has_attic else wall.thickness",
            "Wall thickness, t = 0.21 m, as the building has no attic",
        ),
        ("fallback(wall.thickness / (building.storeys - 2), wall.thickness)", "Wall thickness, t = 210 mm"),
        ("sum(1 m for storey in building)", "Total 1 m = 1 m + 1 m = 2 m"),
    ],
)
def test_a_formula_is_written_with_only_the_branch_that_was_taken(checked, value, line):
    assert lines(checked({**THICK, "value": value})) == [line]


def test_a_count_says_what_it_counts(checked):
    rule = {**RULE, "value": "count(storey.is_top for storey in building)", "at_least": "1"}
    assert lines(checked(rule)) == ["Number of storeys (where this is the top storey) = 1"]


def test_names_with_no_labels_are_put_into_words(checked):
    result = checked(
        {**THICK, "at_least": "least_thickness"},
        parameters={"thickness_per_storey": {"value": "120 mm", "clause": "4.2"}},
        definitions={
            "is_tall": {"value": "building.storeys > 1"},
            "least_thickness": {"value": "thickness_per_storey * building.storeys if is_tall else 0 mm"},
        },
    )
    assert wording.heading(result.rule, result.status) == "Not met: Thick"
    assert statement(result) == "210 mm; at least 240 mm is needed."
    assert lines(result)[1] == (
        f"Least thickness = thickness per storey {TIMES} number of storeys = 120 mm {TIMES} 2 = 240 mm, "
        "as number of storeys (2) is more than 1"
    )


@pytest.mark.parametrize(("entry", "shown"), [("240 mm", "240 mm"), ("none", "no entry")])
def test_a_table_gives_its_clause_and_what_chose_the_row(checked, entry, shown):
    rows = [["rowlock", "2", entry], ["any", "any", "1 m"]]
    table = {"clause": "Table 2", "by": ["masonry.bond", "building.storeys"], "rows": rows}
    result = checked({**THICK, "at_least": "least"}, tables={"least": table})
    assert lines(result)[1] == f"Table 2, rowlock, 2 storeys: {shown}"


def test_why_a_rule_applies_is_given_only_for_a_threshold(checked):
    assert lines(checked({**THICK, "when": 'wall.role == "shear"'})) == ["Wall thickness, t = 210 mm"]
    result = checked(
        {**THICK, "when": "building.storeys > low"}, parameters={"low": {"value": "1", "clause": "1"}}
    )
    assert lines(result)[0] == "It applies, as number of storeys (2) is more than 1"


def test_a_condition_gives_the_test_that_decided_it(checked):
    result = checked({**RULE, "require": "building.storeys == 2 and wall.thickness >= 210.4 mm"})
    assert lines(result) == ["Wall thickness (210 mm) is less than 210.4 mm"]


def test_a_long_chain_of_definitions_is_cut_short(checked):
    definitions = {f"d{n}": {"value": f"d{n + 1} + d{n + 1}"} for n in range(12)}
    result = checked({**THICK, "value": "d0"}, definitions=definitions | {"d12": {"value": "wall.thickness"}})
    assert [line.depth for line in group_by_working(result)[0].steps] == [0, 1, 2, 3, 4, 5]


def test_a_rule_may_have_its_own_subject_and_statement(checked):
    result = checked({**THICK, "subject": "Walls", "statement": "{value} thick; the by-law asks for {limit}"})
    assert wording.heading(result.rule, "fail") == "Walls"
    assert statement(result) == "210 mm thick; the by-law asks for 200 mm."


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({**THICK, "statement": "{valeu}"}, "nothing to put in place of {valeu}"),
        ({**THICK, "statement": "{note}"}, "nothing to put in place of {note}"),
        ({**RULE, "require": "true", "statement": "No."}, "Give its words as `unmet`"),
    ],
)
def test_a_statement_that_cannot_be_filled_is_refused(checked, rule, message):
    with pytest.raises(rlbcheck.InputError, match=message):
        checked(rule)


def test_a_label_for_no_column_is_refused(checked):
    table = {"clause": "2", "by": ["building.storeys"], "columns": ["a"], "rows": [["any", "1 m"]]}
    with pytest.raises(rlbcheck.InputError, match="'b' is not a named column"):
        checked({**THICK, "at_least": "t.a"}, tables={"t": {**table, "column_labels": {"b": "least"}}})


def extended(write, rule, **more):
    folder = write({"id": "mine", "title": "Mine", "extends": "ec8", **more}, "mine/ruleset.yaml").parent
    return next(
        r for r in assess_file(MPAZI, folder, None, None).sets[0].rules if r.rule.id == f"mine.{rule}"
    )


def test_an_override_keeps_the_label_of_what_it_replaces(write):
    result = extended(
        write, "post-area", parameters={"least_post_steel": {"value": "300 mm2", "clause": "NA"}}
    )
    assert lines(result)[1] == "Least steel in a post = 300 mm² (NA)"


def test_a_label_that_repeats_its_name_does_not_stop_an_override(write):
    override = {"value": "30 %", "clause": "NA", "label": "greatest_offset_share"}
    result = extended(write, "symmetry", parameters={"greatest_offset_share": override})
    assert {f.limits for f in result.findings if f.check.label == "offset"} == {(0.3,)}


def test_words_are_not_inherited_for_another_requirement(write):
    result = extended(
        write, "wall-area", amend=[{"id": "wall-area", "title": "Few walls", "at_most": "0.1 %"}]
    )
    assert wording.heading(result.rule, "fail") == "Not met: Few walls"
    assert statement(result).endswith("; at most 0.1 % is allowed.")


def test_a_limit_with_no_building_is_stated_in_words(checked):
    result = checked(
        {**THICK, "at_least": "max(storey.height / ratio, 90 mm) if wall.is_external else 90 mm"},
        parameters={"ratio": {"value": "16", "clause": "1"}},
    )
    assert wording.stated(result.rule.checks[0]) == (
        "at least the greater of storey height ÷ 16 and 90 mm if the wall is external; otherwise 90 mm"
    )


@pytest.mark.parametrize(
    ("fact", "denial"),
    [
        ("the wall is external", "the wall is not external"),
        ("the wall is not external", "the wall is external"),
        ("the building has an attic", "the building has no attic"),
        ("the walls have collar beams", "the walls have no collar beams"),
        ("the wall leans", "it is not so that the wall leans"),
    ],
)
def test_a_statement_is_denied(fact, denial):
    assert affirmed(fact, False) == denial


@pytest.mark.parametrize(
    ("value", "limit", "unit", "text"),
    [
        (226.19e-6, 400e-6, "mm2", "226 mm²"),
        (0.0008976, 0.001, "%", "0.0898 %"),
        (0.1025, 0.2, "mm", "102.5 mm"),
        (0.23996, 0.24, "mm", "239.96 mm"),
        (18.0, 20.0, "kN/m3", "18 kN/m³"),
    ],
)
def test_a_number_has_three_figures_and_more_only_where_needed(value, limit, unit, text):
    assert reported(value, UNITS[unit], digits_to_report(value, [limit], UNITS[unit])) == text


def test_a_unit_with_no_name_has_raised_powers():
    assert printed_symbol("kN^2 m^-0.5") == "kN² m⁻⁰·⁵"
