parameters:
  least_unit_strength: {value: 5 MPa, clause: 9.2.2}
  least_unit_strength_along_bed: {value: 2 MPa, label: least unit strength along the bed, clause: 9.2.2}
  least_mortar_strength: {value: 5 MPa, clause: 9.2.3}
  least_mortar_strength_reinforced: {value: 10 MPa, label: least mortar strength, clause: 9.2.3}
  unreinforced_acceleration_limit:
    value: 0.20 g
    label: greatest acceleration for unreinforced masonry
    clause: 9.3(3)

rules:
  - id: unit-strength
    subject: Unit strength
    title: Masonry units are strong enough
    clause: 9.2.2
    level: required
    for_each: specification
    when: not low_seismicity
    value: masonry.unit_strength
    at_least: least_unit_strength
    fix: Use stronger bricks or blocks.
    mends:
      - {use: stronger_units}
    examples:
      - {given: {site.pga: 0.1 g, site.importance_class: II, masonry.unit_strength: 5 MPa}, expect: pass}
      - {given: {site.pga: 0.08 g, site.importance_class: II}, expect: not_applicable}
      # 0.08 g x 1.2 is no longer low seismicity.
      - {given: {site.pga: 0.08 g, site.importance_class: III, masonry.unit_strength: 4 MPa}, expect: fail}

  - id: unit-strength-along-bed
    subject: Unit strength along the bed
    title: Masonry units are strong enough along the bed
    clause: 9.2.2
    level: required
    for_each: specification
    when: not low_seismicity
    value: masonry.unit_strength_along_bed
    at_least: least_unit_strength_along_bed
    fix: Use bricks or blocks that are stronger along their length.
    mends:
      - {move: raise, field: masonry.unit_strength_along_bed, step: 0.5 MPa, until: 10 MPa}
    examples:
      - {given: {low_seismicity: false, masonry.unit_strength_along_bed: 2 MPa}, expect: pass}
      - {given: {low_seismicity: false, masonry.unit_strength_along_bed: 1.5 MPa}, expect: fail}

  - id: mortar-strength
    subject: Mortar strength
    title: Mortar is strong enough
    clause: 9.2.3
    level: required
    for_each: specification
    value: masonry.mortar_strength
    at_least: least_mortar_strength_reinforced if reinforced else least_mortar_strength
    fix: Use a stronger mortar.
    mends:
      - {use: stronger_mortar}
    examples:
      - {given: {masonry.system: confined, masonry.mortar_strength: 5 MPa}, expect: pass}
      - {given: {masonry.system: reinforced, masonry.mortar_strength: 10 MPa}, expect: pass}
      - {given: {masonry.system: reinforced, masonry.mortar_strength: 5 MPa}, expect: fail}
      - {given: {masonry.system: unreinforced, masonry.mortar_strength: 4 MPa}, expect: fail}

  - id: unreinforced-limit
    subject: Site acceleration for unreinforced masonry
    title: The site is quiet enough for unreinforced masonry
    clause: 9.3(3)
    level: required
    when: weakest_system == "unreinforced"
    value: site_acceleration
    at_most: unreinforced_acceleration_limit
    fix: Use confined or reinforced masonry.
    examples:
      - given: &site
          wall.role: shear
          masonry.system: unreinforced
          site.pga: 0.2 g
          site.importance_class: II
          site.ground_type: A
          site.spectrum_type: 1
        expect: pass
      # 0.2 g x 1.15 = 0.23 g
      - {given: {<<: *site, site.ground_type: C}, expect: fail}
      - {given: {<<: *site, masonry.system: confined}, expect: not_applicable}
      - {given: {<<: *site, wall: [{masonry.system: reinforced}, {wall.role: bearing}]}, expect: not_applicable}
