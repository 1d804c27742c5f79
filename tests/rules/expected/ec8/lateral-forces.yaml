# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  # 3.2.2.5
  spectrum_start: 2 / 3
  plateau_factor: 2.5
  spectrum_floor: 0.2
  # 4.3.2
  accidental_eccentricity: 0.05
  # 4.3.3.2.1
  greatest_static_period_ratio: 4
  greatest_static_period: 2.0 s
  # 4.3.3.2.2(1)
  reduced_correction_factor: 0.85
  correction_period_ratio: 2
  most_uncorrected_storeys: 2
  # 4.3.3.2.2(3)
  greatest_static_height: 40 m
  period_coefficient: 0.050
  period_exponent: 0.75
  # Table 9.1
  behaviour_factor: [[unreinforced, 1.5], [confined, 2.0], [reinforced, 2.5]]
  # Tables 3.2 and 3.3: TB, TC and TD.
  spectrum:
    - [1, A, 0.15 s, 0.4 s, 2.0 s]
    - [1, B, 0.15 s, 0.5 s, 2.0 s]
    - [1, C, 0.20 s, 0.6 s, 2.0 s]
    - [1, D, 0.20 s, 0.8 s, 2.0 s]
    - [1, E, 0.15 s, 0.5 s, 2.0 s]
    - [2, A, 0.05 s, 0.25 s, 1.2 s]
    - [2, B, 0.05 s, 0.25 s, 1.2 s]
    - [2, C, 0.10 s, 0.25 s, 1.2 s]
    - [2, D, 0.10 s, 0.30 s, 1.2 s]
    - [2, E, 0.05 s, 0.25 s, 1.2 s]

worked:
  # 0.05 x 16 ^ 0.75 = 0.05 x 8
  - {name: period, given: {height: 16 m}, is: 0.4 s}
  - {name: correction_factor, given: &low {period: 0.8 s, spectrum.tc: 0.4 s, building.storeys: 3}, is: 0.85}
  - {name: correction_factor, given: {<<: *low, building.storeys: 2}, is: 1}
  - {name: correction_factor, given: {<<: *low, period: 0.81 s}, is: 1}
  - name: static_method_applies
    given: &tall {is_regular_in_elevation: true, height: 40 m, period: 1 s, spectrum.tc: 0.25 s}
    is: true
  - {name: static_method_applies, given: {<<: *tall, height: 41 m}, is: none}
  - {name: static_method_applies, given: {<<: *tall, period: 1.01 s}, is: none}
  - {name: static_method_applies, given: {<<: *tall, period: 2.01 s, spectrum.tc: 0.8 s}, is: none}
