constants:
  # Approved Document A, 2C24b, Diagram 11 and 2C35
  retaining_ratio: 4
  greatest_level_difference: 1 m
  greatest_strap_spacing: 2 m
  least_strap_strength: 8 kN
  # Approved Document A, Diagram 4, gives heights, and the ratios are worked from them.
  parapet_ratio: 600 / 150  # As are 760 / 190 and 860 / 215
  cavity_parapet_ratio: 600 / 200  # The least: 860 / 250 is 3.44
  # Rowlock Bond manual, section 05
  highest_parapet: 1 m
  # Rowlock Bond manual, A.3
  greatest_storey_lean: 20 mm
  greatest_overall_lean: 50 mm
  greatest_bow_in_1m: 10 mm
  greatest_bow_in_10m: 50 mm
  # Maltese handbook, 22.01
  highest_free_wall: 1.80 m
  # Maltese handbook, Table 20: on the sea front at 50 m. Its figure for cladding there is 1.54.
  greatest_wind_pressure: 1.49 kN/m2
  greatest_wind_speed: 47 m/s
  # EN 1998-1 9.3(3)
  greatest_plain_acceleration: 0.20 g

cases:
  # Any parapet is checked, however low.
  - {rule: tall-parapet, given: {building.parapet: 0.5 m}, expect: pass}
