parameters:
  least_stiffness_ratio: {value: 70 %, clause: "28.08"}
  shear_load_factors: {value: 1.4 * 0.9, label: load factors, clause: "35.01"}
  shear_concentration:
    value: 2.0
    label: concentration factor
    clause: "35.01"
    meaning: The top of the range of 1.5 to 2.0.
  shear_material_factor: {value: 2.5, label: partial factor in shear, clause: Table 14}
  least_combined_stiffness_ratio:
    value: 40 %
    clause: "28.08"
    meaning: Of a storey, over the three above it together.
  least_storeys_for_combined_stiffness: {value: 4, clause: "28.08", meaning: A storey and the three above it.}
  bed_shear_strength_i_to_iii:
    value: 0.35 MPa
    label: shear strength in mortar (i) to (iii)
    clause: "19.02"
    meaning: In mortar (i) to (iii), with no vertical load.
  bed_shear_strength_iv:
    value: 0.15 MPa
    label: shear strength in mortar (iv)
    clause: "19.02"
    meaning: "In mortar (iv), with no vertical load."

definitions:
  shear_strength:
    value: bed_shear_strength_iv if any(counted_designation == "iv" for wall in storey) else bed_shear_strength_i_to_iii
    clause: "19.02"
  mean_thickness: {value: direction.wall_area / direction.pier_length, label: mean wall thickness, unit: mm}

rules:
  - id: soft-storey
    subject: Storey stiffness
    title: No storey is much softer than those above
    clause: "28.08"
    level: advisory
    calculation: true
    for_each: direction
    checks:
      - label: against the storey above
        when: not storey.is_top
        value: direction.stiffness / direction.stiffness_above
        unit: "%"
        at_least: least_stiffness_ratio
      - label: against the three above
        when: storey.storeys_carried >= least_storeys_for_combined_stiffness
        value: direction.stiffness / direction.stiffness_of_three_above
        unit: "%"
        at_least: least_combined_stiffness_ratio
    interpretation: >-
      The three storeys above are added together, as the handbook prints it. Four or more like storeys then fail,
      with a third each, though none is softer than the next.
    assumption: Every pier is a storey high, fixed at both ends, and of one modulus.
    fix: Add or lengthen shear walls in this storey.
    mends:
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      - given: &soft
          storey.is_top: false
          storey.storeys_carried: 4
          direction.stiffness: 140 mm
          direction.stiffness_above: 200 mm
          direction.stiffness_of_three_above: 350 mm
        expect: pass
      - {given: {<<: *soft, direction.stiffness: 130 mm}, expect: fail}

  - id: seismic-wall-rate
    subject: Wall length for the calculated earthquake
    title: There is enough wall for the calculated earthquake
    clause: 35.01, 29.02
    level: advisory
    calculation: true
    for_each: direction
    value: >-
      shear_load_factors * ubc.storey_shear * shear_concentration * shear_material_factor
      / (storey.floor_area * shear_strength * mean_thickness)
    unit: cm/m2
    at_most: direction.pier_length / storey.floor_area
    statement: "{value} is needed; the plan has {limit}"
    interpretation: >-
      The shear strength takes no gain from vertical load, and the concentration of stress is the highest
      that the handbook gives.
    fix: Add, lengthen or thicken shear walls in this direction, or use a stronger mortar.
    mends:
      - {use: add_shear_wall}
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      # 1.26 x 200 x 2 x 2.5 / (100 x 350 x 0.2) = 0.18 m/m2
      - given: &rate
          ubc.storey_shear: 200 kN
          masonry.mortar_designation: iii
          storey.floor_area: 100 m2
          direction.pier_length: 18 m
          direction.wall_area: 3.6 m2
        expect: pass
      - {given: {<<: *rate, masonry.mortar_designation: iv}, expect: fail}
