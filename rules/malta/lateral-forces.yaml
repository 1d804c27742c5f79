parameters:
  zone_factor: {value: 3 / 8, clause: "27.00, 29.02", meaning: Zone factor of UBC-85 for zone 2}
  system_factor: {value: 1.33, clause: "29.02", meaning: Factor for a box system}
  spectral_factor: {value: 0.14, clause: "29.02", meaning: The greatest product of C and S}
  accidental_eccentricity: {value: 5 %, clause: "31.00", meaning: Accidental eccentricity over the size of the floor}
  essential_occupancy_factor: {value: 1.5, clause: "29.02", meaning: Importance factor of an essential facility}
  assembly_occupancy_factor: {value: 1.25, clause: "29.02", meaning: Importance factor of a place of assembly}
  largest_ordinary_assembly:
    value: 300
    clause: "29.02"
    meaning: People in one room, beyond which it is a place of assembly
  mandatory_design_factor:
    value: 1.25
    clause: "29.02"
    meaning: Factor on the force where seismic design is mandatory
  least_storeys_for_top_force: {value: 7, clause: "30.01"}
  top_force_share_per_storey: {value: 0.007, clause: "30.01"}
  greatest_top_force_share: {value: 0.25, clause: "30.01"}
  greatest_length_for_wind_table: {value: 50 m, clause: Table 20}
  least_lateral_load_share: {value: 1.5 %, clause: "4.01", meaning: Least lateral load over the dead load}

definitions:
  occupancy_factor:
    value: >-
      essential_occupancy_factor if use.kind in ["hospital", "infrastructure"]
      else assembly_occupancy_factor if use.largest_assembly > largest_ordinary_assembly else 1
    clause: "29.02"
    meaning: Occupancy importance factor
  mandatory_factor:
    value: mandatory_design_factor if needs_seismic_design else 1
    clause: "29.02"
    meaning: Increase where seismic design is mandatory
  top_force_share:
    value: >-
      min(top_force_share_per_storey * building.storeys, greatest_top_force_share)
      if building.storeys >= least_storeys_for_top_force else 0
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
  building_wind_pressure:
    value: wind_pressure
    valid_when: building.long_side <= greatest_length_for_wind_table
    otherwise: the building is too long for the table
    clause: Table 20

information:
  - {id: base-shear, title: Base shear, clause: "29.02", value: ubc.base_shear}
  - {id: wind-pressure, title: Wind pressure, clause: Table 20, value: building_wind_pressure}
  - id: least-lateral-load
    title: Least lateral load
    clause: "4.01"
    value: least_lateral_load_share * sum(storey.permanent_weight for storey in building)
