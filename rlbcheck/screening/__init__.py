"""Checking every building file below a folder."""
