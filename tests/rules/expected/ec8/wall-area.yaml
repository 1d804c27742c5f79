# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  # Note to 9.7.2(1): if 70 % of the walls are over 2 m long, k = min(2, 1 + (lav - 2) / 4).
  least_long_pier_share: 70 %
  long_pier_length: 2 m
  length_per_unit_k: 4 m
  greatest_k: 2
  # Table 9.3. That its two-storey rows also serve for one storey is our own reading.
  least_wall_area:
    - [<= 0.07 g, <= 0.10 g, <= 0.15 g, <= 0.20 g]
    - [unreinforced, 1, 2.0 %, 2.0 %, 3.5 %, none]
    - [unreinforced, 2, 2.0 %, 2.5 %, 5.0 %, none]
    - [unreinforced, 3, 3.0 %, 5.0 %, none, none]
    - [unreinforced, 4, 5.0 %, none, none, none]
    - [confined, <= 2, 2.0 %, 2.5 %, 3.0 %, 3.5 %]
    - [confined, 3, 2.0 %, 3.0 %, 4.0 %, none]
    - [confined, 4, 4.0 %, 5.0 %, none, none]
    - [confined, 5, 6.0 %, none, none, none]
    - [reinforced, <= 2, 2.0 %, 2.0 %, 2.0 %, 3.5 %]
    - [reinforced, 3, 2.0 %, 2.0 %, 3.0 %, 5.0 %]
    - [reinforced, 4, 3.0 %, 4.0 %, 5.0 %, none]
    - [reinforced, 5, 4.0 %, 5.0 %, none, none]

worked:
  - {name: long_pier_share, given: {pier: []}, is: 0 %}
  - {name: long_pier_share, given: {is_considered: true, pier: [{pier.length: 2 m}, {pier.length: 2.1 m}]}, is: 50 %}
  # 1 + (3 - 2) / 4
  - {name: k, given: {long_pier_share: 70 %, mean_pier_length: 3 m}, is: 1.25}
  - {name: k, given: {long_pier_share: 69 %, mean_pier_length: 3 m}, is: 1}
  - {name: k, given: {long_pier_share: 70 %, mean_pier_length: 7 m}, is: 2}
  # The floor of 1 is our own: the formula gives 0.95.
  - {name: k, given: {long_pier_share: 70 %, mean_pier_length: 1.8 m}, is: 1}
