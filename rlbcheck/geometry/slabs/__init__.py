"""Outlines, rooms and spans."""
