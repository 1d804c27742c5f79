parameters:
  least_thickness: {value: 240 mm, clause: Table 6.2 (thesis 3.1.7)}
  greatest_slenderness: {value: 15, clause: Table 6.2 (thesis 3.1.7)}
  least_vertical_steel_ratio: {value: 0.1 %, clause: Thesis 3.1.7}
  least_post_steel: {value: 400 mm2, label: least steel in a post, clause: Thesis 3.1.7}
  greatest_post_spacing: {value: 4 m, clause: Thesis 3.1.7}

definitions:
  reinforced: {value: masonry.system == "reinforced"}
  greatest_spread: {value: greatest_post_spacing / 2, label: greatest spacing of vertical steel, clause: Thesis 3.1.7}

rules:
  - id: reinforced-only
    subject: Reinforcement of shear walls
    title: Every shear wall is of reinforced masonry
    clause: Thesis 3.1.7
    level: route
    for_each: wall
    when: wall.role == "shear"
    require: reinforced
    unmet: The wall is not reinforced, and this set holds no limits for it.
    fix: Reinforce the wall, or make it a bearing wall if it need not resist the earthquake.
    examples:
      - {given: {wall.role: shear, masonry.system: reinforced}, expect: pass}
      - {given: {wall.role: shear, masonry.system: confined}, expect: fail}

amend:
  - {id: vertical-spread, clause: Thesis 3.1.7}
  - {id: wall-thickness, clause: Table 6.2 (thesis 3.1.7)}
  - {id: slenderness, clause: Table 6.2 (thesis 3.1.7)}
  - {id: cavity-wall, clause: Table 6.2 (thesis 3.1.7)}
  - {id: two-directions, clause: Thesis 3.1.7}
  - {id: floor-ties, clause: Thesis 3.1.7}
  - {id: horizontal-spacing, clause: Thesis 3.1.7, when: reinforced}
  - {id: horizontal-diameter, clause: Thesis 3.1.7, when: reinforced}
  - {id: horizontal-ratio, clause: Thesis 3.1.7, when: reinforced}
  - {id: post-positions, clause: Thesis 3.1.7, when: reinforced}

  - id: vertical-ratio
    clause: Thesis 3.1.7
    when: reinforced
    examples:
      # 200 / (800 x 250) = 0.1 %
      - given: &vertical
          reinforced: true
          reinforcement.vertical.area: 200 mm2
          reinforcement.vertical.spacing: 800 mm
          wall.thickness: 250 mm
        expect: pass
      - {given: {<<: *vertical, reinforcement.vertical.spacing: 1000 mm}, expect: fail}

  - id: post-area
    clause: Thesis 3.1.7
    when: reinforced
    examples:
      - {given: {reinforced: true, reinforcement.posts.area: 400 mm2}, expect: pass}
      - {given: {reinforced: true, reinforcement.posts.area: 226 mm2}, expect: fail}

  - id: post-spacing
    clause: Thesis 3.1.7
    when: any(reinforced for wall in panel)
    examples:
      - {given: {reinforced: true, panel.post_spacing: 4 m}, expect: pass}
      - {given: {reinforced: true, panel.post_spacing: 4.5 m}, expect: fail}
