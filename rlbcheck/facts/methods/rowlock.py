"""The Rowlock Bond design flow: forces on the terrace, then each wall as a braced bay or as a frame."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from rlbcheck.analysis import terrace as formulas
from rlbcheck.analysis.figures import Constants
from rlbcheck.facts.items import BayIn, FrameMemberIn, Measured
from rlbcheck.facts.methods.calculation import Calculation, Part, method, refusal_of
from rlbcheck.facts.methods.frame_sheet import frame_parts
from rlbcheck.facts.methods.pictures import StoreyForces
from rlbcheck.facts.methods.rowlock_bays import WallDesign, design_wall
from rlbcheck.facts.methods.rowlock_frames import FrameDesign, design_frames
from rlbcheck.facts.methods.rowlock_inputs import assumed, materials, row_inputs
from rlbcheck.facts.sheet import FactSheet
from rlbcheck.facts.units import row_of
from rlbcheck.geometry.row import UnitWall
from rlbcheck.values.unknown import Unknown, Value
from rlbcheck.values.vocabulary import SERIES, TRUTH, Setting, Type, number, word

_CONSTANTS = {
    "ground_acceleration": ("ag", "g"),
    "soil_factor": ("S", ""),
    "plateau_factor": ("beta", ""),
    "ductility_factor": ("q", ""),
    "live_load_share": ("psi", ""),
    "tied_strip": ("b", "m"),
    "glazing_weight": ("SG", "kPa"),
    "timber_floor_load": ("gk", "kPa"),
    "timber_roof_load": ("gk", "kPa"),
    "maxspan_load": ("gk", "kPa"),
    "usual_live_load": ("qk", "kPa"),
    "thin_wall": ("t", "mm"),
    "thin_wall_weight": ("SW", "kPa"),
    "least_panel_length": ("lmin", "m"),
    "strength_constant": ("K", ""),
    "unit_exponent": ("a1", ""),
    "mortar_exponent": ("a2", ""),
    "mortar_to_unit_limit": ("km", ""),
    "mortar_strength_limit": ("fm,max", "MPa"),
    "masonry_factor": ("gammaM", ""),
    "steel_factor": ("gammaS", ""),
    "modulus_ratio": ("kE", ""),
    "spandrel_allowance": ("hs", "m"),
    "leaf_thickness": ("tl", "mm"),
    "strut_width_ratio": ("kw", ""),
    "strut_eccentricity": ("ke", ""),
    "buckling_offset": ("c1", ""),
    "buckling_base": ("c2", ""),
    "buckling_slope": ("c3", ""),
    "wall_end_width": ("wend", "mm"),
    "frame_modulus": ("E", "MPa"),
    "crushing_strain": ("emu", ""),
    "stress_block_ratio": ("kx", ""),
    "steel_modulus": ("Es", "GPa"),
}
_TITLE = "Rowlock Bond: forces, braced bays and frames"


def _run(whole: Measured, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
    row, refusal = row_of(whole.plan.storeys[0]), refusal_of(settings, "in_design_range")
    if refusal is not None or isinstance(row, Unknown):
        return Calculation(_TITLE, tuple, row if isinstance(row, Unknown) else refusal)
    inputs = row_inputs(whole, row, code)
    terrace = formulas.analyse(inputs, code)
    strengths = materials(row.unit_walls[0].reach.main_wall.specification, code)
    bars = settings["tie_down_bars"].value
    walls = {wall: design_wall(whole, wall, terrace, code, bars) for wall in row.unit_walls}
    frames = design_frames(whole, row, walls, terrace, strengths, code, settings["frame_bars"].value)

    def parts() -> Iterator[Part]:
        figures = [*(level.weight for level in terrace.levels), *terrace.forces.storey_forces]
        yield Part("Forces on the terrace", figures, pictures=[StoreyForces(terrace.levels, terrace.forces)])
        for wall in walls.values():
            yield from wall.parts()
        for frame in frames.values():
            yield from frame_parts(frame)

    results: dict[Any, Any] = {"base_shear": terrace.forces.base_shear, **walls, **frames}
    return Calculation(_TITLE, parts, None, assumed(inputs), results)


ROWLOCK = method(_run, _CONSTANTS, {"in_design_range": TRUTH, "tie_down_bars": SERIES, "frame_bars": SERIES})

ON_BUILDING = FactSheet[Measured]("building", "")
ON_UNIT_WALL = FactSheet[UnitWall]("unit_wall", "")
SHEAR_BAY = FactSheet[BayIn](
    "shear_bay",
    "A bay, between posts, of a ground-storey panel in a wall of a unit.",
    within="storey building",
)
FRAME_MEMBER = FactSheet[FrameMemberIn](
    "frame_member", "A column or spandrel of a wall of the units, were it a frame.", within="building"
)


def _bay(name: str, meaning: str, type_: Type, read: Callable[[WallDesign, BayIn], Value]) -> None:
    SHEAR_BAY.add_result(ROWLOCK, name, type_, meaning, lambda bay, done: read(done.results[bay.wall], bay))


def _force(part: str, side: str) -> Callable[[WallDesign, BayIn], Value]:
    return lambda wall, bay: wall.force(bay, part, side)


def _member(name: str, type_: Type, meaning: str) -> None:
    def read(member: FrameMemberIn, done: Calculation) -> Value:
        design: FrameDesign = done.results[member.frame]
        return design.fact(member, name)

    FRAME_MEMBER.add_result(ROWLOCK, name, type_, meaning, read)


_KN = number("kN")

ON_BUILDING.add_result(
    ROWLOCK,
    "rowlock.base_shear",
    _KN,
    "Base shear by the manual.",
    lambda _, done: done.results["base_shear"].value,
)
ON_UNIT_WALL.add_result(
    ROWLOCK,
    "is_framed",
    TRUTH,
    "Whether it has no shear panel, and the file gives every section of its frame.",
    lambda wall, done: any(isinstance(d, FrameDesign) and d.stands_for(wall) for d in done.results.values()),
)
_bay("carries_load", "Whether its panel is one that takes the wall's shear.", TRUTH, WallDesign.carries)
_bay("smallest_bar", "The smallest tie-down that serves, in words.", word(), WallDesign.smallest_bar)
for _part in ("strut", "tie_down", "wall_end"):
    _words = _part.replace("_", " ")
    _bay(f"{_part}_force", f"Force in its {_words}.", _KN, _force(_part, "demand"))
    _bay(f"{_part}_resistance", f"Resistance of its {_words}.", _KN, _force(_part, "resistance"))

_member("is_needed", TRUTH, "Whether its wall lacks a shear panel.")
_member("fits", TRUTH, "Whether the masonry that its section assumes is there.")
_member("axial_force", _KN, "Its axial force, with the earthquake the way that is worse for that.")
_member("axial_resistance", _KN, "Its resistance to a force of that sign.")
_member("moment", number("kNm"), "The moment at the point that is nearest its envelope.")
_member("moment_resistance", number("kNm"), "The moment that it can take with the axial force at that point.")
_member("smallest_bar", word(), "The smallest bar that serves, in words.")
