# Names that the Rowlock Bond method needs, and that a copy of the rlb set saved in format 1 does not define.
# Any set of one's own that extends no other is given those that it lacks.
parameters:
  most_pocket_bars: {value: 2, clause: "Section 04, worked example"}

definitions:
  one_storey_panel: {value: "min(1.0 m, least_panel_length)", clause: D.1.2}
  two_storey_panel: {value: "min(1.6 m, least_panel_length)", clause: D.1.2}
  three_storey_panel: {value: "min(2.2 m, least_panel_length)", clause: D.1.2}
  meets_assumptions: {value: true, meaning: Such a set gives its whole range in in_design_range.}
