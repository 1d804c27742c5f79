parameters:
  greatest_setback:
    value: 10 %
    clause: EN 1998-1 4.2.3.3(5)c
    meaning: The limit for one setback that is not symmetric, which is taken for every setback.
  greatest_total_setback: {value: 30 %, clause: EN 1998-1 4.2.3.3(5)c}

definitions:
  is_regular_in_elevation:
    value: >-
      only_if(all(wall.length_not_on_shear_wall == 0 m for wall in building if wall.role == "shear"),
      "a shear wall does not run down to the ground")
      and only_if(all(abs(direction_pair.upper_length / direction_pair.lower_length - 1) <= greatest_setback
      for direction_pair in building), "a storey steps back or overhangs too far")
      and only_if(min(storey.long_side for storey in building) / building.long_side >= 1 - greatest_total_setback
      and min(storey.short_side for storey in building) / building.short_side >= 1 - greatest_total_setback,
      "the storeys together step back too far")
    clause: EN 1998-1 4.2.3.3
