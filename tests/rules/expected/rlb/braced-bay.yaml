# Our own steps, ends and sizes.
mends:
  - [10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
