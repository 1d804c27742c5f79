# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 28.08
  least_stiffness_ratio: 70 %
  least_combined_stiffness_ratio: 40 %
  least_storeys_for_combined_stiffness: 4   # A storey, and "the 3 stories above"
  # 35.01
  shear_load_factors: 1.26                  # 1.4 x 0.9
  shear_concentration: 2.0                  # "1.5 - 2.0"
  # Table 14, for shear by BS 5628 Part 1
  shear_material_factor: 2.5
  # 19.02
  bed_shear_strength_i_to_iii: 0.35 MPa
  bed_shear_strength_iv: 0.15 MPa
