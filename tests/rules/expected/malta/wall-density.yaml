# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  advised_wall_density: 2 %    # 29.01
  least_wall_rate: 20 cm/m2    # 35.01
  # Table 26
  least_wall_density: 1.15 %
  expected_damage:
    - [">= 1.15 %", light damage expected]
    - [">= 0.85 %", moderate damage expected]
    - [">= 0.5 %", severe damage expected]
    - [any, heavy damage expected]
