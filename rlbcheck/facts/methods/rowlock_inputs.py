"""What the Rowlock Bond method reads from a building, with the manual's loads where the file gives none."""

from rlbcheck.analysis.braced_bay import Strengths, strengths
from rlbcheck.analysis.figures import Constants, Figure, given
from rlbcheck.analysis.terrace import Floor, Row
from rlbcheck.building.layout import LaidWall, Specification
from rlbcheck.facts.items import Measured
from rlbcheck.facts.methods.calculation import ASSUMED, FROM_FILE, MEASURED
from rlbcheck.geometry import row as geometry
from rlbcheck.geometry.plan import StoreyPlan
from rlbcheck.structure import weights
from rlbcheck.values import unknown
from rlbcheck.values.numbers import equal, show
from rlbcheck.values.units import UNITS
from rlbcheck.values.unknown import Number, Unknown, missing


def row_inputs(whole: Measured, row: geometry.Row, code: Constants) -> Row:
    return Row(
        units=given("N", len(row.bays), "", "Number of units", MEASURED),
        width=given("W", row.widths[0], "m", "Width of a unit", MEASURED),
        length=given("L", row.length, "m", "Length of a unit", MEASURED),
        has_spine=len(row.lengthwise) > 2,
        wall_weight=_wall_weight(row.unit_walls[0].reach.main_wall, code),
        parapet=given("hp", whole.building.parapet or 0.0, "m", "Height of the parapet", FROM_FILE),
        floors=[_floor(storey, number, code) for number, storey in enumerate(whole.plan.storeys, 1)],
    )


def _wall_weight(wall: LaidWall, code: Constants) -> Figure:
    weight, thin = weights.face_weight(wall), code["thin_wall"].value
    if isinstance(weight, Unknown) and not isinstance(thin, Unknown) and equal(wall.thickness, thin):
        return given("SW", code["thin_wall_weight"].value, "kPa", "Weight of the walls", ASSUMED)
    return given("SW", weight, "kPa", "Weight of the walls", FROM_FILE)


def _floor(storey: StoreyPlan, number: int, code: Constants) -> Floor:
    laid, is_roof = storey.laid, storey.above is None
    usual = {"timber": "timber_roof_load" if is_roof else "timber_floor_load", "maxspan": "maxspan_load"}
    default = usual.get(laid.slab.kind or "")
    dead: Number = code[default].value if default else missing(f"{laid.field}.slab.dead")
    screens = [wall for wall in laid.walls if not wall.is_structural]
    partitions = weights.partitions_weight(storey)
    return Floor(
        name=laid.name,
        height=given(f"h{number}", laid.height, "m", f"Height of {laid.name}", FROM_FILE),
        dead=_load(f"gk{number}", laid.slab.dead, dead, f"Dead load of the slab over {laid.name}"),
        live=None
        if is_roof
        else _load(
            f"qk{number}",
            laid.slab.live,
            code["usual_live_load"].value,
            f"Live load of the slab over {laid.name}",
        ),
        partitions=given(f"Wp{number}", partitions, "kN", "Partitions drawn in it", MEASURED)
        if screens
        else None,
    )


def _load(symbol: str, stated: float | None, usual: Number, meaning: str) -> Figure:
    return (
        given(symbol, usual, "kPa", meaning, ASSUMED)
        if stated is None
        else given(symbol, stated, "kPa", meaning, FROM_FILE)
    )


def assumed(row: Row) -> list[str]:
    loads = [row.wall_weight, *(load for floor in row.floors for load in (floor.dead, floor.live) if load)]
    return [
        f"{load.meaning}: the file gives none, so the manual's {show(load.value, UNITS['kPa'])} is used."
        for load in loads
        if load.source == ASSUMED and not isinstance(load.value, Unknown)
    ]


def materials(made_of: Specification, code: Constants) -> Strengths:
    def strength(symbol: str, value: float | None, field: str, meaning: str) -> Figure:
        return given(symbol, unknown.given(value, field), "MPa", meaning, FROM_FILE)

    return strengths(
        strength("fb", made_of.masonry.unit_strength, "masonry.unit_strength", "Strength of the bricks"),
        strength("fm", made_of.masonry.mortar_strength, "masonry.mortar_strength", "Strength of the mortar"),
        strength(
            "fyk",
            made_of.reinforcement.yield_strength,
            "reinforcement.yield_strength",
            "Strength of the steel",
        ),
        code,
    )
