"""The loads on each panel, as facts and as a part of the calculation sheet."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.facts.walls import pier_of
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.geometry.walls.piers import Extent, panels
from rlbcheck.methods.calculation import MEASURED, Calculation, Part, method
from rlbcheck.methods.traced import Constants, Figure, given, greatest, local
from rlbcheck.structure.bearings import bearings_on
from rlbcheck.structure.loads import Loads, PanelLoads
from rlbcheck.structure.storey import StoreyStructure
from rlbcheck.structure.takedown import Load
from rlbcheck.values import unknown
from rlbcheck.values.unknown import Number, Unknown, undefined
from rlbcheck.values.vocabulary import TRUTH, Setting, number

_WALL_WEIGHT = "takedown_wall_weight"


def _panel_loads(loads: Loads, storey: StoreyStructure, panel: Extent) -> PanelLoads:
    if (unsupported := storey.unsupported_storey_above) is None or all(wall.load for wall in panel.walls):
        return loads.on_panel(storey, panel)
    none = undefined(f"a wall of {unsupported.laid.name} stands on no wall, so loads cannot be taken down")
    return PanelLoads(Load(none, none), Load(none, none), none, none, none)


def _figures(loads: PanelLoads, panel: Extent) -> dict[str, Figure]:
    def load(symbol: str, value: Number, meaning: str) -> Figure:
        return given(symbol, value, "kN/m", meaning, MEASURED)

    source = "of the slab, beams and point loads" if any(bearings_on(panel.line)) else "of the slab"
    if all(wall.load for wall in panel.walls):
        source = "that the file gives"
    slab_dead = load("gs", loads.slab.dead, f"Dead load {source}")
    slab_live = load("qs", loads.slab.live, f"Live load {source}")
    on_top = slab_dead + load("ga", loads.above.dead, "Dead load from above")
    dead = on_top + load("gw", loads.own, "The wall, with its lintels")
    live = slab_live + load("qa", loads.above.live, "Live load from above")
    return {
        "dead_load": dead.named("Gk", "kN/m", "Dead load at the base of the panel"),
        "live_load": live.named("Qk", "kN/m", "Live load there"),
        "top_dead_load": on_top,
        "slab_dead_load": slab_dead,
        "slab_live_load": slab_live,
        "line_load": greatest(Figure(loads.direct), (dead + live) / pier_of(panel).tributary_ratio),
        "lightest_load": Figure(loads.lightest),
    }


class _PanelFigures(dict[Extent, dict[str, Figure]]):
    """The load figures of each panel, calculated on first use."""

    def __init__(self, measured: MeasuredBuilding, loads: Loads) -> None:
        self.measured, self.storeys, self.loads = measured, measured.structure.by_line, loads

    def __missing__(self, panel: Extent) -> dict[str, Figure]:
        self[panel] = _figures(_panel_loads(self.loads, self.storeys[panel.line], panel), panel)
        return self[panel]


def _run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    by_wall = settings[_WALL_WEIGHT].value if _WALL_WEIGHT in settings else ()
    by_panel = _PanelFigures(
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


def _offset_above(panel: Extent, calculation: Calculation) -> Number:
    return _results(calculation).loads.offset_above(_results(calculation).storeys[panel.line], panel)


def _side_balance(panel: Extent, calculation: Calculation) -> float:
    return _results(calculation).loads.side_balance(_results(calculation).storeys[panel.line], panel)


def _lighter_side_width(panel: Extent, calculation: Calculation) -> float:
    results = _results(calculation)
    return results.loads.lighter_side_width(results.storeys[panel.line], panel)


def _least_weight_on_top(panel: Extent, calculation: Calculation) -> Number:
    results = _results(calculation)
    return results.loads.least_weight_on_top(results.storeys[panel.line], panel)


def _walls_above(panel: Extent, results: _PanelFigures) -> Iterator[LaidWall]:
    levels = results.measured.plan.levels
    above = levels[levels.index(results.storeys[panel.line].plan) + 1 :]
    return (wall for each in above for wall in each.laid.walls)


def _is_under_bearing(panel: Extent, calculation: Calculation) -> bool:
    return any(bearings_on(panel.line)) or any(
        wall.bearings for wall in _walls_above(panel, _results(calculation))
    )


def _is_loaded_as_stated(panel: Extent, calculation: Calculation) -> bool:
    results = _results(calculation)
    storey = results.storeys[panel.line]
    is_stated = all(wall.load and not results.loads.is_understated(storey, wall) for wall in panel.walls)
    return is_stated and not _is_under_bearing(panel, calculation)


def _is_under_solid_wall(panel: Extent, calculation: Calculation) -> bool:
    standing = _results(calculation).storeys[panel.line].standing_on(panel)
    return any(bearing.seating.is_on_both_leaves for _, bearing in standing)


def _with_and_without_stated(panel: Extent, calculation: Calculation) -> tuple[PanelLoads, PanelLoads] | None:
    """None unless a bearing is on the panel, or a stated load over it can be told from the rest."""
    results = _results(calculation)
    is_under_bearing = _is_under_bearing(panel, calculation)
    if not is_under_bearing and not any(wall.load for wall in _walls_above(panel, results)):
        return None
    storey = results.storeys[panel.line]
    unstated = _panel_loads(results.loads.unstated, storey, panel)
    if not is_under_bearing and isinstance(unstated.direct, Unknown):
        return None
    return _panel_loads(results.loads, storey, panel), unstated


def _point_load_above(panel: Extent, calculation: Calculation) -> Number:
    if (both := _with_and_without_stated(panel, calculation)) is None:
        return 0.0
    # A wall's own stated load stands for all that is above it.
    return unknown.greatest((0.0, both[0].above.dead - both[1].above.dead))


def _even_share(panel: Extent, calculation: Calculation) -> Number:
    if not _is_under_bearing(panel, calculation) or not (
        both := _with_and_without_stated(panel, calculation)
    ):
        return 1.0
    on_top = [(each.slab.plus(each.above), each.own) for each in both]
    whole, even = (top.dead + top.live + own / 2 for top, own in on_top)
    return even / whole


def _results(calculation: Calculation) -> _PanelFigures:
    assert isinstance(calculation.results, _PanelFigures)
    return calculation.results


TAKEDOWN = replace(method(_run, {}), may_use={_WALL_WEIGHT: ("wall", number("kPa"))})
ON_PANEL = FactRegistry[Extent]("panel", "")


def _add_load_fact(name: str, meaning: str) -> None:
    ON_PANEL.add_result(
        TAKEDOWN,
        name,
        number("kN/m"),
        meaning,
        lambda panel, calculation: calculation.results[panel][name].value,
    )


_add_load_fact("dead_load", "Characteristic dead load at its base.")
_add_load_fact("top_dead_load", "The same, without its own weight.")
_add_load_fact("live_load", "Characteristic live load at its base.")
_add_load_fact("slab_dead_load", "The part of its dead load that comes from the slab on it.")
_add_load_fact("slab_live_load", "The part of its live load that comes from that slab.")
_add_load_fact("line_load", "Dead and live load at its base, as if its wall had no openings.")
_add_load_fact(
    "lightest_load", "Dead and live load at its base, if the slabs span in the way that spares it most."
)
ON_PANEL.add_result(
    TAKEDOWN,
    "offset_above",
    number("mm"),
    "How far off the centre of the leaf that carries it the load from any wall above acts.",
    _offset_above,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "side_balance",
    number(),
    "The slab that it carries on its lighter side, over that on its heavier.",
    _side_balance,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "least_weight_on_top",
    number("kN/m"),
    "The mean weight of the slabs and walls on it, at the least, without any load that is only stated.",
    _least_weight_on_top,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "lighter_side_width",
    number("m"),
    "The width of slab that it carries on its lighter side, at the least.",
    _lighter_side_width,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "point_load_above",
    number("kN/m"),
    "The dead load from above that is only stated: by a beam, a point load or a wall's `load`.",
    _point_load_above,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "even_share",
    number(),
    "The share of its load at mid-height from slabs and walls; 1 with no bearing on or over it.",
    _even_share,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "is_loaded_as_stated",
    TRUTH,
    "Whether its wall's stated load is nowhere less than is taken down, and no beam or point load adds.",
    _is_loaded_as_stated,
)
ON_PANEL.add_result(
    TAKEDOWN,
    "is_under_solid_wall",
    TRUTH,
    "Whether a wall of one leaf stands on both of its leaves.",
    _is_under_solid_wall,
)
