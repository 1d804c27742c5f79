# Weights and strengths that the stated materials cannot have. The bounds are wide, and are not design values.
parameters:
  greatest_density: {value: 35 kN/m3, clause: Not in any source, meaning: With finishes; the most that `density` takes.}
  least_rowlock_density:
    value: 9.5 kN/m3
    clause: Rowlock Bond manual, section 04
    meaning: The weight of its thinner wall, over the thickness of its thicker.
  usual_greatest_holes:
    value: 55 %
    label: greatest usual share of holes
    clause: "Approved Document A, Table 6"
    meaning: Where the file gives none.
  heaviest_light_slab:
    value: 3 kPa
    label: greatest dead load of a light slab
    clause: Not in any source
    meaning: "Of timber, with a screed and tiles."
  least_floor_load: {value: 1.5 kPa, clause: "Rowlock Bond manual, section 04", meaning: The live load of housing.}
  least_ceiling_load: {value: 0.25 kPa, clause: "Approved Document A, Table 4"}
  least_public_load: {value: 2 kPa, clause: "EN 1991-1-1 Table 6.2, from memory", meaning: The lowest of its ranges.}
  greatest_strength_constant:
    value: 0.75
    label: strength constant
    symbol: K
    clause: "EN 1996-1-1, UK Table NA.4"
    meaning: In general purpose mortar.
  perforated_strength_constant:
    value: 0.45
    label: strength constant
    symbol: K
    clause: EN 1996-1-1 Table 3.3
    meaning: Of clay and calcium silicate of group 2.
  perforated_thin_layer_constant: {value: 0.70, label: strength constant, symbol: K, clause: EN 1996-1-1 Table 3.3}
  most_holes_of_group_1: {value: 25 %, clause: "Approved Document A, Table 6"}
  weakest_mortar:
    value: 1.5 MPa
    label: least mortar strength
    clause: "Maltese handbook, Table 3"
    meaning: Of designation iv.
  greatest_thin_layer_constant: {value: 0.80, label: strength constant, symbol: K, clause: EN 1996-1-1 Table 3.3}
  thickest_thin_layer: {value: 3 mm, clause: "EN 1996-1-1 3.6.1.2"}
  strongest_mortar: {value: 20 MPa, clause: "EN 1996-1-1 3.6.1.2"}
  rounding: {value: 5 %, label: allowance for rounding, clause: Not in any source}
  greatest_shape_factor:
    value: 2
    clause: Not in any source
    meaning: Between the normalised and the declared strength of a unit, either way.
  greatest_flexural_parallel: {value: 0.7 MPa, label: greatest for any unit, clause: "EN 1996-1-1, UK Table NA.6"}
  greatest_flexural_perpendicular: {value: 2.0 MPa, label: greatest for any unit, clause: "EN 1996-1-1, UK Table NA.6"}
  greatest_block_parallel:
    value: 0.3 MPa
    label: greatest for concrete or calcium silicate
    clause: "EN 1996-1-1, UK Table NA.6"
    meaning: Of concrete and calcium silicate.
  greatest_block_perpendicular:
    value: 0.9 MPa
    label: greatest for concrete or calcium silicate
    clause: "EN 1996-1-1, UK Table NA.6"
  greatest_initial_shear: {value: 0.4 MPa, label: greatest initial shear strength, clause: EN 1996-1-1 Table 3.4}
  unit_exponent: {value: 0.7, clause: "EN 1996-1-1 3.6.1.2", meaning: The power of fb in general purpose mortar.}
  mortar_exponent: {value: 0.3, clause: "EN 1996-1-1 3.6.1.2", meaning: The power of fm.}
  thin_layer_exponent: {value: 0.85, clause: "EN 1996-1-1 3.6.1.2", meaning: The power of fb in thin layer mortar.}
  perforated_thin_layer_exponent: {value: 0.7, clause: "EN 1996-1-1 3.6.1.2", meaning: The same for clay of group 2.}
  least_density_of_any_unit: {value: 3 kN/m3, clause: Not in any source, meaning: Where the file names no unit.}
  least_weight_of_any_slab: {value: 0.1 kPa, clause: Not in any source, meaning: Where the file names no kind of slab.}

tables:
  least_solid_density:
    label: least density of the solid material
    clause: Not in any source
    meaning: Of the lightest material of each kind, without its holes.
    by: [masonry.unit]
    rows:
      - [clay,              11 kN/m3]
      - [stone,             13 kN/m3]
      - [calcium_silicate,  13 kN/m3]
      - [concrete_infilled, 10 kN/m3]
      - [concrete_solid,    5 kN/m3]
      - [concrete_hollow,   10 kN/m3]
      - [aerated_concrete,  3 kN/m3]
      - [ecobrix,           9 kN/m3]
  least_slab_weight:
    clause: Not in any source
    by: [slab.kind]
    rows: [[concrete, 2 kPa], [precast, 1.5 kPa], [maxspan, 1.5 kPa], [any, 0.1 kPa]]
  strength_of_weaker_mortar:
    label: strength of the next weaker designation
    clause: Maltese handbook, Table 3
    meaning: The strength of the next weaker designation, in preliminary tests.
    by: [masonry.mortar_designation]
    rows: [[i, 6.5 MPa], [ii, 3.6 MPa], [iii, 1.5 MPa], [iv, 0.9 MPa]]

definitions:
  share_of_holes:
    value: >-
      0 % if masonry.unit in ["stone", "concrete_solid", "concrete_infilled", "aerated_concrete", "ecobrix"]
      else masonry.holes if is_given(masonry.holes) else usual_greatest_holes
  least_density:
    value: >-
      least_rowlock_density if is_given(masonry.bond) and masonry.bond == "rowlock"
      else least_solid_density * (1 - share_of_holes) if is_given(masonry.unit) else least_density_of_any_unit
  least_live_load:
    value: 'least_public_load if is_given(use.kind) and use.kind in ["office", "shop", "school", "assembly", "industrial", "car_park"] else least_floor_load'
  counted_mortar:
    value: "min(masonry.mortar_strength, strongest_mortar) if is_given(masonry.mortar_strength) else strongest_mortar"
    label: mortar strength that is counted
    symbol: fm
  normalised_strength:
    value: masonry.unit_strength if is_given(masonry.unit_strength) else greatest_shape_factor * masonry.declared_strength
    label: normalised unit strength
    symbol: fb
  is_perforated_brick:
    value: 'is_given(masonry.unit) and masonry.unit in ["clay", "calcium_silicate"] and is_given(masonry.holes) and masonry.holes > most_holes_of_group_1'
    label: the units are perforated bricks
  thin_layer_strength:
    value: >-
      perforated_thin_layer_constant * (normalised_strength / 1 MPa) ^ perforated_thin_layer_exponent
      if is_perforated_brick and masonry.unit == "clay"
      else greatest_thin_layer_constant * (normalised_strength / 1 MPa) ^ thin_layer_exponent
    label: strength in thin layer mortar
  may_be_thin_layer:
    value: not is_given(masonry.joint_thickness) or masonry.joint_thickness <= thickest_thin_layer
    label: thin layer mortar is possible
  has_cavity_fields:
    value: >-
      (is_given(masonry.cavity.width) and masonry.cavity.width > 0 mm)
      or is_given(masonry.cavity.tie_spacing_along) or is_given(masonry.cavity.tie_spacing_up)
  is_not_clay_or_stone: {value: 'is_given(masonry.unit) and masonry.unit not in ["clay", "stone"]'}
  greatest_masonry_strength:
    value: >-
      (1 + rounding) * 1 MPa * max(thin_layer_strength if may_be_thin_layer else 0,
      (perforated_strength_constant if is_perforated_brick else greatest_strength_constant)
      * (normalised_strength / 1 MPa) ^ unit_exponent * (counted_mortar / 1 MPa) ^ mortar_exponent)
    label: greatest strength that the units and mortar can give
    clause: EN 1996-1-1 3.6.1.2

rules:
  - id: wall-weight
    subject: Stated weight of walls
    title: A wall weighs what its units could weigh
    clause: rlbcheck
    level: input
    for_each: wall
    checks:
      - label: weight of its face
        value: wall.weight
        at_least: least_density * wall.thickness
        statement: "{value}; such a wall weighs at least {limit}"
      - label: greatest weight of its face
        value: wall.weight
        at_most: greatest_density * wall.thickness
        subject: weight of its face
        statement: "{value}; such a wall weighs at most {limit}"
    fix: Correct the masonry's wall weight or density. If that is right, check its kind of unit and its share of holes.
    examples:
      # 11 x 0.8 x 0.25 = 2.2
      - {given: &wall {masonry.unit: clay, masonry.holes: 20 %, wall.thickness: 250 mm, wall.weight: 2.2 kPa}, expect: pass}
      - {given: {<<: *wall, wall.weight: 2.1 kPa}, expect: fail}
      - {given: {<<: *wall, masonry.bond: rowlock, wall.weight: 2.4 kPa}, expect: pass}
      - {given: {<<: *wall, wall.weight: 8.75 kPa}, expect: pass}
      - {given: {<<: *wall, wall.weight: 9 kPa}, expect: fail}

  - id: slab-weight
    subject: Stated slab loads
    title: A slab's loads are those of its kind
    clause: rlbcheck
    level: input
    for_each: storey
    checks:
      - label: slab.dead
        subject: dead load
        value: slab.dead
        at_least: least_slab_weight if is_given(slab.kind) else least_weight_of_any_slab
      - label: slab.dead of timber
        subject: dead load of a timber slab
        when: slab.kind == "timber"
        value: slab.dead
        at_most: heaviest_light_slab
      - label: slab.live of a floor
        subject: live load of a floor
        when: not storey.is_top
        value: slab.live
        at_least: least_live_load
      - label: slab.live under an attic
        subject: live load under an attic
        when: storey.is_top and building.has_attic
        value: slab.live
        at_least: least_ceiling_load
    fix: Correct the slab's dead or live load, or else its kind.
    examples:
      - {given: {storey.is_top: true, building.has_attic: true, slab.live: 0.25 kPa}, expect: pass}
      - {given: {storey.is_top: true, building.has_attic: true, slab.live: 0 kPa}, expect: fail}
      - {given: &slab {slab.kind: concrete, slab.dead: 2 kPa, storey.is_top: false, slab.live: 1.5 kPa}, expect: pass}
      - {given: {<<: *slab, slab.dead: 0.5 kPa, slab.live: 0 kPa}, expect: fail}
      - {given: {<<: *slab, slab.kind: timber, slab.dead: 3 kPa}, expect: pass}
      - {given: {<<: *slab, slab.kind: timber, slab.dead: 5 kPa}, expect: fail}

  - id: reinforced
    subject: Bars in reinforced or confined masonry
    title: Reinforced or confined masonry has bars
    clause: rlbcheck
    level: input
    for_each: specification
    checks:
      - label: reinforced
        when: masonry.system == "reinforced"
        require: reinforcement.vertical.bars > 0
        unmet: The masonry is stated to be reinforced, but it has no vertical bars.
      - label: confined
        when: masonry.system == "confined"
        require: reinforcement.tie_columns.bars > 0 and reinforcement.tie_beams.bars > 0
        unmet: The masonry is stated to be confined, but its tie-columns or tie-beams have no bars.
    fix: Give the bars, or correct the masonry system.
    examples:
      - {given: {masonry.system: reinforced, reinforcement.vertical.bars: 1}, expect: pass}
      - {given: {masonry.system: reinforced, reinforcement.vertical.bars: 0}, expect: fail}
      - {given: {masonry.system: confined, reinforcement.tie_columns.bars: 4, reinforcement.tie_beams.bars: 4}, expect: pass}
      - {given: {masonry.system: confined, reinforcement.tie_columns.bars: 0}, expect: fail}

  - id: tie-bars-fit
    subject: Room for tie-column bars
    title: The bars of a tie-column fit in it
    clause: rlbcheck
    level: input
    for_each: specification
    value: reinforcement.tie_columns.bars * reinforcement.tie_columns.diameter
    unit: mm
    at_most: reinforcement.tie_columns.width + reinforcement.tie_columns.depth
    statement: "side by side the bars take {value}; there is room for {limit}"
    interpretation: Bars lie round the edge, a diameter apart.
    fix: Correct its number of bars, their diameter, or its width or depth.
    examples:
      - given: &column
          reinforcement.tie_columns.bars: 12
          reinforcement.tie_columns.diameter: 25 mm
          reinforcement.tie_columns.width: 150 mm
          reinforcement.tie_columns.depth: 150 mm
        expect: pass
      - {given: {<<: *column, reinforcement.tie_columns.bars: 13}, expect: fail}

  - id: wall-bars-fit
    subject: Room for vertical bars
    title: The vertical bars of a wall fit between one group and the next
    clause: rlbcheck
    level: input
    for_each: specification
    value: reinforcement.vertical.bars * reinforcement.vertical.diameter
    at_most: reinforcement.vertical.spacing
    statement: "side by side the bars take {value}; there is room for {limit}"
    interpretation: Bars lie in two rows, a diameter apart.
    fix: Correct the number, diameter or spacing of the vertical bars.
    examples:
      - {given: &rows {reinforcement.vertical.bars: 8, reinforcement.vertical.diameter: 25 mm, reinforcement.vertical.spacing: 200 mm}, expect: pass}
      - {given: {<<: *rows, reinforcement.vertical.bars: 9}, expect: fail}

  - id: cavity
    subject: Cavity and bond
    title: A building that gives a cavity has cavity walls
    clause: rlbcheck
    level: input
    when: any(has_cavity_fields for specification in building)
    require: any(masonry.bond == "cavity" for specification in building) or all(masonry.bond != "solid" for specification in building)
    unmet: A cavity is given, but the walls are stated to be solid.
    fix: "Give the bond as cavity, or remove the details of the cavity."
    examples:
      - {given: {masonry.cavity.width: 60 mm, masonry.bond: cavity}, expect: pass}
      - {given: {masonry.cavity.width: 60 mm, masonry.bond: solid}, expect: fail}

  - id: thin-joints
    subject: Joints in thin layer mortar
    title: Thin layer mortar is laid in thin joints
    clause: EN 1996-1-1 3.6.1.2
    level: input
    for_each: specification
    when: is_given(masonry.joint_thickness) and is_given(masonry.mortar_kind) and masonry.mortar_kind == "thin_layer"
    value: masonry.joint_thickness
    at_most: thickest_thin_layer
    statement: "{value}; thin layer mortar means at most {limit}"
    fix: Correct the joint thickness, or give the kind of mortar that is used.
    examples:
      - {given: {masonry.mortar_kind: thin_layer, masonry.joint_thickness: 3 mm}, expect: pass}
      - {given: {masonry.mortar_kind: thin_layer, masonry.joint_thickness: 4 mm}, expect: fail}

  - id: mortar
    subject: Mortar strength for its designation
    title: The mortar is as strong as its designation says
    clause: Maltese handbook, Table 3
    level: input
    for_each: specification
    value: masonry.mortar_strength
    more_than: strength_of_weaker_mortar
    statement: "{value}; its designation means more than {limit}"
    interpretation: Strengths are tested in several ways, so only one that is no more than the next designation's is denied.
    fix: Correct the mortar's designation or its strength.
    examples:
      - {given: {masonry.mortar_designation: i, masonry.mortar_strength: 10 MPa}, expect: pass}
      - {given: {masonry.mortar_designation: i, masonry.mortar_strength: 6.5 MPa}, expect: fail}
      - {given: {masonry.mortar_designation: iv, masonry.mortar_strength: 1 MPa}, expect: pass}

  - id: strength
    subject: Stated strengths
    title: The masonry is no stronger than its units and mortar can make it
    clause: EN 1996-1-1 3.6
    level: input
    for_each: specification
    checks:
      - label: masonry.characteristic_strength
        subject: strength of the masonry
        value: masonry.characteristic_strength
        at_most: greatest_masonry_strength
      - label: masonry.declared_strength
        subject: declared unit strength
        value: masonry.declared_strength
        at_most: greatest_shape_factor * masonry.unit_strength
      - label: masonry.unit_strength
        subject: normalised unit strength
        value: masonry.unit_strength
        at_most: greatest_shape_factor * masonry.declared_strength
      - label: masonry.flexural_strength_parallel
        subject: flexural strength parallel to the bed joints
        value: masonry.flexural_strength_parallel
        at_most: greatest_block_parallel if is_not_clay_or_stone else greatest_flexural_parallel
      - label: masonry.flexural_strength_perpendicular
        subject: flexural strength across the bed joints
        value: masonry.flexural_strength_perpendicular
        at_most: greatest_block_perpendicular if is_not_clay_or_stone else greatest_flexural_perpendicular
      - label: masonry.initial_shear_strength
        subject: initial shear strength
        value: masonry.initial_shear_strength
        at_most: greatest_initial_shear
      - label: masonry.mortar_strength, for any strength in bending
        subject: mortar strength, for any strength in bending
        when: masonry.flexural_strength_parallel > 0 MPa
        value: masonry.mortar_strength
        at_least: weakest_mortar
    second_hand: true
    interpretation: Each bound is the most that any table gives. An office may waive it for a strength that tests have shown.
    fix: Correct that strength, or the strengths of the units and the mortar.
    examples:
      - {given: {masonry.flexural_strength_parallel: 0.1 MPa, masonry.mortar_strength: 1.5 MPa}, expect: pass}
      - {given: {masonry.flexural_strength_parallel: 0.1 MPa, masonry.mortar_strength: 0.5 MPa}, expect: fail}
      # 1.05 x 0.45 x 10 ^ 0.7 x 4 ^ 0.3 = 3.59
      - given: &perforated
          masonry.unit: clay
          masonry.holes: 50 %
          masonry.joint_thickness: 10 mm
          masonry.unit_strength: 10 MPa
          masonry.mortar_strength: 4 MPa
          masonry.characteristic_strength: 3.55 MPa
        expect: pass
      - {given: {<<: *perforated, masonry.characteristic_strength: 3.6 MPa}, expect: fail}
      - given: &strong
          greatest_masonry_strength: 6 MPa
          masonry.characteristic_strength: 6 MPa
          masonry.unit_strength: 10 MPa
          masonry.declared_strength: 5 MPa
          masonry.flexural_strength_parallel: 0.7 MPa
          masonry.flexural_strength_perpendicular: 2 MPa
          masonry.initial_shear_strength: 0.4 MPa
        expect: pass
      - {given: {<<: *strong, masonry.declared_strength: 20 MPa}, expect: pass}
      - {given: {<<: *strong, masonry.declared_strength: 21 MPa, masonry.initial_shear_strength: 0.5 MPa}, expect: fail}
      - {given: {<<: *strong, masonry.declared_strength: 4 MPa, masonry.flexural_strength_parallel: 0.8 MPa}, expect: fail}
      - {given: {<<: *strong, masonry.flexural_strength_perpendicular: 2.1 MPa}, expect: fail}
      # 1.05 x 0.75 x 9.49 ^ 0.7 x 4 ^ 0.3 = 5.77
      - {given: {masonry.unit_strength: 9.49 MPa, masonry.mortar_strength: 4 MPa, masonry.characteristic_strength: 5.76 MPa}, expect: pass}
      - {given: {masonry.unit_strength: 9.49 MPa, masonry.mortar_strength: 4 MPa, masonry.characteristic_strength: 5.78 MPa}, expect: fail}

  - id: effective-thickness
    subject: Stated effective thickness
    title: A cavity wall's effective thickness is no more than its real one
    clause: Maltese handbook, 18.03
    level: input
    for_each: wall
    when: masonry.bond == "cavity"
    value: masonry.effective_thickness
    at_most: wall.thickness + (masonry.cavity.width if is_given(masonry.cavity.width) else 0 mm)
    statement: "{value}; the whole wall is {limit} thick"
    fix: Correct or remove the masonry's effective thickness, or correct the wall's thickness.
    examples:
      - given: &double {masonry.bond: cavity, wall.thickness: 230 mm, masonry.cavity.width: 50 mm, masonry.effective_thickness: 280 mm}
        expect: pass
      - {given: {<<: *double, masonry.effective_thickness: 600 mm}, expect: fail}
