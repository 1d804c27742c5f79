parameters:
  behaviour_factor: {value: 0.4, clause: Thesis 3.1.7, meaning: Behaviour factor of reinforced masonry}
  response_coefficient: {value: 1.2, clause: Thesis 4.2.1}
  response_exponent: {value: 2 / 3, clause: Thesis 4.2.1, meaning: Power of the period in the response factor}
  greatest_response: {value: 2.5, clause: Thesis 4.2.1}
  top_force_factor: {value: 0.07, clause: Thesis 4.2.1}
  period_coefficient:
    value: 0.05
    clause: EN 1998-1 4.3.3.2.2(3)
    meaning: Period coefficient; the thesis gives none for masonry
  period_exponent: {value: 0.75, clause: Thesis 4.2.1, meaning: Power of the height in the period}
  static_period_limit:
    value: 2 s
    clause: EBCS-8's static method, second-hand
    meaning: The static method is for periods under this
  accidental_eccentricity: {value: 5 %, clause: EN 1998-1 4.3.2, meaning: Accidental eccentricity over the size of the floor}

tables:
  bedrock_ratio:
    clause: Table 1.1, second-hand
    meaning: Bedrock acceleration over g
    by: [site.ebcs_zone]
    rows: [[1, 0.03], [2, 0.05], [3, 0.07], [4, 0.10]]

  importance_factor:
    clause: Table 2.4, second-hand
    meaning: Importance factor; that of hospitals is taken for any building above the ordinary
    by: ['site.importance_class in ["I", "II"]']
    rows: [[true, 1.0], [false, 1.4]]

definitions:
  static_method_applies:
    value: >-
      is_regular_in_elevation
      and only_if(1 s * period_coefficient * (building.height / 1 m) ^ period_exponent < static_period_limit,
      "the period is too long for the static method")
    meaning: The code's own test of regularity has not been seen, so that of Eurocode 8 is used.

information:
  - {id: base-shear, title: Base shear, clause: Thesis 4.2.1, value: ebcs.base_shear}

citations:
  ebcs_response: Thesis 4.2.1
  ebcs_base_shear: Thesis 4.2.1
  ebcs_storey_force: Thesis 4.2.1
