parameters:
  least_crowding:
    value: 4
    clause: Not in the manual
    meaning: Length of wall whose load a pier takes, over its own. Below this, no pier of three storeys nears fd.
  one_storey_panel:
    value: 1.0 m
    label: least length in a top storey
    clause: D.1.2
    meaning: Least length of a panel in the top storey
  two_storey_panel:
    value: 1.6 m
    label: least length under one storey
    clause: D.1.2
    meaning: Least length of a panel with one storey above
  three_storey_panel:
    value: 2.2 m
    label: least length under two storeys
    clause: D.1.2
    meaning: Least length of a panel with two storeys above
  recommended_thickness: {value: 240 mm, clause: A.6, meaning: Least thickness that Eurocode 8 recommends}
  slenderness_limit: {value: 15, clause: "Section 04, worked example"}

definitions:
  design_strength:
    value: >-
      strength_constant * (masonry.unit_strength / 1 MPa) ^ unit_exponent * 1 MPa / masonry_factor
      * (min(masonry.mortar_strength, mortar_to_unit_limit * masonry.unit_strength, mortar_strength_limit) / 1 MPa)
      ^ mortar_exponent
    symbol: fd
    unit: MPa
    clause: Section 04
  least_panel_length:
    value: one_storey_panel if units.storeys == 1 else two_storey_panel if units.storeys == 2 else three_storey_panel
    valid_when: units.storeys in [1, 2, 3]
    otherwise: the manual gives no length for so many storeys
    clause: D.1.2

rules:
  - id: ec8-thickness
    subject: Wall thickness for Eurocode 8
    title: Walls are as thick as Eurocode 8 recommends
    clause: A.6
    level: advisory
    for_each: wall
    value: wall.thickness
    at_least: recommended_thickness
    topic: wall-thickness
    fix: Use the 275 mm wall. A 210 mm wall may be justified by calculation, but does not strictly meet Eurocode 8.
    mends:
      - {use: thicker_rowlock_wall}
    examples:
      - {given: {wall.thickness: 240 mm}, expect: pass}
      - {given: {wall.thickness: 210 mm}, expect: fail}

  - id: slenderness
    subject: Wall slenderness
    title: Walls are not too slender
    clause: Section 04, worked example
    level: required
    for_each: wall
    value: storey.height / wall.thickness
    less_than: slenderness_limit
    measures: height over thickness
    fix: Thicken the wall or lower the storey.
    mends:
      - {use: thicker_rowlock_wall}
      - {use: lower_storey}
    examples:
      - {given: {storey.height: 2.5 m, wall.thickness: 210 mm}, expect: pass}
      # 3150 / 210 = 15
      - {given: {storey.height: 3.15 m, wall.thickness: 210 mm}, expect: fail}

  - id: panel-length
    subject: Shear panel length
    title: Each wall of a unit has a panel long enough to be a shear wall, in every storey
    clause: D.1.2
    level: route
    for_each: unit_wall
    when: not (is_calculated and unit_wall.is_framed)
    value: unit_wall.longest_panel
    at_least: least_panel_length
    topic: shear-panel-length
    interpretation: The manual gives the lengths by the height of the building. An upper storey takes that for the storeys from it up.
    assumption: A panel is measured between its bars, which are taken at the jambs unless the file gives the inset of the posts.
    fix: >-
      Narrow or move openings to leave a longer panel of shear wall; a bearing wall has none. Or, for a shear wall with
      no panel on the ground, give the sections of its frame, to verify it as a moment frame.
    mends:
      - {use: shift_opening}
      - {use: narrow_openings}
    examples:
      - {given: {is_calculated: false, units.storeys: 1, unit_wall.longest_panel: 1 m}, expect: pass}
      - {given: {is_calculated: false, units.storeys: 2, unit_wall.longest_panel: 1.6 m}, expect: pass}
      - {given: {is_calculated: false, units.storeys: 2, unit_wall.longest_panel: 0.75 m}, expect: fail}
      - {given: {is_calculated: false, units.storeys: 3, unit_wall.longest_panel: 2.2 m}, expect: pass}
      - {given: {is_calculated: false, units.storeys: 3, unit_wall.longest_panel: 2.1 m}, expect: fail}
      - {given: {is_calculated: true, unit_wall.is_framed: true}, expect: not_applicable}

  - id: pier-load
    subject: Stress in narrow piers
    title: A narrow pier between wide openings carries its load
    clause: A.2, A.4, Section 04
    level: route
    for_each: panel
    when: panel.crowding > least_crowding
    value: (panel.dead_load + panel.live_load) / panel.thickness
    unit: MPa
    at_most: min(design_strength for wall in panel)
    interpretation: The manual has no check of a pier. Its stress, unfactored and without buckling, is held to the manual's fd.
    fix: Widen the pier, or have an engineer design it.
    examples:
      # 0.5 x 10 ^ 0.7 x 10 ^ 0.3 / 2 = 2.5
      - given: &pier
          panel.crowding: 10
          panel.dead_load: 400 kN/m
          panel.live_load: 100 kN/m
          panel.thickness: 200 mm
          masonry.unit_strength: 10 MPa
          masonry.mortar_strength: 10 MPa
        expect: pass
      - {given: {<<: *pier, panel.live_load: 101 kN/m}, expect: fail}
