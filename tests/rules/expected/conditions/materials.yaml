constants:
  # Approved Document A, Table 4, and the groups of Tables 6 and 7
  least_ceiling_load: 0.25 kN/m2
  most_holes_of_group_1: 25 %
  usual_greatest_holes: 55 %
  # Rowlock Bond manual, section 04
  least_floor_load: 1.50 kPa
  least_rowlock_density: 9.5 kN/m3  # 2.63 kPa / 275 mm = 9.56, which we round down
  # EN 1996-1-1 Table 3.3: group 2 in general purpose mortar; then clay of group 2, and the greatest, in thin layers
  perforated_strength_constant: 0.45
  perforated_thin_layer_constant: 0.70
  greatest_thin_layer_constant: 0.80
  # EN 1996-1-1 Table 3.4: calcium silicate in thin layers
  greatest_initial_shear: 0.40 N/mm2
  # EN 1996-1-1 equation 3.1 and UK Table NA.4, as the Ecobrix Structural Design Guidance quotes them
  unit_exponent: 0.7
  mortar_exponent: 0.3
  greatest_strength_constant: 0.75
  # EN 1996-1-1 3.6.1.2, seen only in third parties' programs
  thin_layer_exponent: 0.85
  perforated_thin_layer_exponent: 0.7
  strongest_mortar: 20 N/mm2
  # UK Table NA.6, seen in part in a third party's program: clay in M12; then concrete and calcium silicate bricks
  greatest_flexural_parallel: 0.70 N/mm2
  greatest_flexural_perpendicular: 2.00 N/mm2
  greatest_block_parallel: 0.30 N/mm2
  greatest_block_perpendicular: 0.90 N/mm2
  # Maltese handbook, Table 3, preliminary tests
  weakest_mortar: 1.5 N/mm2
  strength_of_weaker_mortar:
    - [i, 6.5 N/mm2]
    - [ii, 3.6 N/mm2]
    - [iii, 1.5 N/mm2]
    - [iv, 0.9 N/mm2]  # Our own: the table has nothing weaker than iv, which gives 1.0 in site tests.
  # Unconfirmed: EN 1991-1-1 Table 6.2, and the thickness of a thin layer in EN 1996-1-1, were not seen.
  least_public_load: 2 kPa
  thickest_thin_layer: 3 mm
  # Our own
  greatest_density: 35 kN/m3
  heaviest_light_slab: 3 kPa
  rounding: 5 %
  greatest_shape_factor: 2
  least_density_of_any_unit: 3 kN/m3
  least_weight_of_any_slab: 0.1 kPa
  least_solid_density:
    - [clay, 11 kN/m3]
    - [stone, 13 kN/m3]
    - [calcium_silicate, 13 kN/m3]
    - [concrete_infilled, 10 kN/m3]
    - [concrete_solid, 5 kN/m3]
    - [concrete_hollow, 10 kN/m3]
    - [aerated_concrete, 3 kN/m3]
    - [ecobrix, 9 kN/m3]
  least_slab_weight: [[concrete, 2 kPa], [precast, 1.5 kPa], [maxspan, 1.5 kPa], [any, 0.1 kPa]]

worked:
  - {name: share_of_holes, given: {masonry.unit: stone}, is: 0 %}
  - {name: has_cavity_fields, given: {masonry.cavity.width: 1 mm}, is: true}
  # 0.70 x 10 ^ 0.7 = 0.70 x 5.012, and 0.80 x 10 ^ 0.85 = 0.80 x 7.079
  - {name: thin_layer_strength, given: {masonry.unit: clay, masonry.holes: 40 %, masonry.unit_strength: 10 MPa}, is: 3.508}
  - {name: thin_layer_strength, given: {masonry.unit: clay, masonry.holes: 20 %, masonry.unit_strength: 10 MPa}, is: 5.664}
  # Thick joints have only the general formula: 1.05 x 0.75 x 1 x 1.
  - name: greatest_masonry_strength
    given: {masonry.joint_thickness: 10 mm, masonry.unit_strength: 1 MPa, masonry.mortar_strength: 1 MPa}
    is: 0.7875 MPa

cases:
  # One bar is enough to agree with the system.
  - rule: reinforced
    given: {masonry.system: confined, reinforcement.tie_columns.bars: 1, reinforcement.tie_beams.bars: 1}
    expect: pass
  # A cavity that is not given adds nothing: 231 > 230.
  - rule: effective-thickness
    given: {masonry.bond: cavity, wall.thickness: 230 mm, masonry.effective_thickness: 231 mm}
    expect: fail
