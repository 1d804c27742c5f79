constants:
  # Nega, Design & Cost Comparison of Reinforced Masonry and Reinforced Concrete Building Structures, 3.1.7.
  greatest_recess_depth: 15 %
  least_aspect_ratio: 0.25
  highest_summed_zone: 2
  greatest_mass_change: 20 %
  greatest_area_change: 20 %
  zone_limits: [[<= 3, 5, 2 %], [4, 3, 4 %]]
  # Our own figure.
  greatest_offset_share: 25 %
