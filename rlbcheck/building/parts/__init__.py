"""The walls and openings of a storey: as the file lists them, and as `changes` alters them."""
