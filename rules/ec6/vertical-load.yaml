parameters:
  accompanying_wind_factor: {value: 0.75, clause: "Ecobrix guidance, calculations"}
  stiffness_ratio:
    value: 1000
    label: modulus over strength
    symbol: KE
    clause: "3.7.2"
    meaning: "KE, the modulus over fk."
  greatest_slenderness: {value: 27, clause: "5.5.1.4", meaning: Effective height over effective thickness.}
  imperfection_ratio:
    value: 450
    label: height over initial eccentricity
    clause: "5.5.1.1"
    meaning: Effective height over the initial eccentricity.
  least_eccentricity_share: {value: 0.05, clause: Equations 6.5 and 6.6, meaning: Of the leaf's thickness.}
  light_stress_share:
    value: 0.15
    clause: Not in the source
    meaning: Of fd. Up to it the wind is left to the check of bending. The figure is borrowed from the cap on stress in 6.3.
  bending_eccentricity_share:
    value: 1 / 4
    label: eccentricity at which bending governs
    clause: Not in the source
    meaning: Of the leaf's thickness. Beyond it, Annex G leaves a slender leaf almost no resistance.
  small_area: {value: 0.1 m2, clause: "6.1.2, from memory", meaning: Below it the strength of a leaf is reduced.}
  small_area_base:
    value: 0.7
    label: base factor
    clause: "6.1.2, from memory"
    meaning: The factor on strength at no area.
  small_area_slope:
    value: 3
    label: rise for each square metre
    clause: "6.1.2, from memory"
    meaning: Its rise for each square metre.

definitions:
  effective_thickness:
    value: (wall.inner_leaf ^ 3 + min(wall.outer_leaf, wall.inner_leaf) ^ 3) ^ (1 / 3)
    symbol: tef
    unit: mm
    clause: Equation 5.11
    meaning: tef. The outer leaf, which carries no floor, counts as no thicker than the inner.
  wall_slenderness: {value: wall.effective_height / effective_thickness, clause: "5.5.1.4"}
  initial_eccentricity: {value: wall.effective_height / imperfection_ratio, symbol: einit, unit: mm, clause: "5.5.1.1"}
  least_eccentricity: {value: least_eccentricity_share * leaf.thickness, clause: Equation 6.5}
  load_at_middle:
    value: centring_load + (design_load - load_on_top) / 2
    label: load at mid-height
    symbol: Nmd
    unit: kN/m
  accompanying_wind_moment: {value: accompanying_wind_factor * wind_on_leaf * storey.height ^ 2 / 8, label: wind moment, unit: kNm/m}
  wind_moment:
    value: accompanying_wind_moment if wall.is_external and not is_in_bending else 0 kNm/m
    label: wind moment that is counted
    unit: kNm/m
  light_load: {value: light_stress_share * design_strength * leaf.thickness, label: greatest light load, unit: kN/m}
  is_lightly_loaded: {value: design_load <= light_load, label: the leaf is lightly loaded}
  eccentric_tension:
    value: 6 * moment_on_top / leaf.thickness ^ 2 - centring_load / leaf.thickness
    label: tension from the eccentric load
    unit: MPa
  is_eccentric_in_bending:
    value: >-
      eccentricity_on_top > leaf.thickness / 6 and wall.is_external and is_lightly_loaded
      and moment_on_top + accompanying_wind_moment > load_at_middle * leaf.thickness * bending_eccentricity_share
      and eccentric_tension < design_flexural_strength
    label: the leaf is in bending, with tension from its load
    meaning: >-
      Whether its load puts a face in tension, and is too light to hold the wind without the flexural strength.
      That tension is then taken from the strength in the check of bending.
  is_in_bending:
    value: is_lightly_loaded and (eccentricity_on_top <= leaf.thickness / 6 or is_eccentric_in_bending)
    label: the wind is left to the check of bending
  is_exactly_loaded:
    value: >-
      panel.is_loaded_as_stated and wall.outer_leaf == 0 mm and wind_moment == 0 kNm/m and panel.offset_above == 0 mm
      and not is_eccentricity_derived and not is_eccentric_in_bending
    meaning: Whether nothing in its load or its eccentricity is a cautious guess.
  steadying_share:
    value: >-
      panel.even_share
      if eccentricity_on_top <= leaf.thickness / 6 and design_load * panel.drawn_share <= light_load
      else min(panel.even_share, panel.drawn_share)
    label: share of the load that holds it against the wind
    meaning: >-
      A stated load may be an envelope. It is trusted only if the leaf would be left to the check of bending without it.
  unsteadied_wind_moment:
    value: wind_moment / steadying_share if wind_moment > 0 kNm/m else 0 kNm/m
    label: wind moment at mid-height
    symbol: Mw
    unit: kNm/m
  moment_at_middle:
    value: >-
      load_at_middle * (moment_on_top - load_eccentricity * doubtful_slab_load)
      / ((design_load + load_on_top) / 2 - doubtful_slab_load)
      if doubtful_slab_load > 0 kN/m else moment_of_centring_load
    label: moment of the load at mid-height
    unit: kNm/m
    meaning: Where the slab's least load is the worst, the eccentricity is that under all the load from above.
  eccentricity_at_middle:
    value: >-
      max((moment_at_middle + unsteadied_wind_moment) / load_at_middle + initial_eccentricity, least_eccentricity)
    label: eccentricity at mid-height
    symbol: emk
    unit: mm
    clause: Equations 6.6 and 6.7
    meaning: emk, with no creep. A point load does not steady the rest of the panel in the wind.
  reduction_at_top:
    value: 1 - 2 * max(eccentricity_on_top + initial_eccentricity, least_eccentricity) / leaf.thickness
    label: reduction at the top
    symbol: Φi
    clause: Equation 6.4
  relative_slenderness: {value: wall_slenderness / sqrt(stiffness_ratio), symbol: λ, clause: Equation G.4}
  relative_eccentricity: {value: eccentricity_at_middle / leaf.thickness}
  reduction_under_least_load: {value: "max(0, min(reduction_at_top, reduction_at_middle))", label: reduction under the least load, symbol: Φl}
  # The load from above varies along a panel. The utilisation is greatest at one end of its range, so both are checked.
  least_design_load:
    value: design_load - doubtful_slab_load if doubtful_slab_load > 0 kN/m else design_load - load_on_top + centring_load
    label: least load at the base
    symbol: Nl
    unit: kN/m
    meaning: Where the slab's least load is the worst, all the load from above goes with it.
  full_ratio_at_top:
    value: max(moment_on_top / load_on_top + initial_eccentricity, least_eccentricity) / leaf.thickness
    label: eccentricity over thickness at the top, under the full load
    symbol: ri
  full_ratio_at_middle:
    value: >-
      max((moment_on_top + unsteadied_wind_moment) / ((design_load + load_on_top) / 2) + initial_eccentricity,
      least_eccentricity) / leaf.thickness
    label: eccentricity over thickness at mid-height, under the full load
    symbol: rm
  full_buckling_term:
    value: (relative_slenderness - buckling_offset) / (buckling_base - buckling_slope * full_ratio_at_middle)
    label: buckling term under the full load
    symbol: uf
    clause: Equations G.3 and G.4
  reduction_under_full_load:
    value: max(0, min(1 - 2 * full_ratio_at_top, (1 - 2 * full_ratio_at_middle) * exp(-(full_buckling_term ^ 2 / 2))))
    label: reduction under the full load
    symbol: Φf
    clause: Equations 6.4 and G.1
  reduction_factor:
    value: >-
      min(reduction_under_full_load, reduction_under_least_load * design_load / least_design_load)
      if load_on_top > centring_load else reduction_under_least_load
    symbol: Φ
    clause: "6.1.2.2"
    meaning: Φ. That under the least load is scaled to the design load, against which the resistance is held.
  leaf_area: {value: panel.pier_area * leaf.thickness / wall.thickness}
  small_area_factor:
    value: small_area_base + small_area_slope * leaf_area / 1 m2 if leaf_area < small_area else 1
    label: factor for a small area
    clause: "6.1.2"

rules:
  - id: slenderness
    subject: Wall slenderness
    title: Walls are not too slender
    clause: "5.5.1.4"
    level: required
    for_each: wall
    when: is_in_method
    checks:
      - label: solid
        subject: solid wall
        when: masonry.bond == "solid"
        value: wall_slenderness
        at_most: greatest_slenderness
        measures: height over thickness
      - label: cavity
        subject: cavity wall
        when: masonry.bond == "cavity"
        value: wall_slenderness
        at_most: greatest_slenderness
        topic: cavity-wall-slenderness
        measures: height over effective thickness
    interpretation: An outer leaf counts as no thicker than the inner, which is the stricter reading of equation 5.11.
    fix: Thicken the wall or lower the storey.
    mends:
      - {use: thicken_wall}
    examples:
      - given: &solid {masonry.bond: solid, masonry.unit: clay, wall.inner_leaf: 100 mm, wall.outer_leaf: 0 mm, wall.effective_height: 2.7 m}
        expect: pass
      - {given: {<<: *solid, wall.effective_height: 2.8 m}, expect: fail}
      # Two 100 mm leaves are as one of 126 mm.
      - {given: &cavity {<<: *solid, masonry.bond: cavity, wall.outer_leaf: 100 mm, wall.effective_height: 3.4 m}, expect: pass}
      - {given: {<<: *cavity, wall.effective_height: 3.5 m}, expect: fail}
      - {given: {<<: *cavity, wall.effective_height: 3.5 m, wall.outer_leaf: 215 mm}, expect: fail}
      - {given: {<<: *cavity, wall_slenderness: 27}, expect: pass}

  - id: vertical-load
    subject: Vertical load
    title: Walls can carry their vertical load
    clause: 6.1.2, Annex G
    level: required
    calculation: true
    for_each: leaf
    when: is_in_method and fallback(design_strength > 0 MPa, false) and has_loads
    value: design_load
    at_most: reduction_factor * small_area_factor * leaf.thickness * design_strength
    statement: "{value}; the resistance is {limit}"
    refer_when: >-
      (not is_exactly_loaded
      and lightest_design_load <= (leaf.thickness - 2 * least_eccentricity) * small_area_factor * design_strength)
      or (panel.is_under_solid_wall and leaf.position == "outer")
    note: load_source
    interpretation: >-
      The load at the base is held against the lesser of the resistances at the top and at mid-height, with the most
      and with the least load from above. Wind is added
      unless the leaf is stressed below 0.15 fd, where bending governs; any tension from the load then counts there. A leaf is
      only referred if it would pass as a short wall under an axial load, with the slabs spanning in its favour. Unless the
      file gives the eccentricity, a slab's load acts at a third of its bearing from the face, as in the Maltese handbook;
      on an inner wall each side bears on at most half, and only the heavier has live load.
    fix: Use stronger units, thicken the leaf, lengthen the pier, or centre the load.
    mends:
      - {use: thicken_wall}
      - {use: narrow_openings}
    examples:
      # 0.646 x 140 x 5.492 / 3 = 165.6
      - given: &leaf
          is_in_method: true
          characteristic_strength: 5.492 MPa
          wall.is_external: false
          wall.effective_height: 2.7 m
          wall.inner_leaf: 140 mm
          wall.outer_leaf: 0 mm
          leaf.thickness: 140 mm
          leaf_area: 1 m2
          panel.even_share: 1
          panel.drawn_share: 1
          panel.offset_above: 0 mm
          doubtful_slab_load: 0 kN/m
          panel.is_loaded_as_stated: true
          panel.is_under_solid_wall: false
          load_on_top: 160 kN/m
          centring_load: 160 kN/m
          moment_on_top: 0 kNm/m
          design_load: 165.5 kN/m
        expect: pass
      - {given: {<<: *leaf, design_load: 165.7 kN/m}, expect: fail}
      - {given: {<<: *leaf, moment_on_top: 2 kNm/m}, expect: fail}
      - {given: &windy {<<: *leaf, wall.is_external: true, wind_on_leaf: 1 kPa, storey.height: 2.7 m}, expect: fail}
      - given: &light {<<: *windy, load_on_top: 20 kN/m, centring_load: 20 kN/m, design_load: 29 kN/m, moment_on_top: 0.4 kNm/m}
        expect: pass
      # 20 / 140 x (6 x 40 / 140 - 1) = 0.102 MPa of tension
      - {given: {<<: *light, moment_on_top: 0.8 kNm/m, design_flexural_strength: 0.1 MPa}, expect: fail}
      - {given: {<<: *light, moment_on_top: 0.8 kNm/m, design_flexural_strength: 0.11 MPa}, expect: pass}
      # 0.5 x (0.7 + 0.15) x 140 x 2 = 119
      - {given: {<<: *leaf, reduction_factor: 0.5, leaf_area: 0.05 m2, design_strength: 2 MPa, design_load: 119 kN/m}, expect: pass}
