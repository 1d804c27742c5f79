constants:
  # Blueprint for Row Lock Bond Construction: Structural principles, D.1.2.
  one_storey_panel: 1000 mm
  two_storey_panel: 1600 mm
  three_storey_panel: 2200 mm
  recommended_thickness: 240 mm  # A.6
  slenderness_limit: 15  # Section 04
  # Our own figure.
  least_crowding: 4

worked:
  # Section 04: fk = 5 MPa, over 2.
  - {name: design_strength, given: {masonry.unit_strength: 10 MPa, masonry.mortar_strength: 10 MPa}, is: 2.5 MPa}
  # 0.5 x 20 ^ 0.7 x 10 ^ 0.3 / 2 = 0.25 x 8.142 x 1.995
  - {name: design_strength, given: {masonry.unit_strength: 20 MPa, masonry.mortar_strength: 10 MPa}, is: 4.061 MPa}
  - {name: least_panel_length, given: {units.storeys: 1}, is: 1000 mm}
  - {name: least_panel_length, given: {units.storeys: 2}, is: 1600 mm}
  - {name: least_panel_length, given: {units.storeys: 3}, is: 2200 mm}
  - {name: least_panel_length, given: {units.storeys: 4}, is: none}
