# What the plans of a made-up house, ground.dxf and first.dxf, do not show. It has no walls: give it to
# `rlbcheck import` with --with.
format: 1
name: Two-storey house
rules: [ec8]

site: {pga: 0.08 g, ground_type: B, spectrum_type: 1, importance_class: II}
use: {kind: dwelling, largest_assembly: 8}

masonry:
  system: confined
  bond: solid
  unit: clay
  unit_strength: 10 MPa
  unit_strength_along_bed: 3 MPa
  holes: 20 %
  mortar_strength: M10
  joint_thickness: 10 mm
  density: 17 kN/m3

reinforcement:
  yield_strength: B500B
  lap_diameters: 60
  stirrups: {diameter: 6 mm, spacing: 150 mm}
  tie_beams: {width: 240 mm, depth: 150 mm, bars: 4, diameter: 12 mm, at_every_floor: true}
  tie_columns:
    width: 240 mm
    depth: 150 mm
    bars: 4
    diameter: 12 mm
    spacing: 4 m
    at_edges: true
    at_junctions: true
    at_openings: true
    cast_after_masonry: true

footing: {continuous: true, depth: 400 mm}

storeys:
  - name: Ground
    height: 2.8 m
    slab: {kind: concrete, dead: 5 kPa, live: 2 kPa, span: x, cast_in_place: true}
  - name: First
    like: Ground
