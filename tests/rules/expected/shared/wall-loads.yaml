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
  - {set: ec6, name: eccentricity_on_top, given: {moment_on_top: 0.01 kNm/m, centring_load: 0.5 kN/m}, is: 20 mm}
  - {set: ec6, name: eccentricity_on_top, given: {moment_on_top: 0 kNm/m, centring_load: 0 kN/m}, is: 0 mm}
  # 1.5 x 0.8 x 2.7 / 2
  - {set: ec6, name: wind_shear, given: {wind_on_leaf: 0.8 kPa, storey.height: 2.7 m}, is: 1.62 kN/m}
