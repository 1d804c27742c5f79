# EN 1996-1-1 and its UK National Annex, as the calculations in the Ecobrix Structural Design Guidance quote them.
constants:
  # 6.3, "Design vertical compressive stress"
  greatest_steadying_share: 0.15
  # Approved Document A, Diagram 14, note 2
  widest_opening: 3 m

worked:
  # Between buttresses a panel takes only its own wind.
  - {name: wind_on_leaf, given: {site.wind_pressure: 1 kPa, panel.is_buttressed: true, leaf.bending_share: 0.5}, is: 0.5 kPa}
  # 0.27 / 2.7 + 20 x 3 / 2 / 1000; and with no strength given, the weight alone
  - name: buttress_strength
    given: &weight {wall.weight: 2 kPa, wall.thickness: 100 mm, storey.height: 3 m}
    is: 0.03 MPa
  - {name: buttress_strength, given: {<<: *weight, masonry.least_flexural_strength_parallel: 0.27 MPa}, is: 0.13 MPa}
  - {name: buttress_strength, given: {}, is: 0 MPa}
  # (0.27 / 2.7 + 0.03 - 0.05) x 120 ^ 2 / 6
  - name: moment_resistance_up
    given:
      masonry.flexural_strength_parallel: 0.27 MPa
      steadying_stress: 0.03 MPa
      is_eccentric_in_bending: true
      eccentric_tension: 0.05 MPa
      leaf.thickness: 120 mm
    is: 0.192 kNm/m
  # 1.5 x 1 x 3 / 2; and at the foot of a panel with half its top free, 1.5 x 1 x 3 x 0.75
  - {name: wind_shear, given: &held {wind_on_leaf: 1 kPa, storey.height: 3 m, held_share: 1}, is: 2.25 kN/m}
  - {name: wind_shear, given: {<<: *held, held_share: 0.5}, is: 3.375 kN/m}
  # As printed for the 140 mm wall; 0.645 is 0.533 / 2.7 x 3267.
  - {name: section_modulus, given: {leaf.thickness: 140 mm}, is: 3266.7 mm2}
  - {name: moment_resistance_along, given: {leaf.thickness: 140 mm, masonry.flexural_strength_perpendicular: 0.533 MPa}, is: 0.6449 kNm/m}
  # A given load steadies a single leaf, and not a leaf of a cavity wall.
  - name: steadying_load
    given: &loaded {wall.has_given_load: true, carries_floors: true, wall.outer_leaf: 0 mm, wall.given_dead_load: 14 kN/m}
    is: 14 kN/m
  - {name: steadying_load, given: {<<: *loaded, wall.outer_leaf: 100 mm}, is: 0 kN/m}
  # (14 x (1 - 6 x 10 / 120) + 2 x 3 / 2) / 120, which is under 0.15 x 0.8 x 2
  - name: steadying_stress
    given: &leaf
      steadying_load: 14 kN/m
      eccentricity_on_top: 10 mm
      leaf.thickness: 120 mm
      leaf_weight: 2 kPa
      storey.height: 3 m
      reduction_factor: 0.8
      design_strength: 2 MPa
    is: 0.08333 MPa
  # Outside the middle third only the leaf's own weight is left: 3 / 120.
  - {name: steadying_stress, given: {<<: *leaf, eccentricity_on_top: 30 mm}, is: 0.025 MPa}
  # 0.15 + 0.4 x 0.073, which gives the 10.03 kN/m that the guidance prints; and with unfilled perpends, 0.075 + 0.0292.
  - name: shear_strength
    given: &joint {masonry.initial_shear_strength: 0.15 MPa, masonry.unit_strength: 9.49 MPa, steadying_load: 10.22 kN/m, leaf.thickness: 140 mm}
    is: 0.1792 MPa
  - {name: shear_strength, given: {<<: *joint, masonry.perpends: unfilled}, is: 0.1042 MPa}
  # 0.045 x 2
  - {name: shear_strength, given: {<<: *joint, masonry.perpends: unfilled, masonry.unit_strength: 2 MPa}, is: 0.09 MPa}

cases:
  # Piers with no load resist nothing: 1.5 x 0.5 x 10 x 1.5 x 3 = 33.75 > 0.
  - rule: stability
    given:
      site.wind_pressure: 0.5 kPa
      direction.length_across: 10 m
      direction.length: 8 m
      storey.height: 3 m
      storey.height_above: 0 m
      storey.weight_carried: 100 kN
      restoring_moment: 0 kNm
    expect: fail
