# Blueprint for Row Lock Bond Construction: Structural principles.
constants:
  rigid_topping: 70 mm  # B.3.2
  concrete_density: 25 kN/m3  # A.2

worked:
  - {name: is_same_in_every_storey, given: {wall.length_not_on_wall: 0 m, storey.wall_length: 40 m}, is: true}
