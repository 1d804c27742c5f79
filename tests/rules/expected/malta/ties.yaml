# BS 5628-1 itself has not been read. These are from a summary of UFC 4-023-03 (2005), whose ties follow it.
constants:
  # Its chapter on masonry: Ft = min(60, 20 + 4 Ns) kN
  tie_force_base: 20 kN
  tie_force_per_storey: 4 kN
  greatest_basic_tie_force: 60 kN
  # The same: an internal tie takes max(Ft, Ft (Gk + Qk) / 7.5 x La / 5), with La no more than 5 storey heights
  tie_reference_load: 7.5 kPa
  tie_reference_span: 5 m
  greatest_tie_span_ratio: 5
  # The same: the walls that vertical ties need
  least_tied_wall_thickness: 150 mm
  least_tied_wall_strength: 5 MPa
  greatest_tied_wall_slenderness: 20
  # Seen only in imperial units, as 22.5 kips and 6.2e-4. No source confirms the metric form.
  least_vertical_tie_force: 100 kN/m
  vertical_tie_stress: 0.00425 MPa   # 34 / 8000
  # Its chapter on concrete: min(2 Ft, Ft h / 2.5). No source confirms it for masonry.
  greatest_wall_tie_factor: 2
  tie_reference_height: 2.5 m

# Our own.
mends:
  - [5 kN/m, 1000 kN/m]
  - [5 kN, 100 kN]
  - [5 kN/m, 200 kN/m]
  - [5 kN/m, 1000 kN/m]

worked:
  # 20 + 4 x 5 = 40; 20 + 4 x 12 = 68, which is over the cap
  - {name: basic_tie_force, given: {building.storeys: 5}, is: 40 kN}
  - {name: basic_tie_force, given: {building.storeys: 12}, is: 60 kN}
  # 5 x 2.4 = 12
  - {name: tie_span, given: {room.long_side: 14 m, storey.height: 2.4 m}, is: 12 m}

cases:
  # 5 / 7.5 x 4 / 5 = 0.53, so the tie takes Ft.
  - rule: tie-internal
    given: &light {is_tied_level: true, basic_tie_force: 40 kN, slab.dead: 3.5 kPa, slab.live: 1.5 kPa, tie_span: 4 m, ties.internal: 40 kN/m}
    expect: pass
  - {rule: tie-internal, given: {<<: *light, ties.internal: 39 kN/m}, expect: fail}
  # 6 / 2.5 = 2.4, so the tie takes 2 Ft.
  - {rule: tie-wall, given: {<<: *light, storey.height: 6 m, ties.wall: 80 kN/m}, expect: pass}
  - {rule: tie-wall, given: {<<: *light, storey.height: 6 m, ties.wall: 79 kN/m}, expect: fail}
