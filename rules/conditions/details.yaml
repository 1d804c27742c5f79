# Lintels, piers, ties and units that no source would accept. Their strength is not calculated.
parameters:
  least_lintel_bearing: {value: 100 mm, clause: "Approved Document A, 2C24a"}
  widest_plain_opening: {value: 3 m, clause: "Approved Document A, Diagram 14"}
  greatest_span_ratio:
    value: 20
    clause: EN 1992-1-1 Table 7.4N, second-hand
    meaning: Span over depth of a lightly stressed beam.
  least_pier_area: {value: 0.04 m2, clause: "EN 1996-1-1 8.1.3, from memory"}
  greatest_area_per_tie: {value: 900 mm * 450 mm, clause: "Approved Document A, 2C8"}
  weakest_unit: {value: 2.9 MPa, clause: "Approved Document A, Table 6"}
  greatest_holes: {value: 70 %, clause: "EN 1996-1-1 Table 3.1, from memory"}

rules:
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

  - id: lintel-size
    title: Lintels have some bearing, and wide ones have depth
    clause: Approved Document A, 2C24a and Diagram 14; EN 1992-1-1 Table 7.4N
    level: route
    unless_checked: lintel-bearing
    for_each: opening
    when: not opening.is_open_bay
    checks:
      - {label: bearing, when: is_given(opening.lintel_bearing), value: opening.lintel_bearing, at_least: least_lintel_bearing}
      - label: depth
        when: opening.span > widest_plain_opening
        value: >-
          opening.lintel_depth if is_given(opening.lintel_depth)
          else storey.height - opening.height - (opening.sill if is_given(opening.sill) else 0 m)
        unit: mm
        at_least: opening.span / greatest_span_ratio
      - label: masonry lintel
        when: is_given(opening.lintel) and opening.lintel == "masonry"
        value: opening.span
        at_most: widest_plain_opening
    fix: Narrow or lower the opening, or have an engineer design the lintel and its bearings.
    examples:
      - {given: &lintel {opening.is_open_bay: false, opening.span: 3 m, opening.lintel: masonry, opening.lintel_bearing: 100 mm}, expect: pass}
      - {given: {<<: *lintel, opening.span: 4 m, opening.lintel: steel, opening.lintel_depth: 200 mm}, expect: pass}
      - {given: {<<: *lintel, opening.span: 7 m, opening.lintel_bearing: 10 mm, storey.height: 2.8 m, opening.height: 2.6 m}, expect: fail}

  - id: pier-area
    title: The pier between two openings is big enough to carry their lintels
    clause: EN 1996-1-1 8.1.3
    level: route
    for_each: opening
    when: opening.has_next
    value: opening.gap_to_next * wall.thickness
    unit: m2
    at_least: least_pier_area
    second_hand: true
    fix: Widen the pier; or, if it is only a mullion, give the two as one opening.
    examples:
      - {given: {opening.has_next: true, opening.gap_to_next: 0.2 m, wall.thickness: 200 mm}, expect: pass}
      - {given: {opening.has_next: true, opening.gap_to_next: 0.1 m, wall.thickness: 300 mm}, expect: fail}

  - id: wall-ties
    title: The leaves of a cavity wall are tied closely enough to act together
    clause: Approved Document A, 2C8
    level: route
    for_each: specification
    when: is_cavity and is_given(masonry.cavity.tie_spacing_along * masonry.cavity.tie_spacing_up)
    value: masonry.cavity.tie_spacing_along * masonry.cavity.tie_spacing_up
    unit: m2
    at_most: greatest_area_per_tie
    fix: Add ties.
    examples:
      - {given: &ties {masonry.bond: cavity, masonry.cavity.tie_spacing_along: 900 mm, masonry.cavity.tie_spacing_up: 450 mm}, expect: pass}
      - {given: {<<: *ties, masonry.cavity.tie_spacing_up: 900 mm}, expect: fail}

  - id: units
    title: The units are fit for a load-bearing wall
    clause: Approved Document A, Table 6; EN 1996-1-1 Table 3.1
    level: route
    unless_checked: vertical-load
    for_each: specification
    checks:
      - {label: strength, when: is_given(masonry.unit_strength), value: masonry.unit_strength, at_least: weakest_unit}
      - {label: holes, when: is_given(masonry.holes), value: masonry.holes, at_most: greatest_holes}
    fix: Use stronger units with fewer holes, or have an engineer calculate the walls.
    examples:
      - {given: {masonry.unit_strength: 2.9 MPa, masonry.holes: 70 %}, expect: pass}
      - {given: {masonry.unit_strength: 1 MPa, masonry.holes: 75 %}, expect: fail}
