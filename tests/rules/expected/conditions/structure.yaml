constants:
  # Approved Document A: the 2.7 m storey of Diagram 8, over the 190 / 2 - 5 = 90 mm of 2C10
  greatest_slenderness: 30
  # Approved Document A, 2C17
  longest_wall: 12 m
  # Our own
  thickness_to_projection: 3

cases:
  # Any projection is checked, and any outer leaf governs: 1 <= 300 / 3, but 1 > 1 / 3.
  - {rule: projection, given: {wall.projection: 1 mm, wall.thickness: 300 mm}, expect: pass}
  - {rule: projection, given: {wall.projection: 1 mm, wall.thickness: 300 mm, wall.outer_leaf: 1 mm}, expect: fail}
  # Joints divide a building of one storey too.
  - {rule: joints, given: {building.storeys: 1, building.long_side: 16 m, movement_joints.spacing: 8 m}, expect: fail}
