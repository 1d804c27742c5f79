parameters:
  long_pier_length: {value: 2 m, clause: Note to Table 9.3, meaning: A pier over this length is long}
  least_long_pier_share:
    value: 70 %
    clause: Note to Table 9.3
    meaning: Share of the piers that must be long for k to exceed 1
  length_per_unit_k:
    value: 4 m
    label: length that adds 1 to k
    clause: Note to Table 9.3
    meaning: Further mean length of pier that adds 1 to k
  greatest_k: {value: 2, clause: Note to Table 9.3}

definitions:
  is_considered: {value: pier.runs_this_way and pier_counts, label: the pier is a shear wall in this direction}
  long_pier_share:
    value: >-
      fallback(count(pier.length > long_pier_length for pier in direction if is_considered)
      / count(is_considered for pier in direction), 0)
    label: share of long piers
    unit: "%"
  mean_pier_length: {value: mean(pier.length for pier in direction if is_considered)}
  k:
    value: >-
      max(1, min(greatest_k, 1 + (mean_pier_length - long_pier_length) / length_per_unit_k))
      if long_pier_share >= least_long_pier_share else 1
    label: factor for long piers
    symbol: k
    clause: Note to Table 9.3
    meaning: Long walls widen the table's bands of acceleration by this factor.

tables:
  least_wall_area:
    clause: Table 9.3
    by: [weakest_system, building.storeys]
    across: site_acceleration / k
    columns:                [<= 0.07 g, <= 0.10 g, <= 0.15 g, <= 0.20 g]
    rows:
      - [unreinforced, 1,    2.0 %,     2.0 %,     3.5 %,     none]
      - [unreinforced, 2,    2.0 %,     2.5 %,     5.0 %,     none]
      - [unreinforced, 3,    3.0 %,     5.0 %,     none,      none]
      - [unreinforced, 4,    5.0 %,     none,      none,      none]
      - [confined,     <= 2, 2.0 %,     2.5 %,     3.0 %,     3.5 %]
      - [confined,     3,    2.0 %,     3.0 %,     4.0 %,     none]
      - [confined,     4,    4.0 %,     5.0 %,     none,      none]
      - [confined,     5,    6.0 %,     none,      none,      none]
      - [reinforced,   <= 2, 2.0 %,     2.0 %,     2.0 %,     3.5 %]
      - [reinforced,   3,    2.0 %,     2.0 %,     3.0 %,     5.0 %]
      - [reinforced,   4,    3.0 %,     4.0 %,     5.0 %,     none]
      - [reinforced,   5,    4.0 %,     5.0 %,     none,      none]

rules:
  - id: wall-area
    subject: Shear wall area
    title: There is enough shear wall in each direction
    clause: 9.7.2(1), Table 9.3
    level: route
    for_each: direction
    value: counted_wall_area / storey.floor_area
    unit: "%"
    at_least: least_wall_area
    statement: "{value} of the floor area; at least {limit} is needed"
    measures: wall area over the floor area of that storey
    interpretation: >-
      The table has no row for one storey of confined or reinforced masonry, so the two-storey row is used.
      k is found for each storey and direction from all the piers that count.
    fix: >-
      Add, lengthen or thicken shear walls in this direction. Where the table has no entry, more wall may not help:
      have an engineer verify the building for this site.
    mends:
      - {use: add_shear_wall}
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      - given: &house
          weakest_system: reinforced
          masonry.system: reinforced
          building.storeys: 2
          site_acceleration: 0.184 g
          storey.floor_area: 100 m2
          pier.runs_this_way: true
          pier.opening_height: 0 m
          pier.length: 2 m
          counted_wall_area: 3.5 m2
        expect: pass
      - {given: {<<: *house, counted_wall_area: 3 m2}, expect: fail}
      # k = 1 + (4 - 2) / 4 = 1.5, and 0.184 g is under 0.15 x 1.5 g, so 2 % will do.
      - {given: {<<: *house, counted_wall_area: 2 m2, pier.length: 4 m}, expect: pass}
      # The table has no entry.
      - {given: {<<: *house, counted_wall_area: 20 m2, weakest_system: unreinforced}, expect: fail}
      # Beside a 2 m door, a confined pier counts only from 0.3 x 2 = 0.6 m.
      - given:
          weakest_system: confined
          masonry.system: confined
          building.storeys: 1
          site_acceleration: 0.07 g
          storey.floor_area: 100 m2
          pier.runs_this_way: true
          pier.opening_height: 2 m
          pier: [{pier.length: 0.5 m, pier.area: 0.2 m2}, {pier.length: 4.5 m, pier.area: 1.8 m2}]
        expect: fail
