worked:
  # The cavity wall of the Ecobrix guidance.
  - {set: ec8, name: thickness_of_leaves, given: {wall.inner_leaf: 90 mm, wall.outer_leaf: 90 mm}, is: 113.4 mm}
  # (140 ^ 3 + 100 ^ 3) ^ (1 / 3) = 3 744 000 ^ (1 / 3)
  - {set: ec8, name: thickness_of_leaves, given: {wall.inner_leaf: 140 mm, wall.outer_leaf: 100 mm}, is: 155.3 mm}
