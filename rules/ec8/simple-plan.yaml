parameters:
  least_aspect_ratio: {value: 0.25, clause: 9.7.2(2)b}
  greatest_recess_share: {value: 15 %, clause: 9.7.2(2)c}
  greatest_mass_change: {value: 20 %, clause: 9.7.2(5)}
  greatest_area_change: {value: 20 %, clause: 9.7.2(5)}

definitions:
  piers_are_summed: {value: low_seismicity, clause: 9.7.2(4)}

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
    title: Shear walls are laid out nearly symmetrically
    clause: 9.7.2(3)a
    level: route
    require: declared.symmetric_layout
    unmet: The layout is declared not to be nearly symmetric.
    fix: Balance the walls about the middle of the plan.
    examples:
      - {given: {declared.symmetric_layout: true}, expect: pass}
      - {given: {declared.symmetric_layout: false}, expect: fail}
