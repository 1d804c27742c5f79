"""Units, unknown values, and the terms in which facts are offered to rules."""
