# Buckling of a wall or strut. A set that uses it defines relative_slenderness and relative_eccentricity.
parameters:
  buckling_offset: {value: 0.063, clause: EN 1996-1-1 Annex G}
  buckling_base: {value: 0.73, clause: EN 1996-1-1 Annex G}
  buckling_slope: {value: 1.17, clause: EN 1996-1-1 Annex G}

definitions:
  buckling_term:
    value: (relative_slenderness - buckling_offset) / (buckling_base - buckling_slope * relative_eccentricity)
    symbol: u
    clause: EN 1996-1-1, equations G.3 and G.4
    meaning: u.
  reduction_at_middle:
    value: (1 - 2 * relative_eccentricity) * exp(-(buckling_term ^ 2 / 2))
    label: reduction at mid-height
    symbol: Φm
    clause: EN 1996-1-1, equations G.1 and G.2
