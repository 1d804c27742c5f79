"""Units, unknown values, and the vocabulary that facts and rules share."""
