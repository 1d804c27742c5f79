"""Structural calculations. A rule set supplies their constants, and their results become facts."""
