parameters:
  least_frame_bar_diameter: {value: 8 mm, clause: D.2.3, meaning: The thinnest bar of the charts}

definitions:
  is_frame: {value: is_calculated and frame_member.is_needed}

rules:
  - id: frame-fit
    subject: Sections of frame members
    title: Each member of a moment frame is there as it is given
    clause: A.4, D.2.1
    level: required
    calculation: true
    for_each: frame_member
    when: is_frame
    require: frame_member.fits
    unmet: An opening cuts into the section that is given, or a pocket lies outside it.
    fix: Correct the section, or move the opening.
    examples:
      - {given: {is_frame: true, frame_member.fits: true}, expect: pass}
      - {given: {is_frame: true, frame_member.fits: false}, expect: fail}

  - id: frame-range
    subject: Size of frame members
    title: Each member of a moment frame is of a size that the manual covers
    clause: A.4, D.2.3
    level: route
    for_each: frame_member
    when: is_frame
    checks:
      - label: spandrel
        subject: spandrel depth
        when: not frame_member.is_column
        value: frame_member.depth
        at_least: standard_spandrel
      - label: column
        subject: column depth
        when: frame_member.is_column
        value: frame_member.depth
        at_least: wall_end_width
      - {label: bars, subject: bar diameter, value: frame_member.bar_diameter, at_least: least_frame_bar_diameter}
    interpretation: The manual's text gives no size for a column; the width of the wall end in its worked example is used.
    fix: Enlarge the member or its bars, or have an engineer verify the frame.
    examples:
      - given: &sized {is_frame: true, frame_member.is_column: false, frame_member.depth: 1.1 m, frame_member.bar_diameter: 8 mm}
        expect: pass
      - {given: {<<: *sized, frame_member.depth: 1.09 m}, expect: fail}
      - {given: {<<: *sized, frame_member.is_column: true, frame_member.depth: 340 mm}, expect: pass}
      - {given: {<<: *sized, frame_member.is_column: true, frame_member.depth: 330 mm}, expect: fail}
      - {given: {<<: *sized, frame_member.bar_diameter: 6 mm}, expect: fail}

  - id: frame-axial
    subject: Axial force in frame members
    title: Each member of a moment frame can take its axial force
    clause: D.2.3
    level: required
    calculation: true
    for_each: frame_member
    when: is_frame
    value: frame_member.axial_force
    at_most: frame_member.axial_resistance
    statement: "{value}; the resistance is {limit}"
    refer_when: frame_member.has_uncounted_steel
    fix: Enlarge the member or its bars.
    examples:
      - {given: {is_frame: true, frame_member.axial_force: 90 kN, frame_member.axial_resistance: 90 kN}, expect: pass}
      - {given: {is_frame: true, frame_member.axial_force: 95 kN, frame_member.axial_resistance: 90 kN}, expect: fail}

  - id: frame-bending
    subject: Bending of frame members
    title: Each member of a moment frame lies within its M-N envelope
    clause: D.2.3
    level: required
    calculation: true
    for_each: frame_member
    when: is_frame
    value: frame_member.moment
    at_most: frame_member.moment_resistance
    statement: "{value}; the resistance is {limit}"
    refer_when: frame_member.has_uncounted_steel
    interpretation: >-
      The manual's charts stop at 12 mm bars, and its example has two to a pocket. Steel beyond that is not counted.
    note: frame_member.smallest_bar
    assumption: >-
      A member is solid to its full thickness, with its cavities filled. Moments are taken on centre lines. The
      manual's charts are not used; each envelope is found by strain compatibility.
    fix: Use thicker bars or a thicker wall, lighten the floors, or give each unit a shear panel.
    mends:
      - {move: raise, field: frame.corner.diameter, sizes: [8 mm, 10 mm, 12 mm]}
      - {move: raise, field: frame.junction.diameter, sizes: [8 mm, 10 mm, 12 mm]}
      - {move: raise, field: frame.column.diameter, sizes: [8 mm, 10 mm, 12 mm]}
      - {move: raise, field: frame.spandrel.diameter, sizes: [8 mm, 10 mm, 12 mm]}
    examples:
      - {given: {is_frame: true, frame_member.moment: 42 kNm, frame_member.moment_resistance: 42 kNm}, expect: pass}
      - {given: {is_frame: true, frame_member.moment: 43 kNm, frame_member.moment_resistance: 42 kNm}, expect: fail}
