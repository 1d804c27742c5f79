# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 32.01
  lateral_load_factor: 1.4
  steadying_load_factor: 0.9
  # Table 20, at the sea front and 50 m
  greatest_wind_pressure: 1.49 kPa

worked:
  # 30.02, with forces of 40 kN at 4 m and 60 kN at 7 m: 160 + 420 = 580
  - name: earthquake_moment
    given: {storey: [{ubc.storey_shear: 100 kN, storey.height: 4 m}, {ubc.storey_shear: 60 kN, storey.height: 3 m}]}
    is: 580 kNm
  # 1.2 x 10 x 6 x 3 = 216
  - {name: wind_moment, given: {building_wind_pressure: 1.2 kPa, storey.long_side: 10 m, building.height: 6 m}, is: 216 kNm}
  # With no terrain: 1.49 x 10 x 6 x 3
  - {name: wind_moment, given: {storey.long_side: 10 m, building.height: 6 m}, is: 268.2 kNm}
  # With no storey forces: 3 / 8 x 1.5 x 1.33 x 0.14 x 1.25 x 1000 x 6
  - {name: earthquake_moment, given: {total_weight: 1000 kN, building.height: 6 m}, is: 785.5 kNm}
  # A wide ground storey does not lengthen the lever of a narrow one above: 0.9 x (400 x 2.5 + 200 x 1)
  - name: steadying_moment
    given:
      storey.stated_dead_load: 0 kN
      storey: [{storey.permanent_weight: 400 kN, storey.short_side: 5 m}, {storey.permanent_weight: 200 kN, storey.short_side: 2 m}]
    is: 1080 kNm

cases:
  # However small the moments are, they are compared.
  - {rule: overturning, given: {steadying_moment: 0.5 kNm, earthquake_moment: 0.5 kNm, wind_moment: 0 kNm}, expect: fail}
  - {rule: overturning, given: {steadying_moment: 0.5 kNm, earthquake_moment: 0 kNm, wind_moment: 0.5 kNm}, expect: fail}
