id: england
title: Approved Document A
jurisdiction: England
edition: "The Building Regulations 2010, Approved Document A: Structure, 2004 edition with 2013 amendments"
version: "1.0"
standing: guidance
scope:
  covers: The masonry walls of small buildings by section 2C, and any building by section 5.
notes:
  - A missed condition of section 2C puts a wall outside the simple rules. It does not mean that the wall is unsafe (2C3d).
  - The limits were read in a transcription that describes the diagrams but does not draw them.
  - The file's masonry is taken to be that of the weaker leaf of a cavity wall.
include: [buttresses, overhang]

definitions:
  wall_height:
    value: max(heights.walls, sum(storey.height for storey in building) + attic_wall_height)
    clause: "2C18"
    meaning: Every wall is taken to be as high as the tallest.
  attic_wall_height:
    value: building.attic_height / (1 if building.attic_is_walled else 2)
    meaning: A gable counts to half its height.
  is_floor:
    value: not storey.is_top or building.has_attic
    label: the slab is a floor
    meaning: Whether the storey's slab is a floor.

not_checked:
  - {clause: "2A, 2B, 2D, 2E", what: "Basic stability, timber members, chimneys and foundations."}
  - {clause: "2C8", what: "The type and length of wall ties, and the extra ties at openings, joints and verges."}
  - {clause: "2C12, 2C13, 2C38", what: "The thinner walls allowed in small buildings and annexes, or with modular units. Table 3 is applied to all."}
  - {clause: "2C15", what: "The load on a ceiling; the slab under an attic is taken as a floor."}
  - {clause: "2C21, Diagram 9", what: "Which condition of unit strength each wall is in, which the file declares, but for the lowest of three storeys; and walls below the ground floor."}
  - {clause: "2C24", what: "Concentrated loads, and the design of lintels."}
  - {clause: "2C27, Diagram 12", what: "Piers and chimneys as buttresses, which are not counted; and the depth over an opening in a buttress."}
  - {clause: "2C28 to 2C30", what: "Recesses, chases, and holes below the ground floor."}
  - {clause: "2C35 to 2C37", what: "The size of straps, the holding down of roofs, and the straps of gables."}
  - {clause: "5.1, 5.2", what: "Tie forces, notional removal and key elements, which other standards give; and hazardous uses."}
