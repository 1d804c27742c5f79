# Blueprint for Row Lock Bond Construction: Structural principles.
constants:
  standard_spandrel: 1.1 m  # A.4
  wall_end_width: 340 mm  # Section 04, shear wall design

# Our own steps and ends, but for the 1 m parapet of section 05.
mends:
  - [50 mm, 600 mm]
  - [50 mm, 1 m]
  - [50 mm, 600 mm]

cases:
  - {rule: wider-above, given: {opening.width: 0.4 m, opening.width_below: 0.5 m}, expect: fail}
