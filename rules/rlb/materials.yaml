parameters:
  least_unit_strength: {value: 10 MPa, clause: A.2}
  least_mortar_strength: {value: 10 MPa, clause: A.2}
  holes_limit:
    value: 25 %
    label: limit on the share of holes
    clause: A.2
    meaning: Share of a brick's volume that its holes stay under
  single_hole_limit:
    value: 12.5 %
    label: limit on one hole
    clause: A.2
    meaning: Share that any one hole stays under
  least_concrete_strength: {value: 20 MPa, clause: A.2, meaning: Cylinder strength}
  least_yield_strength: {value: 500 MPa, clause: A.2}

rules:
  - id: reinforced
    subject: Structural system
    title: The walls are of reinforced masonry
    clause: A.5
    level: required
    for_each: specification
    value: masonry.system
    one_of: [reinforced]
    statement: "{value}; the method covers {limit} masonry only"
    fix: Reinforce every structural wall.
    examples:
      - {given: {masonry.system: reinforced}, expect: pass}
      - {given: {masonry.system: unreinforced}, expect: fail}

  - id: brick-strength
    subject: Brick strength
    title: Bricks are strong enough
    clause: A.2
    level: required
    for_each: specification
    value: masonry.unit_strength
    at_least: least_unit_strength
    topic: unit-strength
    fix: Use stronger bricks.
    mends:
      - {use: stronger_units}
    examples:
      - {given: {masonry.unit_strength: 10 MPa}, expect: pass}
      - {given: {masonry.unit_strength: 9 MPa}, expect: fail}

  - id: mortar-strength
    subject: Mortar strength
    title: Mortar is strong enough
    clause: A.2
    level: required
    for_each: specification
    value: masonry.mortar_strength
    at_least: least_mortar_strength
    fix: Use a stronger mortar.
    mends:
      - {use: stronger_mortar}
    examples:
      - {given: {masonry.mortar_strength: 10 MPa}, expect: pass}
      - {given: {masonry.mortar_strength: 5 MPa}, expect: fail}

  - id: brick-holes
    subject: Holes in bricks
    title: Bricks are not too hollow
    clause: A.2
    level: required
    for_each: specification
    value: masonry.holes
    less_than: holes_limit
    topic: unit-holes
    fix: Use Group 1 bricks.
    mends:
      - {move: lower, field: masonry.holes, step: 1 %, until: 0 %}
    examples:
      - {given: {masonry.holes: 20 %}, expect: pass}
      - {given: {masonry.holes: 25 %}, expect: fail}

  - id: brick-single-hole
    subject: Largest hole in a brick
    title: No one hole in a brick is too large
    clause: A.2
    level: required
    for_each: specification
    when: masonry.holes > 0 %
    value: masonry.largest_hole
    less_than: single_hole_limit
    fix: Use Group 1 bricks.
    examples:
      - {given: {masonry.holes: 20 %, masonry.largest_hole: 10 %}, expect: pass}
      - {given: {masonry.holes: 20 %, masonry.largest_hole: 12.5 %}, expect: fail}

  - id: brick-category
    subject: Brick category
    title: Bricks are of Category I
    clause: A.2
    level: required
    for_each: specification
    value: masonry.unit_category
    one_of: [I]
    statement: "Category {value}; Category {limit} is needed"
    fix: Use bricks of which no more than 5 % fall short of the declared strength.
    examples:
      - {given: {masonry.unit_category: I}, expect: pass}
      - {given: {masonry.unit_category: II}, expect: fail}

  - id: concrete-grade
    subject: Concrete strength
    title: Concrete is C20/25 or better
    clause: A.2
    level: required
    for_each: specification
    value: >-
      min(reinforcement.concrete_strength, reinforcement.grout.strength) if is_given(reinforcement.grout.strength)
      else reinforcement.concrete_strength
    at_least: least_concrete_strength
    fix: Use a higher grade of concrete.
    examples:
      - {given: {reinforcement.concrete_strength: 20 MPa}, expect: pass}
      - {given: {reinforcement.concrete_strength: 16 MPa}, expect: fail}

  - id: steel-grade
    subject: Steel strength
    title: Steel is B500 or better
    clause: A.2
    level: required
    for_each: specification
    value: reinforcement.yield_strength
    at_least: least_yield_strength
    fix: Use a higher grade of steel.
    mends:
      - {move: raise, field: reinforcement.yield_strength, step: 50 MPa, until: 600 MPa}
    examples:
      - {given: {reinforcement.yield_strength: 500 MPa}, expect: pass}
      - {given: {reinforcement.yield_strength: 400 MPa}, expect: fail}
