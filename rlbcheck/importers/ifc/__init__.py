"""Drafts a building file from an IFC model."""
