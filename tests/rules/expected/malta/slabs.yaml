# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 33.03
  greatest_enclosed_room_area: 60 m2
  greatest_open_room_area: 30 m2
  greatest_room_side_ratio: 1.75
  # 33.04
  least_bearing: [[<= 4.00 m, 75 mm], [<= 6.00 m, 100 mm]]

# Our own.
mends:
  - [5 mm, 150 mm]
