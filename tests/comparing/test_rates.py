import pytest

import rlbcheck
from rlbcheck.comparing.extras import Extra
from rlbcheck.comparing.rates import read_rates
from tests.support.buildings import PASSING

NONE = Extra({}, {})
UNKNOWN = Extra({}, {"footing": "the file does not give the width"})


def cost(masonry=NONE, steel=NONE, concrete=NONE, **prices):
    given = [(name.removeprefix("per_"), price) for name, price in prices.items()]
    return read_rates(given, None).cost({"masonry": masonry, "steel": steel, "concrete": concrete})


def test_the_cost_is_net_of_savings():
    masonry, steel = Extra({"walls": 5, "parapet": -1}, {}), Extra({"posts": 50}, {})
    assert cost(masonry, steel, per_masonry=95, per_steel="1.4") == (4 * 95 + 70, (), ())


def test_a_cost_names_what_it_leaves_out():
    found = cost(
        Extra({"walls": 2}, {}), Extra({"posts": 50}, {}), UNKNOWN, per_masonry=100, per_concrete=160
    )
    assert found == (200, ("steel",), ("concrete",))


def test_a_cost_with_nothing_priced_is_not_zero():
    assert cost(Extra({"walls": 2}, {}), per_steel=1).amount is None
    assert cost(concrete=UNKNOWN, per_concrete=160).amount is None
    assert cost(per_steel=1).amount == 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--rate", "bricks=3"], "Name one of masonry, steel, concrete"),
        (["--rate", "95"], "cannot be given for '95'"),
        *(
            (["--rate", f"steel{price}"], "is not a price")
            for price in ("", "=", "=1,400", "=-1", "=nan", "=inf", "=1e3", "=$2", "=2/kg", "=" + "9" * 400)
        ),
        (["--rate", "steel=1", "--rate", "Steel=2"], "given twice"),
        (["--currency", "RWF"], "no rate"),
        (["--rate", "steel=1", "--currency", "x" * 13], "too long"),
        (["--rate", "steel=1", "--no-mends"], "Rates price the mends"),
    ],
    ids=lambda each: " ".join(each)[:40] if isinstance(each, list) else "",
)
def test_unusable_rates_are_refused(cli, options, message):
    run = cli("compare", PASSING, *options)
    assert (run.code, run.out, message in run.err) == (2, "", True)


def test_rates_need_a_building(cli):
    assert "Name a building file" in cli("compare", "--rate", "steel=1").err


@pytest.mark.parametrize("price", [float("nan"), -1, True, None, 10**400], ids=lambda each: str(each)[:5])
def test_python_refuses_them_too(price):
    with pytest.raises(rlbcheck.InputError, match="is not a price"):
        rlbcheck.compare(PASSING, rates={"steel": price})
