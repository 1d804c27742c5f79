import math

import pytest

from rlbcheck.mends.steps import StepSearch


def run(margin, steps=100, buildable=lambda step: True, **options):
    """The step that the search settles on, and the steps that it tried."""
    search, tried = StepSearch(steps, margin(-1), **options), []
    while (step := search.next_step) is not None:
        tried.append(step)
        if buildable(step):
            search.record(step, margin(step) >= 0, margin(step))
        else:
            search.rule_out(step)
    return search.passed, tried


MARGINS = {
    "straight": lambda over: over / 50,
    "steepening": lambda over: math.expm1(over / 10),
    "levelling": lambda over: -math.expm1(-over / 10),
    "level until it passes": lambda over: 1 if over >= 0 else -1,
    "with no number": lambda over: math.inf if over >= 0 else -math.inf,
}


@pytest.mark.parametrize("may_overshoot", [False, True])
@pytest.mark.parametrize("shape", MARGINS)
def test_the_least_step_that_passes_is_found_in_few_trials(shape, may_overshoot):
    for least in range(101):
        found, tried = run(lambda step, n=least: MARGINS[shape](step - n + 0.5), may_overshoot=may_overshoot)
        assert found == (least if least < 100 else None)
        # Three estimates, five strides, and seven halvings of 100.
        assert len(set(tried)) == len(tried) <= 15


def test_a_straight_margin_takes_two_trials():
    assert run(lambda step: (step - 37) / 50) == (37, [0, 37])


def test_a_hopeless_change_takes_two_trials():
    assert run(lambda step: -1) == (None, [0, 99])


def test_a_pass_between_two_failures_is_not_leapt_over():
    assert run(lambda step: 0.1 - abs(step - 20) / 25, may_overshoot=True)[0] == 18


def test_a_step_that_cannot_be_built_bounds_the_search():
    def margin(step):
        return 1 if step >= 30 else -1

    assert run(margin, buildable=lambda step: step < 40)[0] == 30
    assert run(margin, buildable=lambda step: step < 30)[0] is None
