"""Shares a wall's shear among its panels, and checks each bay of those."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rlbcheck.analysis import terrace as formulas
from rlbcheck.analysis.braced_bay import Bay, BayChecks, Strengths, check_bay
from rlbcheck.analysis.figures import Constants, Figure, given, is_at_most, total
from rlbcheck.building.layout import Specification
from rlbcheck.building.reinforcement import bar_area
from rlbcheck.facts.items import BayIn, Measured
from rlbcheck.facts.methods.calculation import FROM_FILE, MEASURED, Part
from rlbcheck.facts.methods.rowlock_inputs import materials
from rlbcheck.facts.specification import steel_area
from rlbcheck.facts.units import bays_of, length_between_bars
from rlbcheck.facts.walls import post_spacing
from rlbcheck.geometry.piers import Reach
from rlbcheck.geometry.row import UnitWall
from rlbcheck.geometry.stacking import open_area_over
from rlbcheck.geometry.tolerances import TOUCHING
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Number, Unknown, undefined

_NO_LOAD = undefined("the panel takes no shear")


@dataclass(frozen=True, eq=False)
class WallDesign:
    wall: UnitWall
    forces: list[Figure]
    line_loads: list[Figure]
    bays: dict[BayIn, BayChecks]
    smallest_bars: dict[BayIn, str]

    def carries(self, bay: BayIn) -> bool:
        return bay in self.bays

    def force(self, bay: BayIn, part: str, side: str) -> Number:
        if bay not in self.bays:
            return _NO_LOAD
        figure: Figure = getattr(getattr(self.bays[bay], part), side)
        return figure.value

    def smallest_bar(self, bay: BayIn) -> str:
        return self.smallest_bars.get(bay, "")

    def parts(self) -> Iterator[Part]:
        name = self.wall.name
        remarks = (
            [] if self.bays else ["No panel is long enough to be a shear wall, so it is not verified as one."]
        )
        yield Part(f"Loads on {name}", [*self.forces, *self.line_loads], remarks)
        for bay, checks in self.bays.items():
            remarks = [f"Tie-down: {words}."] if (words := self.smallest_bar(bay)) else []
            yield Part(f"Braced bay {bay.label} of {name}", [check.ratio for check in checks], remarks)


def design_wall(
    whole: Measured, wall: UnitWall, terrace: formulas.Terrace, code: Constants, bar_sizes: Sequence[float]
) -> WallDesign:
    solidities = [
        given(
            f"alpha{number}",
            1 - open_area_over(wall.reach, storey.lines) / (wall.reach.length * storey.laid.height),
            "",
            f"Solid share of the wall in {storey.laid.name}",
            MEASURED,
        )
        for number, storey in enumerate(whole.plan.storeys[1:], 2)
    ]
    forces, loads = (
        formulas.wall_forces(terrace, wall.position),
        formulas.line_loads(terrace, wall.position, solidities, code),
    )
    shear, moment = formulas.base_actions(terrace, forces)
    load = total(loads).named("w", "kN/m", "Line load at the base")
    design = WallDesign(wall, forces, loads, {}, {})
    shares = _shares(wall, code["least_panel_length"])
    for bay in bays_of(wall):
        if share := shares.get(bay.panel):
            made_of = _weakest(bay.panel)
            strengths = materials(made_of, code)
            design.bays[bay] = check_bay(_bay(bay, share, shear, moment, load, terrace), strengths, code)
            posts = made_of.reinforcement.posts
            design.smallest_bars[bay] = _smallest_bar(
                design.bays[bay], strengths, posts.bars if posts else None, bar_sizes
            )
    return design


def _shares(wall: UnitWall, shortest: Figure) -> dict[Reach, Figure]:
    """On end and dividing walls the panels share by length. Elsewhere the longest takes all."""
    lengths = {panel: length_between_bars(panel) for panel in wall.panels}
    lengths = {
        panel: length for panel, length in lengths.items() if is_at_most(shortest, Figure(length)) is True
    }
    if wall.position in ("end", "dividing"):
        meaning = "Share of the wall's load that the panel takes, by length"
        return {
            p: given("k", length / sum(lengths.values()), "", meaning, "D.1.3")
            for p, length in lengths.items()
        }
    whole = given("k", 1.0, "", "Share of the wall's load that the longest panel takes", "D.1")
    return {panel: whole for panel, length in lengths.items() if length > max(lengths.values()) - TOUCHING}


def _weakest(panel: Reach) -> Specification:
    def pull(made_of: Specification) -> float:
        force = steel_area("posts", made_of) * (made_of.reinforcement.yield_strength or 0.0)
        return 0.0 if isinstance(force, Unknown) else force

    return min((wall.specification for wall in panel.walls), key=pull)


def _bay(
    bay: BayIn, share: Figure, shear: Figure, moment: Figure, load: Figure, terrace: formulas.Terrace
) -> Bay:
    spacing = post_spacing(bay.panel)
    count = given(
        "n",
        spacing if isinstance(spacing, Unknown) else bay.bays,
        "",
        "Bays into which posts cut it",
        MEASURED,
    )
    panel = given("lp", length_between_bars(bay.panel), "m", "Length of the panel between its bars", MEASURED)
    length = (panel / count).named("l", "m", "Length of the bay")
    beside = given("wo", bay.opening_width, "m", "Width of the openings beside the bay", MEASURED)
    return Bay(
        length=length,
        storey_height=terrace.row.floors[0].height,
        thickness=given("t", bay.panel.thickness, "mm", "Thickness of the wall", FROM_FILE),
        post_area=given("Ap", steel_area("posts", _weakest(bay.panel)), "mm2", "Steel in a post", FROM_FILE),
        shear=(share * shear / count).named("V", "kN", "Shear on the bay"),
        moment=(share * moment / count).named("M", "kNm", "Moment on the bay"),
        axial_load=(load * (length + beside / 2)).named("P", "kN", "Vertical load on the bay", "Section 04"),
    )


def _smallest_bar(checks: BayChecks, strengths: Strengths, bars: int | None, sizes: Sequence[float]) -> str:
    needed = (checks.tie_down.demand / strengths.steel_design).value
    if isinstance(needed, Unknown) or not bars:
        return ""
    size = next((size for size in sizes if COMPARISONS["<="](needed, bars * bar_area(size))), None)
    if size is None:
        return f"even {bars} x {sizes[-1] * 1000:g} mm bars would not serve"
    return f"the smallest that serves is {bars} x {size * 1000:g} mm"
