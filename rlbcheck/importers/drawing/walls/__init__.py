"""Finds walls and openings in the lines and fills of one plan. Lengths are in metres."""
