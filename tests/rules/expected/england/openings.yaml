# Approved Document A, 2004 edition with 2013 amendments.
constants:
  # 2C24a
  least_lintel_bearing: 150 mm
  least_short_lintel_bearing: 100 mm
  greatest_short_lintel_span: 1200 mm
  # 2C26 and Diagram 12
  buttress_thickness_share: 0.5
  buttress_thickness_deduction: 5 mm
  greatest_opening_height_share: 0.9
  # Diagram 14, and its notes 1, 2, 7 and 8
  greatest_opening_height: 2.1 m
  greatest_open_share: 2 / 3
  greatest_opening_width: 3 m
  least_corner_pier: 665 mm
  strong_unit_pier_factor: 6
  strong_unit_strength: 7.3 N/mm2
  # Table 8. The order of its columns is inferred from a scrambled heading.
  greatest_short_floor_span: 4.5 m
  greatest_timber_roof_span: 9 m
  tabulated_pier_factor:
    - [parallel, ">= 100 mm", 6, 6, 6, 6, 6]
    - [parallel, ">= 90 mm", 6, 6, 6, 6, 5]
    - [timber, ">= 100 mm", 6, 6, 5, 4, 3]
    - [timber, ">= 90 mm", 6, 4, 4, 3, 3]

# Our own practical sizes.
mends: [[0.05 m, 1.9 m]]
