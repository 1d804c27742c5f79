# What a wall must have to count as a buttress. A set that includes these defines wall_height.
parameters:
  buttress_solid_length:
    value: 550 mm
    clause: Approved Document A, Diagram 12
    meaning: From the face of the supported wall to the first opening in the buttress.
  buttress_thickness: {value: 90 mm, clause: "Approved Document A, 2C26"}
  buttress_height_to_length: {value: 6, clause: "Approved Document A, 2C26", meaning: The supported wall's height over the least length of its buttress.}

definitions:
  buttress_length: {value: wall_height / buttress_height_to_length, clause: "Approved Document A, 2C26"}
