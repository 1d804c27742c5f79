# A set that includes this amends the rule with its own clause, and defines greatest_spread.
rules:
  - id: vertical-spread
    subject: Spacing of vertical steel
    title: Vertical steel lies between the posts, and not only with them
    level: route
    for_each: specification
    when: masonry.system == "reinforced"
    value: reinforcement.vertical.spacing
    unit: m
    at_most: greatest_spread
    topic: vertical-steel-spacing
    interpretation: >-
      No spacing is given for steel that is "spread" in a wall. It is taken as half the greatest spacing of posts, so
      that some lies between any two.
    fix: Use fewer bars in each group, and closer groups.
    mends:
      - {use: closer_vertical_bars}
    examples:
      - given: &spread {masonry.system: reinforced, greatest_spread: 2.5 m, reinforcement.vertical.spacing: 2.5 m}
        expect: pass
      - {given: {<<: *spread, reinforcement.vertical.spacing: 24 m}, expect: fail}
