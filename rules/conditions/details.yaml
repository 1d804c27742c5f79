# Lintels, piers, ties and units that no source would accept. Their strength is not calculated.
parameters:
  least_lintel_bearing: {value: 100 mm, clause: "Approved Document A, 2C24a"}
  widest_doorway: {value: 1.2 m, clause: "Approved Document A, 2C24a", meaning: The span of a short lintel.}
  widest_plain_opening:
    value: 3 m
    label: widest opening without calculation
    clause: "Approved Document A, Diagram 14"
  greatest_span_ratio:
    value: 20
    label: greatest span over depth
    clause: EN 1992-1-1 Table 7.4N, second-hand
    meaning: Span over depth of a lightly stressed beam.
  least_pier_area: {value: 0.04 m2, clause: "EN 1996-1-1 8.1.3, from memory"}
  greatest_area_per_tie: {value: 900 mm * 450 mm, clause: "Approved Document A, 2C8"}
  greatest_tie_spacing: {value: 900 mm, clause: "Approved Document A, 2C8"}
  least_lap:
    value: 15
    label: least lap in bar diameters
    clause: "EN 1992-1-1 8.7.3, from memory"
    meaning: In bar diameters.
  least_masonry_factor: {value: 1.5, label: least partial factor for masonry, clause: EN 1998-1 9.6(3)}
  weakest_unit: {value: 2.9 MPa, label: least unit strength, clause: "Approved Document A, Table 6"}
  greatest_holes: {value: 70 %, label: greatest share of holes, clause: "EN 1996-1-1 Table 3.1, from memory"}
  narrow_pier_crowding: {value: 4, clause: Not in any source, meaning: "Length of wall whose load a pier takes, over its own."}

definitions:
  likely_strength:
    value: masonry.characteristic_strength if is_given(masonry.characteristic_strength) else greatest_masonry_strength
    label: likely strength of the masonry
    meaning: The stated strength, or else the most that the units and mortar could give.

rules:
  - id: lintel-support
    subject: Lintel with an unsupported end
    title: Every lintel rests on a pier at both ends, or projects only a little and carries no wall
    clause: rlbcheck
    level: route
    for_each: opening
    when: opening.lintel_overhang > 0 m
    value: opening.lintel_overhang
    at_most: 0 m if opening.carries_wall else greatest_overhang
    fix: Leave a pier at the end of the opening, or have an engineer design its post or cantilever.
    examples:
      - {given: {opening.lintel_overhang: 1.5 m, opening.carries_wall: false}, expect: pass}
      - {given: {opening.lintel_overhang: 1 m, opening.carries_wall: true}, expect: fail}

  - id: lintel-size
    subject: Lintel size
    title: Lintels have some bearing, and wide ones have depth
    clause: Approved Document A, 2C24a and Diagram 14; EN 1992-1-1 Table 7.4N
    level: route
    unless_checked: lintel-bearing
    for_each: opening
    when: not opening.is_open_bay
    checks:
      - {label: bearing, when: is_given(opening.lintel_bearing), value: opening.lintel_bearing, at_least: least_lintel_bearing}
      - label: depth
        when: opening.span > widest_plain_opening or (opening.span > widest_doorway and opening.carries_wall)
        value: >-
          opening.lintel_depth if is_given(opening.lintel_depth)
          else storey.height - opening.height - (opening.sill if is_given(opening.sill) else 0 m)
        unit: mm
        at_least: opening.span / greatest_span_ratio
      - label: masonry lintel
        subject: span of a masonry lintel
        when: is_given(opening.lintel) and opening.lintel == "masonry"
        value: opening.span
        at_most: widest_plain_opening
    fix: Narrow or lower the opening, or have an engineer design the lintel and its bearings.
    examples:
      - {given: &lintel {opening.is_open_bay: false, opening.carries_wall: false, opening.span: 3 m, opening.lintel: masonry, opening.lintel_bearing: 100 mm}, expect: pass}
      - {given: {<<: *lintel, opening.span: 4 m, opening.lintel: steel, opening.lintel_depth: 200 mm}, expect: pass}
      - {given: {<<: *lintel, opening.span: 7 m, opening.lintel_bearing: 10 mm, storey.height: 2.8 m, opening.height: 2.6 m}, expect: fail}

  - id: pier-area
    subject: Area of piers under lintels
    title: Each pier is big enough to carry a lintel
    clause: EN 1996-1-1 8.1.3
    level: route
    for_each: opening
    when: fallback(opening.least_pier_area >= 0 m2, false)
    value: opening.least_pier_area
    unit: m2
    at_least: least_pier_area
    second_hand: true
    fix: Widen the pier; or, if it is only a mullion, give its two openings as one.
    examples:
      - {given: {opening.least_pier_area: 0.04 m2}, expect: pass}
      - {given: {opening.least_pier_area: 0.03 m2}, expect: fail}

  - id: wall-ties
    subject: Cavity wall ties
    title: The leaves of a cavity wall are tied closely enough to act together
    clause: Approved Document A, 2C8
    level: route
    for_each: specification
    when: is_cavity and is_given(masonry.cavity.tie_spacing_along * masonry.cavity.tie_spacing_up)
    checks:
      - label: area for each
        subject: wall area for each tie
        value: masonry.cavity.tie_spacing_along * masonry.cavity.tie_spacing_up
        unit: m2
        at_most: greatest_area_per_tie
      - {label: spacing, value: "max(masonry.cavity.tie_spacing_along, masonry.cavity.tie_spacing_up)", at_most: greatest_tie_spacing}
    fix: Add ties.
    examples:
      - {given: &ties {masonry.bond: cavity, masonry.cavity.tie_spacing_along: 900 mm, masonry.cavity.tie_spacing_up: 450 mm}, expect: pass}
      - {given: {<<: *ties, masonry.cavity.tie_spacing_up: 1000 mm}, expect: fail}

  - id: unit-strength
    subject: Unit strength
    title: The units are strong enough for a load-bearing wall
    clause: Approved Document A, Table 6
    level: route
    unless_checked: vertical-load
    for_each: specification
    when: is_given(masonry.unit_strength) or is_given(masonry.declared_strength)
    value: masonry.unit_strength if is_given(masonry.unit_strength) else masonry.declared_strength
    at_least: weakest_unit
    fix: Use stronger units, or have an engineer calculate the walls.
    examples:
      - {given: {masonry.unit_strength: 2.9 MPa}, expect: pass}
      - {given: {masonry.declared_strength: 1 MPa}, expect: fail}

  - id: unit-holes
    subject: Holes in units
    title: The units have few enough holes for a load-bearing wall
    clause: EN 1996-1-1 Table 3.1
    level: route
    for_each: specification
    when: is_given(masonry.holes)
    value: masonry.holes
    at_most: greatest_holes
    fix: Use units with fewer holes, or have an engineer calculate the walls.
    examples:
      - {given: {masonry.holes: 70 %}, expect: pass}
      - {given: {masonry.holes: 75 %}, expect: fail}

  - id: crushing
    subject: Crushing stress
    title: The masonry is not crushed by the weight on it
    clause: EN 1998-1 9.6(3)
    level: route
    for_each: panel
    when: >-
      (panel.crowding > narrow_pier_crowding or any(is_given(masonry.characteristic_strength) for wall in panel))
      and all(is_given(likely_strength) for wall in panel)
      and is_given(panel.lightest_load) and fallback(panel.lightest_load > 0 kN/m, false)
    value: panel.lightest_load / panel.thickness
    unit: MPa
    at_most: min(likely_strength for wall in panel) / least_masonry_factor
    fix: Use stronger masonry, or widen the pier.
    examples:
      - {given: &panel {masonry.characteristic_strength: 0.3 MPa, panel.lightest_load: 40 kN/m, panel.thickness: 200 mm}, expect: pass}
      - {given: {<<: *panel, panel.lightest_load: 41 kN/m}, expect: fail}

  - id: laps
    subject: Lap length, in bar diameters
    title: Bars lap far enough to work at all
    clause: EN 1992-1-1 8.7.3
    level: route
    unless_checked: laps
    for_each: specification
    when: is_given(reinforcement.lap_diameters)
    value: reinforcement.lap_diameters
    at_least: least_lap
    fix: Lengthen the laps.
    examples:
      - {given: {reinforcement.lap_diameters: 15}, expect: pass}
      - {given: {reinforcement.lap_diameters: 10}, expect: fail}
