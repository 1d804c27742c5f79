"""What can be asked of a building and some rule sets."""
