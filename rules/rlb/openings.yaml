parameters:
  standard_spandrel: {value: 1.1 m, label: standard spandrel depth, clause: A.4, meaning: Depth of the spandrel}
  wall_end_width: {value: 340 mm, label: width of a wall end, clause: "Section 04, worked example"}

rules:
  - id: spandrel-depth
    subject: Spandrel depth
    title: The spandrel is deep enough all round the building
    clause: A.4
    level: route
    for_each: opening
    when: opening.is_external
    value: opening.spandrel_depth
    at_least: standard_spandrel
    interpretation: >-
      The spandrel may step up or down. Its depth is the shortest way from an opening to one in the next storey,
      whether straight up, aslant or round a corner.
    fix: Lower the head of the opening, or raise the sill or the parapet above it, or move the openings apart.
    mends:
      - {move: lower, field: opening.height, step: 0.05 m, until: 0.6 m}
      - {move: raise, field: building.parapet, step: 0.05 m, until: 1 m}
    examples:
      - {given: {opening.is_external: true, opening.spandrel_depth: 1.1 m}, expect: pass}
      - {given: {opening.is_external: true, opening.spandrel_depth: 0.55 m}, expect: fail}
      - {given: {opening.is_external: false}, expect: not_applicable}

  - id: junction-clearance
    subject: Distance from openings to junctions
    title: Openings keep clear of the junction columns
    clause: A.4
    level: route
    for_each: opening
    when: opening.has_junction
    value: opening.junction_distance
    at_least: wall_end_width
    topic: opening-to-corner
    measures: any opening to the nearest junction
    interpretation: The manual gives no figure; the width of the wall end in its worked example is used.
    fix: Move the opening away from the junction, or narrow it.
    mends:
      - {use: shift_opening}
      - {use: narrow_openings}
    examples:
      - {given: {opening.has_junction: true, opening.junction_distance: 0.34 m}, expect: pass}
      - {given: {opening.has_junction: true, opening.junction_distance: 0.3 m}, expect: fail}

  - id: openings-aligned
    subject: Alignment of openings
    title: Openings line up from storey to storey
    clause: A.4
    level: advisory
    for_each: opening
    when: opening.has_any_below
    require: opening.lines_up
    unmet: The opening is staggered against those in the storey below.
    interpretation: Two openings line up if one lies within the width of the other.
    fix: Set the opening over the one below.
    examples:
      - {given: {opening.has_any_below: true, opening.lines_up: true}, expect: pass}
      - {given: {opening.has_any_below: true, opening.lines_up: false}, expect: fail}

  - id: wider-above
    subject: Width of an opening over another
    title: Of two openings one over the other, the wider is above
    clause: A.4
    level: advisory
    for_each: opening
    when: opening.width_below > 0 m
    value: opening.width
    at_least: opening.width_below
    statement: "{value}; the opening below is {limit} wide"
    fix: Narrow the opening below, or widen this one.
    mends:
      - {move: narrow_below, step: 0.05 m, until: 0.6 m}
    examples:
      - {given: {opening.width: 1.2 m, opening.width_below: 1.2 m}, expect: pass}
      - {given: {opening.width: 2.41 m, opening.width_below: 3 m}, expect: fail}
