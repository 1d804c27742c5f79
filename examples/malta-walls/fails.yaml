# The garden works, with a tall thin boundary wall, a loaded terrace and a flat arch.
name: Garden works, too slender
rules: [malta-walls]
site: {terrain: outskirts}
masonry: {unit: stone, unit_strength: 20 MPa, mortar_designation: iv}
free_standing_walls:
  - {id: boundary, height: 2.0 m, thickness: 230 mm, foot_level: 0 m, unbonded_dpc: false}
wind_panels:
  - {id: screen, width: 5 m, height: 3 m, thickness: 230 mm, supported_sides: 3, fixed: false}
retaining_walls:
  - id: terrace
    height: 1.5 m
    thickness: 460 mm
    retained_height: 1.4 m
    surcharge: 5 kPa
    slope: 5 %
    french_drain: false
    weep_hole_diameter: 50 mm
    weep_hole_spacing: 2.5 m
    lined: true
arches:
  - id: gateway
    span: 3 m
    rise: 0.3 m
    breadth: 230 mm
    depth: 260 mm
    dead: 18 kN/m
    live: 3 kN/m
    abutment_width: 0.9 m
    abutment_thickness: 230 mm
