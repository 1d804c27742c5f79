# EBCS-6:1995, as restated by Kalehiwot Nega in Design & Cost Comparison of Reinforced Masonry and
# Reinforced Concrete Building Structures (2009). The clauses are that work's.
constants:
  least_grout_strength: 12 MPa         # 2.2.1.4
  least_grout_cement: 300 kg/m3        # 2.2.1.4
  greatest_grout_strength_ratio: 1.3   # 3.1.4

mends:
  - [12 MPa]          # 2.2.1.4
  - [300 kg/m3]       # 2.2.1.4
  - [50 mm, 200 mm]   # Our own

worked:
  # One listed member is enough to bring a building in.
  - {name: is_reinforced, given: {masonry.system: unreinforced, reinforced_member: [{}]}, is: true}
  - {name: is_reinforced, given: {masonry.system: unreinforced, reinforced_member: []}, is: false}
