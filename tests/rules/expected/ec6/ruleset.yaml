# EN 1996-1-1 and its UK National Annex, as the calculations in the Ecobrix Structural Design Guidance quote them.
constants:
  # Table NA.1, for category II and class 2
  compression_factor: 3.00
  flexure_factor: 2.70
  shear_factor: 2.50
  # Equation 3.1
  unit_exponent: 0.7
  mortar_exponent: 0.3
  # Table NA.4, groups 1 and 2. The voids of each group are from Approved Document A, Tables 6 and 7.
  strength_constant: [[<= 25 %, 0.75], [<= 55 %, 0.70]]
  # 3.6.1.2 and Table NA.6, seen only in a third party's program. Using M12 as a cap on fm is our own.
  mortar_to_unit_limit: 2
  strongest_mortar: 12 N/mm2

worked:
  # As printed for the 140 mm wall, of group 1, and the cavity wall, of group 2.
  - name: characteristic_strength
    given: &block
      masonry.has_characteristic_strength: false
      masonry.unit: concrete_solid
      masonry.holes: 0 %
      masonry.unit_strength: 9.49 MPa
      masonry.mortar_strength: 4 MPa
    is: 5.492 MPa
  - {name: characteristic_strength, given: {<<: *block, masonry.holes: 40 %, masonry.unit_strength: 10.22 MPa}, is: 5.399 MPa}

cases:
  # The method reaches masonry of any strength.
  - {rule: method, given: {is_in_method: true, characteristic_strength: 0.5 MPa}, expect: pass}
