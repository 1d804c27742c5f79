parameters:
  least_separation: {value: 75 %, clause: 9.7.2(3)c}
  stocky_pier_factor:
    value: 2
    label: factor for a stocky pier
    clause: 9.7.2(4)
    meaning: Length of one pier over the least of Table 9.2

definitions:
  is_long: {value: axis_length > long_wall_share * direction.length, label: the wall is long}
  separation:
    value: >-
      fallback(max(axis.offset for axis in direction if is_long)
      - min(axis.offset for axis in direction if is_long), 0 m) / direction.length_across
    label: "separation of the long walls along {direction}"
    unit: "%"
    meaning: Distance between the outermost long walls, over the building's length across them.
  is_long_unbroken: {value: longest_pier > long_wall_share * direction.length, label: the wall is long and unbroken}
  unbroken_separation:
    value: >-
      fallback(max(axis.offset for axis in direction if is_long_unbroken)
      - min(axis.offset for axis in direction if is_long_unbroken), 0 m) / direction.length_across
    label: separation of the unbroken long walls
    unit: "%"
  needs_summed_piers:
    value: >-
      any(count(is_long_unbroken for axis in direction) <= 1 for direction in storey)
      or all(unbroken_separation <= least_separation for direction in storey)
    meaning: Whether the storey would miss 9.7.2(3)b or c on unbroken walls alone.

rules:
  - id: wall-separation
    subject: Distance between long walls
    title: The long walls are far apart
    clause: 9.7.2(3)c
    level: route
    for_each: storey
    value: max(separation for direction in storey)
    more_than: least_separation
    statement: "{value} of the plan's width; more than {limit} is needed"
    interpretation: It is enough that the walls of one direction are this far apart. The working shows both.
    fix: Put long walls on opposite faces of the building.
    mends:
      - {use: narrow_openings}
    examples:
      - given:
          direction.length: 10 m
          direction.length_across: 8 m
          axis: [{axis.offset: 0 m, axis_length: 4 m}, {axis.offset: 8 m, axis_length: 4 m}]
        expect: pass
      # The wall at 8 m is not over 30 % long, which leaves 6 / 8 = 75 %.
      - given:
          direction.length: 10 m
          direction.length_across: 8 m
          axis:
            - {axis.offset: 0 m, axis_length: 4 m}
            - {axis.offset: 6 m, axis_length: 4 m}
            - {axis.offset: 8 m, axis_length: 3 m}
        expect: fail
      - {given: {direction: [{separation: 0 %}, {separation: 80 %}]}, expect: pass}

  - id: low-seismicity-wall
    subject: One stocky pier each way
    title: Where piers are added up, one in each direction is stocky
    clause: 9.7.2(4)
    level: route
    for_each: direction
    when: low_seismicity and needs_summed_piers
    require: any(pier.runs_this_way and pier.length >= stocky_pier_factor * least_pier_length for pier in direction)
    unmet: No pier in this direction is far enough over the length that Table 9.2 asks for.
    fix: Lengthen one pier in this direction.
    examples:
      # 2 x 0.3 x 2 m = 1.2 m
      - given: &pier
          low_seismicity: true
          needs_summed_piers: true
          masonry.system: confined
          pier.runs_this_way: true
          pier.opening_height: 2 m
          pier.length: 1.2 m
        expect: pass
      - {given: {<<: *pier, pier.length: 1.1 m}, expect: fail}
