# The buildings that the manual's design tool covers. Others may be sound, but need their own analysis.
parameters:
  most_storeys: {value: 3, clause: A.6}
  most_units: {value: 5, clause: A.6}
  aspect_ratio_limit: {value: 4, label: limit on length over width, clause: B.3.1}
  thin_wall: {value: 210 mm, clause: A.6}
  thick_wall: {value: 275 mm, clause: A.6}
  greatest_parapet_height: {value: 1 m, clause: "Section 05, spreadsheet"}

rules:
  - id: rowlock-only
    subject: Bond
    title: Every structural wall is of Rowlock Bond
    clause: A.6
    level: route
    for_each: specification
    value: masonry.bond
    one_of: [rowlock]
    statement: "{value}; the method covers {limit} bond only"
    topic: bond
    fix: Have an engineer analyse the mixed structure.
    examples:
      - {given: {masonry.bond: rowlock}, expect: pass}
      - {given: {masonry.bond: solid}, expect: fail}

  - id: storeys
    subject: Number of storeys
    title: The building has few enough storeys
    clause: A.6
    level: route
    value: building.storeys
    at_most: most_storeys
    fix: Remove a storey, or have an engineer analyse the building.
    examples:
      - {given: {building.storeys: 3}, expect: pass}
      - {given: {building.storeys: 4}, expect: fail}

  - id: aspect-ratio
    subject: Plan length over width
    title: The plan is not too long and narrow
    clause: B.3.1
    level: route
    value: building.long_side / building.short_side
    less_than: aspect_ratio_limit
    topic: plan-proportions
    measures: long side over short side
    interpretation: The text says less than 4, and the spreadsheet not over 4. The stricter is used.
    fix: Shorten the row, or divide it with a seismic joint.
    examples:
      - {given: {building.long_side: 18 m, building.short_side: 6.5 m}, expect: pass}
      - {given: {building.long_side: 24 m, building.short_side: 6 m}, expect: fail}

  - id: units
    subject: Units in the row
    title: The row has few enough units, all alike
    clause: A.6
    level: route
    for_each: storey
    checks:
      - {label: number, value: units.count, at_most: most_units, topic: units-in-a-row}
      - label: alike
        require: units.are_alike
        unmet: The units differ in width or in their spine walls.
        follows_from: [rectangular]
        topic: unit-layout
    interpretation: Units are identical if they have one width and the same walls. Their openings may differ.
    fix: Divide the row with a seismic joint, or make the units alike.
    examples:
      - {given: {units.count: 5, units.are_alike: true}, expect: pass}
      - {given: {units.count: 6, units.are_alike: true}, expect: fail}
      - {given: {units.count: 2, units.are_alike: false}, expect: fail}

  - id: unit-layout
    subject: Layout of a unit
    title: Each unit is a walled rectangle whose floors span the short way
    clause: A.6
    level: route
    for_each: storey
    checks:
      - label: walls
        require: units.are_walled
        unmet: A unit lacks a wall on one of its four sides or has one askew.
        follows_from: [rectangular]
      - label: spine
        require: units.have_plain_spine
        unmet: A wall between front and back is not one centred spine wall.
        follows_from: [rectangular]
      - {label: span, require: units.width <= units.length, unmet: The floor spans the longer way of a unit.}
    fix: Change the layout, or have an engineer analyse the building.
    examples:
      - given: &unit {units.are_walled: true, units.have_plain_spine: true, units.width: 5 m, units.length: 5 m}
        expect: pass
      - {given: {<<: *unit, units.width: 6 m}, expect: fail}
      - {given: {<<: *unit, units.are_walled: false}, expect: fail}
      - {given: {<<: *unit, units.have_plain_spine: false}, expect: fail}

  - id: wall-thickness
    subject: Wall thickness
    title: Walls have one of the two Rowlock Bond thicknesses
    clause: A.6
    level: route
    for_each: wall
    value: wall.thickness
    one_of: [thin_wall, thick_wall]
    fix: Use one of the two coursing patterns.
    mends:
      - {use: thicker_rowlock_wall}
    examples:
      - {given: {wall.thickness: 210 mm}, expect: pass}
      - {given: {wall.thickness: 275 mm}, expect: pass}
      - {given: {wall.thickness: 230 mm}, expect: fail}

  - id: parapet
    subject: Parapet height
    title: The parapet is low enough
    clause: Section 05, spreadsheet
    level: route
    value: building.parapet
    at_most: greatest_parapet_height
    interpretation: The spreadsheet's limit is applied, though the manual's own example has a parapet of 1.4 m.
    fix: Lower the parapet, or have an engineer verify it.
    mends:
      - {use: lower_parapet}
    examples:
      - {given: {building.parapet: 1 m}, expect: pass}
      - {given: {building.parapet: 1.4 m}, expect: fail}
