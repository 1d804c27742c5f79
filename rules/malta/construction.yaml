parameters:
  longest_masonry_lintel: {value: 1.0 m, clause: "28.05(4), 35.02"}
  least_footing_depth: {value: 400 mm, clause: 28.05(5)}
  greatest_movement_joint_spacing: {value: 50 m, clause: "5.02", meaning: The top of the range of 40 to 50 m.}
  least_movement_joint_width: {value: 25 mm, clause: "5.02"}
  greatest_bed_joint_thickness: {value: 10 mm, clause: "9.00"}

definitions:
  needs_movement_joints: {value: building.long_side > greatest_movement_joint_spacing, clause: "5.02"}

rules:
  - id: lintel
    subject: Lintels of wide openings
    title: Wide openings have reinforced concrete lintels
    clause: 28.05(4)
    level: required
    for_each: opening
    when: opening.span > longest_masonry_lintel
    value: opening.lintel
    one_of: [reinforced_concrete]
    fix: Use a precast or cast-in-place reinforced concrete lintel.
    examples:
      - {given: {opening.span: 1.2 m, opening.lintel: reinforced_concrete}, expect: pass}
      - {given: {opening.span: 1.2 m, opening.lintel: masonry}, expect: fail}
      - {given: {opening.span: 1.0 m, opening.lintel: masonry}, expect: not_applicable}

  - id: filled-jambs
    subject: Filling of jambs
    title: Jambs under long lintels are filled with concrete
    clause: "35.02"
    level: advisory
    when: any(opening.span > longest_masonry_lintel for opening in building)
    require: declared.filled_jambs
    unmet: The jambs are declared not to be filled.
    fix: Fill the jambs with concrete.
    examples:
      - {given: {opening.span: 1.2 m, declared.filled_jambs: true}, expect: pass}
      - {given: {opening.span: 1.2 m, declared.filled_jambs: false}, expect: fail}

  - id: footing
    subject: Footing
    title: The footing is continuous and deep enough
    clause: 28.05(5)
    level: required
    checks:
      - {label: continuous, require: footing.continuous, unmet: The footing is declared not to be continuous.}
      - {label: depth, value: footing.depth, unit: mm, at_least: least_footing_depth}
    fix: Tie the foot of every wall into one deeper footing.
    mends:
      - {move: raise, field: footing.depth, step: 50 mm, until: 1 m}
    examples:
      - {given: {footing.continuous: true, footing.depth: 400 mm}, expect: pass}
      - {given: {footing.continuous: true, footing.depth: 300 mm}, expect: fail}
      - {given: {footing.continuous: false, footing.depth: 500 mm}, expect: fail}

  - id: collar-beams
    subject: Collar beams
    title: A collar beam or a slab cast in place tops the walls
    clause: "28.04"
    level: required
    for_each: storey
    require: declared.collar_beams or (slab.kind == "concrete" and slab.cast_in_place)
    unmet: There is neither a collar beam nor a concrete slab cast in place on the walls.
    topic: ring-beams
    fix: Add a reinforced concrete collar beam at this level.
    examples:
      - {given: {declared.collar_beams: true}, expect: pass}
      - {given: {slab.kind: concrete, slab.cast_in_place: true}, expect: pass}
      - {given: {declared.collar_beams: false, slab.kind: timber}, expect: fail}

  - id: movement-joints
    subject: Movement joints
    title: A long building is divided by movement joints
    clause: "5.02"
    level: advisory
    checks:
      - label: spacing
        value: movement_joints.spacing if needs_movement_joints else building.long_side
        at_most: greatest_movement_joint_spacing
      - label: width
        when: needs_movement_joints
        value: movement_joints.width
        unit: mm
        at_least: least_movement_joint_width
    fix: Divide the building with joints through its whole height.
    examples:
      - {given: {building.long_side: 50 m}, expect: pass}
      - given: &joints {building.long_side: 80 m, movement_joints.spacing: 40 m, movement_joints.width: 25 mm}
        expect: pass
      - {given: {<<: *joints, movement_joints.spacing: 60 m}, expect: fail}
      - {given: {<<: *joints, movement_joints.width: 20 mm}, expect: fail}

  - id: bed-joint
    subject: Bed joint thickness
    title: Bed joints are thin
    clause: "9.00"
    level: advisory
    for_each: specification
    value: masonry.joint_thickness
    at_most: greatest_bed_joint_thickness
    topic: mortar-joint
    fix: Lay thinner bed joints; thick ones weaken the wall.
    mends:
      - {move: lower, field: masonry.joint_thickness, step: 1 mm, until: 5 mm}
    examples:
      - {given: {masonry.joint_thickness: 10 mm}, expect: pass}
      - {given: {masonry.joint_thickness: 16 mm}, expect: fail}
