parameters:
  highest_free_wall: {value: 1.8 m, label: highest free-standing wall, clause: "22.01"}
  greatest_wind_pressure: {value: 1.15 kPa, clause: Table 18, meaning: Its last row.}
  unbonded_dpc_factor:
    value: 0.75
    label: factor for an unbonded damp-proof course
    clause: "22.01"
    meaning: On the ratio of Table 18, where a damp-proof course breaks the bond.
  least_wind_panel_thickness: {value: 225 mm, clause: "22.02"}
  least_supported_sides: {value: 3, clause: "22.02"}
  greatest_fixed_panel_area: {value: 20 m2, clause: "22.02"}
  greatest_pinned_panel_area: {value: 16 m2, clause: "22.02"}

definitions:
  height_above_ground: {value: free_standing_wall.foot_level + free_standing_wall.height}
  is_tabulated: {value: "fallback(greatest_ratio > 0, false)"}

rules:
  - id: free-standing-range
    subject: Scope of the free-standing wall table
    title: Free-standing walls are low and sheltered enough for the table
    clause: 22.01, Tables 18 and 20
    level: route
    for_each: free_standing_wall
    checks:
      - {label: height, value: free_standing_wall.height, at_most: highest_free_wall}
      - {label: wind pressure, value: wind_pressure, at_most: greatest_wind_pressure}
      - {label: stated wind pressure, when: is_given(site.wind_pressure), value: site.wind_pressure, at_most: wind_pressure}
    fix: Have a perit check the wall.
    examples:
      - {given: &stated {free_standing_wall.height: 1 m, wind_pressure: 0.7 kPa, site.wind_pressure: 0.7 kPa}, expect: pass}
      - {given: {<<: *stated, site.wind_pressure: 1 kPa}, expect: fail}
      - {given: {free_standing_wall.height: 1.8 m, wind_pressure: 1.15 kPa}, expect: pass}
      - {given: {free_standing_wall.height: 2 m, free_standing_wall.foot_level: 6 m, site.terrain: country}, expect: fail}

  - id: free-standing-wall
    subject: Height over thickness of free-standing walls
    title: Free-standing walls are thick enough for their height
    clause: 22.01, Table 18
    level: required
    for_each: free_standing_wall
    when: is_tabulated
    value: free_standing_wall.height / free_standing_wall.thickness
    at_most: greatest_ratio * (unbonded_dpc_factor if free_standing_wall.unbonded_dpc else 1)
    interpretation: Between two rows of a table, the stricter is used.
    fix: Thicken or lower the wall, and use a damp-proof course that bonds.
    examples:
      # 0.70 kPa, so 5
      - given: &wall
          site.terrain: town_centre
          free_standing_wall.foot_level: 0 m
          free_standing_wall.height: 1.15 m
          free_standing_wall.thickness: 230 mm
          free_standing_wall.unbonded_dpc: false
        expect: pass
      - {given: {<<: *wall, site.terrain: country}, expect: fail}
      - {given: {<<: *wall, free_standing_wall.unbonded_dpc: true}, expect: fail}

  - id: wind-panel
    subject: Wind panels
    title: Wind panels are within the rule of thumb
    clause: "22.02"
    level: route
    for_each: wind_panel
    checks:
      - {label: thickness, value: wind_panel.thickness, at_least: least_wind_panel_thickness}
      - {label: supported sides, value: wind_panel.supported_sides, at_least: least_supported_sides}
      - label: area
        value: wind_panel.width * wind_panel.height
        at_most: greatest_fixed_panel_area if wind_panel.fixed else greatest_pinned_panel_area
    fix: Divide the panel with a pier, or have a perit calculate it.
    examples:
      - given: &panel {wind_panel.thickness: 225 mm, wind_panel.supported_sides: 3, wind_panel.width: 5 m, wind_panel.height: 4 m, wind_panel.fixed: true}
        expect: pass
      - {given: {<<: *panel, wind_panel.thickness: 180 mm, wind_panel.supported_sides: 2, wind_panel.fixed: false}, expect: fail}
