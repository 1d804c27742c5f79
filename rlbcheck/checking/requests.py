"""What the applicant must still supply."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from rlbcheck.building.layout import LaidWall
from rlbcheck.building.parts.inheritance import strengths_to_restate
from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.statements import alternative_fields, field_meaning, field_place
from rlbcheck.engine.rules import Rule, RuleSet
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.geometry.plan import Plan, StoreyPlan
from rlbcheck.structure.weights import WEIGHT_FIELDS, no_outline

_FOR_OTHER_MASONRY = "The value in the file is for other masonry, so give it for each of these walls"
_CLOSED_WALLS = "Outer walls that meet all the way round. The note on each gap gives its place and size."


@dataclass(frozen=True)
class Request:
    """One item of information. Any one of its `fields` will do."""

    fields: tuple[str, ...]
    meaning: str
    needed_by: tuple[tuple[RuleSet, Rule], ...]
    walls: tuple[LaidWall, ...] = ()
    """Those that must each give it, as the building's value would be for other masonry."""

    @property
    def field(self) -> str:
        return " or ".join(self.fields)

    @property
    def question(self) -> str:
        """Its meaning, prefixed with the storey, wall or opening that it is about."""
        place = field_place(self.fields[0])
        return f"{place}: {self.meaning}" if place else self.meaning

    @property
    def is_for_advice_only(self) -> bool:
        return all(rule.level == "advisory" for _, rule in self.needed_by)

    @property
    def clauses(self) -> list[str]:
        by_set: dict[str, dict[str, None]] = {}
        for rule_set, rule in self.needed_by:
            by_set.setdefault(rule_set.title, {})[rule.clause] = None
        return [f"{title}: {'; '.join(clauses)}" for title, clauses in by_set.items()]


def requests(assessment: Assessment) -> list[Request]:
    unclosed = _unclosed_walls(assessment.submission.measured.plan)
    needs: dict[tuple[str, ...], dict[tuple[RuleSet, Rule], None]] = {}
    for result in assessment.results:
        for each in result.rules:
            for field in each.missing:
                fields = alternative_fields(unclosed.get(field, field))
                needs.setdefault(fields, {})[result.rule_set, each.rule] = None
    meanings = dict.fromkeys(unclosed.values(), _CLOSED_WALLS)

    def rank(fields: tuple[str, ...]) -> tuple[object, ...]:
        """Most rules wait on the walls and the site, so those come first."""
        return fields[0] not in meanings, not fields[0].startswith("site."), fields

    def request(fields: tuple[str, ...]) -> Request:
        meaning = meanings.get(fields[0]) or field_meaning(fields[0])
        if walls := _walls_lacking(assessment.submission.measured, fields):
            names = ", ".join(dict.fromkeys(wall.id for wall in walls))
            meaning += f" {_FOR_OTHER_MASONRY}: {names}."
        return Request(fields, meaning, tuple(needs[fields]), walls)

    return [request(fields) for fields in sorted(needs, key=rank)]


def _walls_lacking(measured: MeasuredBuilding, fields: Sequence[str]) -> tuple[LaidWall, ...]:
    """The walls that lack a value of the masonry which the file states for other masonry."""

    def has_value(owner: object) -> bool:
        found = (
            reduce(lambda node, key: getattr(node, key, None), each.split("."), owner) for each in fields
        )
        return any(each is not None for each in found)

    if not fields[0].startswith("masonry."):
        return ()
    is_stated, is_weight = has_value(measured.building), fields[0] in WEIGHT_FIELDS
    return tuple(
        wall
        for level in measured.plan.levels
        for wall in level.laid.walls
        if (wall.is_structural or is_weight)
        and not has_value(wall.specification)
        and (is_stated or fields[0] in strengths_to_restate(wall.specification))
    )


def _gap_places(storey: StoreyPlan) -> frozenset[object]:
    return frozenset(gap.place for gap in storey.closure.gaps)


def _unclosed_walls(plan: Plan) -> dict[str, str]:
    """The walls to ask for in place of each outline that a gap leaves unknown. Copied storeys ask once."""
    first = {_gap_places(storey): storey for storey in reversed(plan.storeys)}
    return {
        field: f"{first[_gap_places(storey)].laid.field}.walls"
        for storey in plan.storeys
        if storey.closure.gaps
        for field in no_outline(storey).fields
    }
