# EN 1996-1-1 and its UK National Annex, as the calculations in the Ecobrix Structural Design Guidance quote them.
constants:
  # Our own bound between two checks, each of which is safe
  bending_eccentricity_share: 0.25
  # "Partial safety factors for design loads", under mainly vertical load
  accompanying_wind_factor: 0.75
  # 3.7.2, 5.5.1.1, 5.5.1.4 and equation 6.5
  stiffness_ratio: 1000
  imperfection_ratio: 450
  greatest_slenderness: 27
  least_eccentricity_share: 0.05
  # Our own
  light_stress_share: 0.15
  # Unconfirmed: the calculations have no wall so small.
  small_area: 0.1 m2
  small_area_base: 0.7
  small_area_slope: 3

worked:
  # As printed for the cavity wall; 0.867 is 1 - 2 x 6 / 90.
  - {name: effective_thickness, given: {wall.inner_leaf: 90 mm, wall.outer_leaf: 90 mm}, is: 113.4 mm}
  - {name: reduction_at_top, given: {eccentricity_on_top: 0 mm, wall.effective_height: 2.7 m, leaf.thickness: 90 mm}, is: 0.8667}
  # As printed for the 140 mm wall. At its base, 1.5 + 1.35 x 18 x 0.14 x 2.7 = 10.685.
  - {name: load_at_middle, given: {centring_load: 1.5 kN/m, load_on_top: 1.5 kN/m, design_load: 10.685 kN/m}, is: 6.093 kN/m}
  # emk = (1.6 + 0.6) / 55 + 6 = 46 mm, or 0.23 t; u = (0.4269 - 0.063) / 0.4609; 0.54 exp(-u ^ 2 / 2). At the top, 0.62.
  - name: reduction_under_full_load
    given: &full
      leaf.thickness: 200 mm
      wall.effective_height: 2.7 m
      wall_slenderness: 13.5
      load_on_top: 50 kN/m
      design_load: 60 kN/m
      moment_on_top: 1.6 kNm/m
      unsteadied_wind_moment: 0.6 kNm/m
    is: 0.3954
  # 1 - 2 x (32 + 6) / 200, on a wall too stocky to buckle
  - {name: reduction_under_full_load, given: {<<: *full, wall_slenderness: 2, unsteadied_wind_moment: 0 kNm/m}, is: 0.62}
  - {name: reduction_under_full_load, given: {<<: *full, moment_on_top: 5 kNm/m}, is: 0}
  # 14 x (1.6 - 0.01 x 20) / (55 - 20)
  - {name: moment_at_middle, given: {<<: *full, load_at_middle: 14 kN/m, doubtful_slab_load: 20 kN/m, load_eccentricity: 10 mm}, is: 0.56 kNm/m}
  - {name: moment_at_middle, given: {<<: *full, load_at_middle: 54.5 kN/m, doubtful_slab_load: 0.5 kN/m, load_eccentricity: 10 mm}, is: 1.595 kNm/m}
  - {name: least_design_load, given: {<<: *full, doubtful_slab_load: 0.5 kN/m}, is: 59.5 kN/m}
  # The least load is 10 + 10 kN/m, so 0.1 x 60 / 20; without 20 kN/m of the slab's, 0.1 x 60 / 40.
  - {name: reduction_factor, given: &both {<<: *full, centring_load: 10 kN/m, doubtful_slab_load: 0 kN/m, reduction_under_least_load: 0.1}, is: 0.3}
  - {name: reduction_factor, given: {<<: *both, doubtful_slab_load: 20 kN/m}, is: 0.15}
  - {name: reduction_factor, given: {<<: *both, reduction_under_least_load: 0.2}, is: 0.3954}
  # 0.75 x 1 x 2.7 ^ 2 / 8
  - {name: wind_moment, given: {wall.is_external: true, is_in_bending: false, wind_on_leaf: 1 kPa, storey.height: 2.7 m}, is: 0.6834 kNm/m}
  # 0.15 x 2 x 120 = 36, and 120 / 6 = 20
  - name: is_in_bending
    given: &light {design_load: 36 kN/m, design_strength: 2 MPa, leaf.thickness: 120 mm, eccentricity_on_top: 20 mm}
    is: true
  - {name: is_in_bending, given: {<<: *light, eccentricity_on_top: 21 mm, wall.is_external: false}, is: false}
  # 12 / 120 x (6 x 30 / 120 - 1)
  - {name: eccentric_tension, given: {centring_load: 12 kN/m, leaf.thickness: 120 mm, moment_on_top: 0.36 kNm/m}, is: 0.05 MPa}
  # Without its stated load it would carry 36 kN/m, which is light.
  - {name: steadying_share, given: &half {<<: *light, design_load: 72 kN/m, panel.even_share: 1, panel.drawn_share: 0.5}, is: 1}
  - {name: steadying_share, given: {<<: *half, design_load: 73 kN/m}, is: 0.5}
  - {name: steadying_share, given: {<<: *half, eccentricity_on_top: 21 mm}, is: 0.5}
  # 20 x 120 / 4 = 0.6 kNm/m
  - name: is_in_bending
    given: &eccentric
      <<: *light
      eccentricity_on_top: 21 mm
      wall.is_external: true
      moment_on_top: 0.3 kNm/m
      accompanying_wind_moment: 0.31 kNm/m
      load_at_middle: 20 kN/m
      eccentric_tension: 0.05 MPa
      design_flexural_strength: 0.06 MPa
    is: true
  - {name: is_in_bending, given: {<<: *eccentric, accompanying_wind_moment: 0.29 kNm/m}, is: false}
  - {name: is_in_bending, given: {<<: *eccentric, design_flexural_strength: 0.05 MPa}, is: false}
  - {name: is_in_bending, given: {<<: *eccentric, design_load: 37 kN/m}, is: false}
  - {name: is_eccentric_in_bending, given: {<<: *eccentric, eccentricity_on_top: 20 mm}, is: false}
  - name: is_exactly_loaded
    given: &exact
      wall.outer_leaf: 0 mm
      wind_moment: 0 kNm/m
      panel.offset_above: 0 mm
      panel.is_loaded_as_stated: true
      is_eccentric_in_bending: false
    is: true
  - {name: is_exactly_loaded, given: {<<: *exact, is_eccentric_in_bending: true}, is: false}

cases:
  # It resists 0.5 x 100 x 0.5 = 25. As a short wall it would resist (100 - 2 x 5) x 0.5 = 45.
  - rule: vertical-load
    given: &weak
      is_in_method: true
      is_exactly_loaded: false
      panel.is_under_solid_wall: false
      design_strength: 0.5 MPa
      reduction_factor: 0.5
      small_area_factor: 1
      leaf.thickness: 100 mm
      design_load: 50 kN/m
      lightest_design_load: 45 kN/m
    expect: refer
  - {rule: vertical-load, given: {<<: *weak, lightest_design_load: 46 kN/m}, expect: fail}
  - {rule: vertical-load, given: {<<: *weak, lightest_design_load: 46 kN/m, panel.is_under_solid_wall: true, leaf.position: outer}, expect: refer}
