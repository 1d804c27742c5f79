# Our own figures. Blueprint for Row Lock Bond Construction: Structural principles gives none.
constants:
  greatest_steel_ratio: 4 %
  least_cover: 20 mm
  least_pocket_spacing: 100 mm

cases:
  # Pockets that coincide are checked too.
  - rule: frame-bars-fit
    given: {is_frame: true, frame_member.steel_ratio: 1 %, frame_member.cover: 30 mm, frame_member.pocket_spacing: 0 mm}
    expect: fail
