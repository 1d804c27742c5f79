constants:
  # Our own figure.
  return_period_factor: 2
  # Zones 2 to 4 of EBCS-8:1995 Table 1.1, seen only second-hand. The last is the top of the range that
  # third parties give for zone 4 of ES EN 1998:2015, which no source at hand confirms.
  next_zone_ratio: [[1, 0.05], [2, 0.07], [3, 0.10], [4, 0.20]]
