"""The description of a building, as its file gives it."""
