constants:
  # Approved Document A, 2C24a
  least_lintel_bearing: 100 mm
  widest_doorway: 1200 mm
  # Approved Document A, Diagram 14, note 2
  widest_plain_opening: 3 m
  # Approved Document A, 2C8
  greatest_area_per_tie: 0.405 m2  # 900 x 450 mm
  greatest_tie_spacing: 900 mm
  # Approved Document A, Tables 6 and 7: concrete blocks in condition A
  weakest_unit: 2.9 N/mm2
  # EN 1998-1 9.6(3)
  least_masonry_factor: 1.5
  # Unconfirmed: EN 1992-1-1 Table 7.4N and 8.7.3, and EN 1996-1-1 8.1.3 and Table 3.1, were not seen.
  greatest_span_ratio: 20
  least_lap: 15
  least_pier_area: 0.04 m2
  greatest_holes: 70 %
  # Our own
  narrow_pier_crowding: 4

cases:
  # With no sill, 2.8 - 2.6 = 0.2 m is left over the opening, and 4 / 20 = 0.2 m is needed.
  - rule: lintel-size
    given: {opening.is_open_bay: false, opening.span: 4 m, opening.height: 2.6 m, storey.height: 2.8 m}
    expect: pass
  # Any load is checked: 0.5 / 200 = 0.0025 MPa, against 0.3 / 1.5.
  - rule: crushing
    given: {masonry.characteristic_strength: 0.3 MPa, panel.lightest_load: 0.5 kN/m, panel.thickness: 200 mm}
    expect: pass
