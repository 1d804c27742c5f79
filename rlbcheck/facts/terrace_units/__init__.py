"""Facts about a building seen as a row of units."""
