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
