"""Formulas as a tree of mathematical notation, which each format sets in its own way."""
