# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  greatest_slenderness: 15                # 34.03
  greatest_cross_wall_spacing_ratio: 50   # 34.03
  tied_thickness_share: 2 / 3             # 18.03
  widest_bonded_cavity: 100 mm            # 18.03
  highest_free_wall: 1.80 m               # 22.01
  stocky_parapet_ratio: 3                 # Our own: 4 x 1.15 / 1.49 = 3.09, from Tables 18 and 20

worked:
  # 18.03: the total thickness with bondstones, and 2/3 of it with metal ties
  - {name: thickness_of_leaves, given: {wall.thickness: 300 mm, is_bonded: true}, is: 300 mm}
  - {name: thickness_of_leaves, given: {wall.thickness: 300 mm, is_bonded: false}, is: 200 mm}
