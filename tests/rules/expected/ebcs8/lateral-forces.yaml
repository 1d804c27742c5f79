constants:
  # Nega, Design & Cost Comparison of Reinforced Masonry and Reinforced Concrete Building Structures.
  behaviour_factor: 0.4  # 3.1.7
  period_exponent: 3 / 4  # 4.2.1, step 5
  response_coefficient: 1.2  # 4.2.1, Table 6, as are the next three
  response_exponent: 2 / 3
  greatest_response: 2.5
  top_force_factor: 0.07
  # EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
  period_coefficient: 0.050  # 4.3.3.2.2(3)
  accidental_eccentricity: 0.05  # 4.3.2
  # EBCS-8:1995, seen only in a summary of its static method. The tables are its 1.1 and 2.4.
  static_period_limit: 2 s
  bedrock_ratio: [[1, 0.03], [2, 0.05], [3, 0.07], [4, 0.10]]
  importance_factor: [[true, 1.0], [false, 1.4]]

worked:
  # 0.05 x 136 ^ 0.75 = 1.991 s, and 0.05 x 137 ^ 0.75 = 2.002 s
  - {name: static_method_applies, given: {is_regular_in_elevation: true, building.height: 136 m}, is: true}
  - {name: static_method_applies, given: {is_regular_in_elevation: true, building.height: 137 m}, is: none}
