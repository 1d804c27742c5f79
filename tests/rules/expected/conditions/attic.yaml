constants:
  # Approved Document A, 2C36, Table 3 and 2C8
  greatest_gable_ratio: 16
  thinnest_outer_wall: 190 mm
  cavity_allowance: 10 mm
  # Approved Document A, 2C10, on the least thickness in Table 3
  thinnest_attic_wall: 190 mm / 2 - 5 mm
  # Our own
  highest_knee_wall: 1.5 m

cases:
  # Any span is checked, however short.
  - {rule: attic-span, given: {building.attic_span: 0.5 m}, expect: pass}
  # A gable is measured to its mean height: 6400 / 2 / 200 = 16.
  - rule: attic-walls
    given: &gable
      building.attic_is_walled: false
      upstand.kind: attic_wall
      upstand.is_outer: true
      upstand.height: 6.4 m
      upstand.thickness: 200 mm
      upstand.length_not_on_wall: 0 m
      upstand.widest_opening: 0 m
      upstand.has_given_load: false
    expect: pass
  - {rule: attic-walls, given: {<<: *gable, upstand.height: 6.5 m}, expect: fail}
