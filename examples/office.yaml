# MADE UP. An office's own file: its rule sets, and the least that it accepts for a site in its district.
#   rlbcheck check examples/passing-terrace.yaml --office examples/office.yaml
format: 1
name: Example District Building Control
rules: [rlb, ec8]
site:
  pga: 0.2 g
  ground_type: C
  spectrum_type: 1
