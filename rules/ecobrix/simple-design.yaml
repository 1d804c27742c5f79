parameters:
  deemed_thickness:
    value: 190 mm
    label: thickness of the matching cavity wall
    clause: Simplified Structural Design
    meaning: Two 90 mm leaves and 10 mm.
  least_fill:
    value: 25 MPa
    label: strength of the fill that is assumed
    clause: Simplified Structural Design
    meaning: Grade C25/30.
  deemed_leaves_thickness:
    value: 180 mm
    label: leaves of the matching cavity wall
    clause: Simplified Structural Design
    meaning: Two 90 mm leaves.
  greatest_deemed_length: {value: 9 m, label: greatest length, clause: Simplified Structural Design}
  greatest_deemed_height:
    value: 9 m
    label: greatest height
    clause: Simplified Structural Design
    meaning: Of the whole wall.
  greatest_deemed_parapet:
    value: 600 mm
    label: greatest parapet height
    clause: Diagram 4
    meaning: On a cavity wall of two 90 mm leaves.
  d170_thickness: {value: 170 mm, clause: Structural Calculations}
  d250_thickness: {value: 250 mm, clause: Structural Calculations}
  d300_thickness: {value: 300 mm, clause: Structural Calculations}
  d365_thickness: {value: 365 mm, clause: Structural Calculations}

rules:
  - id: block
    subject: Blocks and bond
    title: Walls are of one of the four blocks, laid in stretcher bond
    clause: Description of the Structural Form
    level: required
    for_each: wall
    when: is_ecobrix
    checks:
      - label: block
        subject: block thickness
        value: wall.thickness
        one_of: [d170_thickness, d250_thickness, d300_thickness, d365_thickness]
      - {label: one leaf, subject: construction, value: masonry.bond, one_of: [solid]}
      - {label: bond, require: declared.stretcher_bond, unmet: The courses are declared not to lap by half a block.}
    fix: Give the thickness of a D170, D250, D300 or D365 block, without any cladding, and lap each course by half.
    examples:
      - {given: {masonry.unit: ecobrix, wall.thickness: 300 mm, masonry.bond: solid, declared.stretcher_bond: true}, expect: pass}
      - {given: {masonry.unit: ecobrix, wall.thickness: 200 mm, masonry.bond: cavity, declared.stretcher_bond: false}, expect: fail}

  - id: fill
    subject: Strength of the concrete fill
    title: The blocks are filled with concrete of grade C25/30 or better
    clause: Simplified Structural Design
    level: required
    for_each: specification
    when: is_ecobrix
    value: >-
      min(reinforcement.concrete_strength, reinforcement.grout.strength) if is_given(reinforcement.grout.strength)
      else reinforcement.concrete_strength
    at_least: least_fill
    topic: concrete-grade
    fix: Fill the blocks with C25/30 concrete.
    examples:
      - {given: {masonry.unit: ecobrix, reinforcement.concrete_strength: 25 MPa}, expect: pass}
      - {given: {masonry.unit: ecobrix, reinforcement.concrete_strength: 20 MPa}, expect: fail}

  - id: deemed-wall
    subject: Size of Ecobrix walls
    title: Walls are within what the cavity wall that they match may do
    clause: Simplified Structural Design
    level: route
    for_each: wall
    when: is_ecobrix
    checks:
      - label: length
        value: wall.supported_length
        at_most: greatest_deemed_length
        topic: cross-wall-spacing
        measures: length between buttresses
      - {label: height, value: wall_height, at_most: greatest_deemed_height}
      - label: storey height
        subject: storey height over thickness
        value: storey.height / deemed_thickness
        at_most: greatest_slenderness
        topic: cavity-wall-slenderness
        measures: height over the two leaves and 10 mm
      - label: parapet
        subject: parapet height
        when: building.parapet > 0 m and storey.is_top and wall.is_external
        value: building.parapet
        at_most: greatest_deemed_parapet
        topic: parapet
    fix: Have an engineer design the wall, with windposts if need be.
    examples:
      - given: &wall
          masonry.unit: ecobrix
          wall.supported_length: 9 m
          wall_height: 9 m
          storey.height: 3.04 m
          storey.is_top: true
          wall.is_external: true
          building.parapet: 600 mm
        expect: pass
      - {given: {<<: *wall, wall.supported_length: 9.1 m, wall_height: 9.1 m, storey.height: 3.1 m, building.parapet: 0.7 m}, expect: fail}
