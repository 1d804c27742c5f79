"""Drafts of building files, made from models and drawings."""
