# The manual's text gives no sizes for pockets. These limits refer only steel that could hardly be built.
parameters:
  greatest_steel_ratio: {value: 4 %, clause: Not in the manual, meaning: Most steel in a section over its whole area}
  least_cover: {value: 20 mm, clause: Not in the manual, meaning: Least distance from a bar to a face}
  least_pocket_spacing: {value: 100 mm, clause: Not in the manual, meaning: Least distance between the centres of pockets}

rules:
  - id: post-bars-fit
    subject: Room for the bars of posts
    title: The bars of a post fit in the wall
    clause: A.5
    level: route
    for_each: wall
    value: reinforcement.posts.area / (wall.thickness * wall_end_width)
    unit: "%"
    at_most: greatest_steel_ratio
    statement: "the bars are {value} of the section; at most {limit} is allowed"
    interpretation: The manual gives no figure; steel may fill 4 % of the wall end of its worked example.
    fix: Use fewer or thinner bars, or have an engineer detail the post.
    examples:
      # 4 % of 210 x 340 = 2856
      - {given: {reinforcement.posts.area: 2856 mm2, wall.thickness: 210 mm}, expect: pass}
      - {given: {reinforcement.posts.area: 2900 mm2, wall.thickness: 210 mm}, expect: fail}

  - id: frame-bars-fit
    subject: Room for the bars of frames
    title: The bars of each member of a moment frame fit in it
    clause: A.5, D.2.3
    level: route
    for_each: frame_member
    when: is_frame
    checks:
      - {label: steel, subject: steel ratio, value: frame_member.steel_ratio, at_most: greatest_steel_ratio}
      - {label: cover, value: frame_member.cover, at_least: least_cover}
      - label: pocket spacing
        when: fallback(frame_member.pocket_spacing >= 0 mm, false)
        value: frame_member.pocket_spacing
        at_least: least_pocket_spacing
    interpretation: >-
      The manual gives no figures. Steel may fill 4 % of a section, with 20 mm of cover, in pockets that are at least
      100 mm apart.
    fix: Move the pockets, use fewer or thinner bars, or have an engineer detail the member.
    examples:
      - given: &fitting
          is_frame: true
          frame_member.steel_ratio: 4 %
          frame_member.cover: 20 mm
          frame_member.pocket_spacing: 100 mm
        expect: pass
      - {given: {<<: *fitting, frame_member.steel_ratio: 4.1 %}, expect: fail}
      - {given: {<<: *fitting, frame_member.cover: 19 mm}, expect: fail}
      - {given: {<<: *fitting, frame_member.pocket_spacing: 99 mm}, expect: fail}
