# Approved Document A, 2004 edition with 2013 amendments, Diagram 7.
constants:
  least_map_speed: 20 m/s  # Unconfirmed: the map of Diagram 6 was not seen.
  # Factor A
  altitude_scale: 1000 m
  greatest_altitude: 500 m
  # Factor O
  hill_factor:
    - [< 1 / 20, any, 1.0]
    - [< 1 / 10, 1, 1.12]
    - [< 1 / 10, 2, 1.07]
    - [< 1 / 10, 3, 1.05]
    - [< 1 / 5, 1, 1.24]
    - [< 1 / 5, 2, 1.13]
    - [< 1 / 5, 3, 1.10]
    - [any, 1, 1.36]
    - [any, 2, 1.20]
    - [any, 3, 1.15]
  # Heights against factor S: country, then town. As transcribed, the middle band is 2 to 20 km and the last is over
  # 50 km. Taking the middle band on to 50 km is our reading.
  metres_allowed:
    - [25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44]
    - [false, < 2 km, 15, 11.5, 8, 5.5, 4, 3,
       none, none, none, none, none, none, none, none, none, none, none, none, none, none]
    - [false, <= 50 km, 15, 13.5, 11, 8, 6.5, 5, 4, 3.5, 3,
       none, none, none, none, none, none, none, none, none, none, none]
    - [false, any, 15, 15, 14.5, 11, 8.5, 6.5, 5.5, 4.5, 3.5, 3,
       none, none, none, none, none, none, none, none, none, none]
    - [true, < 2 km, 15, 15, 15, 15, 12.5, 10, 8.5, 7, 6, 5.5, 4.5, 4, 3.5, 3, none, none, none, none, none, none]
    - [true, <= 50 km, 15, 15, 15, 15, 15, 12.5, 11, 9.5, 8, 7, 6.5, 5.5, 5, 4.5, 4, 3.5, 3, none, none, none]
    - [true, any, 15, 15, 15, 15, 15, 15, 13.5, 11.5, 10, 8.5, 7.5, 6.5, 6, 5.5, 5, 4.5, 4, 3.5, 3.5, 3]

worked:
  # A site below sea level is taken at sea level, and the diagram stops at 500 m.
  - {name: altitude_factor, given: {site.altitude: -2 m}, is: 1}
  - {name: altitude_factor, given: {site.altitude: 500 m}, is: 1.5}
  - {name: altitude_factor, given: {site.altitude: 501 m}, is: none}
  # The first row is for any S up to 25.
  - {name: metres_allowed, given: {is_in_town: false, site.distance_to_coast: 1 km, exposure: 22 m/s}, is: 15}
