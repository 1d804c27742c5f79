rules:
  - id: bars-bent
    subject: Anchorage of bed-joint bars
    title: Horizontal bars are bent round the edge bars
    level: required
    for_each: specification
    require: reinforcement.horizontal.bent_round_posts
    unmet: The bars are declared not to be bent round the posts.
    topic: bar-anchorage
    fix: Hook each bed-joint bar round the vertical bars at the wall's edge.
    examples:
      - {given: {masonry.system: reinforced, reinforcement.horizontal.bent_round_posts: true}, expect: pass}
      - {given: {masonry.system: reinforced, reinforcement.horizontal.bent_round_posts: false}, expect: fail}
