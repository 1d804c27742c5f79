tables:
  wall_geometry:
    clause: Table 9.2
    meaning: Least thickness, greatest slenderness, and least length over the height of the opening beside.
    by: [masonry.system, masonry.unit == "stone", low_seismicity]
    column_labels: {thickness: least thickness, slenderness: greatest slenderness, length_ratio: least length over opening height}
    columns: [thickness, slenderness, length_ratio]
    rows:
      - [unreinforced, true,  any,   350 mm,  9, 0.5]
      - [unreinforced, false, false, 240 mm, 12, 0.4]
      - [unreinforced, false, true,  170 mm, 15, 0.35]
      - [confined,     any,   any,   240 mm, 15, 0.3]
      - [reinforced,   any,   any,   240 mm, 15, 0]

definitions:
  least_thickness: {value: wall_geometry.thickness}
  greatest_slenderness: {value: wall_geometry.slenderness}
  least_pier_length:
    value: max(wall_geometry.length_ratio for wall in pier) * pier.opening_height
    clause: 9.5.1(5)
  pier_counts:
    value: pier.opening_height == 0 m or pier.length >= least_pier_length
    label: the pier is long enough to count
    meaning: A pier that is too short for the opening beside it is not a shear wall.

amend:
  - id: wall-thickness
    clause: 9.5.1(5), Table 9.2
    examples:
      - {given: {wall.role: shear, masonry.system: reinforced, wall.thickness: 240 mm}, expect: pass}
      - {given: {wall.role: shear, masonry.system: confined, wall.thickness: 230 mm}, expect: fail}
      - given: &plain
          wall.role: shear
          masonry.system: unreinforced
          masonry.unit: clay
          low_seismicity: true
          wall.thickness: 170 mm
        expect: pass
      - {given: {<<: *plain, low_seismicity: false}, expect: fail}
      - {given: {<<: *plain, masonry.unit: stone, wall.thickness: 340 mm}, expect: fail}
      - {given: {<<: *plain, masonry.unit: stone, wall.thickness: 350 mm}, expect: pass}
  - id: slenderness
    clause: 9.5.1(5), Table 9.2
    examples:
      # 2550 / 170 = 15; 2880 / 240 = 12; 3150 / 350 = 9
      - {given: {<<: *plain, wall.effective_height: 2.55 m}, expect: pass}
      - {given: {<<: *plain, wall.effective_height: 2.55 m, low_seismicity: false}, expect: fail}
      - given: {<<: *plain, wall.effective_height: 2.88 m, wall.thickness: 240 mm, low_seismicity: false}
        expect: pass
      - given: {<<: *plain, wall.effective_height: 3.2 m, wall.thickness: 350 mm, masonry.unit: stone}
        expect: fail
  - {id: cavity-wall, clause: "9.5.1(5), Table 9.2"}
  - {id: two-directions, clause: 9.5.1(4)}
  - {id: floor-ties, clause: 9.5.1(2)}

rules:
  - id: diaphragm
    subject: Diaphragms
    title: Light floors and roofs act as diaphragms
    clause: 9.5.1
    level: route
    when: any(is_given(slab.kind) and slab.kind in ["timber", "steel"] for storey in building)
    require: declared.diaphragms
    unmet: A floor or the roof is declared not to act as a diaphragm.
    fix: Stiffen it in its plane, or have an engineer show how the walls are held.
    examples:
      - {given: {slab.kind: timber, declared.diaphragms: true}, expect: pass}
      - {given: {slab.kind: timber, declared.diaphragms: false}, expect: fail}
      - {given: {slab.kind: steel}, expect: missing}
