"""Expressions and their working, in the words and signs that documents use."""
