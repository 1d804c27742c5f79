# A terrace for rlbcheck. Replace this row with your own, then fill in the fields below it.
# A field that is left blank is unknown: `rlbcheck check` lists the ones that it needs.
# Bare numbers are in mm for thickness, bar diameter and steel spacing, and in m for other lengths.
format: 1
name: My terrace
reference:
${rules}parapet: 0 m
terrace: {units: 3, width: 4.5 m, length: 7 m, thickness: 275 mm, spine_wall: false}

storeys:                # bottom first
  - name: Ground
    height: 2.6 m
    slab:               # the floor or roof that this storey carries
${slab}    openings:           # front, back and spine: in each unit, from its left wall; end, dividing: from the front
      front:
        - {kind: door, at: 0.6, width: 0.9, height: 2.0}
      back:
        - {kind: window, at: 0.6, width: 1.2, height: 1.1, sill: 0.9}
  # - name: First
  #   like: Ground      # copy it, then give only what differs
  #   changes:          # one opening, by its id; an opening with no id goes by its number
  #     - {id: front, openings: [{id: 1, kind: window, height: 1.1, sill: 0.9}]}
