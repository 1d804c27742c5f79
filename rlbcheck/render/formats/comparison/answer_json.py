"""What the JSON of a comparison says of each rule set, beyond its verdict."""

from typing import Any

from rlbcheck.comparing.extras import Extra
from rlbcheck.comparing.rates import Rates
from rlbcheck.comparing.results import SideBySide, Upgrade
from rlbcheck.comparing.takeoff import UNIT_OF
from rlbcheck.engine.rules import RuleSet
from rlbcheck.render.content import site_wording, wording


def rates_json(rates: Rates | None) -> dict[str, Any] | None:
    return {"prices": dict(rates.prices), "currency": rates.currency or None} if rates else None


def answer_json(comparison: SideBySide, rule_set: RuleSet) -> dict[str, Any]:
    alone, upgrade = comparison.alone.get(rule_set), comparison.upgrades.get(rule_set)
    return {
        "verdict_alone": alone.verdict if alone else None,
        "strictest_in": [topic.id for topic in comparison.topics if rule_set.id in topic.strictest],
        "site_used": {
            figure.information.id: {
                each.key: site_wording.as_written(each.key, each.used[0]) for each in site
            }
            for figures in comparison.figures
            for figure, site in figures
            if figure.rule_set is rule_set
        },
        "mends": _mends(upgrade, comparison.rates) if upgrade else None,
    }


def _mends(upgrade: Upgrade, rates: Rates | None) -> dict[str, Any]:
    deciding = [each for result in upgrade.after.results for each in result.rules if each.level != "advisory"]
    return {
        "steps": list(upgrade.steps),
        "verdict": upgrade.after.verdict,
        "left": [
            {"rule": each.rule.id, "effect": wording.EFFECT[each.level]}
            for each in deciding
            if each.status == "fail"
        ],
        "missing": sorted({field for each in deciding for field in each.missing}),
        "extra": {material: _extra(extra, UNIT_OF[material]) for material, extra in upgrade.extras.items()},
        "changes_grades": upgrade.changes_grades,
        "cost": _cost(upgrade, rates) if rates else None,
    }


def _extra(extra: Extra, unit: str) -> dict[str, Any]:
    return {
        "value": None if extra.not_known else extra.known_part,
        "unit": unit,
        "measured": extra.measured,
        "not_known": extra.not_known,
    }


def _cost(upgrade: Upgrade, rates: Rates) -> dict[str, Any]:
    amount, unpriced, unmeasured = rates.cost(upgrade.extras)
    return {
        "value": None if unpriced or unmeasured else amount,
        "known_part": amount,
        "unpriced": list(unpriced),
        "not_known": list(unmeasured),
    }
