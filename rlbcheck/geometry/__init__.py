"""The plan, measured from the walls: on centre lines, in the building's own axes."""
