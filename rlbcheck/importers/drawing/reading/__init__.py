"""Reads DXF and PDF files as lines, fills and text."""
