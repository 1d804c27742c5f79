parameters:
  greatest_retained_height: {value: 1.8 m, clause: Table 19, meaning: Its last row.}
  greatest_surcharge: {value: 0 kPa, clause: "23.01"}
  greatest_retained_slope: {value: 10 %, clause: "23.01"}
  least_weep_hole_diameter: {value: 50 mm, clause: "23.01"}
  greatest_weep_hole_spacing: {value: 3 m, clause: "23.01"}

definitions:
  has_weep_holes: {value: retaining_wall.weep_hole_diameter > 0 mm}

tables:
  retaining_ratio:
    label: greatest height over thickness
    clause: Table 19
    by: [retaining_wall.retained_height]
    rows:
      - [<= 0.9 m, 4]
      - [<= 1.2 m, 3.75]
      - [<= 1.5 m, 3.5]
      - [<= 1.8 m, 3.25]

rules:
  - id: retaining-range
    subject: Scope of the retaining wall table
    title: Retaining walls are within the range of the table
    clause: 23.01, Table 19
    level: route
    for_each: retaining_wall
    checks:
      - {label: retained height, value: retaining_wall.retained_height, at_most: greatest_retained_height}
      - {label: surcharge, value: retaining_wall.surcharge, at_most: greatest_surcharge}
      - {label: slope, value: retaining_wall.slope, at_most: greatest_retained_slope}
    fix: Have a perit design the wall.
    examples:
      - {given: {retaining_wall.retained_height: 1.8 m, retaining_wall.surcharge: 0 kPa, retaining_wall.slope: 10 %}, expect: pass}
      - {given: {retaining_wall.retained_height: 2 m, retaining_wall.surcharge: 5 kPa, retaining_wall.slope: 15 %}, expect: fail}

  - id: retaining-wall
    subject: Height over thickness of retaining walls
    title: Retaining walls are thick enough for their height
    clause: 23.01, Table 19
    level: required
    for_each: retaining_wall
    when: retaining_wall.retained_height <= greatest_retained_height
    value: retaining_wall.height / retaining_wall.thickness
    at_most: retaining_ratio
    interpretation: The ratio is taken on the wall's whole height, with any part above the earth.
    fix: Thicken the wall.
    examples:
      - {given: &wall {retaining_wall.retained_height: 1.5 m, retaining_wall.height: 1.61 m, retaining_wall.thickness: 460 mm}, expect: pass}
      - {given: {<<: *wall, retaining_wall.retained_height: 1.6 m}, expect: fail}

  - id: drainage
    subject: Weep holes
    title: Retaining walls without a drain have weep holes
    clause: "23.01"
    level: required
    for_each: retaining_wall
    when: not retaining_wall.french_drain
    checks:
      - {label: diameter, value: retaining_wall.weep_hole_diameter, at_least: least_weep_hole_diameter}
      - label: spacing
        when: has_weep_holes
        value: retaining_wall.weep_hole_spacing
        at_most: greatest_weep_hole_spacing
    fix: Add weep holes, or a French drain behind the wall.
    examples:
      - given: &holes {retaining_wall.french_drain: false, retaining_wall.weep_hole_diameter: 50 mm, retaining_wall.weep_hole_spacing: 3 m}
        expect: pass
      - {given: {<<: *holes, retaining_wall.weep_hole_diameter: 40 mm, retaining_wall.weep_hole_spacing: 4 m}, expect: fail}

  - id: lining
    subject: Lining of retaining walls
    title: Retaining walls are lined against damp
    clause: "23.01"
    level: advisory
    for_each: retaining_wall
    require: retaining_wall.lined
    unmet: Its back has no impervious lining.
    fix: Line the face against the earth.
    examples:
      - {given: {retaining_wall.lined: true}, expect: pass}
      - {given: {retaining_wall.lined: false}, expect: fail}
