# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  greatest_horizontal_bar_spacing: 600 mm  # 9.5.4(1)
  least_horizontal_bar_diameter: 4 mm  # 9.5.4(3)
  least_horizontal_steel_ratio: 0.05 %  # 9.5.4(4)
  least_vertical_steel_ratio: 0.08 %  # 9.5.4(6)
  least_post_steel: 200 mm2  # 9.5.4(8)
  greatest_post_spacing: 5 m  # 9.5.4(8)

# Our own steps, ends and sizes.
mends:
  - [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
  - [1, 8]
  - [6 mm, 8 mm, 10 mm, 12 mm, 16 mm]
  - [500 mm, 1000 mm]
