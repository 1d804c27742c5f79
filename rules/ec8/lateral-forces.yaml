parameters:
  plateau_factor: {value: 2.5, clause: 3.2.2.5, meaning: Amplification on the plateau of the spectrum}
  spectrum_start: {value: 2 / 3, clause: 3.2.2.5, meaning: Start of the design spectrum}
  spectrum_floor: {value: 0.2, clause: 3.2.2.5, meaning: Lower bound of the design spectrum}
  period_coefficient: {value: 0.05, clause: 4.3.3.2.2(3), meaning: Period coefficient for masonry}
  accidental_eccentricity: {value: 5 %, clause: 4.3.2, meaning: Accidental eccentricity over the size of the floor}
  period_exponent: {value: 0.75, clause: 4.3.3.2.2(3), meaning: Power of the height in the period}
  reduced_correction_factor: {value: 0.85, clause: 4.3.3.2.2(1)}
  correction_period_ratio: {value: 2, clause: 4.3.3.2.2(1), meaning: Greatest period over TC for the reduced factor}
  most_uncorrected_storeys: {value: 2, clause: 4.3.3.2.2(1), meaning: The reduced factor needs more storeys than this}
  greatest_static_height: {value: 40 m, clause: 4.3.3.2.2(3), meaning: Greatest height for the formula of the period}
  greatest_static_period_ratio:
    value: 4
    clause: 4.3.3.2.1
    meaning: Greatest period over TC for the lateral force method
  greatest_static_period: {value: 2 s, clause: 4.3.3.2.1, meaning: Greatest period for the lateral force method}

tables:
  behaviour_factor:
    clause: Table 9.1
    by: [weakest_system]
    rows: [[unreinforced, 1.5], [confined, 2.0], [reinforced, 2.5]]

  spectrum:
    clause: Tables 3.2 and 3.3
    meaning: Corner period of the spectrum
    by: [site.spectrum_type, site.ground_type]
    columns: [tb, tc, td]
    rows:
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

definitions:
  height: {value: sum(storey.height for storey in building)}
  period: {value: 1 s * period_coefficient * (height / 1 m) ^ period_exponent, clause: 4.3.3.2.2(3)}
  correction_factor:
    value: >-
      reduced_correction_factor
      if period <= correction_period_ratio * spectrum.tc and building.storeys > most_uncorrected_storeys else 1
    clause: 4.3.3.2.2(1)
    meaning: Correction for the mass that takes part in the first mode
  static_method_applies:
    value: >-
      is_regular_in_elevation
      and only_if(height <= greatest_static_height
      and period <= min(greatest_static_period_ratio * spectrum.tc, greatest_static_period), "the building is too tall")
    clause: 4.3.3.2.1

information:
  - {id: base-shear, title: Base shear, clause: 4.3.3.2.2, value: en1998.base_shear}

citations:
  en1998_spectrum: 3.2.2.5
  en1998_base_shear: 4.3.3.2.2(1)
  en1998_storey_force: 4.3.3.2.3
