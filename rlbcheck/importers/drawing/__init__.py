"""Finds the walls of a building in DXF and PDF plans."""
