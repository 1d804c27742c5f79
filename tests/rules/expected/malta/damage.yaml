# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  moderate_irregularity_factor: 2.535   # 28.07: 1.3 x 1.3 x 1.5, which it rounds to 2.5
  rectangle_tolerance: 1 mm             # Our own

  # Table 24. It has no row for a regular building; that 1 is our own.
  elevation_factor: [[regular, 1], [stepped, 1.3], [soft_storey, 4.0]]
  plan_factor: [[trapezoid, 1.3], [L, 1.3], [T, 1.5], [U, 1.8]]
  interior_factor: [[regular, 1], [irregular_spans, 1.5], [window_bands, 2.5]]

  # Table 23, at intensity VII.
  typical_damage_ratio: [[A, 45 %], [B, 20 %], [C, 10 %], [D1, 3 %]]

  # By 28.04, rock takes the rows VI to VIII, clay VII to IX, and fill VIII to X.
  damage_ratio:
    # Table 23. It leaves D1 at VI blank, which is read as no damage.
    - [false, A, rock, 10 %, 45 %, 60 %]
    - [false, A, clay, 45 %, 60 %, 80 %]
    - [false, A, fill, 60 %, 80 %, 100 %]
    - [false, B, rock, 4 %, 20 %, 45 %]
    - [false, B, clay, 20 %, 45 %, 60 %]
    - [false, B, fill, 45 %, 60 %, 80 %]
    - [false, C, rock, 1 %, 10 %, 25 %]
    - [false, C, clay, 10 %, 25 %, 45 %]
    - [false, C, fill, 25 %, 45 %, 65 %]
    - [false, D1, rock, 0 %, 3 %, 12 %]
    - [false, D1, clay, 3 %, 12 %, 30 %]
    - [false, D1, fill, 12 %, 30 %, 55 %]
    # Table 25. It ends at IX; the 100 % for C at X is our own, as C is already lost at VIII.
    - [true, C, rock, 30 %, 60 %, 100 %]
    - [true, C, clay, 60 %, 100 %, 100 %]
    - [true, C, fill, 100 %, 100 %, 100 %]
    - [true, D1, rock, 18 %, 40 %, 72 %]
    - [true, D1, clay, 40 %, 72 %, 95 %]
    - [true, D1, fill, 72 %, 95 %, none]

worked:
  # 28.07: 4 x 1.5 x 2.5 = 15
  - name: irregularity_factor
    given: &soft {irregularity.elevation: soft_storey, irregularity.plan: T, irregularity.interior: window_bands, storey.out_of_rectangle: 3 m}
    is: 15
  # A rectangle takes no factor for its plan: 4 x 2.5 = 10
  - {name: irregularity_factor, given: {<<: *soft, storey.out_of_rectangle: 0 m}, is: 10}
  # The damage is shown even for the most regular building.
  - {name: damage-vi.when, given: {irregularity_factor: 1}, is: true}
  - {name: damage-vii.when, given: {irregularity_factor: 1}, is: true}
  - {name: damage-viii.when, given: {irregularity_factor: 1}, is: true}
