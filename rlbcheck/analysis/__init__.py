"""Structural formulas as pure functions. They hold no constant of any code; those are passed in."""
