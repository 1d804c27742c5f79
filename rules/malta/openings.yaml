parameters:
  least_corner_distance: {value: 0.5 m, clause: 28.05(1)}
  greatest_side_opening_share: {value: 50 %, label: greatest share of openings, clause: 28.05(1)}
  greatest_storey_opening_share: {value: 100 % / 3, label: greatest share of openings, clause: 28.05(1)}
  least_door_distance_ratio:
    value: 2
    label: least distance over thickness
    clause: 28.05(2)
    meaning: From a door to the end of its wall, over the wall's thickness.
  least_opening_spacing: {value: 0.5 m, clause: 28.05(3)}

rules:
  - id: corner-distance
    subject: Distance from openings to corners
    title: External openings keep clear of corners
    clause: 28.05(1)
    level: required
    for_each: opening
    when: opening.is_external
    value: opening.corner_distance
    at_least: least_corner_distance
    topic: opening-to-corner
    measures: an external opening to the nearer corner
    fix: Move the opening away from the corner, or narrow it.
    mends:
      - {use: shift_opening}
      - {use: narrow_openings}
    examples:
      - {given: {opening.is_external: true, opening.corner_distance: 0.5 m}, expect: pass}
      - {given: {opening.is_external: true, opening.corner_distance: 0.34 m}, expect: fail}

  - id: wall-openings
    subject: Share of openings in a side
    title: No side of the building is more than half openings
    clause: 28.05(1), Fig 2
    level: required
    for_each: side
    value: side.open_length / side.length
    unit: "%"
    at_most: greatest_side_opening_share
    topic: openings-in-a-wall
    interpretation: The text sums the walls of each direction, and the figure shows one wall. Each side is checked alone.
    fix: Narrow or remove openings on this side.
    mends:
      - {use: narrow_openings}
    examples:
      - {given: {side.open_length: 5 m, side.length: 10 m}, expect: pass}
      - {given: {side.open_length: 12 m, side.length: 18 m}, expect: fail}

  - id: storey-openings
    subject: Share of openings in a storey
    title: No storey is more than a third openings
    clause: 28.05(1)
    level: required
    for_each: storey
    value: sum(opening.width for opening in storey) / storey.wall_length
    unit: "%"
    at_most: greatest_storey_opening_share
    topic: openings-in-a-storey
    fix: Narrow or remove openings in this storey.
    mends:
      - {use: narrow_openings}
    examples:
      - {given: {storey.wall_length: 30 m, opening: [{opening.width: 4 m}, {opening.width: 6 m}]}, expect: pass}
      - {given: {storey.wall_length: 30 m, opening: [{opening.width: 5 m}, {opening.width: 6 m}]}, expect: fail}

  - id: door-distance
    subject: Distance from doors to wall ends
    title: Internal doors keep clear of wall ends
    clause: 28.05(2)
    level: required
    for_each: opening
    when: opening.kind == "door" and not (opening.is_external or opening.is_open_bay)
    value: opening.end_distance
    at_least: least_door_distance_ratio * wall.thickness
    fix: Move the door away from the junction or wall end.
    mends:
      - {use: shift_opening}
      - {use: narrow_openings}
    examples:
      - given: &door {opening.kind: door, opening.is_external: false, opening.is_open_bay: false, opening.end_distance: 0.45 m, wall.thickness: 225 mm}
        expect: pass
      - {given: {<<: *door, opening.end_distance: 0.3 m}, expect: fail}

  - id: opening-spacing
    subject: Distance between openings
    title: Openings are far enough apart
    clause: 28.05(3)
    level: required
    for_each: opening
    when: opening.has_next
    value: opening.gap_to_next
    at_least: least_opening_spacing
    fix: Widen the pier between this opening and the next.
    mends:
      - {use: shift_opening}
      - {use: narrow_openings}
    examples:
      - {given: {opening.has_next: true, opening.gap_to_next: 0.5 m}, expect: pass}
      - {given: {opening.has_next: true, opening.gap_to_next: 0.4 m}, expect: fail}
