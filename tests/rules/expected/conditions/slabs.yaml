constants:
  # Approved Document A, Table 4 and 2C37
  longest_span: 12 m
  longest_stair_opening: 3 m
  # Approved Document A, 2C23. It is the span of a floor; applying it to a trimmer is our own.
  longest_trimmer: 6 m
  # Approved Document A, 2C35a. It is for joists on a wall plate; 2C35c gives 90 mm for a concrete floor.
  least_slab_bearing: 75 mm
  # Our own
  greatest_void_share: 25 %

worked:
  - {name: has_void_across_span, given: {storey.void_width: 0.5 m}, is: true}
  - {name: has_void_across_span, given: {storey.void_width: 0 m}, is: false}

cases:
  # Any void is checked, however small.
  - {rule: voids, given: {storey.void_area: 0.5 m2, wall.length_without_slab: 0 m}, expect: pass}
  - {rule: voids, given: {storey.void_area: 0 m2, wall.length_without_slab: 0.5 m}, expect: pass}
  - {rule: void-area, given: {storey.void_area: 0.5 m2, storey.floor_area: 50 m2}, expect: pass}
  # A load of nothing is still given.
  - rule: slab-loads-given
    given: {building.storeys: 2, wall.has_given_load: true, storey.is_top: false, slab.dead: 0 kPa, slab.live: 0 kPa}
    expect: pass
