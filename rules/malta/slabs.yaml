parameters:
  greatest_enclosed_room_area: {value: 60 m2, clause: "33.03", meaning: Of a room with walls on all sides.}
  greatest_open_room_area: {value: 30 m2, clause: "33.03", meaning: Of a room with walls on three sides.}
  greatest_room_side_ratio: {value: 1.75, label: greatest length over width, clause: "33.03"}

definitions:
  open_room_area_limit:
    value: greatest_open_room_area
    label: greatest area of a room with an open side
    valid_when: room.open_sides <= 1
    otherwise: it is open on more than one side
    clause: "33.03"

tables:
  least_bearing:
    clause: "33.04"
    by: [max(room_span for room in storey)]
    rows:
      - [<= 4 m, 75 mm]
      - [<= 6 m, 100 mm]

rules:
  - id: room-area
    subject: Room area
    title: Rooms are small enough
    clause: "33.03"
    level: route
    for_each: room
    when: room.overhang == 0 m or room.overhang > greatest_overhang
    value: room.area
    at_most: greatest_enclosed_room_area if room.is_enclosed else open_room_area_limit
    fix: Divide the room with a structural wall.
    examples:
      - {given: &room {room.overhang: 0 m, room.is_enclosed: true, room.area: 60 m2}, expect: pass}
      - {given: {<<: *room, room.area: 61 m2}, expect: fail}
      - {given: &porch {<<: *room, room.is_enclosed: false, room.open_sides: 1, room.area: 30 m2}, expect: pass}
      - {given: {<<: *porch, room.area: 35 m2}, expect: fail}
      - {given: {<<: *porch, room.open_sides: 2}, expect: fail}
      - {given: {<<: *porch, room.open_sides: 4, room.overhang: 0.4 m}, expect: not_applicable}

  - id: slab-ratio
    subject: Room length over width
    title: Rooms are square enough for the slab to bear on all four walls
    clause: "33.03"
    level: advisory
    for_each: room
    value: room.long_side / room.short_side
    at_most: greatest_room_side_ratio
    topic: room-proportions
    fix: Check the deflection of the slab.
    examples:
      - {given: {room.long_side: 7 m, room.short_side: 4 m}, expect: pass}
      - {given: {room.long_side: 8 m, room.short_side: 4 m}, expect: fail}

  - id: slab-bearing
    subject: Slab bearing
    title: Slabs bear far enough on double walls
    clause: "33.04"
    level: route
    for_each: storey
    when: any(masonry.bond == "cavity" for wall in storey)
    value: slab.bearing
    unit: mm
    at_least: least_bearing
    assumption: The bearing is held against the longest span in the storey.
    fix: Lengthen the bearing, or shorten the span.
    mends:
      - {move: raise, field: slab.bearing, step: 5 mm, until: 150 mm}
    examples:
      - {given: {masonry.bond: cavity, room_span: 4 m, slab.bearing: 75 mm}, expect: pass}
      - {given: {masonry.bond: cavity, room_span: 5 m, slab.bearing: 75 mm}, expect: fail}
      - {given: {masonry.bond: cavity, room_span: 6 m, slab.bearing: 100 mm}, expect: pass}
      - {given: {masonry.bond: cavity, room_span: 7 m, slab.bearing: 150 mm}, expect: fail}
