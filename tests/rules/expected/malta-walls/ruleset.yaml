# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  lightest_masonry: 10 kN/m3   # Our own. Table 1 gives dense concrete blockwork 15 to 21 kN/m3

cases:
  # One wall of either kind is enough for the rule to apply.
  - {rule: heavy-masonry, given: {masonry.bond: cavity, free_standing_wall: [{}], retaining_wall: []}, expect: fail}
  - {rule: heavy-masonry, given: {masonry.bond: cavity, free_standing_wall: [], retaining_wall: [{}]}, expect: fail}
  - {rule: heavy-masonry, given: {masonry.bond: cavity, free_standing_wall: [], retaining_wall: []}, expect: not_applicable}
