"""Small IFC models, made for the tests."""

import math

import ifcopenshell.api as api
import numpy as np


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
        count = len(corners)
        points = [(a, level, b) if upright else (a, b, level) for level in (0.0, depth) for a, b in corners]
        sides = [(i, (i + 1) % count, (i + 1) % count + count, i + count) for i in range(count)]
        faces = [tuple(reversed(range(count))), tuple(range(count, 2 * count)), *sides]
        shape = self.run(
            "geometry.add_mesh_representation",
            context=self.body,
            vertices=[points],
            faces=[faces],
            force_faceted_brep=True,
        )
        self.run("geometry.assign_representation", product=product, representation=shape)

    def wall(self, storey, start, end, bottom=0.0, height=3.0, layers=(("Brick", 0.3),), face=None):
        """`start` and `end` are on its right-hand face, as many programs draw it."""
        wall, length, thickness = self.entity("IfcWall"), math.dist(start, end), sum(t for _, t in layers)
        self.run("spatial.assign_container", relating_structure=storey, products=[wall])
        wall_at = (*start, bottom), math.atan2(end[1] - start[1], end[0] - start[0])
        self.place(wall, *wall_at)
        self.prism(
            wall, face or [(0, 0), (length, 0), (length, height), (0, height)], thickness, upright=True
        )
        layer_set = self.run("material.add_material_set", set_type="IfcMaterialLayerSet")
        scale = 1000 if self.file.by_type("IfcSIUnit")[0].Prefix else 1
        for name, each in layers:
            layer = self.run(
                "material.add_layer",
                layer_set=layer_set,
                material=self.run("material.add_material", name=name),
            )
            layer.LayerThickness = each * scale
        self.run("material.assign_material", products=[wall], type="IfcMaterialLayerSet", material=layer_set)
        return wall, wall_at

    def opening(self, placed_wall, at, width, sill, height, depth=1.0):
        wall, wall_at = placed_wall
        opening = self.entity("IfcOpeningElement")
        self.place(opening, *wall_at)
        self.prism(
            opening,
            [(at, sill), (at + width, sill), (at + width, sill + height), (at, sill + height)],
            depth,
            upright=True,
        )
        self.run("feature.add_feature", feature=opening, element=wall)

    def ring(self, storey, bottom=0.0, **more):
        """Four walls round 10 x 6 m overall, which overlap at the corners."""
        corners = [(0, 0), (10, 0), (10, 6), (0, 6)]
        return [
            self.wall(storey, a, b, bottom, **more)
            for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
        ]

    def save(self, path):
        self.file.write(str(path))
        return path
