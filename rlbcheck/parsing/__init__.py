"""Reads YAML and JSON as trees of text with line numbers, and reports errors by file and line."""
