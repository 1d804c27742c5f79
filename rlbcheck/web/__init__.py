"""A local page for checking a building. The browser holds the building; the server keeps nothing."""
