"""Files of an office that were not read, or were read in an assumed encoding."""

import json

import pytest

from rlbcheck.checking.assessment import assess_file
from tests.support.buildings import box, house

TOWN = "id: town\ntitle: Town\nextends: ec8\n"
WAIVERS = "waivers: [{rule: ec8.x, reason: Old, who: Иванов, date: 2026-01-01}]"
CODE_PAGE = "is not UTF-8, and was read as Windows-1252"

pytestmark = pytest.mark.filterwarnings("default")


@pytest.fixture
def town(write):
    write(house(box()))
    return write(TOWN, "town/ruleset.yaml").parent


@pytest.mark.parametrize(
    "command",
    [
        ("check", "building.yaml", "--rules", "./town"),
        ("check", "building.yaml", "--rules", "town/ruleset.yaml"),
        ("check", "building.yaml", "--rules", "./ward"),
        ("rules", "test", "./town"),
        ("rules", "show", "./town"),
    ],
)
def test_a_rule_folder_names_the_files_that_it_did_not_read(cli, write, town, command):
    write("id: ward\ntitle: Ward\nextends: ../town\n", "ward/ruleset.yaml")
    for name in ("more.yaml.txt", "extra/walls.json", "Thumbs.db", ".git/config", "read.YML"):
        write("format: 1\n", f"town/{name}")
    run = cli(*command)
    assert "Not read in the rule folder town: more.yaml.txt, extra/walls.json. " in " ".join(
        (run.out + run.err).split()
    )


def test_an_unread_file_is_an_alert_in_the_results(cli, write, town):
    write("", "town/more.yaml.txt")
    (alert,) = json.loads(cli("check", "building.yaml", "--rules", "./town", "--format", "json").out)[
        "alerts"
    ]
    assert "more.yaml.txt" in alert


def test_a_folder_that_is_read_whole_gets_no_notice(town):
    assert assess_file(town.parent / "building.yaml", town, None, None).rule_file_notices == []


def test_an_assessment_keeps_the_notice_and_names_likely_rules_first(write, town):
    for name in (*(f"a{number}.pdf" for number in range(25)), "z.yaml.bak"):
        write("", f"town/{name}")
    with pytest.warns(UserWarning, match="Not read"):
        (notice,) = assess_file(town.parent / "building.yaml", town, None, None).rule_file_notices
    assert "town: z.yaml.bak, a0.pdf" in notice
    assert "and 6 more" in notice


@pytest.mark.parametrize(
    ("name", "text", "options"),
    [
        ("w.yaml", WAIVERS, ["--waivers", "w.yaml"]),
        ("office.yaml", "name: София", ["--office", "office.yaml"]),
        ("town/ruleset.yaml", f"{TOWN}jurisdiction: София", ["--rules", "./town"]),
        ("town/more.yaml", "not_checked: [{clause: '1', what: Стены}]", ["--rules", "./town"]),
    ],
)
def test_a_file_in_a_code_page_gets_a_warning(cli, write, town, name, text, options):
    path = write(text.encode("cp1251"), name)
    assert f"{path.name}: The file {CODE_PAGE}" in cli("check", "building.yaml", *options).err
    write(text, name)
    assert CODE_PAGE not in cli("check", "building.yaml", *options).err
