# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  least_tie_size: 150 mm  # 9.5.3(3)
  large_opening_area: 1.5 m2  # 9.5.3(4)
  greatest_tie_spacing: 5 m  # 9.5.3(4)
  least_tie_steel: 300 mm2  # 9.5.3(6)
  least_tie_steel_ratio: 1 %  # 9.5.3(6)

# Our own steps, ends and sizes.
mends:
  - [10 mm, 400 mm]
  - [10 mm, 400 mm]
  - [500 mm, 1000 mm]
  - [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
  - [1, 8]
