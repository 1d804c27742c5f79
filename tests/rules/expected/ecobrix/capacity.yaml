# Ecobrix Structural Design Guidance, 2025.
constants:
  # Structural Calculations, "D170 Ecobrix Wall", which quotes EN 1992-1-1 and its UK National Annex
  tension_coefficient: 0.8
  fill_tensile_strength: 1.8 N/mm2
  concrete_factor: 1.5
  compression_coefficient: 0.6
  eccentricity_coefficient: 1.14
  slenderness_coefficient: 0.02
  imperfection_ratio: 400
  shear_coefficient: 1.5
  # Design of Connections: "may be close to 100mm"
  wall_plate_offset: 100 mm
  # Description of the Structural Form; the weights are from "Wall Loads on Elevation" in the calculations
  pitch: 250 mm
  rung: 100 mm
  block:
    - [170 mm, 120 mm, 160 mm, 2.72 kN/m2]
    - [250 mm, 180 mm, 190 mm, 4.28 kN/m2]
    - [300 mm, 120 mm, 150 mm, 3.29 kN/m2]
    - [365 mm, 120 mm, 150 mm, 3.44 kN/m2]

worked:
  # The D170 wall of the calculations, 2.7 m by 9 m. They print 2477 mm, 0.609, 1.475 and 0.640 kNm/m.
  - name: buckling_length
    given: &d170 {wall.thickness: 170 mm, storey.height: 2.7 m, panel.length: 9 m, panel.is_buttressed: true, core_eccentricity: 0 mm}
    is: 2477 mm
  # 1.14 x (1 - 2 x 6.193 / 120) - 0.02 x 2477 / 120
  - {name: reduction_factor, given: *d170, is: 0.6095}
  - {name: moment_resistance_up, given: *d170, is: 1.475 kNm/m}
  - {name: moment_resistance_along, given: *d170, is: 0.640 kNm/m}
  # sqrt(0.96 ^ 2 + 0.0956 x 0.96), where the guidance prints 10.00
  - {name: shear_strength, given: *d170, is: 1.0067 MPa}
  # Any core that the table gives can be calculated, and a thickness that it lacks cannot.
  - {name: is_calculable, given: {is_ecobrix: true, reinforcement.concrete_strength: 25 MPa, block.core: 1 mm}, is: true}
  - {name: is_calculable, given: {is_ecobrix: true, reinforcement.concrete_strength: 25 MPa, wall.thickness: 200 mm}, is: false}
  # Each condition of the simplified design at its limit, and then past it.
  - name: needs_no_calculation
    given: &simple
      wall.has_given_load: false
      wall.bearing_eccentricity: 0 mm
      wall.thickness: 300 mm
      wall.load_eccentricity: 160 mm
      wall.supported_length: 9 m
      wall_height: 9 m
      slab.kind: timber
      is_floor: true
      use.kind: dwelling
      building.storeys: 3
      panel.line_load: 70 kN/m
      storey.height: 3.04 m
    is: true
  - {name: needs_no_calculation, given: {<<: *simple, wall.has_given_load: true}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, wall.bearing_eccentricity: 1 mm}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, wall.load_eccentricity: 161 mm}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, wall.supported_length: 9.1 m}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, wall_height: 9.1 m}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, slab.kind: precast}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, is_floor: false}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, use.kind: shop}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, building.storeys: 4}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, panel.line_load: 71 kN/m}, is: false}
  - {name: needs_no_calculation, given: {<<: *simple, storey.height: 3.1 m}, is: false}
  # 1.35 x 10 + 1.5 x 5 = 21; 20 x (51 - 21) / 40
  - name: core_eccentricity
    given: &loads {needs_no_calculation: true, panel.slab_dead_load: 10 kN/m, panel.slab_live_load: 5 kN/m, load_on_top: 51 kN/m, centring_load: 40 kN/m, panel.offset_above: 20 mm}
    is: 15 mm
  # Outside the simplified design, the whole eccentricity counts.
  - name: core_eccentricity
    given: {<<: *loads, needs_no_calculation: false, eccentricity_on_top: 12 mm}
    is: 12 mm
  # Never beyond the wall above, though 30 kN/m is more than the 15 that centres it.
  - {name: core_eccentricity, given: {<<: *loads, centring_load: 15 kN/m}, is: 20 mm}
  # 20 x 0.5 / 0.5, and nothing under no load
  - {name: core_eccentricity, given: {<<: *loads, load_on_top: 21.5 kN/m, centring_load: 0.5 kN/m}, is: 20 mm}
  - {name: core_eccentricity, given: {<<: *loads, centring_load: 0 kN/m}, is: 0 mm}
