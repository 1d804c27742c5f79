"""Reads an IFC file into the walls, slabs and levels of `model`."""
