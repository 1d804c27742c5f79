"""The answer of a comparison, in the formats that hold numbers."""
