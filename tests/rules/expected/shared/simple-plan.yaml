constants:
  # EN 1998-1:2004, as adopted in TCVN 9386-1:2025, 9.7.2(3)b.
  long_wall_share: 30 %
  # Our own choice.
  exempt_light_roof: false

worked:
  - {set: ec8, name: longest_pier, given: {pier: []}, is: 0 m}

cases:
  # One wall is not two, however short the building.
  - {set: ec8, rule: long-walls, given: {direction.length: 3 m, axis: [{axis_length: 3 m}]}, expect: fail}
