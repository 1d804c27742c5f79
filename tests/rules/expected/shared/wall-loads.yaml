# Ecobrix Structural Design Guidance, Structural Calculations: "Partial safety factors for design loads".
constants:
  # Under mainly vertical load
  dead_load_factor: 1.35
  live_load_factor: 1.5
  # Under lateral load
  wind_load_factor: 1.5

worked:
  # An outer leaf carries no floor, so nothing bends it.
  - {set: ec6, name: moment_on_top, given: {carries_floors: false}, is: 0 kNm/m}
  - {set: ec6, name: has_loads, given: {design_load: 0 kN/m}, is: true}
  # 0.01 / 0.5; and no load has no eccentricity.
  - {set: ec6, name: eccentricity_on_top, given: &top {moment_on_top: 0.01 kNm/m, centring_load: 0.5 kN/m, load_on_top: 0.5 kN/m, panel.offset_above: 0 mm}, is: 20 mm}
  # 20 kN/m at 10 mm, under 10 to 60 kN/m at 30 mm: the reaction is never beyond the wall above.
  - {set: ec6, name: eccentricity_on_top, given: &offset {moment_on_top: 2 kNm/m, centring_load: 30 kN/m, load_on_top: 80 kN/m, panel.offset_above: 30 mm}, is: 30 mm}
  # With the slab's at 60 mm: (20 x 60 + 10 x 30) / 30
  - {set: ec6, name: eccentricity_on_top, given: {<<: *offset, moment_on_top: 3 kNm/m}, is: 50 mm}
  - {set: ec6, name: eccentricity_on_top, given: {<<: *offset, moment_on_top: 0.1 kNm/m, centring_load: 0 kN/m}, is: 30 mm}
  - {set: ec6, name: eccentricity_on_top, given: {moment_on_top: 0 kNm/m, centring_load: 0 kN/m, panel.offset_above: 30 mm}, is: 0 mm}
  # A slab that may not span onto the wall does not centre the wall above.
  - {set: ec6, name: doubtful_slab_load, given: &planks {carries_floors: true, slab_design_load: 30 kN/m, panel.least_slab_dead_load: 4 kN/m, panel.offset_above: 1 mm, load_eccentricity: 0 mm}, is: 26 kN/m}
  - {set: ec6, name: doubtful_slab_load, given: {<<: *planks, load_eccentricity: 1 mm}, is: 0 kN/m}
  # 1.5 x 0.8 x 2.7 / 2
  - {set: ecobrix, name: wind_shear, given: {wind_on_leaf: 0.8 kPa, storey.height: 2.7 m}, is: 1.62 kN/m}
  # 1 x 1.5 x 100 ^ 2 / (100 ^ 2 + 200 ^ 2)
  - set: ecobrix
    name: wind_on_leaf
    given: {site.wind_pressure: 1 kPa, panel.wind_crowding: 1.5, leaf.thickness: 100 mm, wall.inner_leaf: 100 mm, wall.outer_leaf: 200 mm}
    is: 0.3 kPa
  # (2 / 4 ^ 2) / (2 / 4 ^ 2 + 1.5 / 2 ^ 2) = 0.25, and then 1.5 x 1 x 0.75 x 2 ^ 2 / 8
  - set: ecobrix
    name: wind_moment_up
    given:
      panel.is_buttressed: true
      panel.length: 4 m
      storey.height: 2 m
      moment_resistance_along: 2 kNm/m
      moment_resistance_up: 1.5 kNm/m
      wind_on_leaf: 1 kPa
    is: 0.5625 kNm/m
  - {set: ecobrix, name: share_along, given: {panel.is_buttressed: false}, is: 0}
