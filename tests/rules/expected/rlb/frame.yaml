# Blueprint for Row Lock Bond Construction: Structural principles, D.2.3: the charts are for B8, B10 and B12.
constants:
  least_frame_bar_diameter: 8 mm

mends:
  - &charted [8 mm, 10 mm, 12 mm]
  - *charted
  - *charted
  - *charted
