# A made-up pair of Rowlock Bond houses, with nothing left out. It passes the three sets that it names.
# Malta's tables have no row for clay brick, so that set would refer it.
format: 1
name: Garden pair
reference: EXAMPLE-1
rules: [rlb, ec8, ebcs8]

site: {pga: 0.10 g, ground_type: B, spectrum_type: 1, importance_class: II, ebcs_zone: 2, ebcs_site_coefficient: 1.2, terrain: outskirts}
use: {kind: dwelling, largest_assembly: 12}

masonry:
  system: reinforced
  bond: rowlock
  unit: clay
  unit_category: I
  unit_strength: 15 MPa
  unit_strength_along_bed: 4 MPa
  holes: 20 %
  largest_hole: 8 %
  shell_thickness: 15 mm
  continuous_webs: true
  mortar_strength: 10 MPa
  mortar_designation: i
  joint_thickness: 10 mm
  wall_weight: 3.1 kPa

reinforcement:
  yield_strength: 500 MPa
  steel_class: B
  lap_diameters: 60
  concrete_grade: C20/25
  horizontal: {bars: 2, diameter: 6 mm, spacing: 400 mm, bent_round_posts: true}
  vertical: {bars: 2, diameter: 12 mm, spacing: 800 mm}
  posts: {bars: 4, diameter: 12 mm, spacing: 4 m, at_edges: true, at_junctions: true}
  stirrups: {diameter: 6 mm, spacing: 150 mm}

footing: {continuous: true, depth: 450 mm}

declared:
  level_founding: true
  diaphragms: true
  floors_tied: true
  parapets_bonded: true
  columns: false
  collar_beams: true
  lintels: reinforced_concrete
  filled_jambs: true

terrace: {units: 2, width: 4.2 m, length: 7 m, thickness: 275 mm}
parapet: 0.6 m

storeys:
  - name: Ground
    height: 2.6 m
    slab: {kind: timber, dead: 0.8 kPa, live: 1.5 kPa}
    openings:
      front:
        - {kind: door, at: 0.6, width: 0.9, height: 2.0}
      back:
        - {kind: window, at: 0.6, width: 0.9, height: 1.1, sill: 0.9}
  - name: First
    height: 2.6 m
    slab: {kind: timber, dead: 0.6 kPa}
    openings:
      front:
        - {kind: window, at: 0.6, width: 0.9, height: 1.1, sill: 0.9}
      back:
        - {kind: window, at: 0.6, width: 0.9, height: 1.1, sill: 0.9}
