# Blueprint for Row Lock Bond Construction: Structural principles.
constants:
  most_storeys: 3  # A.6
  most_units: 5  # A.6
  thin_wall: 210 mm  # A.6
  thick_wall: 275 mm  # A.6
  aspect_ratio_limit: 4  # B.3.1
  greatest_parapet_height: 1 m  # Section 05
