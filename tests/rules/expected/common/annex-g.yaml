# EN 1996-1-1 equation G.3, as the calculations of the Ecobrix guidance print it.
constants:
  buckling_offset: 0.063
  buckling_base: 0.73
  buckling_slope: 1.17

worked:
  # The strut of the Rowlock Bond manual's example. u = 0.245 / 0.6715 = 0.3649; 0.9 exp(-0.06656) = 0.8420
  - {set: ec6, name: reduction_at_middle, given: {relative_slenderness: 0.308, relative_eccentricity: 0.05}, is: 0.8420}
