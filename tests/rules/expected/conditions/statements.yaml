constants:
  # Ecobrix Structural Design Guidance, Structural Calculations: "Characteristic wind load on panel"
  least_wind_pressure: 0.100 kN/m2
  # Maltese handbook, 18.03
  stiff_floor_height_factor: 0.75
  # Rowlock Bond manual: the 70 mm of a rigid diaphragm in B.3.2, at its density of concrete, 25 kN/m3
  lightest_stiff_slab: 1.75 kPa
  # Rowlock Bond manual, B.2, which quotes EN 1998-1 Table 4.3
  rank_of_dwellings: 2
  # Approved Document A, Diagram 7
  coastal_band: 2 km
  # EN 1998-1 4.2.5
  importance_rank: [[I, 1], [II, 2], [III, 3], [IV, 4]]
  # Unconfirmed: the uses in EN 1998-1 Table 4.3, and EN 1991-1-4 4.5, were not seen.
  rank_of_use: [[agricultural, 1], [annexe, 1], [school, 3], [assembly, 3], [hospital, 4], [infrastructure, 4], [any, 2]]
  air_density_half: 0.613
  # Our own
  least_acceleration: 0.005 g
  least_pressure_share: 0.5
  load_tolerance: 10 %
  courtyard_tolerance: 0.1 m2

worked:
  # Maltese handbook, 18.03: simple lateral supports give 1.0.
  - {name: factor_of_floors, given: {slab.kind: timber}, is: 1.0}
  # With no length between cross walls, only the floors shorten the wall.
  - {name: least_height_factor, given: {slab.kind: concrete, storey.height: 3 m, wall.blind_length: 0 m}, is: 0.75}
  - {name: greatest_stated_height, given: {heights.walls: 5 m, heights.overall: 7 m}, is: 7 m}
  - {name: greatest_stated_height, given: {}, is: 0 m}

cases:
  # Two dwellings on one storey are side by side.
  - {rule: dwellings, given: {building.storeys: 1, use.dwellings: 2, wall.is_separating: false}, expect: fail}
