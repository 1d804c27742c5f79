"""Base shear by the equivalent static method of three codes, and its spread over the height."""

from collections.abc import Sequence
from typing import NamedTuple

from rlbcheck.methods.traced import GRAVITY, Constants, Figure, greatest, if_at_most, least, total


class Level(NamedTuple):
    """A floor or roof, with its height above the ground and the weight that acts there."""

    name: str
    height: Figure
    weight: Figure


class Forces(NamedTuple):
    base_shear: Figure
    storey_forces: list[Figure]


def spread(shear: Figure, levels: Sequence[Level], source: str, at_top: Figure | None = None) -> list[Figure]:
    """In proportion to height times weight, after any force that is put at the top alone."""
    moment = total(level.height * level.weight for level in levels).named(
        "Szm", "kNm", "Sum of height x weight"
    )
    shared = shear if at_top is None else shear - at_top
    forces = [shared * level.height * level.weight / moment for level in levels]
    if at_top is not None:
        forces[-1] = forces[-1] + at_top
    return [
        force.named(f"F{number}", "kN", f"Force at the top of {level.name}", source)
        for number, (force, level) in enumerate(zip(forces, levels, strict=True), 1)
    ]


def _weight(levels: Sequence[Level]) -> Figure:
    return total(level.weight for level in levels).named("W", "kN", "Weight of the building")


def period(height: Figure, code: Constants) -> Figure:
    coefficient = code["period_coefficient"]
    return (coefficient * height ** code["period_exponent"]).named(
        "T1", "s", "Fundamental period, with the height in m", coefficient.source
    )


def design_spectrum(t: Figure, code: Constants) -> Figure:
    ground, q, peak = code["ground_acceleration"], code["behaviour_factor"], code["plateau_factor"]
    tb, tc, td = code["spectrum.tb"], code["spectrum.tc"], code["spectrum.td"]
    start, site = code["spectrum_start"], ground * code["soil_factor"]
    floor = code["spectrum_floor"] * ground
    rising = site * (start + t / tb * (peak / q - start))
    plateau = site * peak / q
    falling = if_at_most(t, td, greatest(plateau * tc / t, floor), greatest(plateau * tc * td / t**2, floor))
    value = if_at_most(t, tb, rising, if_at_most(t, tc, plateau, falling))
    return value.named("Sd", "g", "Design acceleration", code.clause("en1998_spectrum"))


def eurocode(t: Figure, levels: Sequence[Level], code: Constants) -> Forces:
    shear = design_spectrum(t, code) / GRAVITY * _weight(levels) * code["correction_factor"]
    shear = shear.named("Fb", "kN", "Base shear", code.clause("en1998_base_shear"))
    return Forces(shear, spread(shear, levels, code.clause("en1998_storey_force")))


def ethiopian(t: Figure, levels: Sequence[Level], site_coefficient: Figure, code: Constants) -> Forces:
    response = least(
        code["response_coefficient"] * site_coefficient / t ** code["response_exponent"],
        code["greatest_response"],
    )
    beta = response.named("beta", "", "Design response factor", code.clause("ebcs_response"))
    factors = code["bedrock_ratio"] * code["importance_factor"] * beta * code["behaviour_factor"]
    shear = (factors * _weight(levels)).named("Fb", "kN", "Base shear", code.clause("ebcs_base_shear"))
    clause = code.clause("ebcs_storey_force")
    at_top = (code["top_force_factor"] * t * shear).named("Ft", "kN", "Force at the top alone", clause)
    return Forces(shear, spread(shear, levels, clause, at_top))


def uniform_building_code(levels: Sequence[Level], code: Constants) -> Forces:
    factors = code["zone_factor"] * code["occupancy_factor"] * code["system_factor"] * code["spectral_factor"]
    shear = factors * code["mandatory_factor"] * _weight(levels)
    shear = shear.named("V", "kN", "Base shear", code.clause("ubc_base_shear"))
    clause = code.clause("ubc_storey_force")
    at_top = (code["top_force_share"] * shear).named("Ft", "kN", "Force at the top alone", clause)
    return Forces(shear, spread(shear, levels, clause, at_top))
