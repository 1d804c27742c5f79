# Blueprint for Row Lock Bond Construction: Structural principles, section 04.
constants:
  live_load_share: 0.3
