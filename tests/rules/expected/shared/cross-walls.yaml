constants:
  # NTC 2018, equation 4.5.5, seen only second-hand.
  cross_wall_length_ratio: 0.2
  # Approved Document A, 2C26.
  cross_wall_thickness: 90 mm
  # The handbook to Malta's Building Regulation on Structural Integrity, 18.03.
  free_end_factor: 2.5
  # Our own figure.
  cross_wall_solid_length: 100 mm

worked:
  - {set: ec8, name: cross_wall_spacing, given: {bay.held_length: 4 m, bay.ends_held: 2}, is: 4 m}
  - {set: ec8, name: cross_wall_spacing, given: {bay.held_length: 4 m, bay.ends_held: 1}, is: 10 m}
  - {set: ec8, name: cross_wall_spacing, given: {bay.held_length: 4 m, bay.ends_held: 0}, is: none}
