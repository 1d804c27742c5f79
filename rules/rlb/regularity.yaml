parameters:
  outline_tolerance:
    value: 50 mm
    label: tolerance on the outline
    clause: Not in the source
    meaning: How far an outline may stray and still be read as the same rectangle.

rules:
  - id: rectangular
    subject: Plan shape
    title: The plan is a rectangle
    clause: A.6, B.3.1
    level: route
    for_each: storey
    value: storey.out_of_rectangle
    at_most: outline_tolerance
    statement: "{note}; the method covers rectangles only"
    note: '"rectangular" if storey.out_of_rectangle <= outline_tolerance else storey.shape'
    topic: recesses
    measures: distance of the outline from a rectangle
    interpretation: The manual gives no tolerance; an outline within 50 mm is taken as a rectangle.
    fix: Square off the plan, or divide it into rectangles with seismic joints.
    examples:
      - {given: {storey.out_of_rectangle: 50 mm}, expect: pass}
      - {given: {storey.out_of_rectangle: 1 m, storey.shape: L-shaped}, expect: fail}

  - id: same-footprint
    subject: Setbacks
    title: No storey steps back
    clause: B.3.1
    level: route
    for_each: storey_pair
    value: storey_pair.step_back
    at_most: outline_tolerance
    statement: "the outlines differ by {value}; at most {limit} is allowed"
    topic: setbacks
    measures: distance between the two outlines
    interpretation: The manual gives no tolerance; outlines within 50 mm are taken as the same.
    fix: Give every storey the same footprint.
    examples:
      - {given: {storey_pair.step_back: 50 mm}, expect: pass}
      - {given: {storey_pair.step_back: 1.5 m}, expect: fail}

  - id: wall-continuity
    subject: Continuity of walls
    title: Each wall stands on a wall
    clause: B.3.1
    level: route
    for_each: wall
    when: not storey.is_ground
    require: (wall.length_not_on_shear_wall if wall.role == "shear" else wall.length_not_on_wall) == 0 m
    unmet: Some or all of the wall stands on no wall that is fit to carry it.
    fix: Stand the wall on one below, or make it a partition.
    examples:
      - {given: {storey.is_ground: false, wall.role: bearing, wall.length_not_on_wall: 0 m}, expect: pass}
      - {given: {storey.is_ground: false, wall.role: shear, wall.length_not_on_shear_wall: 2 m}, expect: fail}

  - id: level-founding
    subject: Founding level
    title: The site is flat, with one founding level
    clause: B.3.1
    level: route
    require: declared.level_founding
    unmet: The building is declared not to be founded at one level on a flat site.
    fix: Level the site, or have an engineer analyse the building.
    examples:
      - {given: {declared.level_founding: true}, expect: pass}
      - {given: {declared.level_founding: false}, expect: fail}

  - id: diaphragm
    subject: Diaphragms
    title: Each floor and the roof is a diaphragm
    clause: B.3.2
    level: route
    require: declared.diaphragms
    unmet: A floor or the roof is declared not to act as a diaphragm.
    fix: Sheathe timber floors with plywood or diagonal boards.
    examples:
      - {given: {declared.diaphragms: true}, expect: pass}
      - {given: {declared.diaphragms: false}, expect: fail}

  - id: stiffness-centre
    subject: Distance between centres of stiffness and mass
    title: The centres of stiffness and mass roughly agree
    clause: B.3.1
    level: advisory
    calculation: true
    for_each: direction
    value: direction.eccentricity
    at_most: greatest_eccentricity
    topic: eccentricity
    interpretation: The manual gives no figure; the eccentricity test of EN 1998-1 4.2.3.2 is used.
    fix: Balance the walls about the middle of the plan.
    mends:
      - {use: narrow_openings}
    examples:
      - {given: {direction.eccentricity: 1.5 m, direction.torsional_radius: 5 m}, expect: pass}
      - {given: {direction.eccentricity: 1.6 m, direction.torsional_radius: 5 m}, expect: fail}
