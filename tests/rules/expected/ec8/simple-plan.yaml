constants:
  # EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
  least_aspect_ratio: 0.25  # 9.7.2(2)b
  greatest_recess_share: 15 %  # 9.7.2(2)c
  greatest_mass_change: 20 %  # 9.7.2(5)
  greatest_area_change: 20 %  # 9.7.2(5)
  # NSR-10 Title E, E.3.6.6.
  greatest_offset_share: 0.15
