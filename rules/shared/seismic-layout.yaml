# What the rules for shear walls leave open: the other outer walls, and a soft storey that the file declares.
parameters:
  greatest_secondary_slenderness: {value: 15, clause: EN 1998-1 Table 9.2, meaning: The greatest in the table.}

rules:
  - id: outer-bearing-walls
    title: Outer walls that are not shear walls are stocky
    clause: EN 1998-1 4.3.5.1 and Table 9.2
    level: route
    for_each: wall
    when: wall.role == "bearing" and wall.is_external
    value: wall.effective_height / wall.thickness
    at_most: greatest_secondary_slenderness
    measures: height over thickness
    interpretation: A wall whose fall could hurt people needs a check. One as stocky as a shear wall is taken to meet it.
    fix: Thicken the wall, or have an engineer check it out of its plane.
    examples:
      - {given: &outer {wall.role: bearing, wall.is_external: true, wall.effective_height: 3 m, wall.thickness: 200 mm}, expect: pass}
      - {given: {<<: *outer, wall.thickness: 100 mm}, expect: fail}

  - id: soft-storey
    title: No storey is declared to be soft
    clause: EN 1998-1 4.2.3.3(3)
    level: route
    when: is_given(irregularity.elevation)
    require: irregularity.elevation != "soft_storey"
    unmet: The file declares a soft storey.
    fix: Add shear walls to that storey, or have an engineer analyse the building.
    examples:
      - {given: {irregularity.elevation: stepped}, expect: pass}
      - {given: {irregularity.elevation: soft_storey}, expect: fail}
