# Ecobrix Structural Design Guidance, 2025.
constants:
  # Simplified Structural Design: two 90 mm skins, up to 9 m wide and 9 m high, and C25/30 concrete
  deemed_leaves_thickness: 2 * 90 mm
  greatest_deemed_length: 9 m
  greatest_deemed_height: 9 m
  least_fill: 25 N/mm2
  # Structural Calculations, "Overall thickness of wall"
  d170_thickness: 170 mm
  d250_thickness: 250 mm
  d300_thickness: 300 mm
  d365_thickness: 365 mm
  # Approved Document A, 2C8 and Diagram 4, for that cavity wall
  deemed_thickness: 90 mm + 90 mm + 10 mm
  greatest_deemed_parapet: 600 mm
