parameters:
  most_storeys_unreinforced: {value: 4, clause: Table 9.3}
  most_storeys: {value: 5, clause: Table 9.3}
  table_unit_strength_unreinforced: {value: 12 MPa, clause: Note to Table 9.3}
  table_unit_strength: {value: 5 MPa, clause: Note to Table 9.3}

rules:
  - id: importance
    title: The building is of ordinary or minor importance
    clause: 9.7.1
    level: route
    value: site.importance_class
    one_of: [I, II]
    fix: Have an engineer verify the building by calculation.
    examples:
      - {given: {site.importance_class: II}, expect: pass}
      - {given: {site.importance_class: III}, expect: fail}

  - id: storeys
    title: The building has few enough storeys
    clause: Table 9.3
    level: route
    value: building.storeys
    at_most: most_storeys_unreinforced if weakest_system == "unreinforced" else most_storeys
    fix: Remove a storey, or have an engineer verify the building by calculation.
    examples:
      - {given: {masonry.system: unreinforced, building.storeys: 4}, expect: pass}
      - {given: {masonry.system: unreinforced, building.storeys: 5}, expect: fail}
      - {given: {masonry.system: confined, building.storeys: 5}, expect: pass}
      - {given: {masonry.system: reinforced, building.storeys: 6}, expect: fail}

  - id: table-unit-strength
    title: Masonry units are as strong as the wall-area table assumes
    clause: Note to Table 9.3
    level: route
    for_each: specification
    value: masonry.unit_strength
    at_least: table_unit_strength_unreinforced if unreinforced else table_unit_strength
    topic: unit-strength
    fix: Use stronger bricks or blocks.
    mends:
      - {move: raise, field: masonry.unit_strength, step: 1 MPa, until: 40 MPa}
    examples:
      - {given: {masonry.system: unreinforced, masonry.unit_strength: 12 MPa}, expect: pass}
      - {given: {masonry.system: unreinforced, masonry.unit_strength: 10 MPa}, expect: fail}
      - {given: {masonry.system: confined, masonry.unit_strength: 5 MPa}, expect: pass}

  - id: vertical-load-share
    title: Shear walls carry most of the vertical load
    clause: 9.7.2(3)d
    level: route
    value: >-
      declared.shear_wall_load_share
      if any(wall.role == "bearing" for wall in building) or declared.columns else 100 %
    at_least: 75 %
    fix: Carry more of the floors on shear walls.
    examples:
      - {given: {wall.role: shear, declared.columns: false}, expect: pass}
      - {given: {wall.role: bearing, declared.shear_wall_load_share: 75 %}, expect: pass}
      - {given: {wall.role: shear, declared.columns: true, declared.shear_wall_load_share: 60 %}, expect: fail}
      - {given: {wall.role: shear}, expect: missing}

  - id: wall-continuity
    title: Shear walls run unbroken to the ground
    clause: 9.7.2(3)e
    level: route
    for_each: wall
    when: wall.role == "shear" and not storey.is_ground
    require: wall.length_not_on_shear_wall == 0 m
    unmet: Some or all of the wall stands on no shear wall.
    fix: Stand the wall on a shear wall below, or make it a partition.
    examples:
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 0 m}, expect: pass}
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 1 m}, expect: fail}

  - id: cross-wall-spacing
    title: Unreinforced walls meet cross walls often enough
    clause: 9.7.2(6)
    level: route
    for_each: bay
    when: any(unreinforced for wall in bay)
    value: bay.length
    at_most: 7 m
    assumption: Any structural wall that meets this one counts as a cross wall, however short or oblique it is.
    fix: Add a cross wall.
    examples:
      - {given: {masonry.system: unreinforced, bay.length: 7 m}, expect: pass}
      - {given: {masonry.system: unreinforced, bay.length: 7.5 m}, expect: fail}
      - {given: {masonry.system: confined, bay.length: 7.5 m}, expect: not_applicable}
