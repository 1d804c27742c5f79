# Approved Document A, 2004 edition with 2013 amendments.
constants:
  # 2C26
  buttress_thickness: 90 mm
  buttress_height_to_length: 6
  # Diagram 12
  buttress_solid_length: 550 mm

worked:
  # 5.4 / 6
  - {set: england, name: buttress_length, given: {wall_height: 5.4 m}, is: 0.9 m}
