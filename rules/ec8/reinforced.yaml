parameters:
  least_stirrup_diameter: {value: 5 mm, clause: 9.5.3(7)}
  greatest_stirrup_spacing: {value: 150 mm, clause: 9.5.3(7)}
  least_lap_diameters:
    value: 60
    label: least lap in bar diameters
    clause: 9.5.3(9)
    meaning: Length of a lap over the diameter of its bars

definitions:
  greatest_spread:
    value: greatest_post_spacing / 2
    label: greatest spacing of vertical steel
    clause: "9.5.4(6), (8)"

amend:
  - {id: vertical-spread, clause: 9.5.4(6)}
  - {id: horizontal-spacing, clause: 9.5.4(1), when: reinforced}
  - {id: horizontal-diameter, clause: 9.5.4(3), when: reinforced}
  - {id: bars-bent, clause: 9.5.4(3), when: reinforced}
  - {id: horizontal-ratio, clause: 9.5.4(4), when: reinforced}
  - {id: vertical-ratio, clause: 9.5.4(6), when: reinforced}
  - {id: post-area, clause: 9.5.4(8), when: reinforced}
  - {id: post-positions, clause: 9.5.4(8), when: reinforced}
  - {id: post-spacing, clause: 9.5.4(8), when: any(reinforced for wall in panel)}

rules:
  - id: parapets-bonded
    subject: Bond of parapets and lintels
    title: Parapets and lintels are bonded and tied to the walls
    clause: 9.5.4(10)
    level: required
    when: any(reinforced for specification in building)
    require: declared.parapets_bonded
    unmet: Parapets or lintels are declared not to be bonded and tied.
    fix: Bond them into the walls beside them, and link them with horizontal steel.
    examples:
      - {given: {masonry.system: reinforced, declared.parapets_bonded: true}, expect: pass}
      - {given: {masonry.system: reinforced, declared.parapets_bonded: false}, expect: fail}

  - id: stirrups
    subject: Stirrups
    title: Stirrups are thick enough and close enough
    clause: 9.5.3(7), 9.5.4(9)
    level: required
    for_each: specification
    when: confined or reinforced
    checks:
      - {label: diameter, value: reinforcement.stirrups.diameter, at_least: least_stirrup_diameter, topic: stirrup-size}
      - {label: spacing, value: reinforcement.stirrups.spacing, at_most: greatest_stirrup_spacing, topic: stirrup-spacing}
    fix: Use thicker or closer stirrups.
    mends:
      - {move: raise, field: reinforcement.stirrups.diameter, sizes: [5 mm, 6 mm, 8 mm]}
      - {move: lower, field: reinforcement.stirrups.spacing, step: 25 mm, until: 75 mm}
    examples:
      - given: &stirrups
          masonry.system: confined
          reinforcement.stirrups.diameter: 5 mm
          reinforcement.stirrups.spacing: 150 mm
        expect: pass
      - {given: {<<: *stirrups, reinforcement.stirrups.diameter: 4 mm}, expect: fail}
      - {given: {<<: *stirrups, reinforcement.stirrups.spacing: 200 mm, masonry.system: reinforced}, expect: fail}

  - id: steel-class
    subject: Steel class
    title: The steel is ductile
    clause: 9.5.3(8), 9.5.4(9)
    level: required
    for_each: specification
    when: confined or reinforced
    value: reinforcement.steel_class
    one_of: [B, C]
    statement: "class {value}; class {limit} is needed"
    fix: Use steel of class B or C.
    examples:
      - {given: {masonry.system: reinforced, reinforcement.steel_class: B}, expect: pass}
      - {given: {masonry.system: confined, reinforcement.steel_class: A}, expect: fail}

  - id: laps
    subject: Lap length, in bar diameters
    title: Laps are long enough, in bar diameters
    clause: 9.5.3(9), 9.5.4(9)
    level: required
    for_each: specification
    when: confined or reinforced
    value: reinforcement.lap_diameters
    at_least: least_lap_diameters
    fix: Lengthen the laps.
    mends:
      - {move: raise, field: reinforcement.lap_diameters, step: 5, until: 100}
    examples:
      - {given: {masonry.system: reinforced, reinforcement.lap_diameters: 60}, expect: pass}
      - {given: {masonry.system: confined, reinforcement.lap_diameters: 40}, expect: fail}
