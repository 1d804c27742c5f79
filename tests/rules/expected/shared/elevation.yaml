# EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 4.2.3.3(5)c.
constants:
  greatest_setback: 10 %
  greatest_total_setback: 30 %

worked:
  # 9 / 10 is a setback of 10 %; 14 / 20 and 7 / 10 are 30 % in all.
  - set: ec8
    name: is_regular_in_elevation
    given: &stepped
      wall.role: shear
      wall.length_not_on_shear_wall: 0 m
      direction_pair.upper_length: 9 m
      direction_pair.lower_length: 10 m
      building.long_side: 20 m
      building.short_side: 10 m
      storey.long_side: 14 m
      storey.short_side: 7 m
    is: true
  - {set: ec8, name: is_regular_in_elevation, given: {<<: *stepped, direction_pair.upper_length: 8.9 m}, is: none}
  - {set: ec8, name: is_regular_in_elevation, given: {<<: *stepped, storey.long_side: 13.9 m}, is: none}
  - {set: ec8, name: is_regular_in_elevation, given: {<<: *stepped, storey.short_side: 6.9 m}, is: none}
