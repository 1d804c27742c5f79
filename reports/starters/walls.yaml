# A building for rlbcheck. Replace this small house with your own, then fill in the fields below it.
# A field that is left blank is unknown: `rlbcheck check` lists the ones that it needs.
# Bare numbers are in mm for thickness, bar diameter and steel spacing, and in m for other lengths.
format: 1
name: My building
reference:
${rules}parapet: 0 m

storeys:                # bottom first
  - name: Ground
    height: 2.7 m
    slab:               # the floor or roof that this storey carries
${slab}    walls:              # on centre lines; role is shear unless it is given as bearing or partition
      - id: south
        from: [0, 0]
        to: [8, 0]
        thickness: 275 mm
${wall}        openings:       # at: from the wall's `from` end to the near edge
          - {kind: door, at: 1.0, width: 0.9, height: 2.1}
          - {kind: window, at: 5.5, width: 1.2, height: 1.2, sill: 0.9}
      - {id: east, from: [8, 0], to: [8, 6], thickness: 275 mm}
      - {id: north, from: [8, 6], to: [0, 6], thickness: 275 mm}
      - {id: west, from: [0, 6], to: [0, 0], thickness: 275 mm}
  # - name: First
  #   like: Ground      # copy it, then give only what differs
  #   changes:          # one wall or opening, by its id; an opening with no id goes by its number
  #     - {id: east, masonry: {unit_strength: 15 MPa}}
  #     - {id: south, openings: [{id: 1, kind: window, height: 1.2, sill: 0.9}]}
