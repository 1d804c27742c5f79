"""Base shear for any plan, by three codes."""

from collections.abc import Callable, Iterator, Mapping

from rlbcheck.facts.items import MeasuredBuilding, StoreyItem
from rlbcheck.facts.registry import FactRegistry
from rlbcheck.methods.calculation import FROM_FILE, MEASURED, Calculation, Part, method, out_of_range_reason
from rlbcheck.methods.pictures import StoreyForces
from rlbcheck.methods.seismic import base_shear
from rlbcheck.methods.seismic.base_shear import Forces, Level
from rlbcheck.methods.seismic.wall_shears import wall_shear_parts
from rlbcheck.methods.traced import Constants, Figure, given, total
from rlbcheck.values import unknown
from rlbcheck.values.vocabulary import TRUTH, Method, Setting, number

ON_BUILDING = FactRegistry[MeasuredBuilding]("building", "")
ON_STOREY = FactRegistry[StoreyItem]("storey", "")

Formula = Callable[[MeasuredBuilding, list[Level], Constants], Forces]


def _levels(measured: MeasuredBuilding, live_share: Figure | None) -> list[Level]:
    """A storey's whole weight is put at the slab that it carries."""
    levels, height = [], 0.0
    for count, plan in enumerate(measured.plan.storeys, 1):
        structure, name = measured.structure, plan.laid.name
        height += plan.laid.height
        weight = given(
            f"G{count}", structure.permanent_weight(plan), "kN", f"Permanent weight of {name}", MEASURED
        )
        if live_share:
            live = given(f"Q{count}", structure.imposed_weight(plan), "kN", "Live load on its slab", MEASURED)
            weight = (weight + live_share * live).named(f"W{count}", "kN", "Its seismic weight")
        levels.append(
            Level(name, given(f"z{count}", height, "m", f"Height of the top of {name}", MEASURED), weight)
        )
    return levels


def _eurocode(measured: MeasuredBuilding, levels: list[Level], code: Constants) -> Forces:
    return base_shear.eurocode(base_shear.period(levels[-1].height, code), levels, code)


def _ethiopian(measured: MeasuredBuilding, levels: list[Level], code: Constants) -> Forces:
    site = measured.building.site
    coefficient = unknown.given(site.ebcs_site_coefficient if site else None, "site.ebcs_site_coefficient")
    period = base_shear.period(levels[-1].height, code)
    return base_shear.ethiopian(
        period, levels, given("S", coefficient, "", "Site coefficient", FROM_FILE), code
    )


def _uniform_building_code(measured: MeasuredBuilding, levels: list[Level], code: Constants) -> Forces:
    return base_shear.uniform_building_code(levels, code)


def _offer(prefix: str, title: str, formula: Formula, constants: Mapping[str, tuple[str, str]]) -> Method:
    def run(measured: MeasuredBuilding, code: Constants, settings: Mapping[str, Setting]) -> Calculation:
        if (refusal := out_of_range_reason(settings, "static_method_applies")) is not None:
            return Calculation(title, tuple, refusal)
        levels = _levels(measured, code.get("live_load_share"))
        forces = formula(measured, levels, code)
        shears = [
            total(forces.storey_forces[index:]).named(f"V{index + 1}", "kN", f"Shear in {level.name}")
            for index, level in enumerate(levels)
        ]

        def parts() -> Iterator[Part]:
            figures = [forces.base_shear, *forces.storey_forces, *shears]
            yield Part("Base shear and storey forces", figures, pictures=[StoreyForces(levels, forces)])
            if not isinstance(forces.base_shear.value, unknown.Unknown):
                yield from wall_shear_parts(measured, forces, shears, code)

        return Calculation(
            title,
            parts,
            results={None: forces.base_shear, **dict(zip(measured.plan.storeys, shears, strict=True))},
        )

    offered = method(
        run, {**constants, "accidental_eccentricity": ("ka", "%")}, {"static_method_applies": TRUTH}
    )
    kilonewtons = number("kN")
    ON_BUILDING.add_result(
        offered,
        f"{prefix}.base_shear",
        kilonewtons,
        f"{title}: base shear.",
        lambda _, done: done.results[None].value,
    )
    ON_STOREY.add_result(
        offered,
        f"{prefix}.storey_shear",
        kilonewtons,
        f"{title}: shear in the storey.",
        lambda s, done: done.results[s.plan].value,
    )
    return offered


_offer("en1998", "Lateral forces by EN 1998-1", _eurocode, {
    "ground_acceleration": ("ag", "g"), "soil_factor": ("S", ""), "behaviour_factor": ("q", ""),
    "plateau_factor": ("beta0", ""), "spectrum_start": ("c0", ""), "spectrum_floor": ("beta", ""),
    "spectrum.tb": ("TB", "s"), "spectrum.tc": ("TC", "s"), "spectrum.td": ("TD", "s"),
    "period_coefficient": ("Ct", ""), "period_exponent": ("nT", ""), "correction_factor": ("lambda", ""),
    "live_load_share": ("psi", ""),
})  # fmt: skip
_offer("ebcs", "Lateral forces by EBCS-8", _ethiopian, {
    "bedrock_ratio": ("alpha0", ""), "importance_factor": ("I", ""), "behaviour_factor": ("gamma", ""),
    "response_coefficient": ("c", ""), "greatest_response": ("betamax", ""), "top_force_factor": ("ct", ""),
    "period_coefficient": ("C1", ""), "period_exponent": ("nT", ""), "response_exponent": ("nbeta", ""),
})  # fmt: skip
_offer("ubc", "Lateral forces by UBC-85", _uniform_building_code, {
    "zone_factor": ("Z", ""), "occupancy_factor": ("I", ""), "system_factor": ("K", ""),
    "spectral_factor": ("CS", ""), "mandatory_factor": ("km", ""), "top_force_share": ("ct", ""),
})  # fmt: skip
