# The building stands: every part has a path to the ground, and it is one piece, held in both directions.
parameters:
  greatest_slenderness:
    value: 2700 / 90
    clause: Approved Document A, 2C10 and Diagram 8
    meaning: Of the most slender load-bearing wall that any of the sources allows.
  longest_stair_opening: {value: 3 m, clause: "Approved Document A, 2C37"}
  greatest_void_share:
    value: 25 %
    clause: Not in any source
    meaning: Of a slab, before an engineer must show that it still spans and ties the walls together.

rules:
  - id: wall-support
    title: Every wall stands on a wall
    clause: rlbcheck
    level: route
    for_each: wall
    when: not storey.is_ground
    value: wall.length_not_on_wall
    at_most: 0 m
    note: '"length that stands on no wall"'
    fix: Stand the wall on one below, make it a partition if it carries nothing, or have an engineer design its support.
    examples:
      - {given: {storey.is_ground: false, wall.length_not_on_wall: 0 m}, expect: pass}
      - {given: {storey.is_ground: false, wall.length_not_on_wall: 7 m}, expect: fail}

  - id: slab-support
    title: Every slab spans between walls, or projects only a little
    clause: rlbcheck
    level: route
    for_each: storey
    checks:
      - {label: projection beyond the walls, value: storey.overhang, at_most: greatest_overhang}
      - label: projection along its span
        when: storey.overhang <= greatest_overhang and storey.overhang_along_span > storey.overhang
        value: storey.overhang_along_span
        at_most: greatest_overhang
      - label: projection of the attic roof
        when: storey.is_top and building.has_attic
        value: building.attic_overhang
        at_most: greatest_overhang
      - label: walls above
        when: not storey.is_top or building.has_attic
        require: storey.length_off_slab == 0 m
        unmet: A partition or attic wall above this storey stands beyond its slab.
    interpretation: No source says how far a slab may project without calculation; 1.5 m is taken.
    fix: Carry the edge on a wall, or have an engineer design the cantilever, or the beams and columns under it.
    examples:
      - given: &slab
          storey.is_top: true
          building.has_attic: true
          storey.overhang: 1.5 m
          storey.overhang_along_span: 1.5 m
          building.attic_overhang: 1.5 m
          storey.length_off_slab: 0 m
        expect: pass
      - {given: {<<: *slab, storey.overhang: 0 m}, expect: pass}
      - {given: {<<: *slab, storey.overhang: 0 m, storey.overhang_along_span: 2.5 m}, expect: fail}
      - {given: {<<: *slab, storey.overhang: 2 m, building.attic_overhang: 2 m, storey.length_off_slab: 1 m}, expect: fail}

  - id: lintel-support
    title: Every lintel rests on a pier at both ends, or projects only a little
    clause: rlbcheck
    level: route
    for_each: opening
    when: opening.lintel_overhang > 0 m
    value: opening.lintel_overhang
    at_most: greatest_overhang
    fix: Leave a pier at the end of the opening, or have an engineer design its post or cantilever.
    examples:
      - {given: {opening.lintel_overhang: 1.5 m}, expect: pass}
      - {given: {opening.lintel_overhang: 2 m}, expect: fail}

  - id: one-block
    title: The walls of each storey are joined into one block
    clause: rlbcheck
    level: route
    for_each: storey
    require: storey.blocks == 1
    unmet: The walls make separate pieces, which only the slab could join.
    fix: Join them with walls, or describe each block in a file of its own.
    examples:
      - {given: {storey.blocks: 1}, expect: pass}
      - {given: {storey.blocks: 2}, expect: fail}

  - id: joints
    title: No movement joint divides the building
    clause: rlbcheck
    level: route
    when: is_given(movement_joints.spacing) and building.storeys > 0
    require: movement_joints.spacing >= building.long_side
    unmet: Joints run through the building, and each part between them must stand alone.
    fix: Describe each part in a file of its own, with the walls that it has.
    examples:
      - {given: &joints {building.storeys: 2, building.long_side: 16 m, movement_joints.spacing: 16 m}, expect: pass}
      - {given: {<<: *joints, movement_joints.spacing: 5.5 m}, expect: fail}

  - id: held-both-ways
    title: Shear walls hold each storey in both directions
    clause: rlbcheck
    level: route
    for_each: direction
    require: any(pier.runs_this_way and pier.length >= cross_wall_length_ratio * storey.height for pier in direction)
    unmet: No shear wall in this direction is more than a nib.
    fix: Add shear walls in this direction.
    examples:
      - {given: &pier {pier.runs_this_way: true, pier.length: 0.6 m, storey.height: 3 m}, expect: pass}
      - {given: {<<: *pier, pier.length: 0.5 m}, expect: fail}
      - {given: {pier: []}, expect: fail}

  - id: slenderness
    title: No load-bearing wall is more slender than any source allows
    clause: Approved Document A, 2C10 and Diagram 8
    level: route
    for_each: wall
    value: wall.effective_height / wall.thickness
    at_most: greatest_slenderness
    fix: Thicken the wall or lower the storey.
    examples:
      - {given: {wall.effective_height: 2.7 m, wall.thickness: 90 mm}, expect: pass}
      - {given: {wall.effective_height: 2.8 m, wall.thickness: 90 mm}, expect: fail}

  - id: outer-partitions
    title: No outer wall is a partition
    clause: rlbcheck
    level: route
    for_each: storey
    require: storey.outer_partition_length == 0 m
    unmet: A partition stands on the outside, where it takes the wind, and partitions are not checked.
    fix: Give the wall the role `bearing` or `shear`, or have an engineer check it.
    examples:
      - {given: {storey.outer_partition_length: 0 m}, expect: pass}
      - {given: {storey.outer_partition_length: 7 m}, expect: fail}

  - id: voids
    title: Holes in a slab leave it able to hold the walls
    clause: Approved Document A, 2C37
    level: route
    for_each: wall
    when: storey.void_area > 0 m2 or wall.length_without_slab > 0 m
    value: wall.length_without_slab
    at_most: longest_stair_opening
    note: '"length of wall with no slab on either side"'
    fix: Shorten the void, move it away from the wall, or have an engineer design a beam that holds the wall.
    examples:
      - {given: {storey.void_area: 3 m2, wall.length_without_slab: 3 m}, expect: pass}
      - {given: {storey.void_area: 3 m2, wall.length_without_slab: 3.1 m}, expect: fail}

  - id: void-area
    title: Holes take up little of a slab
    clause: rlbcheck
    level: route
    for_each: storey
    when: storey.void_area > 0 m2
    value: storey.void_area / storey.floor_area
    unit: "%"
    at_most: greatest_void_share
    interpretation: No source gives a figure; a quarter of the floor is taken.
    fix: Make the voids smaller, or have an engineer design the slab.
    examples:
      - {given: {storey.void_area: 25 m2, storey.floor_area: 100 m2}, expect: pass}
      - {given: {storey.void_area: 26 m2, storey.floor_area: 100 m2}, expect: fail}
