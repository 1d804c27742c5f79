tables:
  importance_factor:
    symbol: γI
    clause: EN 1998-1 4.2.5
    by: [site.importance_class]
    rows:
      - [I, 0.8]
      - [II, 1.0]
      - [III, 1.2]
      - [IV, 1.4]

  soil_factor:
    symbol: S
    clause: EN 1998-1 Tables 3.2 and 3.3
    meaning: Soil factor
    by: [site.ground_type, site.spectrum_type]
    rows:
      - [A, any, 1.0]
      - [B, 1,   1.2]
      - [B, 2,   1.35]
      - [C, 1,   1.15]
      - [C, 2,   1.5]
      - [D, 1,   1.35]
      - [D, 2,   1.8]
      - [E, 1,   1.4]
      - [E, 2,   1.6]

definitions:
  ground_acceleration:
    value: site.pga * importance_factor
    label: design ground acceleration
    symbol: ag
    clause: EN 1998-1 3.2.1(3)
    meaning: Design ground acceleration, the PGA times the importance factor
  site_acceleration:
    value: ground_acceleration * soil_factor
    symbol: agS
    meaning: ag S.
