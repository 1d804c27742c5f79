# EN 1998-1:2004, as adopted in TCVN 9386-1:2025.
constants:
  least_separation: 75 %  # 9.7.2(3)c
  stocky_pier_factor: 2  # 9.7.2(4)

worked:
  - {name: separation, given: &bare {direction.length: 10 m, direction.length_across: 8 m, axis: []}, is: 0 %}
  - {name: unbroken_separation, given: *bare, is: 0 %}
  # 9.7.2(3)b asks for two walls.
  - name: needs_summed_piers
    given: {unbroken_separation: 80 %, axis: [{is_long_unbroken: true}, {is_long_unbroken: true}]}
    is: false
  - name: needs_summed_piers
    given: {unbroken_separation: 80 %, axis: [{is_long_unbroken: true}, {is_long_unbroken: false}]}
    is: true
