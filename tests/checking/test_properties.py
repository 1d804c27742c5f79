import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rlbcheck
from rlbcheck.checking.assessment import assess
from rlbcheck.checking.library import choose
from rlbcheck.engine.results import governing
from rlbcheck.files.submission import submission_from_data
from tests.support.buildings import L_HOUSE, MPAZI, example
from tests.support.random_houses import houses, redrawn

# Leaving these out says something, as docs/building-file.md lists.
ABSENCE_HAS_A_MEANING = {"openings", "parapet", "spine_wall", "role", "front", "back", "rules"}
# Without these, the Rowlock Bond calculation takes the manual's loads, and says so.
LOADS = {"dead", "live", "density", "wall_weight"}
ON_THE_MANUALS_LOADS = {"rlb", "rlb.strut", "rlb.tie-down", "rlb.wall-end"}


def outcomes(building):
    """The status of each rule, and the least margin of those with a number."""
    found = {}
    for result in assess(submission_from_data(building), choose("rlb,ec8,ebcs8,malta")).sets:
        found[result.rule_set.id] = (result.verdict, None)
        for each in result.rules:
            worst = governing(each.findings)
            found[each.rule.id] = (each.status, worst and worst.margin)
    return found


@settings(max_examples=60)
@given(houses, st.randoms(use_true_random=True))
def test_redrawing_a_building_changes_no_result(building, rng):
    before, after = outcomes(building), outcomes(redrawn(building, rng))
    for name, (status, margin) in before.items():
        assert after[name] == (status, margin and pytest.approx(margin, abs=1e-6)), name


def addresses(node, address=()):
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, child in children:
        if isinstance(key, str) and key not in ABSENCE_HAS_A_MEANING:
            yield (*address, key)
        yield from addresses(child, (*address, key))


def newly_passing(building, before, address):
    smaller = node = copy.deepcopy(building)
    for step in address[:-1]:
        node = node[step]
    del node[address[-1]]
    try:
        after = outcomes(smaller)
    except rlbcheck.InputError:
        return []
    if address[-1] in LOADS:
        before = {name: outcome for name, outcome in before.items() if name not in ON_THE_MANUALS_LOADS}
    unmet = ("fail", "refer", "missing", "incomplete")
    return [
        name for name in before if before[name][0] in unmet and after[name][0] in ("pass", "not_applicable")
    ]


@pytest.mark.parametrize("path", [MPAZI, L_HOUSE], ids=lambda path: path.stem)
def test_deleting_any_field_of_an_example_never_turns_a_failure_into_a_pass(path):
    building = example(path)
    before = outcomes(building)
    assert {
        address: names
        for address in addresses(building)
        if (names := newly_passing(building, before, address))
    } == {}


@given(houses, st.randoms(use_true_random=True))
def test_deleting_a_field_of_a_random_house_never_turns_a_failure_into_a_pass(building, rng):
    before = outcomes(building)
    for address in rng.sample([each for each in addresses(building) if "walls" not in each], 8):
        assert newly_passing(building, before, address) == [], address
