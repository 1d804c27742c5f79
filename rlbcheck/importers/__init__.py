"""Drafts building files from other formats."""
