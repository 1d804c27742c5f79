parameters:
  least_thickness: {value: 240 mm, clause: Table 6.2 (thesis 3.1.7)}
  greatest_slenderness: {value: 15, clause: Table 6.2 (thesis 3.1.7)}

amend:
  - {id: wall-thickness, clause: Table 6.2 (thesis 3.1.7)}
  - {id: slenderness, clause: Table 6.2 (thesis 3.1.7)}
  - {id: cavity-wall, clause: Table 6.2 (thesis 3.1.7)}
  - {id: two-directions, clause: Thesis 3.1.7}
  - {id: floor-ties, clause: Thesis 3.1.7}
  - {id: horizontal-spacing, clause: Thesis 3.1.7}
  - {id: horizontal-diameter, clause: Thesis 3.1.7}
  - {id: horizontal-ratio, clause: Thesis 3.1.7}
  - {id: post-positions, clause: Thesis 3.1.7}

  - id: vertical-ratio
    clause: Thesis 3.1.7
    at_least: 0.1 %
    examples:
      # 200 / (800 x 250) = 0.1 %
      - given: &vertical
          reinforcement.vertical.area: 200 mm2
          reinforcement.vertical.spacing: 800 mm
          wall.thickness: 250 mm
        expect: pass
      - {given: {<<: *vertical, reinforcement.vertical.spacing: 1000 mm}, expect: fail}

  - id: post-area
    clause: Thesis 3.1.7
    at_least: 400 mm2
    examples:
      - {given: {reinforcement.posts.area: 400 mm2}, expect: pass}
      - {given: {reinforcement.posts.area: 226 mm2}, expect: fail}

  - id: post-spacing
    clause: Thesis 3.1.7
    at_most: 4 m
    examples:
      - {given: {panel.post_spacing: 4 m}, expect: pass}
      - {given: {panel.post_spacing: 4.5 m}, expect: fail}
