"""The fields of a building file that rule sets can ask for, found before there is a building."""
