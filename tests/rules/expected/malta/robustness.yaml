# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  long_span: 9.00 m                      # 4.01
  least_storeys_for_accident_design: 5   # 4.01
  alternative_path_option: 1             # 4.04
  horizontal_ties_option: 2              # 4.04
  full_ties_option: 3                    # 4.03
  greatest_weight_ratio: 150 %           # 28.08
  least_setback_ratio: 75 %              # 29.03
