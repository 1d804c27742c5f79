parameters:
  mortar_joint_thickness: {value: 10 mm, clause: A.3}
  greatest_storey_out_of_plumb: {value: 20 mm, label: greatest lean over one storey, clause: A.3}
  greatest_overall_out_of_plumb: {value: 50 mm, label: greatest lean over the full height, clause: A.3}
  greatest_bow_in_1m: {value: 10 mm, label: greatest bow in 1 m, clause: A.3}
  greatest_bow_in_10m: {value: 50 mm, label: greatest bow in 10 m, clause: A.3}
  least_cubes_per_pour: {value: 6, label: fewest cubes from each pour, clause: A.3}

rules:
  - id: mortar-joint
    subject: Mortar joint thickness
    title: Mortar joints are 10 mm thick
    clause: A.3
    level: required
    for_each: specification
    value: masonry.joint_thickness
    one_of: [mortar_joint_thickness]
    fix: Lay the bricks with joints of that thickness.
    examples:
      - {given: {masonry.joint_thickness: 10 mm}, expect: pass}
      - {given: {masonry.joint_thickness: 15 mm}, expect: fail}

  - id: plumb
    subject: Lean of walls
    title: Walls are built plumb
    clause: A.3
    level: required
    when: building.is_surveyed
    checks:
      - {label: over one storey, value: survey.storey_out_of_plumb, unit: mm, at_most: greatest_storey_out_of_plumb}
      - {label: over the full height, value: survey.overall_out_of_plumb, unit: mm, at_most: greatest_overall_out_of_plumb}
    fix: Rebuild the wall, or have an engineer assess it as built.
    examples:
      - given: &plumb {building.is_surveyed: true, survey.storey_out_of_plumb: 20 mm, survey.overall_out_of_plumb: 50 mm}
        expect: pass
      - {given: {<<: *plumb, survey.storey_out_of_plumb: 25 mm}, expect: fail}
      - {given: {<<: *plumb, survey.overall_out_of_plumb: 55 mm}, expect: fail}
      - {given: {building.is_surveyed: false}, expect: not_applicable}

  - id: straightness
    subject: Bow of walls
    title: Walls are built straight
    clause: A.3
    level: required
    when: building.is_surveyed
    checks:
      - {label: in 1 m, value: survey.bow_in_1m, unit: mm, at_most: greatest_bow_in_1m}
      - {label: in 10 m, value: survey.bow_in_10m, unit: mm, at_most: greatest_bow_in_10m}
    fix: Rebuild the wall, or have an engineer assess it as built.
    examples:
      - given: &straight {building.is_surveyed: true, survey.bow_in_1m: 10 mm, survey.bow_in_10m: 50 mm}
        expect: pass
      - {given: {<<: *straight, survey.bow_in_1m: 12 mm}, expect: fail}
      - {given: {<<: *straight, survey.bow_in_10m: 60 mm}, expect: fail}

  - id: cube-tests
    subject: Test cubes from each pour
    title: Enough cubes are tested from each pour
    clause: A.3
    level: required
    when: building.is_surveyed
    value: survey.cubes_per_pour
    at_least: least_cubes_per_pour
    fix: Have an engineer establish the strength of the concrete in place.
    examples:
      - {given: {building.is_surveyed: true, survey.cubes_per_pour: 6}, expect: pass}
      - {given: {building.is_surveyed: true, survey.cubes_per_pour: 3}, expect: fail}
