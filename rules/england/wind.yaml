parameters:
  least_map_speed: {value: 20 m/s, clause: "Diagram 6, from memory", meaning: No part of the map is below it.}
  altitude_scale: {value: 1000 m, clause: Diagram 7, meaning: The listed values of factor A are 1 and the altitude over this.}
  greatest_altitude: {value: 500 m, clause: Diagram 7}

definitions:
  altitude_factor:
    value: 1 + max(site.altitude, 0 m) / altitude_scale
    symbol: A
    valid_when: site.altitude <= greatest_altitude
    otherwise: Diagram 7 stops below the altitude of the site
    clause: Diagram 7
    meaning: Factor A.
  exposure:
    value: "max(site.wind_speed, least_map_speed) * hill_factor * altitude_factor"
    label: exposure factor
    symbol: S
    clause: Diagram 7
    meaning: Factor S.
  is_in_town: {value: site.terrain == "town_centre", label: the site is in a town, clause: Diagram 7}

tables:
  hill_factor:
    label: orography factor
    symbol: O
    clause: Diagram 7
    meaning: Factor O.
    by: [site.slope, site.hill_zone]
    rows:
      - [< 5 %,  any, 1.00]
      - [< 10 %, 1,   1.12]
      - [< 10 %, 2,   1.07]
      - [< 10 %, 3,   1.05]
      - [< 20 %, 1,   1.24]
      - [< 20 %, 2,   1.13]
      - [< 20 %, 3,   1.10]
      - [any,    1,   1.36]
      - [any,    2,   1.20]
      - [any,    3,   1.15]

  metres_allowed:
    label: greatest height in metres
    clause: Diagram 7
    by: [is_in_town, site.distance_to_coast]
    across: max(25, exposure / 1 m/s)
    interpolate: true
    columns:              [25, 26,   27,   28,  29,   30,   31,   32,   33,   34,   35,   36,   37,   38,   39,   40,   41,   42,   43,   44]
    rows:
      - [false, < 2 km,   15, 11.5, 8,    5.5, 4,    3,    none, none, none, none, none, none, none, none, none, none, none, none, none, none]
      - [false, <= 50 km, 15, 13.5, 11,   8,   6.5,  5,    4,    3.5,  3,    none, none, none, none, none, none, none, none, none, none, none]
      - [false, any,      15, 15,   14.5, 11,  8.5,  6.5,  5.5,  4.5,  3.5,  3,    none, none, none, none, none, none, none, none, none, none]
      - [true,  < 2 km,   15, 15,   15,   15,  12.5, 10,   8.5,  7,    6,    5.5,  4.5,  4,    3.5,  3,    none, none, none, none, none, none]
      - [true,  <= 50 km, 15, 15,   15,   15,  15,   12.5, 11,   9.5,  8,    7,    6.5,  5.5,  5,    4.5,  4,    3.5,  3,    none, none, none]
      - [true,  any,      15, 15,   15,   15,  15,   15,   13.5, 11.5, 10,   8.5,  7.5,  6.5,  6,    5.5,  5,    4.5,  4,    3.5,  3.5,  3]

rules:
  - id: wind-height
    subject: Building height for the wind
    title: The building is not too high for the wind on its site
    clause: 2C16, Diagram 7
    level: route
    value: overall_height
    at_most: metres_allowed * 1 m
    interpretation: >-
      Only a town centre counts as town, as a site within 300 m of a town's edge is country. The table has no band
      from 20 to 50 km inland, so that for 2 to 20 km is used.
    fix: Lower the building, or have an engineer calculate the walls for wind.
    examples:
      # S = 25 x 1.00 x 1.10 = 27.5, halfway from 14.5 to 11 m
      - given: &site
          site.wind_speed: 25 m/s
          site.slope: 2 %
          site.altitude: 100 m
          site.terrain: country
          site.distance_to_coast: 60 km
          overall_height: 12.75 m
        expect: pass
      - {given: {<<: *site, site.distance_to_coast: 40 km}, expect: fail}
      # S = 27.5 x 1.24 = 34.1, past the last entry for country
      - {given: {<<: *site, site.slope: 15 %, site.hill_zone: 1, overall_height: 3 m}, expect: fail}
      - {given: {<<: *site, site.slope: 15 %, site.hill_zone: 1, site.terrain: town_centre, overall_height: 8.4 m}, expect: pass}
      - {given: {<<: *site, site.altitude: 600 m, site.wind_speed: 15 m/s}, expect: fail}
