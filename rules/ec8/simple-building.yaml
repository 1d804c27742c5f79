parameters:
  most_storeys_unreinforced: {value: 4, label: most storeys, clause: Table 9.3}
  most_storeys: {value: 5, clause: Table 9.3}
  table_unit_strength_unreinforced:
    value: 12 MPa
    label: unit strength that the table assumes
    clause: Note to Table 9.3
  table_unit_strength: {value: 5 MPa, label: unit strength that the table assumes, clause: Note to Table 9.3}
  least_load_share: {value: 75 %, label: least share of load, clause: 9.7.2(3)d}
  greatest_cross_wall_spacing: {value: 7 m, clause: 9.7.2(6)}

definitions:
  is_all_shear_wall:
    value: all(wall.role == "shear" for wall in storey) and all(pier_counts for pier in storey)
    label: the storey's piers are all shear walls
  share_of_walls:
    value: >-
      100 % if is_all_shear_wall
      else min(sum(pier.dead_load for pier in storey if pier_counts) / storey.dead_load,
      sum(pier.weight_carried for pier in storey if pier_counts) / storey.weight_carried)
    label: share of load on shear walls
    unit: "%"
    meaning: Of the dead load on the walls of a storey, the share on piers that count as shear walls. A stated load cannot raise it.
  slabs_are_on_shear_walls:
    value: >-
      all(is_all_shear_wall or (sum(pier.slab_load for pier in storey if pier_counts) >= least_load_share * storey.slab_load
      and not any(wall.has_given_load for wall in storey)) for storey in building)
    label: the slabs are mostly on shear walls
    meaning: Whether the share is met without counting the weight of the walls themselves, or a stated load.
  storey_share_of_walls:
    value: share_of_walls
    label: share of load on shear walls
    valid_when: slab_is_on_walls
    otherwise: part of a slab is on no wall
  least_share_of_walls:
    value: min(storey_share_of_walls for storey in building)
    label: least share of load on shear walls

rules:
  - id: importance
    subject: Importance class
    title: The building is of ordinary or minor importance
    clause: 9.7.1
    level: route
    value: site.importance_class
    one_of: [I, II]
    statement: "class {value}; the simple rules cover class {limit}"
    fix: Have an engineer verify the building by calculation.
    examples:
      - {given: {site.importance_class: II}, expect: pass}
      - {given: {site.importance_class: III}, expect: fail}

  - id: storeys
    subject: Number of storeys
    title: The building has few enough storeys
    clause: Table 9.3
    level: route
    value: building.storeys
    at_most: most_storeys_unreinforced if weakest_system == "unreinforced" else most_storeys
    fix: Remove a storey, or have an engineer verify the building by calculation.
    examples:
      - {given: {weakest_system: unreinforced, building.storeys: 4}, expect: pass}
      - {given: {weakest_system: unreinforced, building.storeys: 5}, expect: fail}
      - {given: {weakest_system: confined, building.storeys: 5}, expect: pass}
      - {given: {weakest_system: reinforced, building.storeys: 6}, expect: fail}

  - id: table-unit-strength
    subject: Unit strength for the wall-area table
    title: Masonry units are as strong as the wall-area table assumes
    clause: Note to Table 9.3
    level: route
    for_each: specification
    value: masonry.unit_strength
    at_least: table_unit_strength_unreinforced if unreinforced else table_unit_strength
    topic: unit-strength
    fix: Use stronger bricks or blocks.
    mends:
      - {use: stronger_units}
    examples:
      - {given: {masonry.system: unreinforced, masonry.unit_strength: 12 MPa}, expect: pass}
      - {given: {masonry.system: unreinforced, masonry.unit_strength: 10 MPa}, expect: fail}
      - {given: {masonry.system: confined, masonry.unit_strength: 5 MPa}, expect: pass}

  - id: vertical-load-share
    subject: Share of load on shear walls
    title: Shear walls carry most of the vertical load
    clause: 9.7.2(3)d
    level: route
    value: >-
      min(declared.shear_wall_load_share, least_share_of_walls)
      if is_given(declared.shear_wall_load_share) or declared.columns
      or (least_share_of_walls >= least_load_share and not slabs_are_on_shear_walls) else least_share_of_walls
    unit: "%"
    at_least: least_load_share
    interpretation: >-
      The share is that of the dead load, in the storey where it is least. Piers that are too short for Table 9.2
      are not shear walls. The designer's figure is asked for if there are columns, or if only the walls' own weight
      or a stated load makes up the share; it is used only if it is lower.
    fix: Carry more of the floors on shear walls.
    examples:
      - {given: &walls {slab_is_on_walls: true, is_all_shear_wall: true, declared.columns: false}, expect: pass}
      - given: &piers
          <<: *walls
          is_all_shear_wall: false
          storey.dead_load: 400 kN
          storey.weight_carried: 400 kN
          pier.weight_carried: 300 kN
          wall.has_given_load: false
          storey.slab_load: 100 kN
          pier.slab_load: 75 kN
          pier: [{pier_counts: true, pier.dead_load: 300 kN}, {pier_counts: false, pier.dead_load: 100 kN}]
        expect: pass
      - {given: {<<: *piers, pier.slab_load: 50 kN}, expect: missing}
      - {given: {<<: *piers, wall.has_given_load: true}, expect: missing}
      - {given: {<<: *piers, pier.weight_carried: 290 kN, declared.shear_wall_load_share: 80 %}, expect: fail}
      - {given: {<<: *piers, storey.dead_load: 410 kN, declared.shear_wall_load_share: 80 %}, expect: fail}
      - {given: {<<: *walls, declared.columns: true, declared.shear_wall_load_share: 60 %}, expect: fail}
      - {given: {<<: *walls, slab_is_on_walls: false}, expect: fail}
      - {given: {slab_is_on_walls: true, is_all_shear_wall: true}, expect: missing}

  - id: wall-continuity
    subject: Continuity of shear walls
    title: Shear walls run unbroken to the ground
    clause: 9.7.2(3)e
    level: route
    for_each: wall
    when: wall.role == "shear" and not storey.is_ground
    require: wall.length_not_on_shear_wall == 0 m
    unmet: Some of the wall stands on no shear wall, or a pier of it is mostly over an opening.
    interpretation: A pier is continuous if at least half of its length is over piers.
    fix: Stand the wall on a shear wall below, or make it a partition.
    examples:
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 0 m}, expect: pass}
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 1 m}, expect: fail}

  - id: cross-wall-spacing
    subject: Spacing of cross walls
    title: Unreinforced walls meet cross walls often enough
    clause: 9.7.2(6)
    level: route
    for_each: bay
    when: any(unreinforced for wall in bay)
    value: cross_wall_spacing
    at_most: greatest_cross_wall_spacing
    interpretation: >-
      The clause does not say what a cross wall is. It must be bonded to the wall, and have piers a fifth of the
      storey's height long. A length with a free end counts two and a half times.
    fix: Add a cross wall.
    examples:
      - {given: &bay {masonry.system: unreinforced, bay.held_length: 7 m, bay.ends_held: 2}, expect: pass}
      - {given: {<<: *bay, bay.held_length: 7.5 m}, expect: fail}
      - {given: {<<: *bay, bay.held_length: 2.8 m, bay.ends_held: 1}, expect: pass}
      - {given: {<<: *bay, bay.held_length: 2.9 m, bay.ends_held: 1}, expect: fail}
      - {given: {<<: *bay, bay.held_length: 1 m, bay.ends_held: 0}, expect: fail}
      - {given: {<<: *bay, masonry.system: confined}, expect: not_applicable}
