# Made-up flats. They lack the ties of Class 2a, which fails. The weak blocks, the long thin front wall and its wide
# window only put the walls outside the simple rules.
name: Three flats
rules: [england]
site: {wind_speed: 22 m/s, altitude: 60 m, slope: 2 %, terrain: town_centre, distance_to_coast: 80 km, level_difference: 0 m}
use: {kind: dwelling, dwellings: 3, flats: true}
heights: {overall: 10.2 m, walls: 8.4 m}
masonry:
  system: unreinforced
  bond: solid
  unit: concrete_solid
  unit_form: block
  declared_strength: 3.6 MPa
  strength_condition: B
  mortar_strength: 4 MPa
  density: 18 kN/m3
ties: {strap_spacing: 2 m, strap_strength: 8 kN}
declared: {lintel_bearing: 150 mm, collapse_measure: none}
terrace: {units: 1, width: 10 m, length: 5.8 m, thickness: 215 mm}
storeys:
  - name: Ground
    height: 2.6 m
    slab: {kind: timber, dead: 1.0 kPa, live: 1.5 kPa, span: y}
    openings:
      front: [{kind: window, at: 2, width: 3.4, height: 1.2, sill: 0.9}, {kind: door, at: 7, width: 1, height: 2.1}]
  - {name: First, like: Ground}
  - {name: Second, like: Ground, slab: {kind: timber, dead: 1.0 kPa, live: 0.6 kPa, span: y}}
