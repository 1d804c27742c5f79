# Plain concrete by EN 1992-1-1 section 12 and the UK National Annex, as the guidance's calculations apply them.
parameters:
  fill_tensile_strength:
    value: 1.8 MPa
    label: tensile strength of the fill
    clause: EN 1992-1-1 Table 3.1
    meaning: "fctk,0.05 of grade C25/30."
  concrete_factor: {value: 1.5, label: partial factor for concrete, symbol: γc, clause: EN 1992-1-1 Table 2.1N}
  compression_coefficient: {value: 0.6, clause: National Annex to 12.3.1(1)}
  tension_coefficient: {value: 0.8, clause: National Annex to 12.3.1(1)}
  shear_coefficient: {value: 1.5, clause: National Annex to 12.6.3(2)}
  pitch: {value: 250 mm, clause: Description of the Structural Form, meaning: Of the columns and of the rungs.}
  rung:
    value: 100 mm
    label: side of a rung
    clause: Description of the Structural Form
    meaning: Each side of a rung.
  imperfection_ratio:
    value: 400
    label: buckling length over eccentricity
    clause: EN 1992-1-1 5.2(9)
    meaning: Buckling length over the eccentricity from imperfections.
  wall_plate_offset:
    value: 100 mm
    clause: Design of Connections
    meaning: From the face of the core to that of a wall plate, where joists hang.
  eccentricity_coefficient: {value: 1.14, clause: EN 1992-1-1 equation 12.11}
  slenderness_coefficient: {value: 0.02, clause: EN 1992-1-1 equation 12.11}

tables:
  block:
    clause: Description of the Structural Form
    by: [wall.thickness]
    column_labels: {core: core thickness, column: column length, weight: weight of the block wall}
    columns:     [core,   column, weight]
    rows:
      - [170 mm, 120 mm, 160 mm, 2.72 kPa]
      - [250 mm, 180 mm, 190 mm, 4.28 kPa]
      - [300 mm, 120 mm, 150 mm, 3.29 kPa]
      - [365 mm, 120 mm, 150 mm, 3.44 kPa]

definitions:
  is_calculable:
    value: is_ecobrix and reinforcement.concrete_strength >= least_fill and fallback(block.core > 0 mm, false)
  takedown_wall_weight:
    value: (max(block.weight, wall.weight) if is_given(wall.weight) else block.weight) if is_calculable else wall.weight
    label: wall weight
    meaning: The weight of its block, or the file's if that is more.
  compressive_strength:
    value: compression_coefficient * least_fill / concrete_factor
    label: design compressive strength
    symbol: fcd,pl
    clause: "12.3.1"
    meaning: "fcd,pl."
  tensile_strength:
    value: tension_coefficient * fill_tensile_strength / concrete_factor
    label: design tensile strength
    symbol: fctd,pl
    clause: Equation 12.1
    meaning: "fctd,pl."
  column_area:
    value: block.core * block.column / pitch
    label: column area for each unit length
    unit: mm
    meaning: For each unit length of wall.
  buckling_length:
    value: storey.height / (1 + (storey.height / max(panel.length, storey.height)) ^ 2) if panel.is_buttressed else storey.height
    clause: Equation 12.9, Table 12.1
  half_thickness: {value: wall.thickness / 2, label: half the wall's thickness}
  wall_plate_eccentricity: {value: block.core / 2 + wall_plate_offset, label: eccentricity of a wall plate, clause: Design of Connections}
  needs_no_calculation:
    value: >-
      not wall.has_given_load and wall.bearing_eccentricity == 0 mm and slab.kind == "timber"
      and (not is_given(wall.load_eccentricity) or (is_floor and wall.load_eccentricity <= wall_plate_eccentricity))
      and is_residential and building.storeys <= most_residential_storeys and panel.line_load <= greatest_wall_load
      and wall.supported_length <= greatest_deemed_length and wall_height <= greatest_deemed_height
      and storey.height / deemed_thickness <= greatest_slenderness
    label: the wall is within the simplified design
    clause: Simplified Structural Design
    meaning: It carries a timber floor or roof, in a dwelling within Approved Document A.
  eccentricity_from_above:
    value: panel.offset_above * min(1, (load_on_top - slab_design_load) / centring_load) if centring_load > 0 kN/m else 0 mm
    label: eccentricity from the wall above
    unit: mm
  core_eccentricity:
    value: eccentricity_from_above if needs_no_calculation else eccentricity_on_top
    label: eccentricity on the core
    unit: mm
  section_left:
    value: 1 - 2 * (core_eccentricity + buckling_length / imperfection_ratio) / block.core
    label: share of the section in compression
    clause: Equation 12.12
  reduction_factor:
    value: max(0, min(eccentricity_coefficient * section_left - slenderness_coefficient * buckling_length / block.core, section_left))
    symbol: Φ
    clause: Equation 12.11
  moment_resistance_up:
    value: tensile_strength * column_area * block.core / 6
    label: moment resistance of the columns
    unit: kNm/m
  moment_resistance_along:
    value: tensile_strength * rung ^ 3 / 6 / pitch
    label: moment resistance of the rungs
    unit: kNm/m
  shear_strength:
    value: sqrt(tensile_strength ^ 2 + block.weight * storey.height / column_area * tensile_strength)
    label: design shear strength
    symbol: fcvd
    unit: MPa
    clause: Equation 12.5
    meaning: fcvd, under the wall's own weight.

rules:
  - id: vertical-load
    subject: Vertical load
    title: Walls can carry their vertical load
    clause: Structural Calculations, EN 1992-1-1 12.6.5.2
    level: required
    calculation: true
    for_each: leaf
    when: is_calculable and has_loads
    checks:
      - label: load
        value: design_load
        at_most: column_area * compressive_strength * reduction_factor
        statement: "{value}; the resistance is {limit}"
        refer_when: lightest_design_load <= column_area * compressive_strength
        note: load_source
    interpretation: >-
      A wall is only referred if it would pass as a short wall under an axial load. Within the simplified design, a
      timber floor's eccentricity is left out, as in the guidance's calculations, if it is no more than a wall plate's.
    assumption: Only the columns of concrete carry load, at the strength of grade C25/30 whatever the fill. A wall weighs at least what its block does.
    fix: Use the D250 block, or reinforce the columns.
    examples:
      # 0.6095 x 120 x 0.64 x 10 = 468.1
      - given: &panel
          masonry.unit: ecobrix
          reinforcement.concrete_strength: 25 MPa
          wall.thickness: 170 mm
          storey.height: 2.7 m
          panel.length: 9 m
          panel.is_buttressed: true
          core_eccentricity: 0 mm
          design_load: 468 kN/m
        expect: pass
      - {given: {<<: *panel, design_load: 469 kN/m}, expect: fail}
      - {given: {<<: *panel, reduction_factor: 0.5, design_load: 384 kN/m}, expect: pass}

  - id: load-position
    subject: Eccentricity of a load
    title: A load acts within the wall, or on a wall plate that is fixed to the core
    clause: Design of Connections
    level: route
    for_each: wall
    when: is_given(wall.load_eccentricity)
    value: wall.load_eccentricity
    at_most: >-
      max(half_thickness, wall_plate_eccentricity)
      if wall.load_eccentricity > half_thickness and is_calculable and is_floor and slab.kind == "timber" else half_thickness
    fix: Correct the eccentricity of its load or of the slab, or have an engineer design the bracket.
    examples:
      - {given: &hung {<<: *panel, is_floor: true, slab.kind: timber, wall.load_eccentricity: 160 mm}, expect: pass}
      - {given: {<<: *hung, wall.load_eccentricity: 161 mm}, expect: fail}
      - {given: {<<: *hung, slab.kind: precast}, expect: fail}
      - {given: {<<: *hung, slab.kind: precast, wall.load_eccentricity: 85 mm}, expect: pass}

  - id: wall-plate
    subject: Floors that hang beside the core
    title: A timber floor bears within the core, or else its fixings are designed
    clause: Design of Connections
    level: advisory
    for_each: wall
    when: is_calculable and is_floor and is_given(wall.load_eccentricity) and slab.kind == "timber"
    value: wall.load_eccentricity
    at_most: block.core / 2
    statement: "the floor's load acts {value} from the centre of the core, whose face is at {limit}"
    fix: >-
      Bolt the wall plate to the concrete core, and not to the woodcrete. Have an engineer design the bolts, and the
      wall, for the offset.
    examples:
      - {given: {<<: *hung, wall.load_eccentricity: 60 mm}, expect: pass}
      - {given: *hung, expect: fail}

  - id: wind
    subject: Wind on external walls
    title: The plain concrete of external walls resists the wind
    clause: Structural Calculations, EN 1992-1-1 12.3.1 and 12.6.3
    level: advisory
    calculation: true
    for_each: leaf
    when: is_calculable and wall.is_external
    checks:
      - label: bending of columns
        value: wind_moment_up
        at_most: moment_resistance_up
        statement: "{value}; the resistance is {limit}"
        topic: wind-bending
      - label: bending of rungs
        when: panel.is_buttressed
        value: wind_moment_along
        at_most: moment_resistance_along
        statement: "{value}; the resistance is {limit}"
        topic: wind-bending
      - label: shear of columns
        value: wind_shear
        at_most: shear_strength * column_area / shear_coefficient
        statement: "{value}; the resistance is {limit}"
        topic: wind-shear
      - label: shear of rungs
        when: panel.is_buttressed
        value: wind_load_factor * wind_on_leaf * share_along * panel.length / 2
        unit: kN/m
        at_most: tensile_strength * rung ^ 2 / pitch / shear_coefficient
        statement: "{value}; the resistance is {limit}"
        topic: wind-shear
    interpretation: >-
      This is advice, as the guidance asks for no calculation of a wall within Approved Document A, and any other wall
      is referred. Columns and rungs are simply supported strips that share the wind by their strength.
    fix: Reinforce one or more columns as a windpost.
    examples:
      # 1.5 x 1 x 2.7 x 2.7 / 8 = 1.37, against 0.96 x 1.536 = 1.47
      - {given: &windy {<<: *panel, wall.is_external: true, wind_on_leaf: 1 kPa, wind_shear: 51.5 kN/m}, expect: pass}
      - {given: {<<: *windy, wind_on_leaf: 200 kPa, wind_shear: 51.7 kN/m}, expect: fail}
      # Each at its limit: 1.5 x 0.5 x w x 4 / 8 = 0.64, and so on.
      - given: {<<: *windy, share_along: 0.5, storey.height: 2 m, panel.length: 2 m, wind_on_leaf: 5.12 kPa / 3, moment_resistance_up: 0.64 kNm/m, shear_strength: 1 MPa, wind_shear: 51.2 kN/m}
        expect: pass
      - {given: {<<: *windy, share_along: 1, panel.length: 0.1 m, wind_on_leaf: 1024 kPa / 3}, expect: pass}
