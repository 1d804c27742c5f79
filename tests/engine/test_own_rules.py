import pytest

import rlbcheck
from tests.support.buildings import MPAZI, PASSING, results

HEADING = {
    "id": "mine",
    "title": "Mine",
    "jurisdiction": "Here",
    "edition": "First",
    "version": "1",
    "standing": "code",
    "scope": {"covers": "All."},
}
RULE = {"id": "thick", "title": "Thick", "clause": "1", "level": "required", "for_each": "wall"}
THICK = {**RULE, "value": "wall.thickness", "at_least": "200 mm"}


@pytest.fixture
def own(write):
    def folder(*rules, **more):
        write({"rules": list(rules)}, "mine/walls.yaml")
        return write({**HEADING, **more}, "mine/ruleset.yaml").parent

    return folder


def refusal(folder):
    with pytest.raises(rlbcheck.InputError) as caught:
        rlbcheck.check(MPAZI, folder)
    return str(caught.value)


def test_a_folder_of_rules_is_chosen_by_its_path(own, cli):
    own(THICK)
    assert cli("check", PASSING, "--rules", "./mine").code == 0
    assert cli("check", MPAZI, "--rules", "./mine,ec8").code == 1


def test_a_clause_is_not_retyped_as_a_number(own, write):
    folder = own()
    write("rules: [{id: a, title: NO, clause: 9.10, level: route, require: true}]", "mine/walls.yaml")
    rule = results(MPAZI, folder)["mine.a"]
    assert (rule["title"], rule["clause"]) == ("NO", "9.10")


@pytest.mark.parametrize(
    "hostile",
    [
        "wall.__class__.__mro__",
        "wall.thickness.real",
        "().__class__",
        "__import__('os').system('true')",
        "open('x')",
        "lambda: 1",
        "[x for x in wall]",
        "'a' * 9",
        "9 ** 9 ** 9",
        "9 ^ 999999",
        "2 ^ building.storeys",
        "((9 ^ 4) ^ 4) ^ 4",
        "1e999",
        "(" * 60 + "1" + ")" * 60,
        "-" * 150 + "1",
        "not " * 150 + "true",
        "1" + "+1" * 400,
    ],
)
def test_a_hostile_expression_is_refused_at_load_with_its_line(own, hostile):
    assert "walls.yaml:7: rules[thick].value" in refusal(own({**RULE, "value": hostile, "at_most": "1"}))


def test_a_python_tag_is_refused(own, write):
    folder = own()
    write("rules: !!python/object/apply:os.getcwd []", "mine/walls.yaml")
    assert "is not allowed" in refusal(folder)


def test_definitions_cannot_be_circular_or_endless(own):
    rule = {**RULE, "value": "d0", "at_most": "1"}
    assert "in terms of itself" in refusal(own(rule, definitions={"d0": {"value": "d0 + 1"}}))
    chain = {f"d{n}": {"value": "-" * 15 + f"d{n + 1}"} for n in range(500)}
    assert "too deep" in refusal(own(rule, definitions=chain))


def test_nested_sums_are_not_repeated_for_each_member(own):
    # Unremembered, this would be 14 ^ 9 steps.
    source = "1"
    for _ in range(9):
        source = f"mean({source} for wall in building)"
    assert results(MPAZI, own({**RULE, "value": source, "at_most": "1"}))["mine.thick"]["status"] == "pass"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"value": "wall.thicknes"}, "Did you mean wall.thickness?"),
        ({"at_least": "5 MPa"}, "mixes a length with a stress"),
        ({"for_each": "storey"}, "Use `for_each: wall`"),
        ({"at_most": "300 mm"}, "exactly one requirement"),
        ({"clause": None}, "This needs: clause"),
        ({"unit": "kN"}, "kN is a force"),
        ({"value": "masonry.holes", "at_least": "25"}, "Write the limit with %"),
    ],
)
def test_a_faulty_rule_is_refused_with_its_mend(own, change, message):
    assert message in refusal(own({**THICK, **change}))


def test_a_misspelt_override_is_refused(own):
    folder = own(extends="ec8", parameters={"least_unit_strenght": {"value": "9 MPa", "clause": "NA"}})
    assert "Did you mean least_unit_strength?" in refusal(folder)


def test_a_set_cannot_pass_itself_off_as_a_built_in_one(own):
    assert "id of a built-in set" in refusal(own(THICK, id="ec8"))


def test_a_set_cannot_extend_itself(own):
    assert "in a circle" in refusal(own(THICK, extends="../mine"))


@pytest.mark.parametrize("change", [{"level": "advisory"}, {"when": "false"}])
def test_a_set_that_decides_nothing_has_not_passed(own, change):
    assert rlbcheck.check(MPAZI, own({**THICK, **change})).verdict == "not_applicable"


def test_rules_test_reports_a_wrong_example_and_an_absent_one(own, cli):
    own({**THICK, "examples": [{"given": {"wall.thickness": "100 mm"}, "expect": "pass"}]})
    run = cli("rules", "test", "./mine")
    assert run.code == 1
    for fault in ("expected pass, found fail", "no passing example", "no example at the limit"):
        assert fault in run.words


def test_a_definition_has_no_value_outside_its_range(own):
    least = {"value": "200 mm", "valid_when": "storey.height <= 2 m", "otherwise": "the storey is too high"}
    report = rlbcheck.check(PASSING, own({**THICK, "at_least": "least"}, definitions={"least": least}))
    assert report.verdict == "refer"
    assert "the storey is too high" in " ".join(str(report).split())
    del least["otherwise"]
    assert "go together" in refusal(own({**THICK, "at_least": "least"}, definitions={"least": least}))


def test_a_mend_is_declared_once_and_used_by_name(own):
    rule = {**THICK, "at_least": "290 mm", "mends": [{"use": "thicken_wall"}]}

    def steps(**more):
        report = rlbcheck.check(PASSING, own(rule, **more)).to_dict(mends=True)
        return " ".join(report["rulesets"][0]["rules"][0]["mend"]["steps"])

    assert "290 mm" in steps()
    own_mend = {"move": "raise", "field": "wall.thickness", "sizes": ["300 mm"]}
    assert "300 mm" in steps(mends={"thicken_wall": own_mend})
    assert "Did you mean thicken_wall" in refusal(own({**rule, "mends": [{"use": "thiken_wall"}]}))


def test_rules_test_names_the_rows_that_no_example_reaches(own, cli):
    rows = [["solid", "200 mm"], ["cavity", "250 mm"], ["any", "300 mm"]]
    examples = [
        {"given": {"masonry.bond": "cavity", "wall.thickness": size}, "expect": status}
        for size, status in (("250 mm", "pass"), ("240 mm", "fail"))
    ]
    table = {"clause": "1", "by": ["masonry.bond"], "rows": rows}
    run = cli(
        "rules", "test", own({**THICK, "at_least": "least", "examples": examples}, tables={"least": table})
    )
    assert (run.code, "No example reaches rows 1, 3 of the table least." in run.words) == (0, True)


def test_an_annex_changes_buckling_in_the_rowlock_bond_strut(write):
    annex = {"id": "annex", "title": "Annex", "version": "1", "extends": "rlb"}
    annex["definitions"] = {"reduction_at_middle": {"value": "(1 - 2 * relative_eccentricity) / 2"}}
    strut = results(PASSING, write(annex, "annex.yaml"))["annex.strut"]["findings"][0]["limit"]
    annex["definitions"]["reduction_at_middle"]["value"] = "1 - 2 * relative_eccentricity"
    doubled = results(PASSING, write(annex, "other.yaml"))["annex.strut"]["findings"][0]["limit"]
    assert doubled == pytest.approx(2 * strut)
