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
  height_above_ground: {value: building.height}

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
