# The constants of the manual's calculations. The formulas are in docs/methods.md.
parameters:
  plateau_factor: {value: 2.5, clause: B.2, meaning: Amplification on the plateau of the spectrum}
  ductility_factor: {value: 2.0, clause: B.2}
  tied_strip: {value: 1 m, clause: C, meaning: Width of floor on each side that bears on a wall along the span}
  glazing_weight: {value: 0.15 kPa, clause: Section 04}

  # Used only where the file gives no load.
  timber_floor_load: {value: 0.8 kPa, clause: Section 04}
  timber_roof_load: {value: 0.6 kPa, clause: Section 04}
  maxspan_load: {value: 3.0 kPa, clause: Section 05}
  usual_live_load: {value: 1.5 kPa, clause: Section 04}
  thin_wall_weight: {value: 2.63 kPa, clause: Section 04}

  strength_constant: {value: 0.5, symbol: K, clause: Section 04}
  unit_exponent: {value: 0.7, clause: Section 04}
  mortar_exponent: {value: 0.3, clause: Section 04}
  mortar_to_unit_limit:
    value: 2
    label: greatest mortar strength over brick strength
    clause: EN 1996-1-1
    meaning: Greatest mortar strength over brick strength
  mortar_strength_limit: {value: 20 MPa, clause: EN 1996-1-1}
  masonry_factor:
    value: 2.0
    label: partial factor for masonry
    symbol: γM
    clause: A.2
    meaning: Partial factor for masonry
  steel_factor: {value: 1.15, clause: A.2, meaning: Partial factor for steel}
  modulus_ratio: {value: 1000, clause: A.2, meaning: Modulus over strength}

  spandrel_allowance: {value: 0.55 m, clause: Section 04, meaning: Depth of the spandrel below the floor}
  leaf_thickness: {value: 55 mm, clause: Section 04}
  strut_width_ratio: {value: 0.1, clause: Section 04, meaning: Width of the strut over its length}
  strut_eccentricity: {value: 0.05, clause: Section 04, meaning: Eccentricity of the strut over the thickness}
  frame_modulus: {value: 5000 MPa, clause: D.2.2, meaning: Modulus of the masonry}
  most_pocket_bars: {value: 2, clause: "Section 04, worked example", meaning: Most bars that are counted in a pocket}
  crushing_strain: {value: 0.0035, clause: Not in the manual, meaning: Strain at which masonry crushes}
  stress_block_ratio: {value: 0.8, clause: Not in the manual, meaning: Depth of the stress block over that of the neutral axis}
  steel_modulus: {value: 200 GPa, clause: Not in the manual, meaning: Modulus of the steel}

series:
  frame_bars: {values: [8 mm, 10 mm, 12 mm], clause: D.2.3}
  tie_down_bars: {values: [8 mm, 10 mm, 12 mm, 16 mm, 20 mm, 25 mm], clause: Usual sizes; not in the manual}

citations:
  rowlock_acceleration: B.2
  rowlock_seismic_weight: B.3.2
  rowlock_base_shear: B.3.2
  rowlock_storey_force: B.3.2
  rowlock_wall_force: B.3.2
  rowlock_unit_weight: Section 04
  rowlock_line_load: C
  rowlock_panel_load: Section 04
  rowlock_longest_panel: D.1
  rowlock_panel_share: D.1.3
  rowlock_masonry_strength: Section 04
  rowlock_design_strength: A.2
  rowlock_strut_length: D.1.2
  rowlock_strut_buckling: EN 1996-1-1 Annex G
  rowlock_bay_check: D.1
  rowlock_frame_analysis: D.2.2
  rowlock_frame_envelope: D.2.3
