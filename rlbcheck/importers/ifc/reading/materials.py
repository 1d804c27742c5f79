"""Reads a wall's layers from a layer set, a constituent set, a list of materials, or its parts."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rlbcheck.importers.drafting.walls import THINNEST_LEAF
from rlbcheck.importers.ifc.bodies import Body, Triangles
from rlbcheck.importers.ifc.layers import Layer, wall_layers
from rlbcheck.importers.ifc.reading.entities import Entities, Entity, clean_text, parts_of

_SAME_FACE = 0.002


class LayerOrder(NamedTuple):
    """`sense` is 1 if the layers run from the body's right to its left, -1 if back, and 0 if not known."""

    layers: list[Layer]
    sense: int = 0


def layers_of(entities: Entities, wall: Entity, body: Body, items: Sequence[Triangles]) -> LayerOrder:
    """`items` are the meshes of the wall's own body."""
    material, wall_type = entities.material(wall), entities.type_of(wall)
    # A wall is often given its main material alone, though its type has layers.
    if material and material.is_a("IfcMaterial") and wall_type:
        of_type = entities.material(wall_type)
        material = of_type if of_type and not of_type.is_a("IfcMaterial") else material
    if material and material.is_a("IfcMaterialLayerSetUsage"):
        left = np.array([-body.heading[1], body.heading[0]]) @ entities.matrix(wall)[:2, 1]
        sense = round(left) * (-1 if material.DirectionSense == "NEGATIVE" else 1)
        return LayerOrder(_layer_set(entities, material.ForLayerSet), sense)
    if material and material.is_a("IfcMaterialLayerSet"):
        return LayerOrder(_layer_set(entities, material))
    if (layers := _from_parts(entities, wall, body)) and (not items or len(layers) > 1):
        return LayerOrder(layers, 1)
    named = _named_materials(entities, wall, material, body) if material else []
    return _measured(named, [_across(body, item) for item in items])


def _layer(material: Entity | None, thickness: float | None, holder: Entity | None = None) -> Layer:
    """`holder` is the layer or constituent that is of this material."""
    uses = (getattr(each, "Category", None) for each in (holder, material))
    name = clean_text(material.Name if material else None) or clean_text(getattr(holder, "Name", None))
    is_air = not name or getattr(holder, "IsVentilated", None) is True
    return Layer(name or "air", thickness, "air" if is_air and thickness else " ".join(filter(None, uses)))


def _layer_set(entities: Entities, layer_set: Entity) -> list[Layer]:
    return [
        _layer(layer.Material, layer.LayerThickness * entities.metres, layer)
        for layer in layer_set.MaterialLayers
        if layer.LayerThickness
    ]


def _named_materials(entities: Entities, wall: Entity, material: Entity, body: Body) -> list[Layer]:
    if material.is_a("IfcMaterialList"):
        return [_layer(each, None) for each in material.Materials]
    if material.is_a("IfcMaterialConstituentSet"):
        constituents = material.MaterialConstituents or ()
        widths = _stated_widths(entities, wall)
        stated = (next(widths.get(each.Name, iter(())), None) for each in constituents)
        return [
            _layer(each.Material, width or (each.Fraction or 0) * body.thickness or None, each)
            for each, width in zip(constituents, stated, strict=True)
        ]
    return [_layer(material, None)] if material.is_a("IfcMaterial") else []


def _stated_widths(entities: Entities, wall: Entity) -> dict[str, Iterator[float]]:
    """The widths that the wall's quantities give for each name of a constituent, in order."""
    widths: dict[str, list[float]] = {}
    for link in (link for link in wall.IsDefinedBy if link.is_a("IfcRelDefinesByProperties")):
        for group in getattr(link.RelatingPropertyDefinition, "Quantities", None) or ():
            for each in getattr(group, "HasQuantities", ()):
                if each.Name == "Width" and each.is_a("IfcQuantityLength"):
                    widths.setdefault(group.Name, []).append(each.LengthValue * entities.metres)
    return {name: iter(each) for name, each in widths.items()}


def _across(body: Body, mesh: Triangles) -> tuple[float, float]:
    offsets = body.local(mesh)[..., 1]
    return round(float(offsets.min()), 4), round(float(offsets.max()), 4)


def _measured(layers: list[Layer], extents: Sequence[tuple[float, float]]) -> LayerOrder:
    """The materials with the widths of the body's solids, if these lie side by side."""
    slices = list(dict.fromkeys(extents))
    if len(slices) < 2 or any(a[1] > b[0] + _SAME_FACE for a, b in pairwise(sorted(slices))):
        return LayerOrder(layers)
    if len(layers) == 1:
        return LayerOrder(_side_by_side([(each, layers[0]) for each in slices]), 1)
    pairs = list(zip(slices, layers, strict=False))
    if len(slices) == len(layers) and all(_fits(layer, far - near) for (near, far), layer in pairs):
        return LayerOrder(_side_by_side(pairs), 1)
    if layers and (all(layer.thickness for layer in layers) or not any(map(_is_solid, layers))):
        return LayerOrder(layers)
    return LayerOrder(_side_by_side([(each, Layer("a layer that is not named", None)) for each in slices]), 1)


def _fits(layer: Layer, width: float) -> bool:
    if layer.thickness:
        return abs(width - layer.thickness) <= _SAME_FACE
    return (
        width < THINNEST_LEAF if layer.sort == "finish" else layer.sort != "masonry" or width >= THINNEST_LEAF
    )


def _is_solid(layer: Layer) -> bool:
    return layer.sort in ("masonry", "concrete", "unknown")


def _parts(entities: Entities, wall: Entity, body: Body) -> Iterator[tuple[Triangles, Layer]]:
    """Each part that has a shape, with its weakest material."""
    own = entities.material(wall)
    for part in parts_of(wall):
        if (mesh := entities.mesh(part)) is None:
            continue
        material = entities.material(part) or (None if part.is_a("IfcCovering") else own)
        if material and material.is_a("IfcMaterialLayerSetUsage"):
            material = material.ForLayerSet
        if material and material.is_a("IfcMaterialLayerSet"):
            layers = _layer_set(entities, material)
        else:
            layers = _named_materials(entities, part, material, body) if material else []
        name = clean_text(part.Name) or "a part with no material"
        layer = min(layers, key=_strength, default=Layer(name, None))
        yield mesh, layer._replace(use="finish") if part.is_a("IfcCovering") else layer


def _from_parts(entities: Entities, wall: Entity, body: Body) -> list[Layer]:
    """A layer for each part. Where parts lie one over another, `masonry_parts` leaves the weaker out."""
    found: dict[tuple[float, float], list[Layer]] = {}
    for mesh, layer in _parts(entities, wall, body):
        found.setdefault(_across(body, mesh), []).append(layer)
    return _side_by_side([(extent, max(layers, key=_strength)) for extent, layers in found.items()])


def masonry_parts(entities: Entities, wall: Entity, body: Body) -> list[Triangles]:
    """The meshes of the parts that are structure, as cladding can hide what they lack; else of all."""
    parts = list(_parts(entities, wall, body))
    for sorts in (("masonry", "concrete"), ("unknown",)):
        if meshes := [mesh for mesh, layer in parts if layer.sort in sorts]:
            return meshes
    return [mesh for mesh, _ in parts]


def _strength(layer: Layer) -> int:
    material = wall_layers([layer], 1.0).material
    return ("lining", "framed", "unknown", "masonry", "concrete").index(material)


def _side_by_side(slices: Sequence[tuple[tuple[float, float], Layer]]) -> list[Layer]:
    """The layers from right to left, with air in any space, and with no width counted twice."""
    layers: list[Layer] = []
    reached = min((near for (near, _), _ in slices), default=0.0)
    for (near, far), layer in sorted(slices, key=lambda each: each[0]):
        if near > reached + _SAME_FACE:
            layers.append(Layer("air", near - reached))
        if far > reached + _SAME_FACE:
            layers.append(layer._replace(thickness=far - max(near, reached)))
            reached = far
    return layers
