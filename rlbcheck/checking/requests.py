"""What the applicant must still supply."""

from dataclasses import dataclass

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.statements import alternative_fields, field_meaning, field_place
from rlbcheck.engine.rules import Rule, RuleSet


@dataclass(frozen=True)
class Request:
    """One item of information. Any one of its `fields` will do."""

    fields: tuple[str, ...]
    meaning: str
    needed_by: tuple[tuple[RuleSet, Rule], ...]

    @property
    def field(self) -> str:
        return " or ".join(self.fields)

    @property
    def question(self) -> str:
        """Its meaning, prefixed with the storey, wall or opening that it is about."""
        place = field_place(self.fields[0].replace("].changes[", "].walls["))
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
    needs: dict[tuple[str, ...], dict[tuple[RuleSet, Rule], None]] = {}
    for result in assessment.results:
        for each in result.rules:
            for field in each.missing:
                needs.setdefault(alternative_fields(field), {})[result.rule_set, each.rule] = None
    return [Request(fields, field_meaning(fields[0]), tuple(needs[fields])) for fields in sorted(needs)]
