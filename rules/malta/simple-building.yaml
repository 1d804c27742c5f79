# What lets a building go without structural calculations.
parameters:
  greatest_simple_slenderness: {value: 20, label: greatest slenderness, clause: "34.03"}

tables:
  simple_wall:
    clause: "33.02"
    by: [masonry.unit == "concrete_hollow"]
    column_labels: {thickness: least thickness, unit_strength: least unit strength}
    columns: [thickness, unit_strength]
    rows:
      - [false, 180 mm, 15 MPa]
      - [true,  225 mm, 7 MPa]

rules:
  - id: simple-thickness
    subject: Wall thickness of a simple building
    title: Load-bearing walls are thick enough for a simple building
    clause: "33.02"
    level: route
    for_each: wall
    value: wall.thickness
    at_least: simple_wall.thickness
    topic: wall-thickness
    fix: Thicken the wall.
    mends:
      - {use: thicken_wall}
    examples:
      - {given: {masonry.unit: stone, wall.thickness: 180 mm}, expect: pass}
      - {given: {masonry.unit: concrete_hollow, wall.thickness: 225 mm}, expect: pass}
      - {given: {masonry.unit: concrete_hollow, wall.thickness: 200 mm}, expect: fail}

  - id: simple-strength
    subject: Unit strength of a simple building
    title: Masonry units are strong enough for a simple building
    clause: "33.02"
    level: route
    for_each: specification
    value: masonry.unit_strength
    at_least: simple_wall.unit_strength
    topic: unit-strength
    fix: Use stronger stone or blocks.
    mends:
      - {use: stronger_units}
    examples:
      - {given: {masonry.unit: stone, masonry.unit_strength: 15 MPa}, expect: pass}
      - {given: {masonry.unit: concrete_hollow, masonry.unit_strength: 7 MPa}, expect: pass}
      - {given: {masonry.unit: clay, masonry.unit_strength: 10 MPa}, expect: fail}

  - id: simple-slenderness
    subject: Wall slenderness of a simple building
    title: Walls are stocky enough for a simple building
    clause: "34.03"
    level: route
    for_each: wall
    value: storey.height / wall.thickness
    at_most: greatest_simple_slenderness
    topic: slenderness
    measures: height over thickness
    fix: Thicken the wall or lower the storey.
    mends:
      - {use: thicken_wall}
      - {use: lower_storey}
    examples:
      - {given: {storey.height: 3.6 m, wall.thickness: 180 mm}, expect: pass}
      - {given: {storey.height: 3.7 m, wall.thickness: 180 mm}, expect: fail}
