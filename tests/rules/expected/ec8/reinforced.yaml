# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  least_stirrup_diameter: 5 mm  # 9.5.3(7)
  greatest_stirrup_spacing: 150 mm  # 9.5.3(7)
  least_lap_diameters: 60  # 9.5.3(9)

# Our own steps, ends and sizes.
mends:
  - [5 mm, 6 mm, 8 mm]
  - [25 mm, 75 mm]
  - [5, 100]

worked:
  # Our own reading: half the 5 m of 9.5.4(8).
  - {name: greatest_spread, given: {}, is: 2.5 m}
