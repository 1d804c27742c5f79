# The handbook to Malta's Building Regulation on Structural Integrity.
constants:
  # 32.01
  dead_load_factor: 1.4
  live_load_factor: 1.6
  # Table 14, normal category
  material_factor: 3.1
  reinforced_material_factor: 2.3
  steel_factor: 1.15
  # Table 14, special category
  special_material_factor: 2.5
  special_reinforced_material_factor: 2.0
  # 18.01
  small_area: 0.2 m2
  small_area_base: 0.7
  small_area_slope: 1.5
  # 18.02
  short_wall_slenderness: 8
  bearing_share: 1 / 3
  slab_eccentricity: 1 / 2 - 1 / 3
  greatest_side_ratio: 150 %   # Neither exceeds "the other by 50%"
  # 29.02
  greatest_bar_spacing: 0.60 m

  # Tables 12 and 13. Their columns for 7 and 10 MPa are left out, as Tables 5 to 7 start at 15 MPa.
  strongest_reinforced_unit: 20 MPa
  reinforced_strength:
    - [15 MPa, 20 MPa]
    # Table 12 is for 225 mm. To read it down to 180 mm is our own choice.
    - [">= 180 mm", i, 8.6 MPa, 10.6 MPa]
    - [">= 180 mm", ii, 7.6 MPa, 9.15 MPa]
    - [150 mm, i, 11.2 MPa, 13.8 MPa]
    - [150 mm, ii, 9.9 MPa, 11.9 MPa]

  # BS 5628-1 Table 7, as a third party restates it. The handbook's 18.02 confirms only 1.0 at 8, and 0.4 at 27.
  capacity_reduction:
    - [8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 27]
    - [<= 0.05, 1.00, 0.97, 0.93, 0.89, 0.83, 0.77, 0.70, 0.62, 0.53, 0.45, 0.40]
    - [<= 0.1, 0.88, 0.88, 0.87, 0.83, 0.77, 0.70, 0.64, 0.56, 0.47, 0.38, 0.33]
    - [<= 0.2, 0.66, 0.66, 0.66, 0.66, 0.64, 0.57, 0.51, 0.43, 0.34, none, none]
    - [<= 0.3, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44, 0.37, 0.30, none, none, none]

# Our own.
mends:
  - [1 MPa, 35 MPa]

worked:
  # Table 15 prints 537, 1640 and 268: 7.4, 22.6 and 3.7 x 225 / 3.1
  - name: short_wall_resistance
    given: &franka {masonry.unit: stone, masonry.is_uncoursed: false, masonry.unit_strength: 20 MPa, masonry.mortar_designation: iv, wall.inner_leaf: 225 mm}
    is: 537.1 kN/m
  - {name: short_wall_resistance, given: {<<: *franka, masonry.unit_strength: 75 MPa, masonry.mortar_designation: ii}, is: 1640 kN/m}
  - {name: short_wall_resistance, given: {<<: *franka, masonry.unit: concrete_hollow, masonry.unit_strength: 7 MPa}, is: 268.5 kN/m}
  # Table 15 prints 944 for 12 mm bars at 225 mm, and gives no grade of steel. At 460 MPa,
  # 7.6 x 225 / 2.3 + 113 / 225 x 460 / 1.15 = 743.5 + 200.9
  - name: short_wall_resistance
    given: &infilled
      <<: *franka
      masonry.unit: concrete_infilled
      masonry.system: reinforced
      masonry.unit_strength: 15 MPa
      masonry.mortar_designation: ii
      reinforcement.grout.strength: 25 MPa
      reinforcement.vertical.area: 113 mm2
      reinforcement.vertical.spacing: 225 mm
      reinforcement.yield_strength: 460 MPa
    is: 944.4 kN/m
  # 7.6 x 225 / 2.0 + 200.9
  - {name: short_wall_resistance, given: {<<: *infilled, masonry.special_category: true, wall.is_existing: false}, is: 1055.9 kN/m}
  - {name: is_reinforced_infill, given: {<<: *infilled, reinforcement.vertical.area: 1 mm2}, is: true}
  - {name: is_reinforced_infill, given: {<<: *infilled, reinforcement.vertical.area: 0 mm2}, is: false}

  # 1 / 2 - 75 / 3 / 225 = 0.3889
  - {name: bearing_eccentricity, given: {slab.bearing: 75 mm, wall.inner_leaf: 225 mm}, is: 0.3889}
  - {name: stated_eccentricity, given: {wall.inner_leaf: 225 mm}, is: 0}
  - {name: is_axial, given: {slab.kind: concrete, panel.side_balance: 0.67}, is: true}
  - {name: is_axial, given: {slab.kind: concrete, panel.side_balance: 0.66}, is: false}
  - {name: eccentricity_of_slab, given: &axial {is_axial: true, wall.inner_leaf: 225 mm, wall.has_bearing: false, wall.has_given_load: false}, is: 0}
  - {name: eccentricity_of_slab, given: {<<: *axial, wall.has_given_load: true, panel.offset_above: 45 mm}, is: 0.2}
  - {name: eccentricity_of_slab, given: {<<: *axial, wall.has_given_load: true, panel.offset_above: 0 mm, slab.eccentricity: 45 mm}, is: 0.2}
  # A bearing 75 mm deep has its middle 75 mm off centre, and its load 112.5 - 25 = 87.5 mm off.
  - {name: eccentricity_of_slab, given: {<<: *axial, wall.has_bearing: true, wall.bearing_eccentricity: 75 mm}, is: 0.3889}
  - {name: eccentricity_of_slab, given: {<<: *axial, wall.has_bearing: true, wall.bearing_eccentricity: 0 mm}, is: 0.1667}
  # (0.2 x 0.25 + 20 / 200 x 0.75) / 1 = 0.125
  - name: eccentricity_ratio
    given: &offset {eccentricity_of_slab: 0.2, slab_load: 0.25 kN/m, load_on_top: 1 kN/m, panel.offset_above: 20 mm, wall.inner_leaf: 200 mm, least_load_above: 0.75 kN/m}
    is: 0.125
  # An axial slab may put only 0.05 kN/m on the wall: 0.75 x 0.1 / 0.8
  - {name: eccentricity_ratio, given: {<<: *offset, eccentricity_of_slab: 0, panel.least_slab_dead_load: 0.05 kN/m}, is: 0.09375}
  # (0.2 x 0.25 + 0.1 x 0.25) / 0.5
  - {name: eccentricity_ratio, given: {<<: *offset, least_load_above: 0.25 kN/m}, is: 0.15}
  - {name: eccentricity_ratio, given: {<<: *offset, slab_load: 0 kN/m, least_load_above: 0 kN/m}, is: 0.1}
  - {name: relative_offset, given: {panel.offset_above: 1 mm, wall.inner_leaf: 200 mm}, is: 0.005}
  - {name: eccentricity_ratio, given: {<<: *offset, slab_load: 0 kN/m, load_on_top: 0 kN/m}, is: 0}
  # 0.7 + 1.5 x 0.1 = 0.85
  - {name: small_area_factor, given: {loaded_area: 0.1 m2}, is: 0.85}
  - {name: small_area_factor, given: {loaded_area: 0.3 m2}, is: 1}

cases:
  # Any resistance at all shows that the tables reach the wall.
  - {rule: vertical-load-method, given: {panel_resistance: 0.5 kN/m}, expect: pass}
  - {rule: vertical-load, given: {panel_resistance: 0.5 kN/m, design_load: 0.5 kN/m}, expect: pass}
