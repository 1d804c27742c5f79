rules:
  - id: strut
    title: The diagonal strut of each shear panel is strong enough
    clause: D.1
    level: required
    calculation: true
    for_each: shear_bay
    when: is_calculated and shear_bay.carries_load
    value: shear_bay.strut_force
    at_most: shear_bay.strut_resistance
    interpretation: >-
      The panels of an end or dividing wall share its load by length. The strut's own width is used, where the
      worked example takes the resistance of a strip 1 m wide.
    fix: Lengthen the panel, use stronger bricks, or lighten the floors.
    mends:
      - {move: raise, field: masonry.unit_strength, step: 1 MPa, until: 30 MPa}
      - {move: raise, field: masonry.mortar_strength, step: 5 MPa, until: 20 MPa}
    examples:
      - given: &strut
          is_calculated: true
          shear_bay.carries_load: true
          shear_bay.strut_force: 50 kN
          shear_bay.strut_resistance: 50 kN
        expect: pass
      - {given: {<<: *strut, shear_bay.strut_force: 51 kN}, expect: fail}

  - id: tie-down
    title: The tie-down of each shear panel is strong enough
    clause: D.1
    level: required
    calculation: true
    for_each: shear_bay
    when: is_calculated and shear_bay.carries_load
    value: shear_bay.tie_down_force
    at_most: shear_bay.tie_down_resistance
    note: shear_bay.smallest_bar
    assumption: The smallest bar is named for strength alone; A.5 still sets the least steel in a post.
    fix: Use thicker bars in the posts, or lengthen the panel.
    mends:
      - {move: raise, field: reinforcement.posts.diameter, sizes: [10 mm, 12 mm, 16 mm, 20 mm, 25 mm]}
      - {move: raise, field: reinforcement.posts.bars, step: 1, until: 8}
    examples:
      - given: &tie_down
          is_calculated: true
          shear_bay.carries_load: true
          shear_bay.tie_down_force: 50 kN
          shear_bay.tie_down_resistance: 50 kN
        expect: pass
      - {given: {<<: *tie_down, shear_bay.tie_down_force: 51 kN}, expect: fail}

  - id: wall-end
    title: The compressed end of each shear panel is strong enough
    clause: D.1
    level: required
    calculation: true
    for_each: shear_bay
    when: is_calculated and shear_bay.carries_load
    value: shear_bay.wall_end_force
    at_most: shear_bay.wall_end_resistance
    fix: Thicken the wall, lengthen the panel, or use stronger bricks.
    mends:
      - {move: raise, field: wall.thickness, sizes: [thin_wall, thick_wall]}
      - {move: raise, field: masonry.unit_strength, step: 1 MPa, until: 30 MPa}
    examples:
      - given: &wall_end
          is_calculated: true
          shear_bay.carries_load: true
          shear_bay.wall_end_force: 50 kN
          shear_bay.wall_end_resistance: 50 kN
        expect: pass
      - {given: {<<: *wall_end, shear_bay.wall_end_force: 51 kN}, expect: fail}
