# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 23.01
  greatest_surcharge: 0 kPa
  greatest_retained_slope: 1 / 10
  least_weep_hole_diameter: 50 mm
  greatest_weep_hole_spacing: 3.00 m
  # Table 19
  greatest_retained_height: 1.80 m
  retaining_ratio: [[<= 0.90 m, 4], [<= 1.20 m, 3.75], [<= 1.50 m, 3.5], [<= 1.80 m, 3.25]]

worked:
  - {name: has_weep_holes, given: {retaining_wall.weep_hole_diameter: 1 mm}, is: true}
  - {name: has_weep_holes, given: {retaining_wall.weep_hole_diameter: 0 mm}, is: false}

cases:
  # Holes need a spacing.
  - {rule: drainage, given: {retaining_wall.french_drain: false, retaining_wall.weep_hole_diameter: 50 mm}, expect: missing}
