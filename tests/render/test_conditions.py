"""How unmet conditions, and required rules that are only referred, appear in each output."""

import json
from xml.etree import ElementTree

import pytest

import rlbcheck
from rlbcheck.checking import conditions
from rlbcheck.engine.compilation import compile_rule_set
from rlbcheck.engine.loading import read_source
from rlbcheck.masonry_vocabulary import MASONRY
from rlbcheck.resources import RULES
from tests.support.buildings import PASSING, box, example, house
from tests.support.outputs import ENDINGS, text_of

UNREVIEWED = "file is an unreviewed draft"
HELD_DOWN = "own rules are met, but a condition of any pass is not met"
THICK = {"for_each": "wall", "value": "wall.thickness", "at_least": "300 mm"}
THICKEN = [{"move": "raise", "field": "wall.thickness", "step": "10 mm", "until": "400 mm"}]


def rule_set(name, **rule):
    heading = {"id": name, "title": name, "jurisdiction": "None", "edition": "Made up", "version": "1"}
    rules = [{"id": "made-up", "title": "It is so", "clause": "1", "fix": "Make it so.", **rule}]
    return {**heading, "standing": "code", "scope": {"covers": "All."}, "rules": rules}


@pytest.fixture
def draft(write):
    return write({**example(PASSING), "draft": True})


@pytest.fixture
def only_condition(write, monkeypatch):
    def use(**rule):
        made = compile_rule_set(
            read_source(write(rule_set("conditions", **rule), "made.yaml"), RULES), MASONRY
        )
        monkeypatch.setattr(conditions, "built_in", lambda name: made)

    return use


def words_in(path):
    return " ".join(text_of(path).split())


@pytest.mark.parametrize("ending", [ending for ending in ENDINGS if ending != "json"])
def test_a_report_states_an_unmet_condition_once_and_met_ones_never(draft, tmp_path, ending):
    path = tmp_path / f"report.{ending}"
    rlbcheck.check(draft, "rlb,ec8").save(path)
    words = words_in(path)
    # A PDF's first page repeats what is not met.
    assert (words.count(UNREVIEWED), words.count(HELD_DOWN)) == (2 if ending == "pdf" else 1, 2)
    assert "rlb.storeys" not in words[: words.index(UNREVIEWED)]
    rlbcheck.check(PASSING, "rlb,ec8").save(path)
    assert "of any pass" not in words_in(path)


@pytest.mark.parametrize(
    ("command", "ending"),
    [
        *(("compare", ending) for ending in ("txt", "html", "pdf", "xlsx")),
        *(("calc", ending) for ending in ("txt", "html", "pdf")),
    ],
)
def test_other_documents_with_verdicts_state_it_once(cli, draft, tmp_path, command, ending):
    assert cli(command, draft, "--rules", "ec8", "-o", path := tmp_path / f"out.{ending}").code == 3
    assert (words_in(path).count(UNREVIEWED), words_in(path).count(HELD_DOWN)) == (1, 1)


def test_json_keeps_the_conditions_apart_from_the_sets(draft):
    report = rlbcheck.check(draft, "ec8")
    result = report.to_dict()
    assert report.verdicts == {"ec8": "incomplete"}
    assert [each["verdict_of_rules"] for each in result["rulesets"]] == ["pass"]
    failed = [(r["id"], r["effect"]) for r in result["conditions"]["rules"] if r["status"] == "fail"]
    assert (result["conditions"]["verdict"], failed) == (
        "incomplete",
        [("conditions.reviewed", "incomplete")],
    )
    assert UNREVIEWED in result["alerts"][0]
    assert rlbcheck.check(PASSING, "ec8").to_dict()["conditions"]["verdict"] == "pass"


def test_a_request_and_a_register_state_it(cli, draft):
    words = cli("check", draft, "--request").words
    assert UNREVIEWED in words
    assert "Nothing more is needed" not in words
    (row,) = rlbcheck.screen(draft.parent)
    assert (row["failures"], row["corrections"]) == ([], ["conditions.reviewed"])
    assert [UNREVIEWED in note for note in row["notes"]] == [True]


def test_what_a_condition_lacks_is_asked_for(cli, write, only_condition):
    only_condition(level="route", value="site.altitude", at_most="500 m")
    assert "site.altitude" in rlbcheck.check(PASSING, "ec8").to_dict()["missing"]
    assert "In the file: site.altitude" in cli("check", PASSING, "--request").words
    assert "a condition of any pass lacks data" in cli("check", PASSING).words
    (row,) = rlbcheck.screen(write(example(PASSING), "inbox/house.yaml").parent, "ec8")
    assert row["missing"] == ["site.altitude"]


@pytest.mark.parametrize(("level", "badge"), [("route", "Refer"), ("input", "Incomplete")])
def test_a_wall_that_misses_a_condition_is_marked_on_the_plan(cli, write, only_condition, level, badge):
    only_condition(level=level, **THICK)
    walls = [*box(thickness=300)[:3], box()[3]]
    page = cli("check", write(house(walls)), "--rules", "ec8", "--format", "html").out
    assert f"wall W4: Not met: It is so ({badge.lower()})" in page
    assert page.count('id="rule-conditions.made-up"') == 1


def test_a_condition_can_be_waived(cli, write, only_condition):
    only_condition(level="input", require="building.storeys > 9", unmet="It is too low.")
    waiver = {"rule": "conditions.made-up", "reason": "Seen.", "who": "Us", "date": "2026-01-01"}
    run = cli("check", PASSING, "--rules", "ec8", "--waivers", write({"waivers": [waiver]}, "w.yaml"))
    assert (run.code, run.words.count("It is too low.")) == (0, 1)
    assert "passes only with waivers. Rules: 35 passed. Overall: PASS 1 finding waived." in run.words


def test_a_mend_that_breaks_a_condition_says_so_and_is_not_made(cli, write, only_condition):
    only_condition(level="route", for_each="wall", value="wall.thickness", at_most="280 mm")
    mine = write(rule_set("mine", level="required", mends=THICKEN, **THICK), "mine.yaml")
    building = write(house(box()))
    assert 'But it breaks "It is so".' in cli("check", building, "--rules", mine, "--mends").words
    assert "None was found." in cli("fix", building, "--rules", mine, "-o", "fixed.yaml").words


def test_the_conditions_are_described_tested_and_explained_but_not_chosen(cli, draft, write):
    assert "conditions.reviewed" in cli("rules", "show", "conditions").out
    assert "the file must be corrected" in cli("rules", "show", "conditions.reviewed").words
    assert "PASS conditions:" in cli("rules", "test").words
    assert "INCOMPLETE The file is an unreviewed" in cli("explain", draft, "conditions.reviewed").words
    examined = ("explain", draft, "conditions.storeys-examined")
    assert "A chosen rule set has checked this" in cli(*examined).words
    assert "none of the chosen rule sets checks" in cli(*examined, "--rules", "malta-walls").words
    for choice in ("conditions", "ec8,conditions", RULES / "conditions"):
        run = cli("check", draft, "--rules", choice)
        assert (run.code, "always checked, and are not a set to choose" in run.err) == (2, True)
    impostor = write(rule_set("conditions", level="route", **THICK), "mine.yaml")
    assert "is the id of a built-in set" in cli("check", draft, "--rules", impostor).err


@pytest.fixture
def cautious(write):
    """Required: 300 mm. Walls over 200 mm that miss it are only referred."""
    return write(
        rule_set("mine", level="required", refer_when="wall.thickness > 200 mm", **THICK), "mine.yaml"
    )


@pytest.mark.parametrize(
    ("command", "ending"), [*(("check", e) for e in ENDINGS), ("compare", "txt"), ("compare", "html")]
)
def test_a_referred_rule_never_reads_as_a_failure(cli, write, cautious, tmp_path, command, ending):
    run = cli(command, write(house(box())), "--rules", cautious, "-o", path := tmp_path / f"out.{ending}")
    words = words_in(path)
    assert run.code == 3
    assert "only referred, as it rests on a cautious model" in words
    assert [word for word in ("FAIL", "Fail", "1 failed") if word in words] == []
    if ending == "xml":
        assert [each.get("type") for each in ElementTree.parse(path).iter("failure")] == ["refer"]


def test_one_proven_failure_fails_the_rule_and_the_other_walls_stay_referred(cli, write, cautious):
    walls = box()
    walls[3]["thickness"] = 200
    arguments = ("check", write(house(walls)), "--rules", cautious)
    (rule,) = json.loads(cli(*arguments, "--format", "json").out)["rulesets"][0]["rules"]
    assert (rule["effect"], [f["effect"] for f in rule["findings"]]) == ("fail", [*["refer"] * 3, "fail"])
    assert "Where: Ground: wall W4. Only referred: Ground: walls W1, W2, W3." in cli(*arguments).words
