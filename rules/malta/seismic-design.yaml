parameters:
  largest_assembly_without_seismic_design: {value: 100, clause: "27.00"}
  greatest_height_without_seismic_design: {value: 24 m, clause: "27.00", meaning: Of a free-standing building.}
  greatest_seismic_bar_spacing:
    value: 600 mm
    clause: "29.02"
    meaning: Of the bars of a building that needs seismic design.

definitions:
  overall_height:
    value: max(building.height, heights.overall) if is_given(heights.overall) else building.height
  needs_seismic_design:
    value: >-
      use.kind in ["infrastructure", "hospital", "prison", "care_home"]
      or (is_given(site.importance_class) and site.importance_class == "IV")
      or use.largest_assembly > largest_assembly_without_seismic_design
      or (overall_height > greatest_height_without_seismic_design and declared.free_standing)
    clause: "27.00"

rules:
  - id: seismic-design
    subject: Need for seismic design
    title: The building is not one for which seismic design is mandatory
    clause: "27.00"
    level: route
    require: not needs_seismic_design
    unmet: Its use, occupancy or height makes seismic design mandatory.
    topic: importance
    fix: Have a perit design the building for earthquakes.
    examples:
      - {given: &home {use.kind: dwelling, use.largest_assembly: 100, building.height: 24 m}, expect: pass}
      - {given: {use.kind: hospital}, expect: fail}
      - {given: {<<: *home, use.largest_assembly: 101}, expect: fail}
      - {given: {<<: *home, building.height: 25 m, declared.free_standing: true}, expect: fail}

  - id: seismic-reinforcement
    subject: Reinforcement for seismic design
    title: A building that needs seismic design is of reinforced masonry
    clause: 27.00, 29.02
    level: required
    for_each: specification
    when: needs_seismic_design
    checks:
      - {label: system, value: masonry.system, one_of: [reinforced]}
      - label: bar spacing
        when: masonry.system == "reinforced"
        value: reinforcement.vertical.spacing
        at_most: greatest_seismic_bar_spacing
    interpretation: Reinforcement "placed centrally at 0.60m centers" is read as the vertical bars.
    fix: Use reinforced masonry, with closely spaced vertical bars.
    examples:
      - given: &ward {use.kind: hospital, masonry.system: reinforced, reinforcement.vertical.spacing: 600 mm}
        expect: pass
      - {given: {<<: *ward, masonry.system: confined}, expect: fail}
      - {given: {<<: *ward, reinforcement.vertical.spacing: 800 mm}, expect: fail}
