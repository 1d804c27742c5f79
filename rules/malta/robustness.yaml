parameters:
  long_span: {value: 9 m, clause: "4.01"}
  greatest_weight_ratio: {value: 150 %, clause: "28.08"}
  least_setback_ratio: {value: 75 %, clause: "29.03"}
  least_storeys_for_accident_design: {value: 5, clause: "4.01"}
  alternative_path_option: {value: 1, clause: "4.04", meaning: The number of the option that has no ties.}
  horizontal_ties_option: {value: 2, clause: "4.04", meaning: The number of the option that has horizontal ties alone.}
  full_ties_option: {value: 3, clause: "4.03", meaning: The number of the option that has horizontal and vertical ties.}

definitions:
  room_span:
    value: room.size_x if slab.span == "x" else room.size_y
    meaning: The span over a room, between centre lines.
  wall_allowance:
    value: min(wall.thickness for wall in storey)
    label: thinnest wall
    meaning: What a clear span is, at the least, shorter than one between centre lines.
  has_long_span:
    value: >-
      room.short_side - wall_allowance > long_span
      or (room.long_side - wall_allowance > long_span and room_span - wall_allowance > long_span)
    meaning: The direction of span is asked for only where it decides the matter.
  needs_accident_design:
    value: building.storeys >= least_storeys_for_accident_design or any(has_long_span for room in building)
    clause: "4.01"
  setback_ratio:
    value: direction_pair.upper_length / direction_pair.lower_length
    label: upper storey's length over the lower's

rules:
  - id: accidental-damage
    subject: Design against accidents
    title: A tall or long-span building is designed against accidents
    clause: 4.01 to 4.04
    level: required
    when: needs_accident_design
    checks:
      - label: option
        value: declared.accidental_damage_option
        one_of: [alternative_path_option, horizontal_ties_option, full_ties_option]
      - label: mortar for option 3
        when: declared.accidental_damage_option == full_ties_option
        require: all(counted_designation != "iv" for specification in building)
        unmet: Option 3 needs mortar of designation (iii) or better.
    assumption: A clear span is the size of a room between centre lines, less the thinnest wall of its storey.
    fix: Design to one of the three options of BS 5628-1 Table 12, and declare which.
    examples:
      - given: &tall {building.storeys: 5, declared.accidental_damage_option: 3, masonry.mortar_designation: iii}
        expect: pass
      - {given: {<<: *tall, masonry.mortar_designation: iv}, expect: fail}
      - {given: {<<: *tall, declared.accidental_damage_option: 0}, expect: fail}
      - given: &hall
          building.storeys: 1
          wall.thickness: 250 mm
          room.short_side: 9.25 m
          room.long_side: 20 m
          room.size_x: 9.25 m
          room.size_y: 20 m
          slab.span: x
        expect: not_applicable
      - {given: {<<: *hall, slab.span: y}, expect: missing}

  - id: mass-irregularity
    subject: Weight of a storey against the next
    title: No storey is much heavier than the next
    clause: "28.08"
    level: advisory
    for_each: storey_pair
    value: weight_ratio
    unit: "%"
    at_most: greatest_weight_ratio
    topic: mass-change
    measures: the heavier storey over the lighter
    fix: Bring the weights of the two storeys closer.
    examples:
      - {given: {storey.stated_dead_load: 0 kN, storey.stated_live_load: 0 kN, storey: [{storey_weight: 600 kN}, {storey_weight: 400 kN}]}, expect: pass}
      - {given: {storey.stated_dead_load: 0 kN, storey.stated_live_load: 0 kN, storey: [{storey_weight: 400 kN}, {storey_weight: 610 kN}]}, expect: fail}

  - id: setbacks
    subject: Length of a storey against that below
    title: No storey steps far back
    clause: "29.03"
    level: advisory
    for_each: direction_pair
    value: setback_ratio
    unit: "%"
    at_least: least_setback_ratio
    measures: each plan size over the one below
    interpretation: The text says setbacks "not exceeding 75 %". It is read as each plan size keeping 75 % of the one below.
    fix: Reduce the setback, or have the building analysed dynamically.
    examples:
      - {given: {direction_pair.upper_length: 9 m, direction_pair.lower_length: 12 m}, expect: pass}
      - {given: {direction_pair.upper_length: 8 m, direction_pair.lower_length: 12 m}, expect: fail}
