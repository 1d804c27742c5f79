"""What a calculation sheet says: `sheet` for people, and `record` for programs."""
