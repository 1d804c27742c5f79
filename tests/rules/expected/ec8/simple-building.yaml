# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  most_storeys_unreinforced: 4  # Last rows of Table 9.3
  most_storeys: 5
  table_unit_strength_unreinforced: 12 MPa  # Note to 9.7.2(1)
  table_unit_strength: 5 MPa
  least_load_share: 75 %  # 9.7.2(3)d
  greatest_cross_wall_spacing: 7 m  # 9.7.2(6)

worked:
  - {name: least_share_of_walls, given: {is_all_shear_wall: true, slab_is_on_walls: true}, is: 100 %}
  - {name: least_share_of_walls, given: {is_all_shear_wall: true, slab_is_on_walls: false}, is: none}
