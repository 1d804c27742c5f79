constants:
  # EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
  parapet_amplification: 5.5  # 4.3.5.2(3) at z = H and Ta = T1: 3 x 2 / 1 - 0.5
  parapet_behaviour_factor: 1.0  # Table 4.4
  seismic_masonry_factor: 1.5  # 9.6(3)
  # The Ecobrix guidance's partial factor for wind.
  parapet_wind_factor: 1.5
  # EN 1996-1-1, fxk1 in a mortar of 5 MPa or more; seen only second-hand.
  usual_flexural_strength: 0.10 MPa

worked:
  # 5.5 x 0.184 x 3.6
  - {name: upstand_pressure, given: {site_acceleration: 0.184 g, upstand.weight: 3.6 kPa}, is: 3.643 kPa}
  # 5.5 x 0.04 x 2: no wind is assumed where the file gives none.
  - {name: upstand_pressure, given: {site_acceleration: 0.04 g, upstand.weight: 2 kPa}, is: 0.44 kPa}
  # 2 x 1.5 ^ 2 / 2, and / 8
  - {name: upstand_moment, given: &load {upstand_pressure: 2 kPa, upstand.height: 1.5 m, is_propped: false}, is: 2.25 kNm/m}
  - {name: upstand_moment, given: {<<: *load, is_propped: true}, is: 0.5625 kNm/m}
  # (66.67 + 3.6 x 1 / 0.2) x 0.2 ^ 2 / 6
  - name: upstand_resistance
    given: &wall
      masonry.unit: clay
      is_propped: false
      upstand.weight: 3.6 kPa
      upstand.height: 1 m
      upstand.thickness: 200 mm
      upstand.outer_leaf: 0 mm
    is: 0.5644 kNm/m
  # (66.67 + 9) x (0.12 ^ 2 + 0.08 ^ 2) / 6
  - {name: upstand_resistance, given: {<<: *wall, is_propped: true, upstand.outer_leaf: 80 mm}, is: 0.2623 kNm/m}
