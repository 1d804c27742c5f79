# No set checks an attic as a storey, so it must be no more than roof space.
parameters:
  highest_knee_wall:
    value: 1.5 m
    label: least height of a storey
    clause: Not in any source
    meaning: The lowest storey that a file may have.
  greatest_gable_ratio:
    value: 16
    label: greatest height over thickness of a gable
    clause: "Approved Document A, 2C36"
    meaning: Height over thickness.
  thinnest_outer_wall: {value: 190 mm, clause: "Approved Document A, Table 3"}
  thinnest_attic_wall: {value: 90 mm, clause: "Approved Document A, 2C10"}
  cavity_allowance: {value: 10 mm, clause: "Approved Document A, 2C8", meaning: Added to the thickness of the two leaves.}

definitions:
  counted_thickness:
    value: upstand.thickness + (cavity_allowance if is_cavity else 0 mm)
    label: thickness that is counted
    clause: "Approved Document A, 2C8"
  is_full_gable:
    value: counted_thickness >= thinnest_outer_wall and not building.attic_is_walled
    label: the wall is a full gable
    meaning: A gable as thick as an outer wall is measured to its mean height.
  has_heavy_roof:
    value: >-
      (is_given(roof.kind) and roof.kind in ["concrete", "precast", "maxspan"])
      or (is_given(roof.dead) and roof.dead > heaviest_light_slab)

rules:
  - id: attic
    subject: Attic or storey
    title: The attic is roof space, and not a storey
    clause: EN 1998-1 Table 9.3
    level: input
    when: building.has_attic
    require: building.attic_height < highest_knee_wall or not (building.attic_is_walled or has_heavy_roof)
    unmet: It is marked as an attic, but it is as high as a storey, and it has walls both ways or a heavy roof.
    interpretation: Roof space has walls under 1.5 m high, or else only gables and a light roof.
    fix: Remove its mark as an attic, so that it is checked as a storey; or give it the height of its walls at the eaves.
    examples:
      - {given: &attic {building.has_attic: true, building.attic_height: 0.7 m, building.attic_is_walled: true, roof.kind: timber}, expect: pass}
      - {given: {<<: *attic, building.attic_height: 1.5 m}, expect: fail}
      - {given: {<<: *attic, building.attic_height: 2.5 m, building.attic_is_walled: false}, expect: pass}
      - {given: {<<: *attic, building.attic_height: 2.5 m, building.attic_is_walled: false, roof.kind: concrete}, expect: fail}

  - id: attic-roof
    subject: Weight of the attic roof
    title: The roof of an attic is light
    clause: rlbcheck
    level: route
    when: building.has_attic and building.attic_height < highest_knee_wall
    require: not has_heavy_roof
    unmet: The roof is heavy, and no rule checks the walls of the attic that carry it.
    fix: Have an engineer check the attic's walls, and how the roof is held.
    examples:
      - {given: &roof {building.has_attic: true, building.attic_height: 1 m, roof.kind: steel, roof.dead: 3 kPa}, expect: pass}
      - {given: {<<: *roof, roof.dead: 7 kPa}, expect: fail}

  - id: attic-span
    subject: Span of the attic roof
    title: The roof of an attic spans no further than any source covers
    clause: Approved Document A, 2C15 and Table 4
    level: route
    when: building.attic_span > 0 m
    value: building.attic_span
    at_most: longest_span
    fix: Carry a wall up to the roof, or have an engineer design the roof.
    examples:
      - {given: {building.attic_span: 12 m}, expect: pass}
      - {given: {building.attic_span: 14 m}, expect: fail}

  - id: attic-walls
    subject: Attic walls
    title: The walls of an attic are stocky, and stand on walls
    clause: Approved Document A, 2C10 and 2C36
    level: route
    for_each: upstand
    when: upstand.kind == "attic_wall"
    checks:
      - {label: thickness, value: upstand.thickness, at_least: thinnest_attic_wall}
      - label: height over thickness
        value: upstand.height / (2 if is_full_gable else 1) / counted_thickness
        at_most: greatest_gable_ratio if upstand.is_outer else greatest_slenderness
      - {label: length that stands on no wall, value: upstand.length_not_on_wall, at_most: 0 m}
      - {label: widest opening, value: upstand.widest_opening, at_most: widest_plain_opening}
      - {label: load, require: not upstand.has_given_load, unmet: "The file states a load on it, and no rule checks an attic's wall under load."}
    fix: Thicken the wall and stand it on one below, or have an engineer design its restraint or its support.
    examples:
      - given: &gable
          upstand.kind: attic_wall
          upstand.is_outer: true
          upstand.height: 1.44 m
          upstand.thickness: 90 mm
          upstand.length_not_on_wall: 0 m
          upstand.widest_opening: 3 m
          upstand.has_given_load: false
        expect: pass
      - {given: {<<: *gable, upstand.has_given_load: true}, expect: fail}
      - {given: &full {<<: *gable, upstand.thickness: 200 mm, upstand.height: 4 m, building.attic_is_walled: false}, expect: pass}
      - {given: {<<: *full, building.attic_is_walled: true}, expect: fail}
      - {given: {<<: *gable, upstand.is_outer: false, upstand.height: 2.7 m}, expect: pass}
      - {given: {<<: *gable, upstand.thickness: 75 mm, upstand.length_not_on_wall: 4 m, upstand.widest_opening: 4 m}, expect: fail}
