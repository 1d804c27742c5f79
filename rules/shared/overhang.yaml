parameters:
  greatest_overhang:
    value: 1.5 m
    clause: Not in any source
    meaning: How far eaves, a balcony or a lintel may project before an engineer must calculate the cantilever.

definitions:
  slab_is_on_walls: {value: storey.overhang_along_span <= greatest_overhang, label: the slab is carried by walls}
