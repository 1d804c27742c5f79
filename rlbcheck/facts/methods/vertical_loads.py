"""The loads on each panel, as facts and as a part of the calculation sheet."""

from collections.abc import Iterator, Mapping

from rlbcheck.analysis.figures import Constants, Figure, given
from rlbcheck.facts.items import Measured
from rlbcheck.facts.methods.calculation import MEASURED, Calculation, Part, method
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.takedown import Takedown, takedowns
from rlbcheck.geometry.lines import WallLine
from rlbcheck.geometry.piers import Reach, panels, piers
from rlbcheck.values.unknown import Number
from rlbcheck.values.vocabulary import Setting, number


def panel_loads(takedown: Takedown, panel: Reach) -> dict[str, Figure]:
    """Per metre of the panel itself, which also carries half of each opening beside it."""

    def load(symbol: str, value: Number, meaning: str) -> Figure:
        return given(symbol, value, "kN/m", meaning, MEASURED)

    slab, above = takedown.from_slab(panel), takedown.from_above(panel)
    openings = Figure(sum(void.end - void.start for void in panel.beside), unit="m")
    factor = (1 + openings / 2 / Figure(panel.length, unit="m")).named(
        "c", "", "Crowding of load by the openings"
    )
    source = "that the file gives" if all(wall.load for wall in panel.walls) else "of the slab"
    slab_dead, slab_live = (
        load("gs", slab.dead, f"Dead load {source}"),
        load("qs", slab.live, f"Live load {source}"),
    )
    on_top = slab_dead + load("ga", above.dead, "Dead load from above")
    dead = on_top + load("gw", takedown.own_weight(panel), "The wall")
    live = slab_live + load("qa", above.live, "Live load from above")
    return {
        "dead_load": (factor * dead).named("Gk", "kN/m", "Dead load at the base of the panel"),
        "live_load": (factor * live).named("Qk", "kN/m", "Live load there"),
        "top_dead_load": factor * on_top,
        "slab_dead_load": factor * slab_dead,
        "slab_live_load": factor * slab_live,
    }


class _Loads(dict[Reach, dict[str, Figure]]):
    """Each panel is worked when a rule first asks about it."""

    def __init__(self, whole: Measured) -> None:
        self.storeys = takedowns(whole.plan, whole.building.parapet or 0.0)
        self._by_line: dict[WallLine, Takedown] = {
            line: self.storeys[s] for s in self.storeys for line in s.lines
        }

    def __missing__(self, panel: Reach) -> dict[str, Figure]:
        self[panel] = panel_loads(self._by_line[panel.line], panel)
        return self[panel]


def _run(whole: Measured, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    loads = _Loads(whole)

    def parts() -> Iterator[Part]:
        for storey in whole.plan.storeys:
            for line in storey.lines:
                worked = [(panel, loads[panel]) for panel in panels(piers(line))]
                for panel, figures in sorted(worked, key=lambda each: _weight(each[1]))[-1:]:
                    title = f"Heaviest panel of wall {panel.main_wall.id}, {storey.laid.name}"
                    yield Part(title, [figures["dead_load"], figures["live_load"]])

    return Calculation("Vertical loads, taken down from the slabs", parts, results=loads)


def _weight(figures: dict[str, Figure]) -> float:
    value = (figures["dead_load"] + figures["live_load"]).value
    return value if isinstance(value, float) else 0.0


TAKEDOWN = method(_run, {})
ON_PANEL = FactSheet[Reach]("panel", "")


def _offer(name: str, meaning: str) -> None:
    ON_PANEL.add_result(
        TAKEDOWN, name, number("kN/m"), meaning, lambda panel, done: done.results[panel][name].value
    )


_offer("dead_load", "Characteristic dead load at its base.")
_offer("top_dead_load", "The same, without its own weight.")
_offer("live_load", "Characteristic live load at its base.")
_offer("slab_dead_load", "The part of its dead load that comes from the slab on it.")
_offer("slab_live_load", "The part of its live load that comes from that slab.")
