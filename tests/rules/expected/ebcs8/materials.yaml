# Nega, Design & Cost Comparison of Reinforced Masonry and Reinforced Concrete Building Structures.
constants:
  greatest_holes: 50 %  # 2.4.1.1
  least_shell_thickness: 15 mm  # 2.4.1.1
  least_mortar_strength: 10 MPa  # 3.2: type M10

# Our own steps, ends and sizes.
mends:
  - [5 %, 0 %]
  - [1 mm, 40 mm]

cases:
  # A unit with any hole at all is hollow.
  - {rule: shell-thickness, given: {masonry.holes: 0.5 %, masonry.shell_thickness: 14 mm}, expect: fail}
  - {rule: webs, given: {masonry.holes: 0.5 %, masonry.continuous_webs: false}, expect: fail}
