"""Wall lines, with their junctions, openings and piers."""
