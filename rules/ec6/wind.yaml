parameters:
  greatest_steadying_share: {value: 0.15, clause: "6.3", meaning: "Of the reduced design strength, the most stress that may steady a leaf."}
  widest_opening:
    value: 3 m
    clause: Approved Document A, Diagram 14
    meaning: Up to it, the masonry over and under an opening is taken to carry its wind to the jambs.

definitions:
  wind_on_leaf:
    value: site.wind_pressure * (1 if panel.is_buttressed else panel.wind_crowding) * leaf.bending_share
    clause: Ecobrix guidance, calculations
    meaning: Leaves share the wind as they do MRd2. A pier takes that on half of each opening beside it.
  wind_shear:
    value: wind_load_factor * wind_on_leaf * storey.height * (1 - held_share / 2)
    unit: kN/m
    meaning: Where one edge is free, the other takes all the wind.
  buttress_pressure: {value: wind_load_factor * site.wind_pressure, meaning: The design wind on the wall that a buttress holds.}
  buttress_strength:
    value: >-
      (masonry.least_flexural_strength_parallel / flexure_factor if is_given(masonry.least_flexural_strength_parallel) else 0 MPa)
      + (wall.weight / wall.thickness * storey.height / 2 if is_given(wall.weight) else 0 MPa)
    meaning: The design tension that a wall can take at mid-height as a buttress, with the help of its own weight.
  weight_on_top:
    value: >-
      min(wall.dead_load_taken_down, panel.least_weight_on_top) if is_given(panel.least_weight_on_top)
      else wall.dead_load_taken_down
    label: weight of the slabs and walls on the panel
    unit: kN/m
  steadying_load:
    value: >-
      (min(wall.given_dead_load, weight_on_top) if is_given(slab.dead) else wall.given_dead_load)
      if wall.has_given_load and carries_floors and wall.outer_leaf == 0 mm else 0 kN/m
    meaning: Only a load that the file gives steadies a wall, and no more of it than the slabs and walls above can weigh.
  steadying_stress:
    value: >-
      min((steadying_load * (1 - 6 * min(eccentricity_on_top, leaf.thickness / 6) / leaf.thickness) + leaf_weight * storey.height / 2)
      / leaf.thickness, greatest_steadying_share * reduction_factor * design_strength)
    symbol: σd
    meaning: A load that is off centre steadies one face less.
    unit: MPa
    clause: "6.3"
  steadying_weight:
    value: storey.weight_carried if is_given(storey.weight_carried) else storey.dead_load - storey.slab_load
    label: weight that steadies the storey
    meaning: Where the file gives stated loads and no slab, the walls' own weight.
  pier_steadying_weight:
    value: pier.weight_carried if is_given(pier.weight_carried) else pier.dead_load - pier.slab_load
    label: weight that steadies the pier
  restoring_moment: {value: sum(pier_steadying_weight * pier.length for pier in direction), unit: kNm}
  storey_wind:
    value: wind_load_factor * site.wind_pressure * direction.length_across
    label: wind load on each metre of height
    unit: kN/m
  mean_height: {value: upstand.height / (1 if building.attic_is_walled else 2), meaning: A gable is a triangle.}
  section_modulus: {value: leaf.thickness ^ 2 / 6, symbol: Z, meaning: For each unit length of wall.}
  design_flexural_strength: {value: masonry.flexural_strength_parallel / flexure_factor, symbol: fxd1, unit: MPa}
  moment_resistance_up:
    value: >-
      (design_flexural_strength + steadying_stress - eccentric_tension if is_eccentric_in_bending
      else design_flexural_strength + steadying_stress) * section_modulus
    label: vertical moment resistance
    symbol: MRd1
    unit: kNm/m
    clause: Equation 6.15
    meaning: MRd1.
  moment_resistance_along:
    value: masonry.flexural_strength_perpendicular / flexure_factor * section_modulus
    label: horizontal moment resistance
    symbol: MRd2
    unit: kNm/m
    clause: Equation 6.15
    meaning: MRd2.
  shear_strength:
    value: >-
      min(counted_initial_shear_strength + friction_coefficient * steadying_load / leaf.thickness,
      greatest_shear_share * masonry.unit_strength) if has_filled_perpends
      else min(unfilled_share * counted_initial_shear_strength + friction_coefficient * steadying_load / leaf.thickness,
      greatest_unfilled_shear_share * masonry.unit_strength)
    symbol: fvk
    unit: MPa
    clause: Equations 3.5 and 3.6
    meaning: fvk, at the top of the leaf.

rules:
  - id: wind-bending
    subject: Bending in wind
    title: External walls resist the wind in bending
    clause: "6.3"
    level: route
    calculation: true
    for_each: leaf
    when: is_in_method and wall.is_external and fallback(moment_resistance_up >= 0 kNm/m, has_loads)
    checks:
      - label: spanning up
        value: panel_moment_up
        at_most: moment_resistance_up
        statement: "{value}; the resistance is {limit}"
      - label: spanning along
        when: panel.is_buttressed or has_yield_lines
        value: panel_moment_along
        at_most: moment_resistance_along
        statement: "{value}; the resistance is {limit}"
    interpretation: >-
      The sources do not hold Annex E. Its cases A, C and E come from yield lines, raised by 2 % to reach a published
      table. A bay with openings is one panel, weakened by their share of its length and height: that is rlbcheck's own
      derivation, and no clause of the code. Any other panel is strips that share the wind. Sides are simple unless the
      top or foot is free, so a failure is a referral.
    assumption: >-
      A wall spans along its length only between walls that Approved Document A would count as buttresses, and that can
      carry its wind from floor to floor; one with no flexural strength given has only its weight to do so.
      The ties of a cavity wall can share the wind between its leaves, and a lintel is as strong sideways as the masonry that it replaces.
      A bay with openings spans both ways, by rlbcheck's own derivation.
    fix: Thicken the wall or lengthen the pier; or have an engineer calculate the panel, or add a windpost.
    mends:
      - {use: thicken_wall}
    examples:
      # Too thick for yield lines: 8 x 0.35 / 2.7 ^ 2 + 8 x 0.645 / 9 ^ 2 = 0.448 kPa, or 0.298 before its factor
      - given: &panel
          is_in_method: true
          wall.is_external: true
          panel.is_buttressed: true
          panel.length: 9 m
          panel.free_share: 0
          panel.bay_length: 9 m
          panel.bay_openings: 0
          panel.bay_free_share: 0
          panel.bay_is_free_above_and_below: false
          panel.is_between_openings: false
          leaf.thickness: 260 mm
          storey.height: 2.7 m
          moment_resistance_up: 0.35 kNm/m
          moment_resistance_along: 0.645 kNm/m
          wind_on_leaf: 0.298 kPa
        expect: pass
      - {given: {<<: *panel, wind_on_leaf: 0.3 kPa}, expect: fail}
      - {given: {<<: *panel, panel.is_buttressed: false, panel.bay_is_plate: false}, expect: fail}
      - {given: {<<: *panel, wind_moment_up: 0.35 kNm/m, wind_moment_along: 0.645 kNm/m}, expect: pass}
      # 0.645 / (1.02 x 0.0130 x 9 ^ 2) = 0.600 kPa, or 0.400 before its factor
      - {given: &thin {<<: *panel, leaf.thickness: 140 mm, wind_on_leaf: 0.395 kPa}, expect: pass}
      - {given: {<<: *thin, wind_on_leaf: 0.405 kPa}, expect: fail}
      - {given: {<<: *thin, panel.bay_free_share: 0.5}, expect: fail}

  - id: wide-opening
    subject: Wide openings in wind
    title: Openings in external walls are narrow enough for their heads to need no check in wind
    clause: "6.3"
    level: route
    for_each: opening
    when: is_in_method and wall.is_external
    value: opening.span
    at_most: widest_opening
    interpretation: The code sets no width. The head of an opening is not calculated, so the limit of Approved Document A is used.
    fix: Narrow the opening, or have an engineer design its head and jambs for the wind.
    mends:
      - {use: narrow_openings}
    examples:
      - {given: &wide {is_in_method: true, wall.is_external: true, opening.span: 3 m}, expect: pass}
      - {given: {<<: *wide, opening.span: 3.1 m}, expect: fail}

  - id: wind-shear
    subject: Shear in wind
    title: External walls resist the wind in shear
    clause: "3.6.2"
    level: route
    calculation: true
    for_each: leaf
    when: is_in_method and wall.is_external
    value: wind_shear
    at_most: shear_strength * leaf.thickness / shear_factor
    statement: "{value}; the resistance is {limit}"
    interpretation: All the wind is taken to span up the wall, and to be resisted at its top, or at the edge opposite a free one, so a failure is a referral.
    fix: Thicken the wall or lengthen the pier.
    examples:
      # 0.15 x 140 / 2.5 = 8.4
      - given: &top
          is_in_method: true
          wall.is_external: true
          steadying_load: 0 kN/m
          leaf.thickness: 140 mm
          masonry.initial_shear_strength: 0.15 MPa
          masonry.unit_strength: 9.49 MPa
          wind_shear: 8.4 kN/m
        expect: pass
      - {given: {<<: *top, wind_shear: 8.5 kN/m}, expect: fail}
      # (0.15 + 0.4 x 0.05) x 140 / 2.5 = 9.52
      - {given: {<<: *top, steadying_load: 7 kN/m, wind_shear: 9.52 kN/m}, expect: pass}

  - id: attic-wind
    subject: Attic walls in wind
    title: The outer walls of an attic resist the wind in bending
    clause: "6.3"
    level: route
    for_each: upstand
    when: is_in_method and upstand.kind == "attic_wall" and upstand.is_outer
    value: wind_load_factor * site.wind_pressure * mean_height ^ 2 / 8
    unit: kNm/m
    at_most: >-
      (masonry.least_flexural_strength_parallel / flexure_factor + upstand.weight * mean_height / 2 / upstand.thickness)
      * ((upstand.thickness - upstand.outer_leaf) ^ 2 + upstand.outer_leaf ^ 2) / 6
    statement: "{value}; the resistance is {limit}"
    assumption: The wall spans from the floor to the roof, over its mean height.
    fix: Thicken the wall, or have an engineer design its restraint.
    examples:
      # 1.5 x 2 x 2 ^ 2 / 8 = 1.5, against (0.216 / 2.7 + 0.02) x 0.3 ^ 2 / 6
      - given: &gable
          is_in_method: true
          building.attic_is_walled: false
          upstand.kind: attic_wall
          upstand.is_outer: true
          upstand.height: 4 m
          upstand.thickness: 300 mm
          upstand.outer_leaf: 0 mm
          upstand.weight: 6 kPa
          masonry.least_flexural_strength_parallel: 0.216 MPa
          site.wind_pressure: 2 kPa
        expect: pass
      - {given: {<<: *gable, building.attic_is_walled: true}, expect: fail}

  - id: stability
    subject: Overturning in wind
    title: The wind overturns neither the piers of a storey nor the building
    clause: "5.4, 6.2"
    level: route
    calculation: true
    for_each: direction
    when: is_given(steadying_weight) and fallback(restoring_moment >= 0 kNm, false)
    checks:
      - label: the piers
        value: storey_wind * (storey.height / 2 + storey.height_above) * storey.height
        unit: kNm
        at_most: restoring_moment
        statement: "{value}; the resistance is {limit}"
      - label: all that is above the floor
        value: storey_wind * (storey.height + storey.height_above) ^ 2 / 2
        unit: kNm
        at_most: steadying_weight * direction.length / 2
        statement: "{value}; the resistance is {limit}"
    interpretation: >-
      Each pier rocks as a rigid block, held at its top and its foot, under the weight of slabs and walls that it
      carries; a stated load does not steady it. A pass does not verify the walls in shear.
    fix: Add or lengthen shear walls in this direction, or have an engineer design a frame.
    examples:
      # 1.5 x 0.5 x 10 x 1.5 x 3 = 33.75
      - given: &storey
          site.wind_pressure: 0.5 kPa
          direction.length_across: 10 m
          storey.height: 3 m
          storey.height_above: 0 m
          storey.weight_carried: 33.75 kN
          direction.length: 2 m
          pier.weight_carried: 22.5 kN
          pier.length: 1.5 m
        expect: pass
      - {given: {<<: *storey, storey.height_above: 3 m}, expect: fail}
