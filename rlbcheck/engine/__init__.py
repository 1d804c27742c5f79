"""Loads rule sets and evaluates them on elements. It knows nothing about masonry."""
