# A set that includes this defines height_above_ground.
tables:
  wind_pressure:
    clause: Table 20
    meaning: On the structure, for a basic wind speed of 47 m/s; the next higher row is used.
    by: [height_above_ground]
    across: site.terrain
    columns:     [sea_front, country,  outskirts, town_centre]
    rows:
      - [<= 3 m,  1.05 kPa,  0.90 kPa, 0.81 kPa,  0.70 kPa]
      - [<= 5 m,  1.12 kPa,  1.00 kPa, 0.88 kPa,  0.74 kPa]
      - [<= 10 m, 1.28 kPa,  1.19 kPa, 1.00 kPa,  0.84 kPa]
      - [<= 15 m, 1.34 kPa,  1.28 kPa, 1.12 kPa,  0.93 kPa]
      - [<= 20 m, 1.36 kPa,  1.32 kPa, 1.22 kPa,  1.01 kPa]
      - [<= 30 m, 1.42 kPa,  1.39 kPa, 1.31 kPa,  1.15 kPa]
      - [<= 40 m, 1.46 kPa,  1.43 kPa, 1.36 kPa,  1.26 kPa]
      - [<= 50 m, 1.49 kPa,  1.46 kPa, 1.40 kPa,  1.32 kPa]

  greatest_ratio:
    label: greatest height over thickness
    clause: Table 18
    by: [wind_pressure]
    rows:
      - [<= 0.30 kPa, 10]
      - [<= 0.60 kPa, 7]
      - [<= 0.85 kPa, 5]
      - [<= 1.15 kPa, 4]
