# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  longest_masonry_lintel: 1.0 m           # 28.05(4), 35.02
  least_footing_depth: 40 cm              # 28.05(5)
  greatest_movement_joint_spacing: 50 m   # 5.02, "40 to 50m"
  least_movement_joint_width: 25 mm       # 5.02
  greatest_bed_joint_thickness: 10 mm     # 9.00 b

# Our own.
mends:
  - [50 mm, 1 m]
  - [1 mm, 5 mm]
