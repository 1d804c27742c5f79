"""Rule sets side by side, and the mends, materials and cost that each asks of a building."""
