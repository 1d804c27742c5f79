parameters:
  greatest_slenderness: {value: 15, clause: "34.03"}

rules:
  - id: slenderness
    title: Load-bearing walls are not too slender
    clause: "34.03"
    level: required
    for_each: wall
    value: storey.height / wall.thickness
    at_most: greatest_slenderness
    measures: height over thickness
    fix: Thicken the wall or lower the storey.
    mends:
      - {move: raise, field: wall.thickness, step: 5 mm, until: 600 mm}
      - {move: lower, field: storey.height, step: 0.05 m, until: 2.4 m}
    examples:
      - {given: {storey.height: 3 m, wall.thickness: 200 mm}, expect: pass}
      - {given: {storey.height: 3 m, wall.thickness: 180 mm}, expect: fail}

  - id: cavity-wall
    title: Double walls are not too slender on their effective thickness
    clause: 18.03, 34.03
    level: required
    for_each: wall
    when: masonry.bond == "cavity"
    value: storey.height / masonry.effective_thickness
    at_most: greatest_slenderness
    topic: cavity-wall-slenderness
    measures: height over effective thickness
    interpretation: The thickness of a double wall is read as the effective thickness of 18.03.
    assumption: The effective thickness of a cavity wall is taken as the file gives it.
    fix: Thicken the leaves, or join them with bondstones.
    examples:
      - {given: {masonry.bond: cavity, storey.height: 3 m, masonry.effective_thickness: 200 mm}, expect: pass}
      - {given: {masonry.bond: cavity, storey.height: 3.3 m, masonry.effective_thickness: 200 mm}, expect: fail}

  - id: cross-wall-spacing
    title: Walls meet cross walls often enough
    clause: "34.03"
    level: required
    for_each: bay
    value: bay.length
    at_most: 50 * bay.thickness
    assumption: Any structural wall that meets this one counts as a cross wall, however short or oblique it is.
    fix: Add a cross wall, or thicken this one.
    mends:
      - {move: raise, field: wall.thickness, step: 5 mm, until: 600 mm}
    examples:
      - {given: {bay.length: 10 m, bay.thickness: 200 mm}, expect: pass}
      - {given: {bay.length: 10 m, bay.thickness: 180 mm}, expect: fail}
