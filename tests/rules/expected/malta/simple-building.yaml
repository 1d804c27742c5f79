# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  greatest_simple_slenderness: 20   # 34.03, "1/20th in Regulation 6.02.4b"
  # 33.02
  simple_wall:
    - [false, 180 mm, 15 MPa]
    - [true, 225 mm, 7 MPa]
