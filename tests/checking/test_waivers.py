import pytest

import rlbcheck
from tests.support.buildings import L_HOUSE, MPAZI, PASSING, example

SIGNED = {"reason": "Verified by calculation.", "who": "Building control", "date": "2026-03-31"}
PARAPET = {"rule": "rlb.parapet", "value": "1.2 m", **SIGNED}


@pytest.fixture
def waive(write):
    def check(building, *waivers, **more):
        return rlbcheck.check(building, waivers=write({"waivers": list(waivers), **more}, "waivers.yaml"))

    return check


def with_parapet(height):
    return {**example(PASSING), "parapet": height, "rules": ["rlb"]}


def objection(report):
    return report.to_dict()["waivers"][0]["objection"]


@pytest.mark.parametrize("height", [1.2, 1.1])
def test_a_waived_failure_stays_visible_and_is_counted(waive, height):
    report = waive(with_parapet(height), PARAPET)
    assert (report.verdict, report.to_dict()["rulesets"][0]["waived"]) == ("pass", 1)
    assert "Overall: PASS 1 finding waived." in str(report)
    assert "Waived by Building control on 2026-03-31" in str(report)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"value": "1.1 m"}, "has got worse"),
        ({"value": None}, "Add `value: 1.2 m`"),
        ({"value": "1.2 kN"}, "not in the rule's unit"),
        ({"limit": "1.1 m"}, "now stricter"),
        ({"rule": "rlb.parapit"}, "Did you mean rlb.parapet?"),
        ({"rule": "rlb.storeys"}, "matches no failure"),
        ({"element": {"wall": "front"}}, "matches no failure"),
    ],
)
def test_a_waiver_that_does_not_fit_is_flagged_and_does_not_apply(waive, change, words):
    report = waive(with_parapet(1.2), PARAPET | change)
    assert report.verdict == "refer"
    assert words in objection(report)
    assert "TAKE NOTE" in str(report)


def test_a_waiver_covers_only_its_own_element(waive):
    waiver = {
        "rule": "ec8.wall-thickness",
        "element": {"storey": "Ground", "wall": "E"},
        "value": 200,
        **SIGNED,
    }
    rule = next(
        r for r in waive(L_HOUSE, waiver).to_dict()["rulesets"][0]["rules"] if r["id"] == waiver["rule"]
    )
    assert [f["status"] for f in rule["findings"] if f["subject"]["wall"] == "E"] == ["waived", "fail"]


def test_missing_data_cannot_be_waived(waive):
    assert objection(waive(MPAZI, {"rule": "rlb.diaphragm", **SIGNED})) == "Missing data cannot be waived."


def test_waivers_for_another_application_do_not_apply(waive):
    assert waive(with_parapet(1.2), PARAPET, reference="OTHER-9").verdict == "refer"


def test_an_applicant_cannot_waive_in_the_building_file():
    with pytest.raises(rlbcheck.InputError, match="no such field"):
        rlbcheck.check({**example(MPAZI), "waivers": [PARAPET]})


@pytest.mark.parametrize(
    ("height", "accepted", "verdict"),
    [
        (1.234, "1.23 m", "pass"),
        (1.234, "1.234 m", "pass"),
        (1.234, "1.232 m", "refer"),
        (1.237, "1.23 m", "refer"),
    ],
)
def test_a_value_matches_as_it_is_reported(waive, height, accepted, verdict):
    assert waive(with_parapet(height), {**PARAPET, "value": accepted}).verdict == verdict
