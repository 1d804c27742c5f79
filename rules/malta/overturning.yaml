parameters:
  lateral_load_factor: {value: 1.4, label: factor on wind or earthquake, clause: "32.01"}
  steadying_load_factor: {value: 0.9, label: factor on a steadying weight, clause: "32.01"}
  greatest_wind_pressure: {value: 1.49 kPa, clause: Table 20, meaning: "The greatest in the table, for a site that the file does not describe."}

definitions:
  earthquake_moment:
    value: >-
      fallback(static_moment, greatest_earthquake_moment) if is_given(static_moment) else greatest_earthquake_moment
    label: overturning moment of the earthquake
    unit: kNm
  greatest_earthquake_moment:
    value: >-
      zone_factor * essential_occupancy_factor * system_factor * spectral_factor * mandatory_design_factor
      * total_weight * building.height
    label: moment of the greatest base shear at the top
    unit: kNm
    clause: "29.02"
  total_weight: {value: sum(storey.permanent_weight for storey in building), unit: kN}
  static_moment:
    value: sum(ubc.storey_shear * storey.height for storey in building)
    label: moment of the storey forces
    unit: kNm
    clause: "30.02"
    meaning: At the ground. It equals the sum of each storey force times its height.
  wind_moment:
    value: >-
      (fallback(building_wind_pressure, greatest_wind_pressure) if is_given(building_wind_pressure) else greatest_wind_pressure)
      * max(storey.long_side for storey in building) * building.height ^ 2 / 2
    label: overturning moment of the wind
    unit: kNm
    clause: "26.00"
  steadying_moment:
    value: >-
      steadying_load_factor
      * sum((storey.permanent_weight - storey.stated_dead_load) * storey.short_side / 2 for storey in building)
    unit: kNm
    clause: "32.01"

rules:
  - id: overturning
    subject: Overturning of the building
    title: Neither the earthquake nor the wind overturns the whole building
    clause: 30.02, 32.01
    level: route
    calculation: true
    when: fallback(steadying_moment > 0 kNm, false)
    checks:
      - label: earthquake
        value: lateral_load_factor * earthquake_moment
        unit: kNm
        at_most: steadying_moment
        statement: "{value}; its weight resists {limit}"
      - label: wind
        value: lateral_load_factor * wind_moment
        unit: kNm
        at_most: steadying_moment
        statement: "{value}; its weight resists {limit}"
    interpretation: >-
      The building tips as one block across its shorter side, with each storey's weight at half its own width from the
      edge; a stated load does not steady it. A pass verifies no wall, and no level but the ground. Where the storey forces cannot be found, the greatest
      base shear acts at the top. The wind at its top acts on all of its longer side.
    fix: Widen or lower the building, or have a perit design it and its foundations.
    examples:
      # 1.4 x 900 = 1260, and 0.9 x 700 x 4 / 2 = 1260
      - given: &block {earthquake_moment: 900 kNm, wind_moment: 900 kNm, storey.permanent_weight: 750 kN, storey.stated_dead_load: 50 kN, storey.short_side: 4 m}
        expect: pass
      - {given: {<<: *block, earthquake_moment: 901 kNm}, expect: fail}
      - {given: {<<: *block, wind_moment: 901 kNm}, expect: fail}
