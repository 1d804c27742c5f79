# A made-up block of flats in reinforced hollow concrete block. Its upper storeys copy the ground storey.
# It passes Eurocode 8, but is short of steel and wall for EBCS-8, and its landing doors crowd the cross walls.
format: 1
name: Five-storey block
reference: EXAMPLE-3
rules: [ec8, ebcs8, malta]

site: {pga: 0.10 g, ground_type: A, spectrum_type: 1, importance_class: II, ebcs_zone: 3}
use: {kind: dwelling, largest_assembly: 40}

masonry:
  system: reinforced
  bond: solid
  unit: concrete_hollow
  unit_strength: 10 MPa
  unit_strength_along_bed: 3 MPa
  holes: 45 %
  shell_thickness: 30 mm
  continuous_webs: true
  mortar_strength: 10 MPa
  joint_thickness: 10 mm
  density: 17 kN/m3

reinforcement:
  yield_strength: 500 MPa
  steel_class: B
  lap_diameters: 60
  horizontal: {bars: 2, diameter: 8 mm, spacing: 600 mm, bent_round_posts: true}
  vertical: {bars: 1, diameter: 16 mm, spacing: 800 mm}
  posts: {bars: 4, diameter: 12 mm, spacing: 4 m, at_edges: true, at_junctions: true}
  stirrups: {diameter: 6 mm, spacing: 150 mm}

footing: {continuous: true, depth: 600 mm}
declared:
  floors_tied: true
  parapets_bonded: true
  symmetric_layout: true
  columns: false
  lintels: reinforced_concrete
  filled_jambs: true
parapet: 1 m

storeys:
  - name: Ground
    height: 2.9 m
    slab: {kind: concrete, dead: 5.5 kPa, live: 2 kPa, span: y, cast_in_place: true}
    walls:
      - id: south
        from: [0, 0]
        to: [16, 0]
        thickness: 290
        openings:
          - {kind: window, at: 0.6, width: 1.2, height: 1.3, sill: 0.9}
          - {kind: door, at: 7.3, width: 1.4, height: 2.2}
          - {kind: window, at: 14.2, width: 1.2, height: 1.3, sill: 0.9}
      - id: spine
        from: [0, 5]
        to: [16, 5]
        thickness: 290
        openings:
          - {kind: door, at: 4.8, width: 0.9, height: 2.1}
          - {kind: door, at: 7.4, width: 1.2, height: 2.1}
          - {kind: door, at: 10.3, width: 0.9, height: 2.1}
      - id: north
        from: [0, 10]
        to: [16, 10]
        thickness: 290
        openings:
          - {kind: window, at: 0.6, width: 1.2, height: 1.3, sill: 0.9}
          - {kind: window, at: 7.3, width: 1.4, height: 1.3, sill: 0.9}
          - {kind: window, at: 14.2, width: 1.2, height: 1.3, sill: 0.9}
      - id: west
        from: [0, 0]
        to: [0, 10]
        thickness: 290
        openings: [{kind: window, at: 1.8, width: 1.5, height: 1.3, sill: 0.9}]
      - id: stair-west
        from: [6.5, 0]
        to: [6.5, 10]
        thickness: 290
        openings: [{kind: door, at: 3.8, width: 0.9, height: 2.1}]
      - id: stair-east
        from: [9.5, 0]
        to: [9.5, 10]
        thickness: 290
        openings: [{kind: door, at: 3.8, width: 0.9, height: 2.1}]
      - id: east
        from: [16, 0]
        to: [16, 10]
        thickness: 290
        openings: [{kind: window, at: 1.8, width: 1.5, height: 1.3, sill: 0.9}]
  - {name: First, like: Ground}
  - {name: Second, like: Ground}
  - {name: Third, like: Ground}
  - {name: Fourth, like: Ground}
