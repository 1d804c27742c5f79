id: malta
title: Maltese guidance
jurisdiction: Malta
edition: The handbook to Malta's Building Regulation on Structural Integrity. Clauses are its paragraphs
version: "1.0"
standing: guidance
scope:
  covers: Masonry buildings of any kind.
include: [storey-weight, maltese-strength, maltese-wind, cross-walls, overhang]

not_checked:
  - {clause: "4.01, 4.03, 4.04", what: "Resistance to the least lateral load, the spacing and anchorage of ties, and alternative load paths."}
  - {clause: 5.03 to 8.00, what: "Secondary movement joints, damp-proof courses, mortar mixes and wall ties."}
  - {clause: 10.00 to 21.00, what: "Bearing stresses and bending. Rubble, and any masonry but stone and hollow or infilled block, are referred."}
  - {clause: 22.00 to 26.00, what: "Clay soils and wind. The set malta-walls checks free-standing and retaining walls, and arches."}
  - {clause: 28.05(4), what: "The bearing and strength of lintels."}
  - {clause: 28.05(5), what: "That the footing spreads its load evenly and spans large openings."}
  - {clause: "29.02 to 32.00", what: "The full seismic design of each wall. Forces are found, but only the wall rate is checked."}
  - {clause: 33.02, what: "The tables of the Regulation itself for foundations, slabs, stairs and lintels."}
  - {clause: 34.02, what: "The balance of the walls in plan and elevation; no figure is given."}
