parameters:
  greatest_ring_beam_spacing: {value: 4 m, clause: 9.5.2(1)}
  least_ring_beam_steel: {value: 200 mm2, clause: 9.5.2(2)}

rules:
  - id: ring-beam-spacing
    subject: Ring beams
    title: Ring beams run at every floor, and close enough above one another
    clause: 9.5.2(1)
    level: required
    for_each: wall
    when: unreinforced
    checks:
      - label: at every floor
        require: reinforcement.ring_beams.at_every_floor
        unmet: Ring beams are declared absent from a floor.
        topic: ring-beams
      - label: vertical spacing
        value: >-
          min(storey.height, reinforcement.ring_beams.spacing)
          if reinforcement.ring_beams.between_floors else storey.height
        at_most: greatest_ring_beam_spacing
    fix: Add a continuous concrete beam or steel tie at each floor, and between floors in a tall storey.
    examples:
      - given: &beams
          masonry.system: unreinforced
          reinforcement.ring_beams.at_every_floor: true
          reinforcement.ring_beams.between_floors: false
          storey.height: 4 m
        expect: pass
      - {given: {<<: *beams, storey.height: 4.2 m}, expect: fail}
      - {given: {<<: *beams, reinforcement.ring_beams.at_every_floor: false}, expect: fail}

  - id: ring-beam-steel
    subject: Steel in ring beams
    title: Ring beams have enough steel
    clause: 9.5.2(2)
    level: required
    for_each: specification
    when: unreinforced
    value: reinforcement.ring_beams.area
    at_least: least_ring_beam_steel
    fix: Use more or thicker bars in the ring beams.
    mends:
      - {move: raise, field: reinforcement.ring_beams.diameter, sizes: [6 mm, 8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]}
      - {move: raise, field: reinforcement.ring_beams.bars, step: 1, until: 8}
    examples:
      - {given: {masonry.system: unreinforced, reinforcement.ring_beams.area: 200 mm2}, expect: pass}
      - {given: {masonry.system: unreinforced, reinforcement.ring_beams.area: 157 mm2}, expect: fail}
