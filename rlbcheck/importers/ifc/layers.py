"""Tells masonry from the other layers of a wall, by the names of their materials."""

from collections.abc import Sequence
from itertools import accumulate, takewhile
from typing import NamedTuple

from rlbcheck.importers.drafting.walls import THINNEST_LEAF, Material
from rlbcheck.importers.words import meanings

# Of several meanings in one name the first here is taken, which is the weaker: stone wool is not stone.
_SORTS = ("insulation", "finish", "air", "framed", "masonry", "concrete")
_THICKEST_VENEER = 0.125
_THINNEST_FRAME = 0.085


class Layer(NamedTuple):
    """`use` is what the model says that the layer is for, such as "Insulation"."""

    material: str
    thickness: float | None
    use: str = ""

    @property
    def sort(self) -> str:
        use, own = _sort(self.use), _sort(self.material)
        # Studs with insulation between them are a frame.
        if "studs" in meanings("material", self.material):
            return "framed"
        return use if use in ("insulation", "finish", "air") or own == "unknown" else own


def _sort(name: str) -> str:
    found = meanings("material", name)
    main = set(takewhile(lambda meaning: meaning != "with", found))
    return next((sort for sort in _SORTS if sort in main), "finish" if "coated" in main else "unknown")


class WallLayers(NamedTuple):
    """What counts of a wall. `core` is the extent of that across it, from the face of its first layer."""

    material: Material
    thickness: float
    core: tuple[float, float] | None = None
    cavity: float | None = None
    counted: str = ""
    """The layers that count and those that do not, in words."""


def wall_layers(layers: Sequence[Layer], overall: float) -> WallLayers:
    if not layers:
        return WallLayers("unknown", overall, counted="no material is given, so the whole thickness counts")
    if len(layers) == 1:
        return _one_material(layers[0], overall)
    sorts = [layer.sort for layer in layers]
    if any(layer.thickness is None for layer in layers):
        return _without_widths(layers, overall)
    widths = [layer.thickness or 0.0 for layer in layers]
    material, places = _structural_layers(sorts, widths)
    if not places:
        return WallLayers(material, overall, counted=f"no layer is masonry: {_listed(layers)}")
    edges = [0.0, *accumulate(widths)]
    # A body that is thinner than its layers lacks some of them, and which is not known.
    thickness = min(sum(widths[place] for place in places), overall)
    core = edges[places[0]], edges[places[-1] + 1]
    between = sum(widths[place] for place in range(places[0], places[-1]) if place not in places)
    others = [layer for place, layer in enumerate(layers) if place not in places]
    counted = f"counted: {_listed([layers[place] for place in places])}"
    return WallLayers(
        material,
        thickness,
        core if abs(edges[-1] - overall) < 0.005 else None,
        between or None,
        f"{counted}; not counted: {_listed(others)}" if others else counted,
    )


def _structural_layers(sorts: Sequence[str], widths: Sequence[float]) -> tuple[Material, list[int]]:
    def places(sort: str, thinnest: float = THINNEST_LEAF) -> list[int]:
        return [place for place, each in enumerate(sorts) if each == sort and widths[place] >= thinnest]

    is_frame = bool(places("framed", _THINNEST_FRAME))
    if (leaves := places("masonry")) and not (
        is_frame and sum(widths[at] for at in leaves) <= _THICKEST_VENEER
    ):
        return "masonry", leaves
    if concrete := places("concrete"):
        return "concrete", concrete
    if (unknown := places("unknown")) and not is_frame:
        # Any of them may be insulation, so the thinnest is believed.
        return "unknown", [min(unknown, key=widths.__getitem__)]
    return "framed" if "framed" in sorts or "unknown" in sorts else "lining", []


def _one_material(layer: Layer, overall: float) -> WallLayers:
    found = meanings("material", layer.material)
    sort = "masonry" if layer.sort == "air" and "masonry" in found else layer.sort
    thickness = min(layer.thickness or overall, overall)
    material = _material(sort)
    if material in ("framed", "lining"):
        return WallLayers(material, overall, counted=f"{_listed([layer])} is not masonry")
    counted = f"counted: {_listed([layer._replace(thickness=thickness)])}"
    if {"coated", "insulation", "finish", "air"} & set(found):
        counted += ". By its name, that includes other layers; give the thickness of the masonry alone"
    return WallLayers(material, thickness, counted=counted)


def _without_widths(layers: Sequence[Layer], overall: float) -> WallLayers:
    sorts = {layer.sort for layer in layers}
    material = _material(
        next((s for s in ("masonry", "concrete", "framed", "unknown") if s in sorts), "finish")
    )
    if material in ("framed", "lining"):
        return WallLayers(material, overall, counted=f"no layer is masonry: {_listed(layers)}")
    counted = f"the layers {_listed(layers)} have no widths, so the whole thickness counts"
    return WallLayers(material, overall, counted=f"{counted}; give that of the masonry alone")


def _material(sort: str) -> Material:
    materials: tuple[Material, ...] = ("masonry", "concrete", "framed", "unknown")
    return next((material for material in materials if material == sort), "lining")


def _listed(layers: Sequence[Layer]) -> str:
    return ", ".join(
        layer.material + (f" ({layer.thickness * 1000:.0f} mm)" if layer.thickness else "")
        for layer in layers
    )
