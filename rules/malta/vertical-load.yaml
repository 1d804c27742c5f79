parameters:
  dead_load_factor: {value: 1.4, clause: "32.01"}
  live_load_factor: {value: 1.6, clause: "32.01"}
  material_factor:
    value: 3.1
    label: partial factor for masonry
    symbol: γm
    clause: Table 14
    meaning: "Unreinforced masonry, normal category."
  reinforced_material_factor: {value: 2.3, label: partial factor for masonry, symbol: γm, clause: Table 14}
  special_material_factor: {value: 2.5, label: partial factor for the special category, symbol: γm, clause: Table 14}
  special_reinforced_material_factor:
    value: 2.0
    label: partial factor for the special category
    symbol: γm
    clause: Table 14
  steel_factor: {value: 1.15, label: partial factor for steel, symbol: γs, clause: Table 14}
  slab_eccentricity: {value: 1 / 6, clause: "18.02", meaning: A slab bears at a third of the thickness from the face.}
  bearing_share: {value: 1 / 3, clause: "18.02", meaning: "Where a slab's load acts in its bearing, from the face."}
  greatest_side_ratio: {value: 1.5, clause: "18.02", meaning: "Of the spans each side of a wall, for a stiff slab to be axial."}
  greatest_bar_spacing: {value: 600 mm, clause: "29.02", meaning: Of the bars of masonry that counts as reinforced.}
  small_area: {value: 0.2 m2, clause: "18.01", meaning: The plan area under which a wall's resistance is reduced.}
  small_area_base:
    value: 0.7
    label: base factor
    clause: "18.01"
    meaning: "The factor on such a wall, as its area nears zero."
  small_area_slope:
    value: 1.5
    label: rise for each square metre
    clause: "18.01"
    meaning: What each square metre adds to that factor.
  short_wall_slenderness:
    value: 8
    label: slenderness of a short wall
    clause: "18.02"
    meaning: "Up to this, slenderness takes nothing from a wall."
  strongest_reinforced_unit: {value: 20 MPa, clause: Tables 12 and 13, meaning: Their last column.}

definitions:
  is_tabulated: {value: 'masonry.unit in ["stone", "concrete_hollow", "concrete_infilled"]'}
  is_reinforced_infill:
    value: >-
      masonry.unit == "concrete_infilled" and masonry.system == "reinforced"
      and counted_designation in ["i", "ii"]
      and is_given(reinforcement.vertical.area * reinforcement.vertical.spacing * reinforcement.yield_strength)
      and reinforcement.vertical.area > 0 mm2 and reinforcement.vertical.spacing <= greatest_bar_spacing
    label: the wall is of reinforced infilled blocks
    clause: "14.01"
  is_special_wall:
    value: is_special_category and not wall.is_existing
    label: the wall is new work of the special category
    clause: "16.03"
  plain_factor:
    value: special_material_factor if is_special_wall else material_factor
    label: partial factor for masonry
    symbol: γm
    clause: Table 14
  reinforced_factor:
    value: special_reinforced_material_factor if is_special_wall else reinforced_material_factor
    label: partial factor for masonry
    symbol: γm
    clause: Table 14
  short_wall_resistance:
    value: >-
      min(masonry_strength, reinforced_strength) * tabulated_thickness / reinforced_factor
      + reinforcement.vertical.area / reinforcement.vertical.spacing * reinforcement.yield_strength / steel_factor
      if is_reinforced_infill else masonry_strength * tabulated_thickness / plain_factor
    label: resistance of a short wall
    unit: kN/m
    clause: Table 15
  wall_slenderness:
    value: wall.effective_height / (cavity_thickness if masonry.bond == "cavity" else wall.thickness)
    clause: "18.03"
  design_load: {value: dead_load_factor * panel.dead_load + live_load_factor * panel.live_load, clause: "32.01"}
  slab_load: {value: dead_load_factor * panel.slab_dead_load + live_load_factor * panel.slab_live_load}
  load_on_top: {value: dead_load_factor * panel.top_dead_load + live_load_factor * panel.live_load}
  bearing_eccentricity:
    value: >-
      1 / 2 - bearing_share * slab.bearing / wall.inner_leaf if is_given(slab.bearing) and slab.bearing < wall.inner_leaf
      else slab_eccentricity
    clause: "18.02"
    meaning: Of a slab that ends on the wall, over the thickness of the leaf.
  stated_eccentricity:
    value: >-
      wall.load_eccentricity / wall.inner_leaf if is_given(wall.load_eccentricity)
      else slab.eccentricity / wall.inner_leaf if is_given(slab.eccentricity) else 0
  point_load_eccentricity:
    value: 1 / 2 - bearing_share * (1 - 2 * wall.bearing_eccentricity / wall.inner_leaf) if wall.has_bearing else 0
    label: eccentricity of a beam or point load over thickness
    clause: "18.02"
    meaning: It acts at a third of its bearing from the loaded face, as a slab does.
  is_axial:
    value: is_given(slab.kind) and slab.kind == "concrete" and panel.side_balance * greatest_side_ratio >= 1
    label: the slab's load is axial
    clause: "18.02"
  eccentricity_of_slab:
    value: >-
      max(max(max(stated_eccentricity, point_load_eccentricity) for wall in panel),
      0 if is_axial else max(bearing_eccentricity for wall in panel),
      relative_offset if any(wall.has_given_load for wall in panel) else 0)
    meaning: A wall's stated load stands for that of the wall above too, so it acts no nearer the centre.
  relative_offset:
    value: panel.offset_above / min(wall.inner_leaf for wall in panel) if panel.offset_above > 0 mm else 0
    label: offset of the wall above over thickness
  least_load_above:
    value: dead_load_factor * panel.least_dead_load_above + live_load_factor * panel.least_live_load_above
    label: least load from above
    unit: kN/m
  ratio_under_least_load:
    value: >-
      (eccentricity_of_slab * slab_load + least_load_above * relative_offset) / (slab_load + least_load_above)
      if slab_load > 0 kN/m and load_on_top > slab_load and eccentricity_of_slab > relative_offset else 0
    label: eccentricity over thickness, under the least load from above
  ratio_under_least_slab:
    value: >-
      (eccentricity_of_slab * panel.least_slab_dead_load + (load_on_top - slab_load) * relative_offset)
      / (panel.least_slab_dead_load + load_on_top - slab_load)
      if relative_offset > eccentricity_of_slab and load_on_top > slab_load else 0
    label: eccentricity over thickness, under the least load from the slab
  eccentricity_ratio:
    value: >-
      max((eccentricity_of_slab * slab_load + (load_on_top - slab_load) * relative_offset) / load_on_top,
      ratio_under_least_load, ratio_under_least_slab) if load_on_top > 0 kN/m else 0
    label: eccentricity over thickness
    clause: "18.02"
    meaning: >-
      At the top of the wall, over its thickness. Only the load of slabs and walls that all of the panel carries
      is trusted to lessen it.
  loaded_area: {value: panel.pier_area * min(wall.inner_leaf / wall.thickness for wall in panel), clause: "18.01"}
  small_area_factor:
    value: small_area_base + small_area_slope * loaded_area / 1 m2 if loaded_area < small_area else 1
    label: factor for a small area
    clause: "18.01"
  short_panel_resistance:
    value: small_area_factor * min(short_wall_resistance for wall in panel)
    label: resistance before slenderness
    unit: kN/m
  panel_resistance:
    value: capacity_reduction * short_panel_resistance
    label: design resistance
    valid_when: all(is_tabulated for wall in panel)
    otherwise: the handbook has no table of strength for these units
    clause: "18.00"

tables:
  reinforced_strength:
    clause: Tables 12 and 13
    meaning: Of infilled blocks with steel. A 180 mm wall is read as a 225 mm one, which has the lower strength.
    by: [tabulated_thickness, counted_designation]
    across: min(counted_unit_strength, strongest_reinforced_unit)
    interpolate: true
    columns:              [15 MPa,   20 MPa]
    rows:
      - [">= 180 mm", i,  8.6 MPa,  10.6 MPa]
      - [">= 180 mm", ii, 7.6 MPa,  9.15 MPa]
      - [150 mm,      i,  11.2 MPa, 13.8 MPa]
      - [150 mm,      ii, 9.9 MPa,  11.9 MPa]

  capacity_reduction:
    label: capacity reduction factor
    symbol: β
    clause: BS 5628-1 Table 7, second-hand
    by: [eccentricity_ratio]
    across: max(short_wall_slenderness, max(wall_slenderness for wall in panel))
    interpolate: true
    columns:      [8,    10,   12,   14,   16,   18,   20,   22,   24,   26,   27]
    rows:
      - [<= 0.05, 1.00, 0.97, 0.93, 0.89, 0.83, 0.77, 0.70, 0.62, 0.53, 0.45, 0.40]
      - [<= 0.1,  0.88, 0.88, 0.87, 0.83, 0.77, 0.70, 0.64, 0.56, 0.47, 0.38, 0.33]
      - [<= 0.2,  0.66, 0.66, 0.66, 0.66, 0.64, 0.57, 0.51, 0.43, 0.34, none, none]
      - [<= 0.3,  0.44, 0.44, 0.44, 0.44, 0.44, 0.44, 0.37, 0.30, none, none, none]

rules:
  - id: vertical-load-method
    subject: Scope of the load tables
    title: The handbook's tables reach this wall and its loads
    clause: 10.00 to 18.00
    level: route
    for_each: panel
    require: panel_resistance >= 0 kN/m
    fix: Have a perit calculate the wall.
    examples:
      - given: &panel
          masonry.unit: stone
          masonry.bond: solid
          masonry.unit_strength: 20 MPa
          masonry.mortar_designation: iv
          masonry.is_uncoursed: false
          wall.thickness: 225 mm
          wall.inner_leaf: 225 mm
          wall.effective_height: 2.7 m
          wall.has_bearing: false
          wall.has_given_load: false
          panel.least_dead_load_above: 268 kN/m
          panel.least_live_load_above: 35 kN/m
          panel.pier_area: 1 m2
          panel.thickness: 225 mm
          panel.offset_above: 0 mm
          panel.dead_load: 300 kN/m
          panel.top_dead_load: 288 kN/m
          panel.live_load: 40 kN/m
          panel.slab_dead_load: 20 kN/m
          panel.slab_live_load: 5 kN/m
        expect: pass
      - {given: {<<: *panel, masonry.unit_strength: 12 MPa}, expect: fail}
      - {given: {<<: *panel, masonry.unit: clay}, expect: fail}
      - {given: {<<: *panel, masonry.is_uncoursed: true}, expect: pass}
      - {given: {<<: *panel, masonry.is_uncoursed: true, wall.inner_leaf: 200 mm}, expect: fail}
      - {given: {<<: *panel, masonry.unit: concrete_infilled, masonry.system: unreinforced, reinforcement.grout.strength: 12 MPa}, expect: fail}
      - {given: {<<: *panel, wall.effective_height: 6.3 m}, expect: fail}

  - id: vertical-load
    subject: Vertical load
    title: Walls can carry their vertical load
    clause: 10.00 to 18.00
    level: required
    calculation: true
    for_each: panel
    when: fallback(panel_resistance >= 0 kN/m, false)
    value: design_load
    at_most: panel_resistance
    statement: "{value}; the resistance is {limit}"
    refer_when: >-
      design_load * panel.lightest_load / (panel.dead_load + panel.live_load) <= short_panel_resistance
      or any(masonry.is_uncoursed for wall in panel)
    second_hand: true
    interpretation: >-
      A wall thicker than a table's is given that table's resistance. The inner leaf of a double wall carries
      all its load. A load acts no nearer the centre than 18.02 puts it, whatever the file gives; on a wall with a beam or
      point load, the slab's load acts as far out as that does. Rubble in mortar (iv) is taken to be in lime, with half
      the strength of other rubble in that mortar. A wall is only referred if it is of rubble, or would pass as a
      short wall under an axial load, with the slabs spanning in its favour.
    assumption: >-
      Loads are taken down from the slabs, with no reduction of live load. Stone is coursed, and masonry of the normal
      category, unless the file says otherwise.
    fix: Use stronger units or mortar, lengthen the pier, or shorten the spans.
    mends:
      - {move: raise, field: masonry.unit_strength, step: 1 MPa, until: 35 MPa}
      - {use: narrow_openings}
    examples:
      # 1.4 x 300 + 1.6 x 40 = 484, against 0.93 x 7.4 x 225 / 3.1 = 499.5
      - {given: *panel, expect: pass}
      - {given: {<<: *panel, design_load: 499.5 kN/m}, expect: pass}
      - {given: {<<: *panel, panel.live_load: 50 kN/m}, expect: fail}
      # (0.7 + 0.15) x 499.5 = 425
      - {given: {<<: *panel, panel.pier_area: 0.1 m2}, expect: fail}
      # A load at 65 mm is 0.29 t off centre, for 0.44 x 537 = 236
      - {given: {<<: *panel, panel.slab_dead_load: 288 kN/m, panel.slab_live_load: 40 kN/m, wall.load_eccentricity: 65 mm, design_load: 237 kN/m}, expect: fail}
      # 0.93 x 7.4 x 225 / 2.5 = 619.4
      - {given: &special {<<: *panel, masonry.special_category: true, wall.is_existing: false, design_load: 619 kN/m}, expect: pass}
      - {given: {<<: *special, wall.is_existing: true}, expect: fail}
      - {given: {<<: *panel, masonry.unit: clay}, expect: not_applicable}
