# The Mpazi terrace in Kigali, the worked example of "Blueprint for Row Lock Bond Construction".
#
# From the manual: the site's acceleration, ground, spectrum and importance; every size and height of
# the terrace; the loads and wall weight; the strengths of brick, mortar and steel; and the 1.8 m panel in
# the back wall, with its 0.9 m window and its 2 x 12 mm tie-down.
# Illustrative: every value so marked. What the manual does not state is left out, and is asked for.
format: 1
name: Mpazi terrace

site:
  pga: 1.6 m/s2
  ground_type: C
  spectrum_type: 1
  importance_class: II
  ebcs_zone: 3              # illustrative: Kigali has no Ethiopian zone

masonry:
  system: reinforced
  bond: rowlock
  unit: clay
  unit_strength: 10 MPa
  mortar_strength: 10 MPa
  wall_weight: 2.63 kPa
  holes: 20 %               # illustrative

reinforcement:
  yield_strength: 500 MPa
  horizontal: {bars: 2, diameter: 6 mm, spacing: 500 mm}    # illustrative
  vertical: {bars: 2, diameter: 12 mm, spacing: 1200 mm}    # illustrative
  posts:
    bars: 2
    diameter: 12 mm
    spacing: 5 m            # illustrative, as are the two positions
    at_edges: true
    at_junctions: true

terrace: {units: 4, width: 4.5 m, length: 6.5 m, thickness: 210 mm}
parapet: 1.4 m

storeys:
  - name: Ground
    height: 2.5 m
    slab: {kind: timber, dead: 0.8 kPa, live: 1.5 kPa}
    openings:               # illustrative, but for the place and width of the back window
      front:
        - {kind: door, at: 0.75, width: 3.0, height: 1.95}
      back:
        - {kind: window, at: 1.8, width: 0.9, height: 1.4, sill: 0.55}
        - {kind: door, at: 3.26, width: 0.9, height: 1.95}
  - name: First
    height: 2.5 m
    slab: {kind: timber, dead: 0.6 kPa}
    openings:               # illustrative, sized to leave the manual's 70 % of solid wall
      front:
        - {kind: window, at: 1.045, width: 2.41, height: 1.4, sill: 0.55}
      back:
        - {kind: window, at: 1.75, width: 2.41, height: 1.4, sill: 0.55}
