# EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 9.5.3(5).
constants:
  greatest_tie_beam_spacing: 4 m

# Our own steps, ends and sizes.
mends:
  - [10 mm, 400 mm]
  - [10 mm, 400 mm]
  - [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
  - [1, 8]
