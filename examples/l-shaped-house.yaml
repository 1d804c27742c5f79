# A made-up house of confined masonry, with faults that are common in submissions:
#   - wall E is thinner than Eurocode 8 allows;
#   - the tie-columns have too little steel for their section;
#   - the wing makes the plan too far from a rectangle for the simple-building rules;
#   - upstairs, wall H stands on the slab and not on a wall;
#   - the wide window in wall A crowds the corner, and two windows in wall F crowd each other.
format: 1
name: L-shaped house
reference: EXAMPLE-2
rules: [ec8, malta]

site: {pga: 0.12 g, ground_type: B, spectrum_type: 1, importance_class: II}
use: {kind: dwelling, largest_assembly: 8}

masonry:
  system: confined
  bond: solid
  unit: concrete_hollow
  unit_strength: 7.5 MPa
  unit_strength_along_bed: 2.5 MPa
  mortar_strength: 5 MPa
  joint_thickness: 10 mm
  density: 14 kN/m3

reinforcement:
  steel_class: B
  lap_diameters: 60
  stirrups: {diameter: 6 mm, spacing: 150 mm}
  tie_beams: {width: 240 mm, depth: 150 mm, bars: 4, diameter: 12 mm, at_every_floor: true}
  tie_columns:
    width: 240 mm
    depth: 150 mm
    bars: 4
    diameter: 10 mm
    spacing: 4 m
    at_edges: true
    at_junctions: true
    at_openings: true
    cast_after_masonry: true

footing: {continuous: true, depth: 400 mm}
declared: {floors_tied: true, symmetric_layout: false, columns: false, lintels: reinforced_concrete}

storeys:
  - name: Ground
    height: 2.8 m
    slab: {kind: concrete, dead: 5 kPa, live: 2 kPa, span: x, cast_in_place: true}
    walls:
      - id: A
        from: [0, 0]
        to: [12, 0]
        thickness: 240
        openings:
          - {kind: window, at: 0.3, width: 2.4, height: 1.2, sill: 0.9}
          - {kind: door, at: 7.0, width: 1.0, height: 2.1}
      - id: B
        from: [12, 0]
        to: [12, 5]
        thickness: 240
        openings: [{kind: window, at: 1.8, width: 1.2, height: 1.2, sill: 0.9}]
      - id: C
        from: [12, 5]
        to: [0, 5]
        thickness: 240
        openings: [{kind: door, at: 8.5, width: 0.9, height: 2.1}]
      - id: D
        from: [6, 0]
        to: [6, 10]
        thickness: 240
        openings: [{kind: door, at: 2.0, width: 0.9, height: 2.1}]
      - {id: E, from: [6, 10], to: [0, 10], thickness: 200}
      - id: F
        from: [0, 10]
        to: [0, 0]
        thickness: 240
        openings:
          - {kind: window, at: 1.0, width: 1.2, height: 1.2, sill: 0.9}
          - {kind: window, at: 2.5, width: 1.2, height: 1.2, sill: 0.9}
      - {id: G, from: [9, 0], to: [9, 5], thickness: 100, role: partition}
  - name: First
    height: 2.8 m
    slab: {kind: concrete, dead: 5 kPa, span: x, cast_in_place: true}
    walls:
      - id: A
        from: [0, 0]
        to: [12, 0]
        thickness: 240
        openings:
          - {kind: window, at: 0.8, width: 1.5, height: 1.2, sill: 0.9}
          - {kind: window, at: 7.0, width: 1.5, height: 1.2, sill: 0.9}
      - {id: B, from: [12, 0], to: [12, 5], thickness: 240}
      - id: C
        from: [12, 5]
        to: [0, 5]
        thickness: 240
        openings: [{kind: door, at: 7.0, width: 0.9, height: 2.1}]
      - id: D
        from: [6, 0]
        to: [6, 10]
        thickness: 240
        openings: [{kind: door, at: 2.0, width: 0.9, height: 2.1}]
      - {id: E, from: [6, 10], to: [0, 10], thickness: 200}
      - id: F
        from: [0, 10]
        to: [0, 0]
        thickness: 240
        openings: [{kind: window, at: 1.6, width: 1.5, height: 1.2, sill: 0.9}]
      - id: H
        from: [3, 0]
        to: [3, 5]
        thickness: 240
        openings: [{kind: door, at: 3.4, width: 0.9, height: 2.1}]
