# EN 1998-1:2004, as adopted in TCVN 9386-1:2025, Table 9.2. It has no least l/h for reinforced masonry.
constants:
  wall_geometry:
    - [unreinforced, true, any, 350 mm, 9, 0.5]
    - [unreinforced, false, false, 240 mm, 12, 0.4]
    - [unreinforced, false, true, 170 mm, 15, 0.35]
    - [confined, any, any, 240 mm, 15, 0.3]
    - [reinforced, any, any, 240 mm, 15, 0]

worked:
  # With no opening beside it, a pier counts whatever it is made of.
  - {name: pier_counts, given: {pier.opening_height: 0 m}, is: true}
