# Every floor and roof has walls to span between, and is whole enough to hold them.
parameters:
  longest_stair_opening: {value: 3 m, clause: "Approved Document A, 2C37"}
  greatest_void_share:
    value: 25 %
    label: greatest share of holes
    clause: Not in any source
    meaning: Of a slab, before an engineer must show that it still spans and ties the walls together.
  longest_trimmer: {value: 6 m, label: widest hole that can be trimmed, clause: "Approved Document A, 2C23"}
  least_slab_bearing: {value: 75 mm, clause: "Approved Document A, 2C35", meaning: "The least that it gives for any floor, which is for joists on a wall plate."}
  longest_span: {value: 12 m, clause: "Approved Document A, Table 4", meaning: The longest that any of the sources covers.}

definitions:
  has_void_across_span: {value: storey.void_width > 0 m}

rules:
  - id: slab-support
    subject: Slab support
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

  - id: slab-span
    subject: Slab span
    title: No slab spans further than any source covers
    clause: Approved Document A, 2C15 and Table 4
    level: route
    for_each: room
    value: (room.size_x if slab.span == "x" else room.size_y) if is_given(slab.span) else room.short_side
    at_most: longest_span
    fix: Add a load-bearing wall, or have an engineer design the slab and the walls under it.
    examples:
      - {given: {room.short_side: 12 m}, expect: pass}
      - {given: {slab.span: y, room.size_x: 6 m, room.size_y: 13 m}, expect: fail}

  - id: slab-seating
    subject: Slab bearing
    title: A heavy slab bears far enough on the walls
    clause: Approved Document A, 2C35
    level: route
    for_each: storey
    when: has_heavy_slab and is_given(slab.bearing)
    value: slab.bearing
    unit: mm
    at_least: least_slab_bearing
    fix: Lengthen the bearing, or have an engineer design it.
    examples:
      - {given: {slab.kind: precast, slab.bearing: 75 mm}, expect: pass}
      - {given: {slab.kind: concrete, slab.bearing: 10 mm}, expect: fail}

  - id: voids
    subject: Walls beside holes in a slab
    title: Holes in a slab leave it able to hold the walls
    clause: Approved Document A, 2C37
    level: route
    for_each: wall
    when: storey.void_area > 0 m2 or wall.length_without_slab > 0 m
    value: wall.length_without_slab
    at_most: longest_stair_opening
    statement: "{note}: {value}; at most {limit} is allowed"
    note: '"length of wall with no slab on either side"'
    fix: Shorten the void, move it away from the wall, or have an engineer design a beam that holds the wall.
    examples:
      - {given: {storey.void_area: 3 m2, wall.length_without_slab: 3 m}, expect: pass}
      - {given: {storey.void_area: 3 m2, wall.length_without_slab: 3.1 m}, expect: fail}

  - id: void-area
    subject: Area of holes in a slab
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

  - id: void-width
    subject: Width of holes in a slab
    title: Holes leave a slab in one piece, and cut few of its spans
    clause: Approved Document A, 2C23
    level: route
    for_each: storey
    checks:
      - {label: width across the span, when: has_void_across_span, value: storey.void_width, at_most: longest_trimmer}
      - {label: one piece, require: storey.slab_pieces <= 1, unmet: "Only narrow strips, or nothing, join the parts of the slab."}
    interpretation: The member that trims a void may span as far as a floor may.
    fix: Make the void smaller, or have an engineer design the beams round it.
    examples:
      - {given: {storey.void_width: 6 m, storey.slab_pieces: 1}, expect: pass}
      - {given: {storey.void_width: 9 m, storey.slab_pieces: 2}, expect: fail}

  - id: slab-loads-given
    subject: Slab loads
    title: The slabs' loads are given, so that a wall's stated load can be held against them
    clause: rlbcheck
    level: route
    for_each: storey
    when: (building.storeys > 1 or is_given(slab.kind)) and any(wall.has_given_load for wall in building)
    require: slab.dead >= 0 kPa and (storey.is_top or slab.live >= 0 kPa)
    fix: Give the dead load of each slab, and the live load of each floor.
    examples:
      - {given: &stated {building.storeys: 2, wall.has_given_load: true, storey.is_top: true, slab.dead: 4 kPa}, expect: pass}
      - {given: {<<: *stated, storey.is_top: false}, expect: missing}
      - {given: {<<: *stated, slab.dead: -1 kPa}, expect: fail}
