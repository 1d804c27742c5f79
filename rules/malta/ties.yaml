# BS 5628-1, to which 4.03 and 4.04 send the reader, is known here only from restatements.
parameters:
  tie_force_base:
    value: 20 kN
    label: base force
    clause: BS 5628-1, second-hand
    meaning: The part of Ft that does not grow with the storeys.
  tie_force_per_storey: {value: 4 kN, label: force for each storey, clause: "BS 5628-1, second-hand"}
  greatest_basic_tie_force: {value: 60 kN, clause: "BS 5628-1, second-hand"}
  greatest_tie_span_ratio:
    value: 5
    label: greatest span over height
    clause: "BS 5628-1, second-hand"
    meaning: La over the height of the storey.
  tie_reference_load:
    value: 7.5 kPa
    label: reference load
    clause: BS 5628-1, second-hand
    meaning: The floor load at which an internal tie takes Ft.
  tie_reference_span:
    value: 5 m
    label: reference span
    clause: BS 5628-1, second-hand
    meaning: The span at which an internal tie takes Ft.
  tie_reference_height:
    value: 2.5 m
    label: reference height
    clause: BS 5628-1, second-hand
    meaning: The storey height at which a wall tie takes Ft.
  greatest_wall_tie_factor: {value: 2, clause: "BS 5628-1, second-hand", meaning: The force in a wall tie over Ft.}
  least_vertical_tie_force: {value: 100 kN/m, clause: "BS 5628-1, second-hand"}
  vertical_tie_stress:
    value: 34 MPa / 8000
    clause: BS 5628-1, second-hand
    meaning: The force in a vertical tie, over the area of the wall and the square of its slenderness.
  least_tied_wall_thickness: {value: 150 mm, clause: "BS 5628-1, second-hand"}
  greatest_tied_wall_slenderness: {value: 20, clause: "BS 5628-1, second-hand"}
  least_tied_wall_strength: {value: 5 MPa, clause: "BS 5628-1, second-hand"}

definitions:
  needs_horizontal_ties:
    value: needs_accident_design and declared.accidental_damage_option >= horizontal_ties_option
  is_tied_level:
    value: needs_horizontal_ties and not (storey.is_top and slab.kind in ["timber", "steel"])
    meaning: A light roof needs no ties.
  basic_tie_force:
    value: min(greatest_basic_tie_force, tie_force_base + tie_force_per_storey * building.storeys)
    symbol: Ft
    meaning: Ft.
  tie_span:
    value: min(max(room.long_side for room in storey), greatest_tie_span_ratio * storey.height)
    symbol: La
    meaning: La.

rules:
  - id: tie-internal
    subject: Internal ties
    title: Ties across the floors are strong enough
    clause: 4.03, 4.04
    level: required
    calculation: true
    for_each: storey
    when: is_tied_level
    value: basic_tie_force / 1 m * max(1, (slab.dead + slab.live) / tie_reference_load * tie_span / tie_reference_span)
    at_most: ties.internal
    statement: "{value} is needed; the ties resist {limit}"
    second_hand: true
    interpretation: The force for two-way floors, on the longest room, is asked for both ways in every floor.
    fix: Strengthen the ties.
    mends: [{move: raise, field: ties.internal, step: 5 kN/m, until: 1000 kN/m}]
    examples:
      # Ft = 40 kN; 40 x 9 / 7.5 x 6 / 5 = 57.6
      - given: &floor
          needs_accident_design: true
          declared.accidental_damage_option: 3
          building.storeys: 5
          storey.is_top: false
          storey.height: 3 m
          room.long_side: 6 m
          slab.dead: 7 kPa
          slab.live: 2 kPa
          ties.internal: 57.6 kN/m
        expect: pass
      - {given: {<<: *floor, ties.internal: 50 kN/m}, expect: fail}
      - {given: {<<: *floor, declared.accidental_damage_option: 1}, expect: not_applicable}

  - id: tie-peripheral
    subject: Peripheral tie
    title: The tie round each floor is strong enough
    clause: 4.03, 4.04
    level: required
    calculation: true
    when: needs_horizontal_ties
    value: basic_tie_force
    at_most: ties.peripheral
    statement: "{value} is needed; the tie resists {limit}"
    second_hand: true
    interpretation: The force is known only as it is stated for concrete buildings.
    fix: Strengthen the tie.
    mends: [{move: raise, field: ties.peripheral, step: 5 kN, until: 100 kN}]
    examples:
      - {given: {<<: *floor, ties.peripheral: 40 kN}, expect: pass}
      - {given: {<<: *floor, ties.peripheral: 59 kN, building.storeys: 12}, expect: fail}

  - id: tie-wall
    subject: Ties to external walls
    title: Ties from floors to external walls are strong enough
    clause: 4.03, 4.04
    level: required
    calculation: true
    for_each: storey
    when: is_tied_level
    value: basic_tie_force / 1 m * min(greatest_wall_tie_factor, storey.height / tie_reference_height)
    at_most: ties.wall
    statement: "{value} is needed; the ties resist {limit}"
    second_hand: true
    interpretation: The force is known only as it is stated for concrete buildings. Their further least force, of 3 % of the load, is not checked.
    fix: Strengthen the ties.
    mends: [{move: raise, field: ties.wall, step: 5 kN/m, until: 200 kN/m}]
    examples:
      - {given: {<<: *floor, ties.wall: 48 kN/m}, expect: pass}
      - {given: {<<: *floor, ties.wall: 40 kN/m}, expect: fail}

  - id: tie-vertical
    subject: Vertical ties
    title: Walls are fit for vertical ties, and those are strong enough
    clause: "4.03"
    level: required
    calculation: true
    for_each: wall
    when: needs_accident_design and declared.accidental_damage_option == full_ties_option
    checks:
      - label: force
        value: max(least_vertical_tie_force, vertical_tie_stress * wall.inner_leaf * (storey.height / wall.inner_leaf) ^ 2)
        at_most: ties.vertical
        statement: "{value} is needed; the ties resist {limit}"
      - {label: thickness, value: wall.inner_leaf, at_least: least_tied_wall_thickness}
      - {label: slenderness, value: storey.height / wall.inner_leaf, at_most: greatest_tied_wall_slenderness}
      - label: strength
        value: masonry_strength if is_tabulated else masonry.unit_strength
        at_least: least_tied_wall_strength
    second_hand: true
    interpretation: The strength is fk where the handbook tabulates it, and otherwise that of the units. Of a cavity wall, only the inner leaf counts.
    fix: Strengthen the ties or the wall, or follow option 2.
    mends: [{move: raise, field: ties.vertical, step: 5 kN/m, until: 1000 kN/m}]
    examples:
      # 34 / 8000 x 150 000 mm2 x 20 x 20 = 255 kN in a metre
      - given: &wall
          <<: *floor
          wall.inner_leaf: 150 mm
          masonry.unit: clay
          masonry.unit_strength: 5 MPa
          ties.vertical: 255 kN/m
        expect: pass
      - {given: {<<: *wall, wall.inner_leaf: 140 mm, masonry.unit_strength: 4 MPa}, expect: fail}
