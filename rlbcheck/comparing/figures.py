"""The figures that rule sets report alike, such as the base shear, and the site values behind each."""

from typing import NamedTuple

from rlbcheck.checking.assessment import Assessment
from rlbcheck.checking.calculations import InformationValue, information_values
from rlbcheck.checking.site_values import SiteValue
from rlbcheck.facts.elements import elements_of
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.values.unknown import Unknown
from rlbcheck.values.vocabulary import Element

_BASE_SHEAR = "base-shear"


class SitedFigure(NamedTuple):
    figure: InformationValue
    site: list[SiteValue]
    """Those that it depends on, each with the one value that it was worked out for."""


def shared_figures(assessment: Assessment) -> list[list[SitedFigure]]:
    """The base shear, and any other figure that more than one set reports, grouped by figure."""
    by_id: dict[str, list[InformationValue]] = {}
    for result in assessment.sets:
        for each in information_values(assessment, result):
            by_id.setdefault(each.information.id, []).append(each)
    shared = [figures for id_, figures in by_id.items() if len(figures) > 1 or id_ == _BASE_SHEAR]
    without = _without_each_site_value(assessment) if shared else []
    return [[SitedFigure(each, _behind(each, without)) for each in figures] for figures in shared]


def _without_each_site_value(assessment: Assessment) -> list[tuple[SiteValue, Element]]:
    measured: MeasuredBuilding = assessment.root.item
    if (site := measured.building.site) is None:
        return []

    def without(key: str) -> Element:
        building = measured.building.model_copy(update={"site": site.model_copy(update={key: None})})
        return elements_of(measured._replace(building=building))

    return [
        (each._replace(used=(getattr(site, each.key),)), without(each.key)) for each in assessment.site_values
    ]


def _behind(figure: InformationValue, without: list[tuple[SiteValue, Element]]) -> list[SiteValue]:
    """Found by leaving each value out in turn, as a method may read the site with no expression naming it."""
    if isinstance(figure.value, Unknown):
        return []
    return [value for value, root in without if figure.information.value.term.run(root) != figure.value]
