# The store, with a middle wall too slender for its load, on a windier site.
name: Blockwork store, overloaded
rules: [ec6]
site: {wind_pressure: 0.8 kPa}
masonry:
  system: unreinforced
  bond: solid
  unit: concrete_solid
  holes: 0 %
  unit_strength: 9.49 MPa      # normalised: 7.3 MPa x a shape factor of 1.3
  mortar_strength: 4 MPa
  flexural_strength_parallel: 0.223 MPa
  flexural_strength_perpendicular: 0.533 MPa
  initial_shear_strength: 0.15 MPa
  density: 18 kN/m3
storeys:
  - name: Ground
    height: 2.7 m
    slab: {kind: concrete, dead: 4.5 kPa, live: 1.5 kPa, span: x, eccentricity: 20 mm}
    walls:
      - {id: front, from: [0, 0], to: [8, 0], thickness: 140 mm}
      - {id: back, from: [0, 4], to: [8, 4], thickness: 140 mm}
      - {id: left, from: [0, 0], to: [0, 4], thickness: 140 mm}
      - id: right
        from: [8, 0]
        to: [8, 4]
        thickness: 215 mm
        openings: [{kind: door, at: 1.5, width: 1, height: 2.1}]
      - id: middle
        from: [4, 0]
        to: [4, 4]
        thickness: 90 mm
        load: {dead: 60 kN/m, live: 25 kN/m, eccentricity: 0 mm}
