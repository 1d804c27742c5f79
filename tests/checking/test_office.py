import json
import shutil
from concurrent.futures import ProcessPoolExecutor

import pytest

import rlbcheck
from rlbcheck.building.site import Site
from rlbcheck.cli import watching
from tests.support.buildings import BUILDINGS, EXAMPLES, L_HOUSE, OFFICE, PASSING, example
from tests.support.outputs import ENDINGS, text_of, validator

# For each field that has an order, a milder value and a more severe one.
ORDERED = {
    "pga": ("0.1 g", "0.2 g"),
    "importance_class": ("III", "IV"),
    "ebcs_zone": ("2", "4"),
    "ebcs_site_coefficient": ("1.2", "1.5"),
    "terrain": ("outskirts", "country"),
    "wind_pressure": ("0.5 kPa", "1 kPa"),
    "wind_speed": ("21 m/s", "25 m/s"),
    "altitude": ("0 m", "300 m"),
    "distance_to_coast": ("60 km", "0 km"),
    "slope": ("2 %", "15 %"),
    "hill_zone": ("3", "1"),
    "level_difference": ("0 m", "0.5 m"),
    "founded_on": ("clay", "fill"),
}


@pytest.fixture
def office(write):
    return lambda **content: write({"name": "Hill District", **content}, "office/office.yaml")


def terrace(**site):
    building = example(PASSING)
    building["site"].update(site)
    return building


def rules_of(report):
    return {rule["id"]: rule for each in report.to_dict()["rulesets"] for rule in each["rules"]}


def strut_force(building, **options):
    rule = rules_of(rlbcheck.check(building, "rlb", **options))["rlb.strut"]
    return max(finding["value"] for finding in rule["findings"])


def test_every_field_of_the_site_is_ordered_or_checked_both_ways():
    assert set(Site.model_fields) == {*ORDERED, "ground_type", "spectrum_type"}


@pytest.mark.parametrize("is_office_milder", [False, True])
def test_the_more_severe_value_is_used_whoever_gives_it(office, is_office_milder):
    mild, severe = ({key: pair[index] for key, pair in ORDERED.items()} for index in (0, 1))
    of_file, of_office = (severe, mild) if is_office_milder else (mild, severe)
    site = rlbcheck.check(terrace(**of_file), "ec8", office=office(site=of_office)).to_dict()["site"]
    for key in ORDERED:
        assert site[key] == {"file": of_file[key], "office": of_office[key], "used": [severe[key]]}


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_an_office_s_site_gives_what_the_same_site_in_the_file_gives(office, path):
    site = {key: severe for key, (_, severe) in ORDERED.items()} | {"ground_type": "C", "spectrum_type": 1}
    by_office = rlbcheck.check({**example(path), "site": None}, "all", office=office(site=site)).to_dict()
    by_file = rlbcheck.check({**example(path), "site": site}, "all").to_dict()
    for key in ("verdict", "conditions", "rulesets"):
        assert by_office[key] == by_file[key]


@pytest.mark.parametrize(("of_file", "of_office"), [("B", "C"), ("C", "B")])
@pytest.mark.parametrize(("spectrum", "worse"), [(1, "B"), (2, "C")])
def test_the_worse_ground_depends_on_the_spectrum(office, of_file, of_office, spectrum, worse):
    # The soil factors of B and C are 1.2 and 1.15 under type 1, and 1.35 and 1.5 under type 2.
    building = terrace(ground_type=of_file, spectrum_type=spectrum)
    force = strut_force(building, office=office(site={"ground_type": of_office}))
    assert force == strut_force(terrace(ground_type=worse, spectrum_type=spectrum))


def test_the_file_s_ground_is_checked_under_the_office_s_spectrum(office):
    # D under type 2 has a soil factor of 1.8: more than D under type 1, or A under type 2.
    force = strut_force(
        terrace(ground_type="D"), office=office(site={"ground_type": "A", "spectrum_type": 2})
    )
    assert force == strut_force(terrace(ground_type="D", spectrum_type=2))


def test_special_ground_refers_but_hides_no_failure(office):
    special = office(site={"ground_type": "S1"})
    assert rlbcheck.check(PASSING, "rlb", office=special).verdict == "refer"
    assert rlbcheck.check(terrace(pga="0.9 g"), "rlb", office=special).verdict == "fail"


def test_a_waiver_for_one_ground_does_not_cover_another(office, write):
    heading = {"id": "mine", "title": "Mine", "extends": "ec8", "edition": "Made up", "version": "1"}
    rule = {"id": "shaking", "title": "It is small", "clause": "1", "level": "required", "fix": "None."}
    mine = write({**heading, "rules": [{**rule, "value": "soil_factor", "at_most": "1.1"}]}, "mine.yaml")
    waiver = {"rule": "mine.shaking", "value": "1.2", "reason": "Seen.", "who": "Us", "date": "2026-01-01"}
    waivers = write({"waivers": [waiver]}, "waivers.yaml")

    def outcome(ground):
        report = rlbcheck.check(PASSING, mine, waivers=waivers, office=office(site={"ground_type": ground}))
        return rules_of(report)["mine.shaking"]["status"], report.to_dict()["waivers"][0]["objection"] is None

    # The file's ground B has a soil factor of 1.2; A has 1.0, D has 1.35, and S1 has none.
    assert [outcome(ground) for ground in ("A", "D", "S1")] == [("waived", True), *[("fail", False)] * 2]


def test_the_office_s_sets_replace_the_file_s_and_a_choice_only_adds(office, tmp_path):
    shutil.copytree(EXAMPLES / "national-annex", tmp_path / "office" / "annex")
    path, building = office(rules=["EC8", "annex"]), {**terrace(), "rules": ["malta"]}
    assert list(rlbcheck.check(building, office=path).verdicts) == ["ec8", "example-annex"]
    added = rlbcheck.check(building, ["rlb", "ec8", tmp_path / "office/../office/annex"], office=path)
    assert list(added.verdicts) == ["ec8", "example-annex", "rlb"]
    assert list(rlbcheck.check(building, office=office()).verdicts) == ["malta"]


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_report_names_the_office_and_both_values(office, tmp_path, ending):
    path = office(name="=<b>*Hills* #1", site={"pga": "0.23 g"})
    rlbcheck.check(PASSING, "ec8", office=path).save(out := tmp_path / f"report.{ending}")
    text = " ".join(text_of(out).split())
    assert "=<b>*Hills* #1" in text
    assert "PGA 0.23 g (the file gives 0.1 g)" in text


def test_without_an_office_the_site_is_the_applicant_s_word(cli):
    assert (
        "The site is taken on the applicant's word: PGA 0.1 g, ground type B" in cli("check", PASSING).words
    )
    assert "Site, on the applicant's word" in cli("check", PASSING, "--format", "markdown").out


@pytest.mark.parametrize(
    "command",
    [
        ["check", PASSING, "--request"],
        ["compare", PASSING],
        ["compare", PASSING, "--format", "html"],
        ["calc", PASSING],
        ["calc", PASSING, "--format", "html"],
        ["explain", PASSING, "ec8.wall-area"],
        ["plan", PASSING, "--format", "html"],
        ["fix", PASSING, "-o", "fixed.yaml"],
    ],
    ids=lambda command: command[0],
)
def test_every_command_uses_the_office(cli, command):
    words = cli(*command, "--office", OFFICE).words
    assert "Example District Building Control" in words
    assert "PGA 0.2 g (the file gives 0.1 g)" in words


def test_fix_mends_for_the_office_s_site_and_keeps_the_applicant_s(cli, office, tmp_path):
    path = office(rules=["rlb"], site={"pga": "0.45 g", "altitude": 1500})
    before = rules_of(rlbcheck.check(PASSING, office=path))
    cli("fix", PASSING, "--office", path, "-o", "fixed.yaml")
    after = rules_of(rlbcheck.check(tmp_path / "fixed.yaml", office=path))
    assert (before["rlb.strut"]["status"], after["rlb.strut"]["status"]) == ("fail", "pass")
    assert example(tmp_path / "fixed.yaml")["site"] == example(PASSING)["site"]


def test_a_screening_sends_the_office_to_its_workers_and_does_not_screen_it(office, write):
    path = office(rules=["rlb"], site={"pga": "0.9 g"})
    write({**terrace(), "rules": ["malta"]}, "office/house.yaml")
    with ProcessPoolExecutor(1) as pool:
        (row,) = rlbcheck.screen(path.parent, executor=pool, office=path)
    assert (row["office"], row["verdicts"]) == ("Hill District", {"rlb": "fail"})
    assert "PGA 0.9 g (the file gives 0.1 g)" in row["notes"][0]


@pytest.mark.parametrize("ending", ["txt", "csv", "xlsx", "html", "jsonl"])
def test_a_register_names_the_office(cli, write, tmp_path, ending):
    write(terrace(), "inbox/house.yaml")
    cli("screen", "inbox", "--office", OFFICE, "-o", out := tmp_path / f"register.{ending}")
    out = out.with_stem("register-summary") if ending == "csv" else out
    assert "Example District Building Control" in text_of(out)


def test_a_saved_office_file_is_checked_again(cli, office, monkeypatch):
    path = office(rules=["rlb"])
    saves = iter([None, "name: [", None, None, "{name: A, rules: [rlb], site: {pga: 0.9 g}}", None, None])

    def pause(seconds):
        if (text := next(saves, KeyboardInterrupt)) is KeyboardInterrupt:
            raise KeyboardInterrupt
        if text:
            path.write_text(text)

    monkeypatch.setattr(watching.time, "sleep", pause)
    lines = cli("check", PASSING, "--office", path, "--watch").out.splitlines()
    assert [line for line in lines if line.startswith("Overall")] == ["Overall: PASS", "Overall: FAIL"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rules: [ec8]", "o.yaml:1: name: This field is needed."),
        ("name: A\nsite:\n  pga: 0.2", "o.yaml:3: site.pga: 0.2 needs its unit."),
        ("name: A\nsites: {}", "o.yaml:2: sites: There is no such field here. Did you mean site?"),
        (
            "name: A\nrules:\n- ec8\n- maltta",
            "o.yaml:4: rules[2]: There is no rule set 'maltta'. Did you mean",
        ),
        ("name: A\nrules: []", "o.yaml:2: rules: No rule set is named."),
        ("name: A\nrules:", "o.yaml:2: rules: No rule set is named."),
        ("name: A\nrules: [conditions]", "o.yaml:2: rules[1]: The conditions of any pass are always checked"),
        ("name: A\nformat: 2", "o.yaml:2: format: Format 2 is newer"),
    ],
)
def test_a_slip_in_the_office_file_is_located(cli, write, text, message):
    write(text, "o.yaml")
    run = cli("check", L_HOUSE, "--office", "o.yaml")
    assert (run.code, run.out) == (2, "")
    assert message in run.err


def test_a_guessed_code_page_is_warned_of(cli, write):
    run = cli("check", PASSING, "--office", write("name: Région Sud".encode("cp1252"), "o.yaml"))
    assert "Office: Région Sud" in run.out
    assert "read as Windows-1252" in run.err


@pytest.mark.parametrize("command", [["check", PASSING], ["screen", EXAMPLES]])
def test_the_office_file_is_never_written_over(cli, office, command):
    path = office()
    assert cli(*command, "--office", path, "-o", path, "--format", "text").code == 2


def test_the_example_and_its_result_fit_the_schemas():
    assert validator("office").is_valid(example(OFFICE))
    result = json.loads(json.dumps(rlbcheck.check(PASSING, office=OFFICE).to_dict()))
    assert validator("result").is_valid(result)
