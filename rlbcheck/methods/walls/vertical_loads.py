"""The loads on each panel, as facts and as a part of the calculation sheet."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.walls.piers import Extent, panels
from rlbcheck.methods.calculation import Calculation, Part, method
from rlbcheck.methods.traced import Constants, Figure, local
from rlbcheck.methods.walls.panel_loads import PanelFigures
from rlbcheck.structure.bearings import bearings_on
from rlbcheck.values.unknown import Number
from rlbcheck.values.vocabulary import TRUTH, Setting, Type, number

_WALL_WEIGHT = "takedown_wall_weight"


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    by_wall = settings[_WALL_WEIGHT].value if _WALL_WEIGHT in settings else ()
    by_panel = PanelFigures(
        measured, measured.structure.loads_with({wall.laid: weight for wall, weight in by_wall})
    )

    def parts() -> Iterator[Part]:
        for storey in measured.plan.storeys:
            for piers in filter(None, storey.piers.values()):
                panel = max(panels(piers), key=lambda panel: _total_load(by_panel[panel]))
                title = f"Heaviest panel of wall {panel.main_wall.id}, {storey.laid.name}"
                figures = by_panel[panel]
                width = _width_of_slab(figures["slab_dead_load"], storey, panel)
                yield Part(title, [figures["dead_load"], figures["live_load"], *width])

    return Calculation("Vertical loads, taken down from the slabs", parts, results=by_panel)


def _width_of_slab(slab_load: Figure, storey: StoreyPlan, panel: Extent) -> list[Figure]:
    """For the reader to hold against the plan. There is none if the file states a load on the wall."""
    dead = storey.laid.slab.dead
    if (
        not dead
        or any(bearings_on(panel.line))
        or any(each.placed.wall.load for each in panel.line.stretches)
    ):
        return []
    pressure = local("g", dead, "kPa", "the slab's dead load")
    return [(slab_load / pressure).named("bs", "m", "Equivalent width of slab, with what lintels bring")]


def _total_load(figures: dict[str, Figure]) -> float:
    value = (figures["dead_load"] + figures["live_load"]).value
    return value if isinstance(value, float) else 0.0


TAKEDOWN = replace(method(_run, {}), may_use={_WALL_WEIGHT: ("wall", number("kPa"))})
ON_PANEL = FactRegistry[Extent]("panel", "")


def _add_fact(name: str, kind: Type, meaning: str, find: Callable[[Any, Extent], Number | bool]) -> None:
    ON_PANEL.add_result(TAKEDOWN, name, kind, meaning, lambda panel, done: find(done.results, panel))


def _add_load_fact(name: str, meaning: str) -> None:
    _add_fact(name, number("kN/m"), meaning, lambda figures, panel: figures[panel][name].value)


_add_load_fact("dead_load", "Characteristic dead load at its base.")
_add_load_fact("top_dead_load", "The same, without its own weight.")
_add_load_fact("live_load", "Characteristic live load at its base.")
_add_load_fact("slab_dead_load", "The part of its dead load that comes from the slab on it.")
_add_load_fact("slab_live_load", "The part of its live load that comes from that slab.")
_add_load_fact("line_load", "Dead and live load at its base, as if its wall had no openings.")
_add_load_fact(
    "lightest_load", "Dead and live load at its base, if the slabs span in the way that spares it most."
)
_add_fact(
    "offset_above",
    number("mm"),
    "How far off the centre of the leaf that carries it the load from any wall above acts.",
    PanelFigures.offset_above,
)
_add_fact(
    "side_balance",
    number(),
    "The slab that it carries on its lighter side, over that on its heavier.",
    PanelFigures.side_balance,
)
_add_fact(
    "least_weight_on_top",
    number("kN/m"),
    "The mean weight of the slabs and walls on it, at the least, without any load that is only stated.",
    PanelFigures.least_weight_on_top,
)
_add_fact(
    "lighter_side_width",
    number("m"),
    "The width of slab that it carries on its lighter side, at the least.",
    PanelFigures.lighter_side_width,
)
_add_fact(
    "point_load_above",
    number("kN/m"),
    "The dead load from above that is only stated, where a beam or point load may be part of it.",
    PanelFigures.point_load_above,
)
_add_fact(
    "even_share",
    number(),
    "The share of its load at mid-height from slabs and walls; 1 with no bearing on or over it.",
    PanelFigures.even_share,
)
_add_fact(
    "is_loaded_as_stated",
    TRUTH,
    "Whether its wall's stated load is nowhere less than is taken down, and no beam or point load adds.",
    PanelFigures.is_loaded_as_stated,
)
_add_fact(
    "is_under_solid_wall",
    TRUTH,
    "Whether a wall of one leaf stands on both of its leaves, or on those of a wall above.",
    PanelFigures.is_under_solid_wall,
)
_add_fact(
    "least_dead_load_above",
    number("kN/m"),
    "The least weight from above, anywhere along it: no attic wall, and one leaf of a cavity wall.",
    lambda figures, panel: figures.least_above(panel).dead,
)
_add_fact(
    "least_live_load_above",
    number("kN/m"),
    "The same of their live load.",
    lambda figures, panel: figures.least_above(panel).live,
)
_add_fact(
    "drawn_share",
    number(),
    "The share of its load at mid-height from slabs and walls, where its wall states a load; otherwise 1.",
    PanelFigures.drawn_share,
)
_add_fact(
    "least_slab_dead_load",
    number("kN/m"),
    "The dead load from its slab that every part of it carries, however the slab spans.",
    lambda figures, panel: figures.least_slab_load(panel).dead,
)
