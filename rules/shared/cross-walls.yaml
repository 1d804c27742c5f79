# What a wall must have to hold another, where a source asks for cross walls and gives no test of one.
parameters:
  cross_wall_length_ratio:
    value: 1 / 5
    label: least length of a cross wall over its height
    clause: NTC 2018, equation 4.5.5, second-hand
    meaning: Least length of its piers beyond the face of the wall that it holds, over the storey's height.
  cross_wall_solid_length:
    value: 100 mm
    clause: Not in any source
    meaning: Least masonry between that face and its first opening, so that the two are bonded.
  cross_wall_thickness: {value: 90 mm, clause: "Approved Document A, 2C26"}
  free_end_factor:
    value: 2.5
    label: factor for a free end
    clause: Maltese handbook, 18.03
    meaning: Effective length over true length, from a support to a free end.

definitions:
  cross_wall_spacing:
    value: bay.held_length * (1 if bay.ends_held == 2 else free_end_factor)
    label: effective length between cross walls
    valid_when: bay.ends_held > 0
    otherwise: no cross wall holds it
    meaning: The length between the cross walls that hold a wall, or its equivalent where one end is free.
