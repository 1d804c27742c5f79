# Names and citations that the methods need, and that a copy of a built-in set saved in format 1 does not have.
# Any set of one's own that extends no other is given those that it lacks.
parameters:
  most_pocket_bars: {value: 2, clause: "Section 04, worked example"}
  manual_one_storey_panel: {value: 1.0 m, clause: D.1.2}
  manual_two_storey_panel: {value: 1.6 m, clause: D.1.2}
  manual_three_storey_panel: {value: 2.2 m, clause: D.1.2}
  period_exponent: {value: 0.75, clause: EN 1998-1 4.3.3.2.2(3), meaning: Power of the height in the period}
  response_exponent: {value: 2 / 3, clause: Thesis 4.2.1, meaning: Power of the period in the response factor}

definitions:
  one_storey_panel: {value: "min(manual_one_storey_panel, least_panel_length)", clause: D.1.2}
  two_storey_panel: {value: "min(manual_two_storey_panel, least_panel_length)", clause: D.1.2}
  three_storey_panel: {value: "min(manual_three_storey_panel, least_panel_length)", clause: D.1.2}
  meets_assumptions: {value: true, meaning: Such a set gives its whole range in in_design_range.}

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
  en1998_spectrum: 3.2.2.5
  en1998_base_shear: 4.3.3.2.2(1)
  en1998_storey_force: 4.3.3.2.3
  ebcs_response: Thesis 4.2.1
  ebcs_base_shear: Thesis 4.2.1
  ebcs_storey_force: Thesis 4.2.1
  ubc_base_shear: "29.02"
  ubc_storey_force: "30.01"
