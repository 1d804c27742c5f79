# Our own steps, ends and sizes.
mends:
  - [50 mm, 600 mm]  # narrow_openings
  - [50 mm, 2 m]  # shift_opening
  - [100 mm, 20 m]  # add_shear_wall
  - [5 mm, 600 mm]  # thicken_wall
  - [50 mm, 2.4 m]  # lower_storey
  - [50 mm, 0 m]  # lower_parapet
  - [1 MPa, 40 MPa]  # stronger_units
  - [5 MPa, 20 MPa]  # stronger_mortar
  - [1, 8]  # more_post_bars
  - [4 mm, 5 mm, 6 mm, 8 mm, 10 mm]  # thicker_horizontal_bars
  - [50 mm, 200 mm]  # closer_horizontal_bars
  - [50 mm, 400 mm]  # closer_vertical_bars
