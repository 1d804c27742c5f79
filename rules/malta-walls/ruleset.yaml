id: malta-walls
title: Maltese walls and arches
jurisdiction: Malta
edition: The handbook to Malta's Building Regulation on Structural Integrity, chapter 3. Clauses are its paragraphs
version: "1.0"
standing: guidance
scope:
  covers: The free-standing walls, wind panels, retaining walls and arches that a file lists.
  needs: [free_standing_wall, wind_panel, retaining_wall, arch]
notes:
  - The handbook offers these rules for preliminary design, at Malta's basic wind speed of 47 m/s.
include: [maltese-strength, maltese-wind]

not_checked:
  - {clause: "22.00", what: "Piers, foundations and movement joints of free-standing walls, and openings in panels."}
  - {clause: "23.01 to 23.03", what: "Movement joints, water pressure, sliding and bearing of retaining walls."}
  - {clause: "24.02", what: "Point loads and uneven loads on an arch, and the overturning of its abutments."}
  - {clause: "25.00", what: "Foundations on clay."}
