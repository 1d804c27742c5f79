# Blueprint for Row Lock Bond Construction: Structural principles, A.3.
constants:
  mortar_joint_thickness: 10 mm
  greatest_storey_out_of_plumb: 20 mm
  greatest_overall_out_of_plumb: 50 mm
  greatest_bow_in_1m: 10 mm
  greatest_bow_in_10m: 50 mm
  least_cubes_per_pour: 6
