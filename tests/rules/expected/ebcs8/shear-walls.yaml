# Nega, Design & Cost Comparison of Reinforced Masonry and Reinforced Concrete Building Structures, 3.1.7.
constants:
  least_thickness: 240 mm
  greatest_slenderness: 15
  least_post_steel: 400 mm2
  greatest_post_spacing: 4 m
  least_vertical_steel_ratio: 0.1 %

worked:
  # Our own reading: half of 4 m.
  - {name: greatest_spread, given: {}, is: 2 m}
