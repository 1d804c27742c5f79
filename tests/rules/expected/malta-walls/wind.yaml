# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 22.01
  highest_free_wall: 1.80 m
  unbonded_dpc_factor: 75 %
  # Table 18
  greatest_wind_pressure: 1.15 kPa
  # 22.02
  least_wind_panel_thickness: 225 mm
  least_supported_sides: 3
  greatest_fixed_panel_area: 20 m2
  greatest_pinned_panel_area: 16 m2

worked:
  # Any entry of Table 18 will do, however low an annex makes it. There is none above 1.15 kPa.
  - {name: is_tabulated, given: {greatest_ratio: 1}, is: true}
  - {name: is_tabulated, given: {wind_pressure: 1.16 kPa}, is: false}
