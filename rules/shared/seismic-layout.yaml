# What the rules for shear walls leave open: the other walls, and a soft storey that the file declares.
# A set that includes this defines greatest_area_change and greatest_offset_share, and includes storey-weight.
parameters:
  greatest_secondary_slenderness:
    value: 15
    label: greatest slenderness of a bearing wall
    clause: EN 1998-1 Table 9.2
    meaning: The greatest in the table.

definitions:
  has_bearing_walls: {value: any(wall.role == "bearing" for wall in building)}
  greatest_offset: {value: greatest_offset_share * direction.length_across}

rules:
  - id: outer-bearing-walls
    subject: Slenderness of outer bearing walls
    title: Outer walls that are not shear walls are stocky
    clause: EN 1998-1 4.3.5.1 and Table 9.2
    level: route
    for_each: wall
    when: wall.role == "bearing" and wall.is_external
    value: wall.effective_height / wall.thickness
    at_most: greatest_secondary_slenderness
    measures: height over thickness
    interpretation: A wall whose fall could hurt people needs a check. One as stocky as a shear wall is taken to meet it.
    fix: Thicken the wall, or have an engineer check it out of its plane.
    examples:
      - {given: &outer {wall.role: bearing, wall.is_external: true, wall.effective_height: 3 m, wall.thickness: 200 mm}, expect: pass}
      - {given: {<<: *outer, wall.thickness: 100 mm}, expect: fail}

  - id: bearing-wall-continuity
    subject: Continuity of bearing walls
    title: The piers of bearing walls stand on piers
    clause: EN 1998-1 9.7.2(3)e
    level: route
    for_each: wall
    when: wall.role == "bearing" and not storey.is_ground
    require: wall.length_over_openings == 0 m
    unmet: A pier of the wall is mostly over an opening.
    interpretation: &as_stiff A wall is as stiff whatever its role, so calling it a bearing wall does not make a layout regular.
    fix: Stand the pier on one below, or make the wall a partition.
    examples:
      - {given: {wall.role: bearing, storey.is_ground: false, wall.length_over_openings: 0 m}, expect: pass}
      - {given: {wall.role: bearing, storey.is_ground: false, wall.length_over_openings: 1 m}, expect: fail}

  - id: all-wall-area-change
    subject: Change in wall area, with bearing walls
    title: With the bearing walls counted, wall area still changes little from storey to storey
    clause: EN 1998-1 9.7.2(5)
    level: route
    for_each: direction_pair
    when: has_bearing_walls
    value: >-
      max(direction.area_of_all_walls for direction in direction_pair)
      / min(direction.area_of_all_walls for direction in direction_pair) - 1
    unit: "%"
    at_most: greatest_area_change
    interpretation: *as_stiff
    fix: Give the two storeys more alike walls and openings.
    examples:
      - {given: {wall.role: bearing, direction: [{direction.area_of_all_walls: 6 m2}, {direction.area_of_all_walls: 5 m2}]}, expect: pass}
      - {given: {wall.role: bearing, direction: [{direction.area_of_all_walls: 4 m2}, {direction.area_of_all_walls: 5 m2}]}, expect: fail}

  - id: all-wall-symmetry
    subject: Symmetry, with bearing walls
    title: With the bearing walls counted, the walls are still not all to one side
    clause: EN 1998-1 9.7.2(3)a
    level: route
    for_each: direction
    when: has_bearing_walls
    value: direction.eccentricity_of_all_walls
    at_most: greatest_offset
    statement: "off centre by {value}; at most {limit} is allowed"
    interpretation: *as_stiff
    fix: Balance the walls about the middle of the plan, or have an engineer analyse the torsion.
    examples:
      - {given: {wall.role: bearing, direction.eccentricity_of_all_walls: 1 m, greatest_offset: 1 m}, expect: pass}
      - {given: {wall.role: bearing, direction.eccentricity_of_all_walls: 3 m, direction.length_across: 10 m}, expect: fail}

  - id: soft-storey
    subject: Soft storey
    title: No storey is declared to be soft
    clause: EN 1998-1 4.2.3.3(3)
    level: route
    when: is_given(irregularity.elevation)
    require: irregularity.elevation != "soft_storey"
    unmet: The file declares a soft storey.
    fix: Add shear walls to that storey, or have an engineer analyse the building.
    examples:
      - {given: {irregularity.elevation: stepped}, expect: pass}
      - {given: {irregularity.elevation: soft_storey}, expect: fail}
