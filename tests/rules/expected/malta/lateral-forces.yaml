# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 29.02
  zone_factor: 0.375
  system_factor: 1.33
  spectral_factor: 0.14
  essential_occupancy_factor: 1.5
  assembly_occupancy_factor: 1.25
  largest_ordinary_assembly: 300
  mandatory_design_factor: 1.25
  # 30.01. It has a top force "over 7 storeys", and none at "less than 7"; at 7 we take one.
  least_storeys_for_top_force: 7
  top_force_share_per_storey: 0.007
  greatest_top_force_share: 0.25

  accidental_eccentricity: 5 %            # 31.00
  greatest_length_for_wind_table: 50 m    # The heading of Table 20
  least_lateral_load_share: 1.5 %         # 4.01

worked:
  # 29.02
  - {name: occupancy_factor, given: {use.kind: hospital}, is: 1.5}
  - {name: occupancy_factor, given: {use.kind: dwelling, use.largest_assembly: 301}, is: 1.25}
  - {name: occupancy_factor, given: {use.kind: dwelling, use.largest_assembly: 300}, is: 1.0}
  - {name: mandatory_factor, given: {needs_seismic_design: true}, is: 1.25}
  - {name: mandatory_factor, given: {needs_seismic_design: false}, is: 1}
  # 30.01: 0.007 x 8 = 0.056; 0.007 x 40 = 0.28, which is over the cap
  - {name: top_force_share, given: {building.storeys: 6}, is: 0}
  - {name: top_force_share, given: {building.storeys: 8}, is: 0.056}
  - {name: top_force_share, given: {building.storeys: 40}, is: 0.25}
  # Table 20, in the row for 10 m
  - {name: wind-pressure, given: &long {building.height: 9 m, building.long_side: 50 m, site.terrain: country}, is: 1.19 kPa}
  - {name: wind-pressure, given: {<<: *long, building.long_side: 51 m}, is: none}
  # 0.015 x (1200 + 800) = 30
  - name: least-lateral-load
    given: {storey: [{storey.permanent_weight: 1200 kN}, {storey.permanent_weight: 800 kN}]}
    is: 30 kN
