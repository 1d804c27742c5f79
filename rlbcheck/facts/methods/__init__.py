"""Applies the formulas of `analysis` with a rule set's constants, and offers the results as facts."""
