# The members, with lean grout and a lintel that lacks links and is overloaded.
name: Lintel and wall strip, overloaded
rules: [ebcs6]
masonry: {system: reinforced, unit: concrete_hollow, unit_strength: 10 MPa, characteristic_strength: 5 MPa}
reinforcement:
  yield_strength: 400 MPa
  grout: {strength: 12 MPa, cement: 250 kg/m3}
reinforced_members:
  - id: L1
    width: 200 mm
    depth: 450 mm
    effective_depth: 400 mm
    tension_steel: {bars: 2, diameter: 14 mm}
    bar_spacing: 80 mm
    links: {bars: 0}
    moment: 34 kNm
    shear: 38 kN
    tension: 0 kN
    compression: 0 kN
  - id: W1
    width: 800 mm
    depth: 200 mm
    effective_depth: 100 mm
    tension_steel: {bars: 1, diameter: 12 mm}
    bar_spacing: 800 mm
    links: {bars: 0}
    moment: 2 kNm
    shear: 3 kN
    tension: 0 kN
    compression: 0 kN
