# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  greatest_ring_beam_spacing: 4 m  # 9.5.2(1)
  least_ring_beam_steel: 200 mm2  # 9.5.2(2)

# Our own steps, ends and sizes.
mends:
  - [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
  - [1, 8]
