# What lets a building go without structural calculations.
parameters:
  greatest_simple_slenderness: {value: 20, clause: "34.03"}

tables:
  simple_wall:
    clause: "33.02"
    by: [masonry.unit == "concrete_hollow"]
    columns: [thickness, unit_strength]
    rows:
      - [false, 180 mm, 15 MPa]
      - [true,  225 mm, 7 MPa]

rules:
  - id: simple-thickness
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
