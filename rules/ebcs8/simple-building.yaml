parameters:
  least_aspect_ratio: {value: 0.25, label: least width over length, clause: Thesis 3.1.7}
  greatest_offset_share: {value: 25 %, label: greatest offset over the plan's width, clause: Not in the source}
  greatest_mass_change: {value: 20 %, clause: Thesis 3.1.7}
  greatest_area_change: {value: 20 %, clause: Thesis 3.1.7}
  greatest_recess_depth: {value: 15 %, clause: Thesis 3.1.7, meaning: Over the building's size that way}
  highest_summed_zone: {value: 2, clause: Thesis 3.1.7, meaning: Up to this zone the piers on one axis are added up}

definitions:
  pier_counts: {value: true, label: the pier is a shear wall, meaning: No least length is given for a reinforced pier.}
  piers_are_summed:
    value: site.ebcs_zone <= highest_summed_zone
    label: the piers on a line are added up
    clause: Thesis 3.1.7

tables:
  zone_limits:
    clause: Thesis 3.1.7
    by: [site.ebcs_zone]
    column_labels: {storeys: most storeys, wall_area: least wall area}
    columns: [storeys, wall_area]
    rows:
      - [<= 3, 5, 2 %]
      - [4,    3, 4 %]

amend:
  - {id: aspect-ratio, clause: Thesis 3.1.7}
  - {id: long-walls, clause: Thesis 3.1.7, measures: "second-longest wall over building length, from all piers"}
  - {id: wall-area-change, clause: Thesis 3.1.7, measures: change in the area of all piers}
  - {id: mass-change, clause: Thesis 3.1.7}

rules:
  - id: storeys
    subject: Number of storeys
    title: The building has few enough storeys
    clause: Thesis 3.1.7
    level: route
    value: building.storeys
    at_most: zone_limits.storeys
    fix: Remove a storey, or have an engineer verify the building by calculation.
    examples:
      - {given: {site.ebcs_zone: 3, building.storeys: 5}, expect: pass}
      - {given: {site.ebcs_zone: 4, building.storeys: 3}, expect: pass}
      - {given: {site.ebcs_zone: 4, building.storeys: 4}, expect: fail}

  - id: recesses
    subject: Depth of recesses and projections
    title: Recesses and projections are shallow
    clause: Thesis 3.1.7
    level: route
    for_each: storey
    value: storey.recess_depth
    at_most: greatest_recess_depth
    measures: their depth over the building's size that way
    interpretation: >-
      "15 % in each direction" is read as the depth of each recess. One at a corner takes the smaller of
      its two depths, or the wide, shallow gaps beside a small porch would fail.
    fix: Square off the plan, or divide it into rectangles with seismic joints.
    examples:
      - {given: {storey.recess_depth: 15 %}, expect: pass}
      - {given: {storey.recess_depth: 20 %}, expect: fail}

  - id: wall-area
    subject: Shear wall area
    title: There is enough shear wall in each direction
    clause: Thesis 3.1.7
    level: route
    for_each: direction
    value: direction.wall_area / storey.floor_area_carried
    unit: "%"
    at_least: zone_limits.wall_area
    statement: "{value} of the floor area carried; at least {limit} is needed"
    measures: wall area over the floor area of this storey and all above
    fix: Add, lengthen or thicken shear walls in this direction.
    mends:
      - {use: add_shear_wall}
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      - {given: {site.ebcs_zone: 3, direction.wall_area: 4 m2, storey.floor_area_carried: 200 m2}, expect: pass}
      - {given: {site.ebcs_zone: 4, direction.wall_area: 7 m2, storey.floor_area_carried: 200 m2}, expect: fail}

  - id: wall-continuity
    subject: Continuity of shear walls
    title: Shear walls run unbroken to the ground
    clause: EN 1998-1 9.7.2(3)e
    level: route
    for_each: wall
    when: wall.role == "shear" and not storey.is_ground
    require: wall.length_not_on_shear_wall == 0 m
    unmet: Some of the wall stands on no shear wall, or a pier of it is mostly over an opening.
    interpretation: The thesis does not restate this, but its wall areas mean nothing without it. So it is borrowed, and refers.
    fix: Stand the wall on a shear wall below, or make it a partition.
    examples:
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 0 m}, expect: pass}
      - {given: {wall.role: shear, storey.is_ground: false, wall.length_not_on_shear_wall: 1 m}, expect: fail}

  - id: torsion
    subject: Symmetry of shear walls
    title: The shear walls are not all to one side
    clause: EN 1998-1 9.7.2(3)a
    level: route
    for_each: direction
    value: direction.eccentricity / direction.length_across
    unit: "%"
    at_most: greatest_offset_share
    statement: "off centre by {value} of the plan's width; at most {limit} is allowed"
    interpretation: >-
      The thesis gives no rule of symmetry. Only a centre of rigidity outside the middle half of the plan is referred.
    fix: Balance the walls about the middle of the plan, or have an engineer analyse the torsion.
    examples:
      - {given: {direction.eccentricity: 2.5 m, direction.length_across: 10 m}, expect: pass}
      - {given: {direction.eccentricity: 3 m, direction.length_across: 10 m}, expect: fail}
