parameters:
  least_aspect_ratio: {value: 0.25, label: least width over length, clause: 9.7.2(2)b}
  greatest_recess_share: {value: 15 %, clause: 9.7.2(2)c}
  greatest_offset_share:
    value: 15 %
    label: greatest offset over the plan's width
    clause: NSR-10 E.3.6.6
    meaning: How far the walls may lie off the middle of the plan, over its size that way.
  greatest_mass_change: {value: 20 %, clause: 9.7.2(5)}
  greatest_area_change: {value: 20 %, clause: 9.7.2(5)}

definitions:
  piers_are_summed: {value: low_seismicity, label: the piers on a line are added up, clause: 9.7.2(4)}

amend:
  - {id: aspect-ratio, clause: 9.7.2(2)b}
  - id: long-walls
    clause: 9.7.2(3)b, 9.7.2(4)
    measures: second-longest wall over building length, from the piers that meet Table 9.2
  - id: wall-area-change
    clause: 9.7.2(5)
    measures: change in the area of the piers that meet Table 9.2
  - {id: mass-change, clause: 9.7.2(5)}

rules:
  - id: recesses
    subject: Recesses and projections
    title: Recesses and projections are small
    clause: 9.7.2(2)c
    level: route
    for_each: storey
    value: min(storey.recess_area, storey.projection_area) / storey.floor_area_carried
    unit: "%"
    at_most: greatest_recess_share
    measures: their area over the floor area of this storey and all above
    interpretation: >-
      The plan is read either as a rectangle with recesses or as a rectangle with projections,
      whichever leaves the smaller area.
    fix: Square off the plan, or divide it into rectangles with seismic joints.
    examples:
      - given: {storey.recess_area: 15 m2, storey.projection_area: 30 m2, storey.floor_area_carried: 100 m2}
        expect: pass
      - given: {storey.recess_area: 30 m2, storey.projection_area: 16 m2, storey.floor_area_carried: 100 m2}
        expect: fail

  - id: symmetry
    subject: Symmetry of shear walls
    title: Shear walls are laid out nearly symmetrically
    clause: 9.7.2(3)a
    level: route
    calculation: true
    for_each: direction
    checks:
      - {label: eccentricity, value: direction.eccentricity, at_most: greatest_eccentricity, topic: eccentricity}
      - label: offset
        value: direction.eccentricity / direction.length_across
        unit: "%"
        at_most: greatest_offset_share
        statement: "{value} of the plan's width; at most {limit} is allowed"
    interpretation: >-
      The clause gives no figure. The distance between the centres of mass and rigidity is held to the test of
      4.2.3.2(6), and to the share of the plan's size that Colombia's code for masonry houses allows.
    assumption: Every pier is a storey high, fixed at both ends, and of one modulus.
    fix: Balance the walls about the middle of the plan, and put the stiff ones near its edges.
    mends:
      - {use: narrow_openings}
    examples:
      - given: &plan {direction.eccentricity: 1.5 m, direction.torsional_radius: 5 m, direction.length_across: 10 m}
        expect: pass
      - {given: {<<: *plan, direction.torsional_radius: 4.9 m}, expect: fail}
      - {given: {<<: *plan, direction.length_across: 9 m}, expect: fail}
