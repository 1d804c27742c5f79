# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  least_unit_strength: 5 MPa  # 9.2.2
  least_unit_strength_along_bed: 2 MPa  # 9.2.2
  least_mortar_strength: 5 MPa  # 9.2.3
  least_mortar_strength_reinforced: 10 MPa  # 9.2.3
  unreinforced_acceleration_limit: 0.20 g  # 9.3(3)

# Our own steps, ends and sizes.
mends:
  - [0.5 MPa, 10 MPa]
