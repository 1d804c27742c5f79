parameters:
  greatest_holes:
    value: 50 %
    label: greatest share of holes
    clause: Thesis 2.4.1.1
    meaning: Share of a unit's volume
  least_shell_thickness: {value: 15 mm, clause: Thesis 2.4.1.1}
  least_mortar_strength: {value: 10 MPa, clause: 6.2.3 (thesis 3.2)}

rules:
  - id: unit-holes
    subject: Holes in units
    title: Masonry units are not too hollow
    clause: Thesis 2.4.1.1
    level: required
    for_each: specification
    value: masonry.holes
    at_most: greatest_holes
    fix: Use bricks or blocks with fewer holes.
    mends:
      - {move: lower, field: masonry.holes, step: 5 %, until: 0 %}
    examples:
      - {given: {masonry.holes: 50 %}, expect: pass}
      - {given: {masonry.holes: 55 %}, expect: fail}

  - id: shell-thickness
    subject: Shell thickness
    title: The shells of hollow units are thick enough
    clause: Thesis 2.4.1.1
    level: required
    for_each: specification
    when: masonry.holes > 0 %
    value: masonry.shell_thickness
    at_least: least_shell_thickness
    fix: Use bricks or blocks with thicker shells.
    mends:
      - {move: raise, field: masonry.shell_thickness, step: 1 mm, until: 40 mm}
    examples:
      - {given: {masonry.holes: 40 %, masonry.shell_thickness: 15 mm}, expect: pass}
      - {given: {masonry.holes: 40 %, masonry.shell_thickness: 12 mm}, expect: fail}
      - {given: {masonry.holes: 0 %}, expect: not_applicable}

  - id: webs
    subject: Webs of hollow units
    title: The webs of hollow units run their whole length
    clause: Thesis 2.4.1.1
    level: required
    for_each: specification
    when: masonry.holes > 0 %
    require: masonry.continuous_webs
    unmet: The webs are declared not to run the length of the unit.
    fix: Use bricks or blocks with continuous webs.
    examples:
      - {given: {masonry.holes: 40 %, masonry.continuous_webs: true}, expect: pass}
      - {given: {masonry.holes: 40 %, masonry.continuous_webs: false}, expect: fail}

  - id: mortar-strength
    subject: Mortar strength
    title: Mortar is strong enough
    clause: 6.2.3 (thesis 3.2)
    level: required
    for_each: specification
    value: masonry.mortar_strength
    at_least: least_mortar_strength
    fix: Use mortar M10 or stronger.
    mends:
      - {use: stronger_mortar}
    examples:
      - {given: {masonry.mortar_strength: 10 MPa}, expect: pass}
      - {given: {masonry.mortar_strength: 5 MPa}, expect: fail}
