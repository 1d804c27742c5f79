# The test of EN 1998-1 for a plan that twists little. A set that includes this also includes storey-weight.
parameters:
  eccentricity_share: {value: 0.30, label: share of the torsional radius, clause: EN 1998-1 4.2.3.2(6)}

definitions:
  greatest_eccentricity: {value: eccentricity_share * direction.torsional_radius}
