parameters:
  greatest_slenderness: {value: 15, clause: "34.03"}
  tied_thickness_share:
    value: 2 / 3
    label: share for tied leaves
    clause: "18.03"
    meaning: "Effective over total thickness, with metal ties."
  widest_bonded_cavity: {value: 100 mm, clause: "18.03"}
  highest_free_wall: {value: 1.8 m, label: highest free-standing wall, clause: "22.01"}
  stocky_parapet_ratio:
    value: 3
    label: height over thickness of a stocky parapet
    clause: Not in the source
    meaning: The last row of Table 18, carried in proportion to the greatest pressure of Table 20.
  greatest_cross_wall_spacing_ratio:
    value: 50
    label: greatest spacing over thickness
    clause: "34.03"
    meaning: The distance between cross walls, over the thickness of the wall that they hold.

definitions:
  has_metal_ties: {value: is_given(masonry.cavity.tie_spacing_along) or is_given(masonry.cavity.tie_spacing_up)}
  is_bonded:
    value: >-
      not has_metal_ties and is_given(masonry.effective_thickness)
      and masonry.effective_thickness > tied_thickness_share * wall.thickness and masonry.cavity.width < widest_bonded_cavity
    label: the leaves are bonded
    meaning: Whether the file claims the effective thickness of a wall with bondstones, and could have them.
  thickness_of_leaves:
    value: wall.thickness * (1 if is_bonded else tied_thickness_share)
    label: effective thickness of the leaves
    unit: mm
    clause: "18.03"
  cavity_thickness:
    value: >-
      min(masonry.effective_thickness, thickness_of_leaves) if is_given(masonry.effective_thickness)
      else thickness_of_leaves
    label: effective thickness
    symbol: tef
    meaning: The effective thickness that the leaves give, or the file's if that is less.

rules:
  - id: slenderness
    subject: Wall slenderness
    title: Load-bearing walls are not too slender
    clause: "34.03"
    level: required
    for_each: wall
    value: storey.height / wall.thickness
    at_most: greatest_slenderness
    measures: height over thickness
    fix: Thicken the wall or lower the storey.
    mends:
      - {use: thicken_wall}
      - {use: lower_storey}
    examples:
      - {given: {storey.height: 3 m, wall.thickness: 200 mm}, expect: pass}
      - {given: {storey.height: 3 m, wall.thickness: 180 mm}, expect: fail}

  - id: cavity-wall
    subject: Slenderness of double walls
    title: Double walls are not too slender on their effective thickness
    clause: 18.03, 34.03
    level: required
    for_each: wall
    when: masonry.bond == "cavity"
    value: storey.height / cavity_thickness
    at_most: greatest_slenderness
    topic: cavity-wall-slenderness
    measures: height over effective thickness
    interpretation: The thickness of a double wall is read as the effective thickness of 18.03, without the cavity.
    assumption: The leaves are joined by metal ties, unless the file gives no ties and a greater effective thickness.
    fix: Thicken the leaves, or join them with bondstones.
    examples:
      - {given: &double {masonry.bond: cavity, storey.height: 3 m, wall.thickness: 300 mm}, expect: pass}
      - {given: {<<: *double, storey.height: 3.3 m}, expect: fail}
      - given: &bonded {<<: *double, storey.height: 3.3 m, masonry.effective_thickness: 300 mm, masonry.cavity.width: 50 mm}
        expect: pass
      - {given: {<<: *bonded, masonry.cavity.width: 100 mm}, expect: fail}
      - {given: {<<: *bonded, masonry.cavity.tie_spacing_up: 450 mm}, expect: fail}

  - id: cross-wall-spacing
    subject: Spacing of cross walls
    title: Walls meet cross walls often enough
    clause: "34.03"
    level: required
    for_each: bay
    value: cross_wall_spacing
    at_most: greatest_cross_wall_spacing_ratio * bay.thickness
    refer_when: bay.held_length <= greatest_cross_wall_spacing_ratio * bay.thickness
    interpretation: >-
      The clause does not say what a cross wall is. It must be bonded to the wall, and have piers a fifth of the
      storey's height long. A length with a free end counts two and a half times, as in 18.03.
    fix: Add a cross wall, or thicken this one.
    mends:
      - {use: thicken_wall}
    examples:
      - {given: &bay {bay.held_length: 10 m, bay.ends_held: 2, bay.thickness: 200 mm}, expect: pass}
      - {given: {<<: *bay, bay.thickness: 180 mm}, expect: fail}
      - {given: {<<: *bay, bay.held_length: 4.1 m, bay.ends_held: 1}, expect: fail}

  - id: parapet
    subject: Parapet
    title: The parapet is low and stocky enough for the wind
    clause: 22.01, Tables 18 and 20
    level: route
    for_each: upstand
    when: upstand.kind == "parapet"
    checks:
      - {label: height, value: upstand.height, at_most: highest_free_wall}
      - label: height over thickness
        value: upstand.height / upstand.thickness
        at_most: stocky_parapet_ratio if upstand.height <= stocky_parapet_ratio * upstand.thickness else greatest_ratio
        measures: height over thickness
    interpretation: A parapet is a free-standing wall. One no more than three thicknesses high is taken to stand any wind.
    assumption: A parapet is built like the wall under it, with no damp-proof course that breaks the bond.
    fix: Lower the parapet, or have a perit check it.
    mends:
      - {use: lower_parapet}
    examples:
      - {given: &parapet {upstand.kind: parapet, upstand.height: 1.8 m, upstand.thickness: 600 mm}, expect: pass}
      # 0.84 kPa, so 5
      - given: &sheltered {<<: *parapet, upstand.height: 1.15 m, upstand.thickness: 230 mm, building.height: 9 m, site.terrain: town_centre}
        expect: pass
      - {given: {<<: *sheltered, site.terrain: outskirts}, expect: fail}
      - {given: {<<: *sheltered, upstand.height: 2.5 m, site.terrain: sea_front}, expect: fail}
