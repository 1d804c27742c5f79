"""The site values that a check uses, from those of the building's file and those of the office."""

from collections.abc import Callable
from itertools import product
from typing import Any, NamedTuple

from rlbcheck.building.site import Site
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.files.office_file import Office


def _last_in(*mildest_first: object) -> Callable[[Any, Any], Any]:
    return lambda one, other: max(one, other, key=mildest_first.index)


# Which of two values is the more severe. A field that is not here has no such order, and both values are
# checked: of two ground types, one may have the greater soil factor and the other the longer plateau.
_MORE_SEVERE: dict[str, Callable[[Any, Any], Any]] = {
    "pga": max,
    "importance_class": _last_in("I", "II", "III", "IV"),
    "ebcs_zone": max,
    "ebcs_site_coefficient": max,
    "terrain": _last_in("town_centre", "outskirts", "country", "sea_front"),
    "wind_pressure": max,
    "wind_speed": max,
    "altitude": max,
    "distance_to_coast": min,
    "slope": max,
    "hill_zone": min,  # Zone 1 is at the crest.
    "level_difference": max,
    "founded_on": _last_in("rock", "clay", "fill"),
}


class SiteValue(NamedTuple):
    """One field of the site. `used` has two values, the office's first, if neither is the more severe."""

    key: str
    of_file: Any
    of_office: Any
    used: tuple[Any, ...]

    @property
    def is_overruled(self) -> bool:
        """Whether the file gives a value, and the office's is used instead or as well."""
        return self.of_file is not None and self.used != (self.of_file,)


def site_values(site: Site | None, office: Office | None) -> list[SiteValue]:
    """Each field that the file or the office gives."""
    values = []
    for key in Site.model_fields:
        of_file, of_office = getattr(site, key, None), getattr(office.site, key) if office else None
        used = tuple(dict.fromkeys(value for value in (of_office, of_file) if value is not None))
        if len(used) > 1 and key in _MORE_SEVERE:
            used = (_MORE_SEVERE[key](*used),)
        if used:
            values.append(SiteValue(key, of_file, of_office, used))
    return values


def on_each_site(measured: MeasuredBuilding, office: Office | None) -> list[MeasuredBuilding]:
    """The building once for each combination of the values that are used."""
    if office is None:
        return [measured]
    values = site_values(measured.building.site, office)
    choices = product(*([(value.key, each) for each in value.used] for value in values))
    sites = (office.site.model_copy(update=dict(choice)) for choice in choices)
    return [measured._replace(building=measured.building.model_copy(update={"site": site})) for site in sites]
