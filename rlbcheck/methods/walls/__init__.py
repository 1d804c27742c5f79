"""Vertical loads on walls, and the lengths between their supports."""
