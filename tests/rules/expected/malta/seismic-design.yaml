# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  largest_assembly_without_seismic_design: 100   # 27.00
  greatest_height_without_seismic_design: 24 m   # 27.00
  greatest_seismic_bar_spacing: 0.60 m           # 29.02

worked:
  # The height that the file states counts only where it is more than that of the storeys.
  - {name: overall_height, given: {building.height: 22 m, heights.overall: 25 m}, is: 25 m}
  - {name: overall_height, given: {building.height: 22 m, heights.overall: 20 m}, is: 22 m}
  - {name: overall_height, given: {building.height: 22 m}, is: 22 m}
