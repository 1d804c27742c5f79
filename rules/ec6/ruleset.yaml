id: ec6
title: Eurocode 6
jurisdiction: Europe, with the values of the United Kingdom
edition: >-
  EN 1996-1-1:2005+A1:2012 and its UK National Annex, as the calculations in the Ecobrix Structural Design Guidance
  apply them
version: "1.0"
standing: code
second_hand: true
scope:
  covers: Solid and cavity walls of unreinforced masonry. Any steel in them is ignored.
notes:
  - The partial factors are those for units of category II and execution of class 2.
  - The file's masonry is taken to be that of the weaker leaf of a cavity wall.
  - Every wall is taken to be held sideways by the floors at its top and its foot.
include: [buttresses, wall-loads]

parameters:
  compression_factor: {value: 3.0, label: partial factor in compression, symbol: γM, clause: Table NA.1}
  flexure_factor: {value: 2.7, label: partial factor in flexure, symbol: γM, clause: Table NA.1}
  shear_factor: {value: 2.5, label: partial factor in shear, symbol: γM, clause: Table NA.1}
  mortar_to_unit_limit:
    value: 2
    label: greatest mortar strength over unit strength
    clause: "3.6.1.2"
    meaning: Greatest mortar strength over unit strength.
  strongest_mortar: {value: 12 MPa, clause: Table NA.6, meaning: "M12, the strongest class that the annex tabulates."}
  unit_exponent: {value: 0.7, clause: Equation 3.1, meaning: The power of fb.}
  mortar_exponent: {value: 0.3, clause: Equation 3.1, meaning: The power of fm.}

definitions:
  wall_height: {value: building.height, meaning: The height against which a buttress is judged.}
  is_in_method: {value: 'masonry.bond in ["solid", "cavity"] and masonry.unit != "ecobrix"'}
  is_aggregate_concrete: {value: 'masonry.unit in ["concrete_solid", "concrete_hollow"]'}
  characteristic_strength:
    value: >-
      masonry.characteristic_strength if masonry.has_characteristic_strength or not is_aggregate_concrete
      else strength_constant * (masonry.unit_strength / 1 MPa) ^ unit_exponent
      * (counted_mortar_strength / 1 MPa) ^ mortar_exponent * 1 MPa
    symbol: fk
    unit: MPa
    clause: Equation 3.1
    meaning: fk.
  counted_mortar_strength:
    value: min(masonry.mortar_strength, mortar_to_unit_limit * masonry.unit_strength, strongest_mortar)
    label: mortar strength that is counted
    symbol: fm
  design_strength: {value: characteristic_strength / compression_factor, symbol: fd, meaning: fd.}

tables:
  strength_constant:
    symbol: K
    clause: Table NA.4
    meaning: K, for aggregate concrete blocks of groups 1 and 2.
    by: [masonry.holes]
    rows:
      - [<= 25 %, 0.75]
      - [<= 55 %, 0.70]

rules:
  - id: method
    subject: Scope of the method
    title: The method reaches this masonry
    clause: 3.6.1, 6.1
    level: route
    for_each: specification
    require: is_in_method and characteristic_strength > 0 MPa
    unmet: The walls are not of solid or cavity masonry.
    fix: Have an engineer calculate the walls.
    examples:
      - {given: {masonry.bond: solid, masonry.unit: clay, masonry.characteristic_strength: 5 MPa}, expect: pass}
      - {given: {masonry.bond: rowlock}, expect: fail}

not_checked:
  - {clause: "3.6", what: "The tables of strength, but for aggregate concrete blocks. The file gives fk, fxk1, fxk2 and fvko."}
  - {clause: "5.5.1.2", what: "Effective height. It is the storey's height unless the file gives a factor."}
  - {clause: "6.1.3", what: "Concentrated loads, and the bearings of lintels."}
  - {clause: "6.2", what: "Shear in the plane of a wall, and the stability of the whole building, but for a rough test of overturning."}
  - {clause: "6.3", what: "Yield lines and arching; wind on internal walls and parapets; and wall ties."}
  - {clause: Annex F, what: "The limits on the size of panels in service."}
  - {clause: "All others", what: "Reinforced and confined masonry, durability, detailing and execution."}
