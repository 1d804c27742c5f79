# Our own figure.
constants:
  greatest_overhang: 1.5 m
