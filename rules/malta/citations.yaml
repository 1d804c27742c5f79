# The paragraphs of the handbook that restate the steps of UBC-85.
citations:
  ubc_base_shear: "29.02"
  ubc_storey_force: "30.01"
