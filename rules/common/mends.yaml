# Mends that many rules use. The steps and ends are practical sizes, and come from no code.
mends:
  narrow_openings: {move: narrow, step: 0.05 m, until: 0.6 m}
  shift_opening: {move: shift, step: 0.05 m, until: 2 m}
  add_shear_wall: {move: add_wall, step: 0.1 m, until: 20 m}
  thicken_wall: {move: raise, field: wall.thickness, step: 5 mm, until: 600 mm}
  lower_storey: {move: lower, field: storey.height, step: 0.05 m, until: 2.4 m}
  lower_parapet: {move: lower, field: building.parapet, step: 0.05 m, until: 0 m}
  stronger_units: {move: raise, field: masonry.unit_strength, step: 1 MPa, until: 40 MPa}
  stronger_mortar: {move: raise, field: masonry.mortar_strength, step: 5 MPa, until: 20 MPa}
  more_post_bars: {move: raise, field: reinforcement.posts.bars, step: 1, until: 8}
  thicker_horizontal_bars: {move: raise, field: reinforcement.horizontal.diameter, sizes: [4 mm, 5 mm, 6 mm, 8 mm, 10 mm]}
  closer_horizontal_bars: {move: lower, field: reinforcement.horizontal.spacing, step: 50 mm, until: 200 mm}
  closer_vertical_bars: {move: lower, field: reinforcement.vertical.spacing, step: 50 mm, until: 400 mm}
