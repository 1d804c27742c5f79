parameters:
  greatest_tie_beam_spacing: {value: 4 m, label: greatest spacing of tie-beams, clause: 9.5.3(5)}

rules:
  - id: tie-beam-size
    subject: Tie-beam size
    title: Tie-beams are large enough
    clause: 9.5.3(3)
    level: required
    for_each: specification
    when: confined
    value: min(reinforcement.tie_beams.width, reinforcement.tie_beams.depth)
    unit: mm
    at_least: least_tie_size
    fix: Enlarge the tie-beams.
    mends:
      - {move: raise, field: reinforcement.tie_beams.depth, step: 10 mm, until: 400 mm}
      - {move: raise, field: reinforcement.tie_beams.width, step: 10 mm, until: 400 mm}
    examples:
      - given: &section
          masonry.system: confined
          reinforcement.tie_beams.width: 240 mm
          reinforcement.tie_beams.depth: 150 mm
        expect: pass
      - {given: {<<: *section, reinforcement.tie_beams.depth: 100 mm}, expect: fail}

  - id: tie-beam-positions
    subject: Positions of tie-beams
    title: Tie-beams run at every floor
    clause: 9.5.3(5)
    level: required
    for_each: specification
    when: confined
    require: reinforcement.tie_beams.at_every_floor
    unmet: Tie-beams are declared absent from a floor.
    topic: ring-beams
    fix: Add a tie-beam at each floor and the roof.
    examples:
      - {given: {confined: true, reinforcement.tie_beams.at_every_floor: true}, expect: pass}
      - {given: {confined: true, reinforcement.tie_beams.at_every_floor: false}, expect: fail}

  - id: tie-beam-spacing
    subject: Spacing of tie-beams
    title: Tie-beams are close enough above one another
    clause: 9.5.3(5)
    level: required
    for_each: wall
    when: confined
    value: >-
      min(storey.height, reinforcement.tie_beams.spacing)
      if reinforcement.tie_beams.between_floors else storey.height
    at_most: greatest_tie_beam_spacing
    fix: Add a tie-beam between the floors, and give the spacing.
    examples:
      - {given: {confined: true, reinforcement.tie_beams.between_floors: false, storey.height: 4 m}, expect: pass}
      - {given: {confined: true, reinforcement.tie_beams.between_floors: false, storey.height: 5 m}, expect: fail}
      - given:
          confined: true
          reinforcement.tie_beams.between_floors: true
          reinforcement.tie_beams.spacing: 2.5 m
          storey.height: 5 m
        expect: pass

  - id: tie-beam-steel
    subject: Steel in tie-beams
    title: Tie-beams have enough steel
    clause: 9.5.3(6)
    level: required
    for_each: specification
    when: confined
    value: reinforcement.tie_beams.area
    at_least: >-
      max(least_tie_steel,
      least_tie_steel_ratio * reinforcement.tie_beams.width * reinforcement.tie_beams.depth)
    interpretation: Both 300 mm² and 1 % of the section are required, though the text read joins them with "or".
    fix: Use more or thicker bars in the tie-beams.
    mends:
      - {move: raise, field: reinforcement.tie_beams.diameter, sizes: [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]}
      - {move: raise, field: reinforcement.tie_beams.bars, step: 1, until: 8}
    examples:
      # 1 % of 240 x 150 is 360 mm2.
      - {given: {<<: *section, reinforcement.tie_beams.area: 360 mm2}, expect: pass}
      - {given: {<<: *section, reinforcement.tie_beams.area: 314 mm2}, expect: fail}
