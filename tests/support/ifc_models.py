"""Small IFC models, made for the tests."""

import math
from itertools import accumulate, pairwise

import ifcopenshell.api as api
import numpy as np
from ifcopenshell import guid

from rlbcheck.importers.drafting.draft import draft_of
from rlbcheck.importers.ifc.importing import building_in_model


def rectangle(left, width, bottom, height):
    return [(left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height)]


def drafted(model):
    """The draft's content, and its notes as one text. `model` may be the bytes of a file."""
    content = model if isinstance(model, bytes) else model.file.to_string().encode()
    draft = draft_of(building_in_model(content, "model.ifc"))
    return draft.content, " ".join([*draft.guesses, *(each.reason for each in draft.omitted)])


def walls_of(model, storey=0):
    return drafted(model)[0]["storeys"][storey]["walls"]


class Model:
    def __init__(self, schema="IFC4", prefix="MILLI"):
        self.file = api.run("project.create_file", version=schema)
        if schema == "IFC2X3":
            user = {
                "person": self.run("owner.add_person"),
                "organisation": self.run("owner.add_organisation"),
            }
            self.run("owner.add_person_and_organisation", **user)
            self.run("owner.add_application")
        project = self.entity("IfcProject", "Test")
        self.history = project.OwnerHistory
        self.run(
            "unit.assign_unit", units=[self.run("unit.add_si_unit", unit_type="LENGTHUNIT", prefix=prefix)]
        )
        parent = self.run("context.add_context", context_type="Model")
        self.body = self.run(
            "context.add_context",
            context_type="Model",
            context_identifier="Body",
            target_view="MODEL_VIEW",
            parent=parent,
        )
        self.building = self.entity("IfcBuilding", "Test house")
        self.run("aggregate.assign_object", relating_object=project, products=[self.building])

    def run(self, command, /, **arguments):
        return api.run(command, self.file, **arguments)

    def entity(self, kind, name=None):
        return self.run("root.create_entity", ifc_class=kind, name=name)

    def place(self, product, at, angle=0.0):
        cos, sin = math.cos(angle), math.sin(angle)
        matrix = np.array(
            [[cos, -sin, 0, at[0]], [sin, cos, 0, at[1]], [0, 0, 1, at[2]], [0, 0, 0, 1]], dtype=float
        )
        self.run("geometry.edit_object_placement", product=product, matrix=matrix)

    def storey(self, name, height):
        storey = self.entity("IfcBuildingStorey", name)
        self.run("aggregate.assign_object", relating_object=self.building, products=[storey])
        self.place(storey, (0, 0, height))
        return storey

    def prism(self, product, corners, depth, upright=False):
        """A plan extruded upwards or, if `upright`, an elevation extruded through the wall."""
        self.solids(product, [(corners, 0.0, depth)], upright)

    def solids(self, product, prisms, upright=True):
        """A body with an item for each prism, given as its corners and the two ends of its depth."""
        vertices, faces = [], []
        for corners, *ends in prisms:
            count = len(corners)
            vertices.append([(a, end, b) if upright else (a, b, end) for end in ends for a, b in corners])
            sides = [(i, (i + 1) % count, (i + 1) % count + count, i + count) for i in range(count)]
            faces.append([tuple(reversed(range(count))), tuple(range(count, 2 * count)), *sides])
        shape = self.run(
            "geometry.add_mesh_representation",
            context=self.body,
            vertices=vertices,
            faces=faces,
            force_faceted_brep=True,
        )
        self.run("geometry.assign_representation", product=product, representation=shape)

    def wall(self, storey, start, end, bottom=0.0, height=3.0, layers=(("Brick", 0.3),), face=None, **more):
        """`start` and `end` are on its right-hand face, as many programs draw it; layers run from there.

        `given_as` says how its layers are written, and any other argument is a common property.
        """
        wall, given_as = self.entity("IfcWall"), more.pop("given_as", "layer set")
        self.run("spatial.assign_container", relating_structure=storey, products=[wall])
        wall_at = (*start, bottom), math.atan2(end[1] - start[1], end[0] - start[0])
        self.place(wall, *wall_at)
        face = face or rectangle(0, math.dist(start, end), 0, height)
        edges = list(pairwise(accumulate((each for _, each in layers), initial=0.0)))
        materials = [self.run("material.add_material", name=name) for name, _ in layers]
        if given_as == "parts":
            for material, ends in zip(materials, edges, strict=True):
                self.run(
                    "aggregate.assign_object",
                    relating_object=wall,
                    products=[part := self.entity("IfcBuildingElementPart")],
                )
                self.place(part, *wall_at)
                self.solids(part, [(face, *ends)])
                self.associate(part, material)
        else:
            is_sliced = given_as == "list and solids"
            self.solids(wall, [(face, *ends) for ends in (edges if is_sliced else [(0.0, edges[-1][1])])])
            self.associate(wall, self.material_set(given_as, materials, [each for _, each in layers]))
        if more:
            self.properties(wall, "Pset_WallCommon", more)
        return wall, wall_at

    def material_set(self, given_as, materials, widths):
        scale, pairs = (
            1000 if self.file.by_type("IfcSIUnit")[0].Prefix else 1,
            zip(materials, widths, strict=True),
        )
        if given_as.startswith("list"):
            return self.file.createIfcMaterialList(materials)
        if given_as == "constituents":
            shares = [
                self.file.createIfcMaterialConstituent(None, None, m, w / sum(widths)) for m, w in pairs
            ]
            return self.file.createIfcMaterialConstituentSet(None, None, shares)
        layer_set = self.file.createIfcMaterialLayerSet(
            [self.file.createIfcMaterialLayer(m, w * scale) for m, w in pairs]
        )
        if given_as == "usage":
            return self.file.createIfcMaterialLayerSetUsage(layer_set, "AXIS2", "POSITIVE", 0.0)
        return layer_set

    def associate(self, product, material):
        self.file.createIfcRelAssociatesMaterial(guid.new(), self.history, None, None, [product], material)

    def properties(self, product, name, values):
        self.run(
            "pset.edit_pset", pset=self.run("pset.add_pset", product=product, name=name), properties=values
        )

    def part(self, wall_at, kind="IfcBuildingElementPart"):
        """An element with no body yet, placed as the wall is."""
        self.place(part := self.entity(kind), *wall_at)
        return part

    def opening(self, placed_wall, at, width, sill, height, depth=1.0):
        opening = self.part(placed_wall[1], "IfcOpeningElement")
        self.prism(opening, rectangle(at, width, sill, height), depth, upright=True)
        self.cut(placed_wall[0], opening)
        return opening

    def cut(self, element, opening):
        self.file.createIfcRelVoidsElement(guid.new(), self.history, None, None, element, opening)

    def slab(self, corners, top, depth=0.2):
        self.place(slab := self.entity("IfcSlab"), (0, 0, top - depth))
        self.prism(slab, corners, depth)
        return slab

    def ring(self, storey, bottom=0.0, corners=((0, 0), (10, 0), (10, 6), (0, 6)), **more):
        """Walls with their outer faces through the corners, at which they overlap."""
        return [
            self.wall(storey, a, b, bottom, **more)
            for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
        ]

    def save(self, path):
        self.file.write(str(path))
        return path
