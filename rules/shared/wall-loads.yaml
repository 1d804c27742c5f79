# Design actions on a metre of one leaf, with the load factors of the Ecobrix guidance's calculations.
# A set that includes these defines moment_resistance_up and moment_resistance_along.
parameters:
  dead_load_factor: {value: 1.35, symbol: γG, clause: "Ecobrix guidance, calculations"}
  live_load_factor: {value: 1.5, symbol: γQ, clause: "Ecobrix guidance, calculations"}
  wind_load_factor: {value: 1.5, symbol: γW, clause: "Ecobrix guidance, calculations"}

definitions:
  takedown_wall_weight:
    value: wall.weight
    label: wall weight
    meaning: The weight with which a wall's load is taken down.
  leaf_weight: {value: takedown_wall_weight * leaf.weight_share}
  carries_floors:
    value: leaf.position != "outer" or not wall.is_external or panel.is_under_solid_wall
    label: the leaf is load-bearing
    meaning: An outer leaf carries only itself, unless a solid wall stands on it. Any other leaf is given the whole load on the wall.
  load_source:
    value: >-
      "the leaf's own weight" if not carries_floors
      else "load given in the file" if wall.has_given_load else "load taken down from the slabs"
  load_on_top:
    value: >-
      dead_load_factor * panel.top_dead_load + live_load_factor * panel.live_load if carries_floors
      else dead_load_factor * panel.crowding * leaf_weight * storey.height_above
    unit: kN/m
  design_load:
    value: load_on_top + dead_load_factor * panel.crowding * leaf_weight * storey.height
    symbol: NEd
    unit: kN/m
    meaning: NEd, at the base of the leaf.
  load_eccentricity: {value: wall.load_eccentricity, label: eccentricity of the load, unit: mm}
  slab_design_load: {value: dead_load_factor * panel.slab_dead_load + live_load_factor * panel.slab_live_load, label: design load of the slab, symbol: Ns, unit: kN/m}
  moment_on_top:
    value: load_eccentricity * slab_design_load + panel.offset_above * (load_on_top - slab_design_load) if carries_floors else 0 kNm/m
    unit: kNm/m
  doubtful_slab_load:
    value: >-
      slab_design_load - panel.least_slab_dead_load
      if carries_floors and panel.offset_above > 0 mm and panel.offset_above > load_eccentricity else 0 kN/m
    label: slab load that may be absent
    unit: kN/m
    meaning: Where the wall above is further off centre than the slab, the slab's lightest load is the worst.
  centring_load:
    value: >-
      slab_design_load - doubtful_slab_load + panel.least_dead_load_above * leaf.thickness / wall.thickness
      if carries_floors else load_on_top
    label: load that centres the reaction
    unit: kN/m
    meaning: >-
      Load from above lessens the eccentricity, so only the leaf's share of the weight that all of the panel carries
      counts, unfactored.
  moment_of_centring_load:
    value: moment_on_top - panel.offset_above * (load_on_top - centring_load)
    label: moment under the least load from above
    unit: kNm/m
    meaning: Any more load from above moves the reaction towards the wall that brings it, and no further.
  lightest_design_load:
    value: design_load * panel.lightest_load / (panel.dead_load + panel.live_load) if carries_floors else design_load
    unit: kN/m
    meaning: With the slabs spanning in the way that spares the leaf most.
  has_loads:
    value: fallback(design_load >= 0 kN/m, false)
    meaning: Whether its loads can be taken down. If not, a wall stands on nothing, which is referred once.
  eccentricity_on_top:
    value: >-
      min(moment_on_top / centring_load, max(moment_of_centring_load / centring_load, panel.offset_above))
      if centring_load > 0 kN/m else panel.offset_above if moment_on_top > 0 kNm/m else 0 mm
    label: eccentricity at the top
    unit: mm
  wind_on_leaf:
    value: site.wind_pressure * panel.wind_crowding * leaf.thickness ^ 2 / (wall.inner_leaf ^ 2 + wall.outer_leaf ^ 2)
    label: wind pressure on the leaf
    meaning: Leaves share the wind by their bending strength. A pier takes that on half of each opening beside it.
  wind_shear:
    value: wind_load_factor * wind_on_leaf * storey.height / 2
    label: design shear from wind
    symbol: VEd
    unit: kN/m
  # Simply supported strips, up the wall and along it, that share the wind by their strength.
  strength_along:
    value: moment_resistance_along / panel.length ^ 2 if panel.is_buttressed else 0 kPa
    label: pressure resisted by spanning along
  share_along:
    value: strength_along / (strength_along + moment_resistance_up / storey.height ^ 2) if strength_along > 0 kPa else 0
    label: share of wind that spans along
  wind_moment_up:
    value: wind_load_factor * wind_on_leaf * (1 - share_along) * storey.height ^ 2 / 8
    label: vertical design moment
    symbol: MEd1
    unit: kNm/m
  wind_moment_along:
    value: wind_load_factor * wind_on_leaf * share_along * panel.length ^ 2 / 8
    label: horizontal design moment
    symbol: MEd2
    unit: kNm/m
