# What a file states, where no chosen set has a rule for it. The limits are borrowed from the sets that have one.
parameters:
  parapet_ratio:
    value: 4
    label: greatest height over thickness
    clause: "Approved Document A, Diagram 4"
    meaning: Height over thickness of a solid parapet.
  cavity_parapet_ratio:
    value: 3
    label: greatest height over thickness
    clause: "Approved Document A, Diagram 4"
    meaning: Height over its two leaves.
  highest_parapet: {value: 1 m, clause: "Rowlock Bond manual, section 05"}
  highest_free_wall: {value: 1.8 m, label: highest free-standing wall, clause: "Maltese handbook, 22.01"}
  greatest_wind_pressure: {value: 1.49 kPa, clause: "Maltese handbook, Table 20", meaning: The greatest in any of the sources.}
  greatest_wind_speed: {value: 47 m/s, clause: "Maltese handbook, Table 20"}
  greatest_plain_acceleration: {value: 0.20 g, clause: EN 1998-1 9.3(3)}
  greatest_strap_spacing: {value: 2 m, clause: "Approved Document A, 2C35"}
  least_strap_strength: {value: 8 kN, clause: "Approved Document A, 2C35"}
  retaining_ratio: {value: 4, label: greatest height of earth over thickness, clause: "Approved Document A, 2C24b"}
  greatest_level_difference: {value: 1 m, clause: "Approved Document A, Diagram 11"}
  greatest_storey_lean: {value: 20 mm, clause: "Rowlock Bond manual, A.3"}
  greatest_overall_lean: {value: 50 mm, clause: "Rowlock Bond manual, A.3"}
  greatest_bow_in_1m: {value: 10 mm, label: greatest bow in 1 m, clause: "Rowlock Bond manual, A.3"}
  greatest_bow_in_10m: {value: 50 mm, label: greatest bow in 10 m, clause: "Rowlock Bond manual, A.3"}

definitions:
  is_cavity: {value: is_given(masonry.bond) and masonry.bond == "cavity"}

rules:
  - id: parapet
    subject: Parapet height
    title: A parapet that no chosen set checks is low
    clause: Approved Document A, Diagram 4
    level: route
    unless_checked: parapet
    for_each: upstand
    when: upstand.kind == "parapet"
    value: upstand.height
    at_most: min(highest_parapet, (cavity_parapet_ratio if is_cavity else parapet_ratio) * upstand.thickness)
    fix: Lower the parapet, or have an engineer check it.
    examples:
      - {given: &parapet {upstand.kind: parapet, upstand.height: 600 mm, upstand.thickness: 150 mm}, expect: pass}
      - {given: {<<: *parapet, masonry.bond: cavity}, expect: fail}
      - {given: {<<: *parapet, upstand.height: 1010 mm, upstand.thickness: 300 mm}, expect: fail}

  - id: tall-parapet
    subject: Parapet height in wind
    title: No parapet is higher than any source covers in the wind
    clause: Maltese handbook, 22.01
    level: route
    when: building.parapet > 0 m
    value: building.parapet
    at_most: highest_free_wall
    fix: Lower the parapet, or have an engineer check it for wind.
    examples:
      - {given: {building.parapet: 1.8 m}, expect: pass}
      - {given: {building.parapet: 2 m}, expect: fail}

  - id: parapet-bond
    subject: Bond of the parapet
    title: The parapet of a reinforced wall is bonded to it
    clause: rlbcheck
    level: route
    unless_checked: parapets-bonded
    for_each: upstand
    when: upstand.kind == "parapet" and is_given(declared.parapets_bonded) and is_given(masonry.system) and masonry.system == "reinforced"
    require: declared.parapets_bonded
    unmet: The parapet is declared not to be bonded.
    fix: Bond it to the wall, or have an engineer check it.
    examples:
      - {given: {upstand.kind: parapet, masonry.system: reinforced, declared.parapets_bonded: true}, expect: pass}
      - {given: {upstand.kind: parapet, masonry.system: reinforced, declared.parapets_bonded: false}, expect: fail}

  - id: strong-wind
    subject: Strong wind
    title: A stated wind that no chosen set calculates is within what the sources cover
    clause: Maltese handbook, Table 20
    level: route
    unless_checked: wind-bending
    checks:
      - {label: pressure, when: is_given(site.wind_pressure), value: site.wind_pressure, at_most: greatest_wind_pressure}
      - {label: speed, when: is_given(site.wind_speed), value: site.wind_speed, at_most: greatest_wind_speed}
    fix: Choose a rule set that calculates the wind, such as ec6, or have an engineer do so.
    examples:
      - {given: {site.wind_pressure: 1.49 kPa, site.wind_speed: 47 m/s}, expect: pass}
      - {given: {site.wind_pressure: 4 kPa, site.wind_speed: 60 m/s}, expect: fail}

  - id: earthquake
    subject: Unreinforced walls in a strong earthquake
    title: A stated earthquake that no chosen set checks is mild enough for unreinforced walls
    clause: EN 1998-1 9.3(3)
    level: route
    unless_checked: unreinforced-limit
    when: is_given(site.pga) and site.pga > greatest_plain_acceleration
    require: all(masonry.system != "unreinforced" for wall in building if wall.role == "shear")
    unmet: The site's acceleration is above the greatest for unreinforced masonry.
    fix: Use confined or reinforced masonry, or have an engineer design the building for the earthquake.
    examples:
      - {given: &plain {site.pga: 0.21 g, masonry.system: unreinforced, wall.role: shear}, expect: fail}
      - {given: {<<: *plain, site.pga: 0.2 g}, expect: not_applicable}
      - {given: {<<: *plain, masonry.system: confined}, expect: pass}
      - {given: {site.pga: 0.21 g, wall.role: shear}, expect: missing}

  - id: columns
    subject: Columns
    title: No columns carry the floors, as no chosen set allows for them
    clause: rlbcheck
    level: route
    unless_checked: vertical-load-share
    when: is_given(declared.columns) and building.storeys > 0
    require: not declared.columns
    unmet: Columns are declared to carry a floor or the roof.
    fix: Have an engineer check the columns, and how they and the walls share the load.
    examples:
      - {given: {building.storeys: 1, declared.columns: false}, expect: pass}
      - {given: {building.storeys: 1, declared.columns: true}, expect: fail}

  - id: straps
    subject: Straps
    title: Straps that no chosen set checks are close and strong enough
    clause: Approved Document A, 2C35
    level: route
    unless_checked: floor-ties
    checks:
      - {label: spacing, when: is_given(ties.strap_spacing), value: ties.strap_spacing, at_most: greatest_strap_spacing}
      - {label: strength, when: is_given(ties.strap_strength), value: ties.strap_strength, at_least: least_strap_strength}
    fix: Use more or stronger straps, or have an engineer show how the walls are held.
    examples:
      - {given: {ties.strap_spacing: 2 m, ties.strap_strength: 8 kN}, expect: pass}
      - {given: {ties.strap_spacing: 8 m, ties.strap_strength: 0.5 kN}, expect: fail}

  - id: retained-earth
    subject: Earth held back by walls
    title: Walls that no chosen set checks for it hold back little earth
    clause: Approved Document A, 2C24b and Diagram 11
    level: route
    unless_checked: level-difference
    for_each: wall
    when: storey.is_ground and is_given(site.level_difference) and site.level_difference > 0 m
    value: site.level_difference
    at_most: min(greatest_level_difference, retaining_ratio * wall.thickness)
    fix: Have an engineer design the wall to retain the ground.
    examples:
      - {given: &wall {storey.is_ground: true, site.level_difference: 0.56 m, wall.thickness: 140 mm}, expect: pass}
      - {given: {<<: *wall, site.level_difference: 0.6 m}, expect: fail}
      - {given: {<<: *wall, site.level_difference: 1.1 m, wall.thickness: 300 mm}, expect: fail}

  - id: survey
    subject: Surveyed lean and bow
    title: Surveyed walls are as plumb and straight as the rules take them to be
    clause: Rowlock Bond manual, A.3
    level: route
    unless_checked: plumb
    checks:
      - label: lean over one storey
        when: is_given(survey.storey_out_of_plumb)
        value: survey.storey_out_of_plumb
        unit: mm
        at_most: greatest_storey_lean
      - label: lean over the full height
        when: is_given(survey.overall_out_of_plumb)
        value: survey.overall_out_of_plumb
        unit: mm
        at_most: greatest_overall_lean
      - {label: bow in 1 m, when: is_given(survey.bow_in_1m), value: survey.bow_in_1m, unit: mm, at_most: greatest_bow_in_1m}
      - {label: bow in 10 m, when: is_given(survey.bow_in_10m), value: survey.bow_in_10m, unit: mm, at_most: greatest_bow_in_10m}
    fix: Have an engineer assess the walls as built.
    examples:
      - given: {survey.storey_out_of_plumb: 20 mm, survey.overall_out_of_plumb: 50 mm, survey.bow_in_1m: 10 mm, survey.bow_in_10m: 50 mm}
        expect: pass
      - given: {survey.storey_out_of_plumb: 21 mm, survey.overall_out_of_plumb: 51 mm, survey.bow_in_1m: 11 mm, survey.bow_in_10m: 51 mm}
        expect: fail

  - id: diaphragms
    subject: Diaphragms
    title: The floors and the roof hold the walls, as every rule set takes them to
    clause: rlbcheck
    level: route
    unless_checked: diaphragm
    when: is_given(declared.diaphragms)
    require: declared.diaphragms
    unmet: A floor or the roof is declared not to act as a diaphragm.
    fix: Stiffen it in its plane, or have an engineer show how the walls are held.
    examples:
      - {given: {declared.diaphragms: true}, expect: pass}
      - {given: {declared.diaphragms: false}, expect: fail}

  - id: floor-ties
    subject: Ties from floors to walls
    title: The floors are tied to the walls, as every rule set takes them to be
    clause: rlbcheck
    level: route
    unless_checked: floor-ties
    when: is_given(declared.floors_tied)
    require: declared.floors_tied
    unmet: The floors are declared not to be tied to the walls.
    fix: Tie them, or have an engineer show how the walls are held.
    examples:
      - {given: {declared.floors_tied: true}, expect: pass}
      - {given: {declared.floors_tied: false}, expect: fail}

  - id: level-founding
    subject: Founding level
    title: The walls start from one level, as the file describes them
    clause: rlbcheck
    level: route
    unless_checked: level-founding
    when: is_given(declared.level_founding)
    require: declared.level_founding
    unmet: The walls are declared not to be founded at one level, so some are taller than the storeys show.
    fix: Have an engineer check the walls below the ground floor.
    examples:
      - {given: {declared.level_founding: true}, expect: pass}
      - {given: {declared.level_founding: false}, expect: fail}
