# Blueprint for Row Lock Bond Construction: Structural principles, A.2.
constants:
  least_unit_strength: 10 MPa
  least_mortar_strength: 10 MPa
  holes_limit: 25 %
  single_hole_limit: 12.5 %
  least_concrete_strength: 20 MPa
  least_yield_strength: 500 MPa

# Our own steps, ends and sizes.
mends:
  - [1 %, 0 %]
  - [50 MPa, 600 MPa]

cases:
  # Any hole at all must be described.
  - {rule: brick-single-hole, given: {masonry.holes: 0.5 %}, expect: missing}
