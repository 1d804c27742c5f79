# The plan of a "simple building". A set that includes these also includes storey-weight, and defines:
# pier_counts, piers_are_summed, least_aspect_ratio, greatest_area_change and greatest_mass_change.
parameters:
  exempt_light_roof:
    value: false
    label: a light roof is exempt
    clause: Not in the source
    meaning: Whether an office lets a top storey under a timber or steel roof off the limit on mass change.
  long_wall_share:
    value: 30 %
    label: share of the plan's length that a long wall exceeds
    clause: EN 1998-1 9.7.2(3)b, and EBCS-8 alike
    meaning: Share of the building's length that a long wall exceeds.

definitions:
  counted_wall_area:
    value: sum(pier.area for pier in direction if pier_counts)
    label: "wall area along {direction}"
    meaning: Area of the shear walls that count, in one direction.
  longest_pier:
    value: fallback(max(pier.length for pier in axis if pier_counts), 0 m)
    label: longest pier on a wall line
  axis_length:
    value: sum(pier.length for pier in axis if pier_counts) if piers_are_summed else longest_pier
    label: length of wall on one line
    meaning: Length of the wall on one axis.
  has_light_roof:
    value: storey.is_top and slab.kind in ["timber", "steel"]

rules:
  - id: aspect-ratio
    subject: Plan width over length
    title: The plan is not too long and narrow
    level: route
    for_each: storey
    value: storey.short_side / storey.long_side
    at_least: least_aspect_ratio
    topic: plan-proportions
    measures: short side over long side
    fix: Shorten the building, or divide it with a seismic joint.
    examples:
      - {given: {storey.short_side: 5 m, storey.long_side: 20 m}, expect: pass}
      - {given: {storey.short_side: 5 m, storey.long_side: 21 m}, expect: fail}

  - id: long-walls
    subject: Two long walls each way
    title: Two long parallel walls run in each direction
    level: route
    for_each: direction
    value: fallback(second_largest(axis_length for axis in direction), 0 m) / direction.length
    unit: "%"
    more_than: long_wall_share
    statement: "the second longest wall, without its openings, is {value} of the plan's length; more than {limit} is needed"
    fix: Lengthen the second-longest wall in this direction, by moving or removing openings.
    mends:
      - {use: narrow_openings}
      - {use: add_shear_wall}
    examples:
      - {given: {direction.length: 10 m, axis: [{axis_length: 8 m}, {axis_length: 3.1 m}]}, expect: pass}
      - {given: {direction.length: 10 m, axis: [{axis_length: 8 m}, {axis_length: 3 m}]}, expect: fail}
      - {given: {direction.length: 10 m, axis: [{axis_length: 10 m}]}, expect: fail}

  - id: wall-area-change
    subject: Change in wall area between storeys
    title: Wall area changes little from storey to storey
    level: route
    for_each: direction_pair
    value: >-
      max(counted_wall_area for direction in direction_pair)
      / min(counted_wall_area for direction in direction_pair) - 1
    unit: "%"
    at_most: greatest_area_change
    interpretation: The change is taken over the smaller of the two areas, which is the stricter reading.
    fix: Give the two storeys more alike walls and openings.
    mends:
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      - {given: {direction: [{counted_wall_area: 6 m2}, {counted_wall_area: 5 m2}]}, expect: pass}
      - {given: {direction: [{counted_wall_area: 4 m2}, {counted_wall_area: 5 m2}]}, expect: fail}

  - id: mass-change
    subject: Change in mass between storeys
    title: Mass changes little from storey to storey
    level: route
    for_each: storey_pair
    when: not (exempt_light_roof and any(has_light_roof for storey in storey_pair))
    value: weight_ratio - 1
    unit: "%"
    at_most: greatest_mass_change
    measures: the difference over the lighter storey
    interpretation: >-
      The change is taken over the lighter storey, which is the stricter reading. The source does not
      exempt a light roof.
    fix: Bring the weights of the two storeys closer, or have the building calculated.
    mends:
      - {use: lower_parapet}
      - {use: thicken_wall}
    examples:
      # 570 + 0.3 x 100 = 600 kN under 500 kN
      - given:
          <<: &unstated {storey.stated_dead_load: 0 kN, storey.stated_live_load: 0 kN}
          storey:
            - {storey.permanent_weight: 570 kN, storey.imposed_weight: 100 kN}
            - {storey.permanent_weight: 500 kN, storey.imposed_weight: 0 kN}
        expect: pass
      - {given: {<<: *unstated, storey: [{storey_weight: 610 kN}, {storey_weight: 500 kN}]}, expect: fail}
      # 600 kN over 500 - 0.3 x 10 = 497 kN
      - {given: {<<: *unstated, storey: [{storey_weight: 600 kN}, {storey_weight: 500 kN, storey.stated_live_load: 10 kN}]}, expect: fail}
