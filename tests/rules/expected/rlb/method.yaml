constants:
  # Blueprint for Row Lock Bond Construction: Structural principles, B.2 and C.
  plateau_factor: 2.5
  ductility_factor: 2.0
  tied_strip: 1 m
  # Section 04, self-weight; and section 05 for MaxSpan. Each slab is its dead and superimposed loads.
  timber_floor_load: 0.40 kPa + 0.40 kPa
  timber_roof_load: 0.40 kPa + 0.20 kPa
  maxspan_load: 2.60 kPa + 0.40 kPa
  usual_live_load: 1.50 kPa
  thin_wall_weight: 2.63 kPa
  glazing_weight: 0.15 kPa
  # Section 04, shear wall design.
  strength_constant: 0.5
  unit_exponent: 0.7
  mortar_exponent: 0.3
  spandrel_allowance: 0.55 m
  leaf_thickness: 55 mm
  strut_width_ratio: 0.1
  strut_eccentricity: 0.05
  # A.2.
  masonry_factor: 2.0
  steel_factor: 1.15
  modulus_ratio: 1000
  # D.2.2, D.2.3, and the "2no." bars of the frame in section 04.
  frame_modulus: 5000 MPa
  frame_bars: [8 mm, 10 mm, 12 mm]
  most_pocket_bars: 2
  # EN 1996-1-1, seen only second-hand.
  mortar_to_unit_limit: 2
  mortar_strength_limit: 20 MPa
  # Our own choice of usual values, which no source at hand confirms.
  crushing_strain: 0.0035
  stress_block_ratio: 0.8
  steel_modulus: 200 GPa
  tie_down_bars: [8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm]
