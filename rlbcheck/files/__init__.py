"""Reads and writes building, office and waiver files."""
