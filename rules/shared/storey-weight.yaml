parameters:
  live_load_share:
    value: 0.3
    label: share of live load
    symbol: ψE
    clause: Rowlock Bond manual, section 04
    meaning: Share of the live load of housing that is present in an earthquake

definitions:
  storey_weight:
    value: storey.permanent_weight + live_load_share * storey.imposed_weight
    meaning: Seismic weight of a storey.
  weight_as_drawn:
    value: storey_weight - storey.stated_dead_load - live_load_share * storey.stated_live_load
    label: weight of the slab and walls
    meaning: The same, without any load that is only stated.
  weight_ratio:
    value: >-
      max(max(storey_weight for storey in storey_pair) / min(storey_weight for storey in storey_pair),
      max(weight_as_drawn for storey in storey_pair) / min(weight_as_drawn for storey in storey_pair))
    label: heavier storey over the lighter
    meaning: The heavier of two adjacent storeys over the lighter, with stated loads or without them, whichever is more.
