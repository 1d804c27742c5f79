mends:
  # The two coursing patterns of Blueprint for Row Lock Bond Construction: Structural principles, A.6.
  - [thin_wall, thick_wall]
  # Our own step and end.
  - [1 MPa, 30 MPa]

worked:
  # Our own reading: half the 5 m of A.5.
  - {name: greatest_spread, given: {}, is: 2.5 m}
