tables:
  least_panel_length:
    clause: D.1.2
    by: [building.storeys]
    rows:
      - [1, 1.0 m]
      - [2, 1.6 m]
      - [3, 2.2 m]

rules:
  - id: ec8-thickness
    title: Walls are as thick as Eurocode 8 recommends
    clause: A.6
    level: advisory
    for_each: wall
    value: wall.thickness
    at_least: 240 mm
    topic: wall-thickness
    fix: Use the 275 mm wall. A 210 mm wall may be justified by calculation, but does not strictly meet Eurocode 8.
    mends:
      - {move: raise, field: wall.thickness, sizes: [thin_wall, thick_wall]}
    examples:
      - {given: {wall.thickness: 240 mm}, expect: pass}
      - {given: {wall.thickness: 210 mm}, expect: fail}

  - id: slenderness
    title: Walls are not too slender
    clause: Section 04, worked example
    level: required
    for_each: wall
    value: storey.height / wall.thickness
    less_than: 15
    measures: height over thickness
    fix: Thicken the wall or lower the storey.
    mends:
      - {move: raise, field: wall.thickness, sizes: [thin_wall, thick_wall]}
      - {move: lower, field: storey.height, step: 0.05 m, until: 2.4 m}
    examples:
      - {given: {storey.height: 2.5 m, wall.thickness: 210 mm}, expect: pass}
      # 3150 / 210 = 15
      - {given: {storey.height: 3.15 m, wall.thickness: 210 mm}, expect: fail}

  - id: panel-length
    title: Each wall of a unit has a panel long enough to be a shear wall
    clause: D.1.2
    level: route
    for_each: unit_wall
    when: not (is_calculated and unit_wall.is_framed)
    value: unit_wall.longest_panel
    at_least: least_panel_length
    topic: shear-panel-length
    assumption: A panel is measured between its bars, which are taken at the jambs unless posts.inset is given.
    fix: Narrow or move openings to leave a longer panel. Or give the sections under `frame`, to verify the wall as a moment frame.
    mends:
      - {move: shift, step: 0.05 m, until: 2 m}
      - {move: narrow, step: 0.05 m, until: 0.6 m}
    examples:
      - {given: {is_calculated: false, building.storeys: 1, unit_wall.longest_panel: 1 m}, expect: pass}
      - {given: {is_calculated: false, building.storeys: 2, unit_wall.longest_panel: 1.6 m}, expect: pass}
      - {given: {is_calculated: false, building.storeys: 2, unit_wall.longest_panel: 0.75 m}, expect: fail}
      - {given: {is_calculated: false, building.storeys: 3, unit_wall.longest_panel: 2.1 m}, expect: fail}
      - {given: {is_calculated: true, unit_wall.is_framed: true}, expect: not_applicable}
