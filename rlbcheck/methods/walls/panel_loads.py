"""The loads on each panel, and what the file's stated loads add to them."""

from collections.abc import Iterator

from rlbcheck.building.layout import LaidWall
from rlbcheck.facts.items import MeasuredBuilding
from rlbcheck.facts.walls import pier_of
from rlbcheck.geometry.walls.piers import Extent
from rlbcheck.methods.calculation import MEASURED
from rlbcheck.methods.traced import Figure, given, greatest
from rlbcheck.structure.bearings import bearings_on
from rlbcheck.structure.loads import Loads, PanelLoads, lightest
from rlbcheck.structure.takedown import Load
from rlbcheck.values import unknown
from rlbcheck.values.unknown import Number, Unknown, undefined


class PanelFigures(dict[Extent, dict[str, Figure]]):
    """The load figures of each panel, calculated on first use."""

    def __init__(self, measured: MeasuredBuilding, loads: Loads) -> None:
        self._levels, self._storeys, self._loads = measured.plan.levels, measured.structure.by_line, loads
        self._least_above: dict[Extent, Load] = {}

    def __missing__(self, panel: Extent) -> dict[str, Figure]:
        self[panel] = _figures(self._on_panel(self._loads, panel), panel)
        return self[panel]

    def offset_above(self, panel: Extent) -> Number:
        return self._loads.offset_above(self._storeys[panel.line], panel)

    def side_balance(self, panel: Extent) -> float:
        return self._loads.side_balance(self._storeys[panel.line], panel)

    def lighter_side_width(self, panel: Extent) -> float:
        return self._loads.lighter_side_width(self._storeys[panel.line], panel)

    def least_weight_on_top(self, panel: Extent) -> Number:
        return self._loads.least_weight_on_top(self._storeys[panel.line], panel)

    def is_under_solid_wall(self, panel: Extent) -> bool:
        standing = self._storeys[panel.line].standing_on(panel)
        return any(
            each.seating.is_on_both_leaves or self.is_under_solid_wall(over) for over, each in standing
        )

    def is_loaded_as_stated(self, panel: Extent) -> bool:
        storey = self._storeys[panel.line]
        is_stated = all(wall.load and not self._loads.is_understated(storey, wall) for wall in panel.walls)
        return is_stated and not self._is_under_bearing(panel)

    def least_slab_load(self, panel: Extent) -> Load:
        return self._loads.least_on(self._storeys[panel.line], panel, "slab")

    def least_above(self, panel: Extent) -> Load:
        """What is only stated, or is not known, counts as nothing."""
        if panel not in self._least_above:
            # Under the wall's own stated load, which stands for all that is above it, there is none.
            storey, both = self._storeys[panel.line], {self._loads, self._loads.certain}
            self._least_above[panel] = lightest(
                [each.least_on(storey, panel, "above").known() for each in both]
            )
        return self._least_above[panel]

    def point_load_above(self, panel: Extent) -> Number:
        if not self._is_under_bearing(panel):
            return 0.0
        whole, even = (
            self._on_panel(loads, panel).above.dead for loads in (self._loads, self._loads.unstated)
        )
        return unknown.greatest((0.0, whole - even))

    def even_share(self, panel: Extent) -> Number:
        if not self._is_under_bearing(panel):
            return 1.0
        whole, even = (self._on_panel(loads, panel) for loads in (self._loads, self._loads.unstated))
        return _at_middle(even) / _at_middle(whole)

    def drawn_share(self, panel: Extent) -> Number:
        if not any(wall.load for wall in panel.walls):
            return 1.0
        whole, drawn = (self._on_panel(loads, panel) for loads in (self._loads, self._loads.unstated))
        if isinstance(drawn.slab.dead + drawn.above.dead, Unknown):
            return 1.0  # There is no slab to hold the stated load against.
        known = drawn._replace(slab=drawn.slab.known(), above=drawn.above.known())
        return unknown.least((1.0, _at_middle(known) / _at_middle(whole)))

    def _walls_above(self, panel: Extent) -> Iterator[LaidWall]:
        above = self._levels[self._levels.index(self._storeys[panel.line].plan) + 1 :]
        return (wall for each in above for wall in each.laid.walls)

    def _is_under_bearing(self, panel: Extent) -> bool:
        return any(bearings_on(panel.line)) or any(wall.bearings for wall in self._walls_above(panel))

    def _on_panel(self, loads: Loads, panel: Extent) -> PanelLoads:
        storey = self._storeys[panel.line]
        if (unsupported := storey.unsupported_storey_above) is None or all(wall.load for wall in panel.walls):
            return loads.on_panel(storey, panel)
        none = undefined(
            f"a wall of {unsupported.laid.name} stands on no wall, so loads cannot be taken down"
        )
        return PanelLoads(Load(none, none), Load(none, none), none, none, none)


def _at_middle(loads: PanelLoads) -> Number:
    return unknown.total(loads.slab.plus(loads.above)) + loads.own / 2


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
