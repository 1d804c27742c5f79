# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 28.05(1)
  least_corner_distance: 500 mm
  greatest_side_opening_share: 1 / 2
  greatest_storey_opening_share: 1 / 3

  least_door_distance_ratio: 2    # 28.05(2)
  least_opening_spacing: 500 mm   # 28.05(3)
