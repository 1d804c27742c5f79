"""The language of rules: small, typed, with units and unknown values, and compiled once."""
