parameters:
  zone_factor: {value: 3 / 8, clause: "27.00, 29.02", meaning: Zone factor of UBC-85 for zone 2}
  system_factor: {value: 1.33, clause: "29.02", meaning: Factor for a box system}
  spectral_factor: {value: 0.14, clause: "29.02", meaning: The greatest product of C and S}
  accidental_eccentricity: {value: 5 %, clause: "31.00", meaning: Accidental eccentricity over the size of the floor}

definitions:
  occupancy_factor:
    value: 1.5 if use.kind in ["hospital", "infrastructure"] else 1.25 if use.largest_assembly > 300 else 1.0
    clause: "29.02"
    meaning: Occupancy importance factor
  mandatory_factor:
    value: 1.25 if needs_seismic_design else 1.0
    clause: "29.02"
    meaning: Increase where seismic design is mandatory
  top_force_share:
    value: min(0.007 * building.storeys, 0.25) if building.storeys >= 7 else 0
    clause: "30.01"
    meaning: Share of the base shear that is put at the top alone
  static_method_applies:
    value: >-
      only_if(all(setback_ratio >= least_setback_ratio for direction_pair in building), "a storey steps back too far")
      and only_if(all(weight_ratio <= greatest_weight_ratio for storey_pair in building),
      "a storey is much heavier than the next")
      and only_if(all(storey.is_top or direction.stiffness >= least_stiffness_ratio * direction.stiffness_above
      for direction in building), "a storey is soft")
    clause: 28.08, 29.03

tables:
  wind_pressure:
    clause: Table 20
    meaning: On the structure, for a basic wind speed of 47 m/s; the next higher row is used.
    by: [building.height]
    across: site.terrain
    columns:     [sea_front, country,  outskirts, town_centre]
    rows:
      - [<= 3 m,  1.05 kPa,  0.90 kPa, 0.81 kPa,  0.70 kPa]
      - [<= 5 m,  1.12 kPa,  1.00 kPa, 0.88 kPa,  0.74 kPa]
      - [<= 10 m, 1.28 kPa,  1.19 kPa, 1.00 kPa,  0.84 kPa]
      - [<= 15 m, 1.34 kPa,  1.28 kPa, 1.12 kPa,  0.93 kPa]
      - [<= 20 m, 1.36 kPa,  1.32 kPa, 1.22 kPa,  1.01 kPa]
      - [<= 30 m, 1.42 kPa,  1.39 kPa, 1.31 kPa,  1.15 kPa]
      - [<= 40 m, 1.46 kPa,  1.43 kPa, 1.36 kPa,  1.26 kPa]
      - [<= 50 m, 1.49 kPa,  1.46 kPa, 1.40 kPa,  1.32 kPa]

information:
  - {id: base-shear, title: Base shear, clause: "29.02", value: ubc.base_shear}
  - id: wind-pressure
    title: Wind pressure
    clause: Table 20
    value: wind_pressure if only_if(building.long_side <= 50 m, "the building is over 50 m long") else 0 kPa
  - id: least-lateral-load
    title: Least lateral load
    clause: "4.01"
    value: 1.5 % * sum(storey.permanent_weight for storey in building)
