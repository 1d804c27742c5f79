# The pair of houses, with too weak a fill and no links in a long lintel.
name: Ecobrix pair, under-specified
rules: [ecobrix]
site:
  wind_speed: 22 m/s
  wind_pressure: 0.5 kPa
  altitude: 60 m
  slope: 2 %
  terrain: outskirts
  distance_to_coast: 80 km
  level_difference: 0 m
use: {kind: dwelling, dwellings: 2, flats: false}
heights: {overall: 8.2 m, walls: 7.0 m}
masonry: {bond: solid, unit: ecobrix, wall_weight: 3.29 kPa}
reinforcement: {concrete_grade: C20/25}
ties: {strap_spacing: 2 m, strap_strength: 8 kN}
declared: {stretcher_bond: true, lintels: reinforced_concrete, lintel_depth: 205 mm, lintel_links: false, lintel_bearing: 250 mm}
terrace: {units: 2, width: 5.5 m, length: 8.5 m, thickness: 300 mm}
storeys:
  - name: Ground
    height: 2.7 m
    slab: {kind: timber, dead: 0.8 kPa, live: 1.5 kPa, span: x, eccentricity: 20 mm}
    openings:
      front: [{kind: door, at: 1, width: 1, height: 2.1}, {kind: window, at: 3.25, width: 1.25, height: 1.25, sill: 0.75}]
      back:
        - {kind: door, at: 1.5, width: 2.25, height: 2.1}
  - name: First
    height: 2.7 m
    slab: {kind: timber, dead: 1.0 kPa, live: 0.6 kPa, span: x, eccentricity: 0 mm}
    openings:
      front: [{kind: window, at: 3.25, width: 1.25, height: 1.25, sill: 0.75}]
