definitions:
  in_design_range:
    value: >-
      only_if(building.storeys <= most_storeys, "it has too many storeys")
      and only_if(not building.has_attic, "it has an attic")
      and only_if(building.long_side / building.short_side < aspect_ratio_limit, "it is too long and narrow")
      and only_if(building.walls_are_alike, "its walls differ in thickness or masonry")
      and only_if(all(wall.thickness in [thin_wall, thick_wall] for wall in building),
      "its walls are not of a Rowlock Bond thickness")
      and only_if(has_plain_units, "its plan is not a row of few enough like rectangular units")
      and only_if(is_same_in_every_storey, "its walls are not the same in every storey")
    clause: A.6
  has_plain_units:
    value: >-
      all(storey.out_of_rectangle <= outline_tolerance and units.count <= most_units and units.are_alike
      and units.are_walled and units.have_plain_spine and units.width <= units.length for storey in building)
  is_same_in_every_storey:
    value: >-
      all(wall.length_not_on_wall == 0 m for wall in building)
      and max(storey.wall_length for storey in building) - min(storey.wall_length for storey in building) <= outline_tolerance
  is_calculated: {value: "fallback(in_design_range, false)"}

information:
  - {id: base-shear, title: Base shear, clause: B.3.2, value: rowlock.base_shear}

rules:
  - id: verification
    title: The manual's calculations cover the building
    clause: A.6
    level: route
    calculation: true
    require: in_design_range
    fix: Have an engineer find the forces by another analysis, and verify the walls for them.
    examples:
      - {given: {in_design_range: true}, expect: pass}
      - {given: {building.storeys: 4}, expect: fail}
